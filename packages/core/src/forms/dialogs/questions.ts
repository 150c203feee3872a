import { signal } from "../../rules/live.ts";
import { message } from "../../values/message.ts";
import type { Words } from "../api/definition.ts";
import type { FileContent } from "../api/field-views.ts";
import type { Dialogs } from "../api/form.ts";
import { looseFileView } from "../fields/file.ts";
import { looseInputView } from "../fields/loose.ts";
import { textView } from "../layout/text.ts";
import type { Context } from "../runtime/context.ts";
import { openDialog } from "./dialog.ts";

/** The dialogs that an application calls. */
export function questions(root: Context): Dialogs {
  const okay = message("form.ok", "OK");
  const showing = (text: Words) => (context: Context) => [textView(context.within(), () => text)];
  return {
    async message(text, { title = message("form.message", "Message"), ok = okay } = {}) {
      await openDialog({ title, alert: true, body: showing(text), buttons: [], dismiss: ok }, root);
    },
    async confirm(text, { title = message("form.confirm", "Please confirm"), ok = okay, danger } = {}) {
      const agree = { label: ok, variant: danger ? "danger" : "primary", answer: () => true } as const;
      return (await openDialog({ title, alert: true, body: showing(text), buttons: [agree] }, root)) ?? false;
    },
    prompt(label, { title = label, ok = okay, value = "" } = {}) {
      const text = signal(value);
      const body = (context: Context) => [looseInputView(context.within(undefined, { label }), text)];
      return openDialog({ title, body, buttons: [{ label: ok, variant: "primary", answer: () => text.value }] }, root);
    },
    pickFile({ title = message("form.pick-file-title", "Choose a file"), ok = okay, ...limits } = {}) {
      const file = signal<FileContent | undefined>(undefined);
      const label = message("form.file", "File");
      const body = (context: Context) => [looseFileView(context.within(undefined, { label }), limits, file)];
      const enabled = () => file.value !== undefined;
      const buttons = [{ label: ok, variant: "primary", enabled, answer: () => file.value }] as const;
      return openDialog({ title, body, buttons }, root);
    },
  };
}
