/** Ordinary views that belong to no row, so that every renderer can draw them. Each takes a new place in `context`. */
import type { Message } from "@rowbound/core";
import { type LooseControl, looseState } from "@rowbound/core/internal";
import {
  type FileView,
  type GroupView,
  message,
  type Style,
  type TextView,
  type View,
  type ViewContext,
} from "@rowbound/core/renderer";

export type Words = string | Message;

/** It keeps the `File` itself, which is read as a stream and so may be larger than memory. With no `accept` it is read-only. */
export function fileField(
  context: ViewContext,
  control: LooseControl<File | undefined> & { accept?: string },
): FileView {
  const { accept } = control;
  return context.within().view<FileView>({
    kind: "file",
    state: (common) => ({
      ...looseState(context, common, control),
      text: control.get()?.name ?? "",
      readOnly: accept === undefined,
      hasFile: control.get() !== undefined,
      accept: accept ?? "",
      downscale: undefined,
      pickLabel: context.say(message("form.pick-file", "Choose file…")),
      downloadLabel: context.say(message("form.download", "Download {field}", { field: context.say(control.label) })),
    }),
    methods: {
      set: (value) => control.set(value instanceof File ? value : undefined),
      async put(given) {
        const picked = await given;
        control.set(picked instanceof File ? picked : new File([await picked.arrayBuffer()], picked.name));
      },
      async read() {
        const file = control.get();
        return (
          file && { name: file.name, type: "application/octet-stream", bytes: new Uint8Array(await file.arrayBuffer()) }
        );
      },
    },
  });
}

/** Words, which take no room while there are none. A `status` stays, so that what it says is announced. */
export function words(context: ViewContext, read: () => readonly [Words, Style?], widget = "text"): TextView {
  return context.within().view<TextView>({
    kind: "text",
    widget,
    state() {
      const [given, style] = read();
      const text = context.say(given);
      return { text, style, visible: text !== "" || widget === "status" };
    },
    methods: {},
  });
}

export function columnsOf(context: ViewContext, columns: number, children: () => readonly View[]): GroupView {
  return context.within().view<GroupView>({
    kind: "group",
    state: () => ({
      direction: "grid",
      columns,
      children: children(),
      visible: children().some(({ state }) => state.visible),
    }),
    methods: {},
  });
}
