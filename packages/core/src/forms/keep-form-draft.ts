import { type Draft, type DraftOptions, type DraftStore, keepDraft } from "../data/drafts/keep-draft.ts";
import { message } from "../values/message.ts";
import type { Form } from "./api/form.ts";
import { openDialog } from "./dialogs/dialog.ts";
import { differencesView } from "./dialogs/differences.ts";
import { textView } from "./layout/text.ts";
import type { Context } from "./runtime/context.ts";
import { rootOf } from "./runtime/form.ts";

/**
 * Does for a form what `keepDraft` does for a datasource. If there was a draft, a dialog shows what was restored, and
 * offers to discard it. It resolves once the draft is restored, without waiting for that answer.
 */
export async function keepFormDraft<R>(
  form: Form<R>,
  store: DraftStore,
  key: string,
  options?: DraftOptions,
): Promise<Draft> {
  const root = rootOf(form);
  const draft = await root.session.tasks.run(() => keepDraft(form.source, store, key, options));
  if (draft.restored === 0 && draft.issues.length === 0) return draft;

  const intro = message("form.draft-text", "These changes from last time have been restored.");
  const texts = [...(draft.restored > 0 ? [intro] : []), ...draft.issues.map((issue) => issue.message)];
  const body = (context: Context) => [
    ...texts.map((words) => textView(context.within(), () => words)),
    ...(draft.restored > 0 ? [differencesView(context)] : []),
  ];
  const discard = { label: message("form.discard", "Discard"), answer: () => true } as const;
  void root.track(async () => {
    const title = message("form.draft", "Restored draft");
    const dismiss = draft.restored > 0 ? message("form.keep", "Keep") : message("form.close", "Close");
    const buttons = draft.restored > 0 ? [discard] : [];
    if (await openDialog({ title, size: "large", body, buttons, dismiss }, root)) await draft.discard();
  });
  return draft;
}
