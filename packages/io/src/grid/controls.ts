/** Ordinary views that belong to no row, so that every renderer can draw them. Each takes a new place in `context`. */
import type { Message } from "@rowbound/core";
import {
  type CheckView,
  type ChoiceView,
  type FieldViewState,
  type FileView,
  type GroupView,
  message,
  type Option,
  type Style,
  type TextView,
  type View,
  type ViewContext,
  type ViewState,
} from "@rowbound/core/renderer";

export type Words = string | Message;

interface Control<T> {
  readonly label: Words;
  /** It is a table's cell. */
  readonly compact?: boolean;
  visible?(): boolean;
  get(): T;
  set(value: T): void;
}

function fieldState<T>(context: ViewContext, common: ViewState, control: Control<T>, text = ""): FieldViewState {
  return {
    ...common,
    label: context.say(control.label),
    visible: control.visible?.() ?? true,
    value: control.get(),
    text,
    help: "",
    placeholder: "",
    required: false,
    readOnly: false,
    dirty: false,
    dirtyText: "",
    invalid: false,
    busy: false,
    compact: control.compact ?? false,
    actions: [],
  };
}

export function select(context: ViewContext, control: Control<string> & { options(): readonly Option[] }): ChoiceView {
  const choose = (key: unknown) => {
    if (key !== control.get() && control.options().some((option) => option.key === key)) control.set(String(key));
  };
  return context.within().view<ChoiceView>({
    kind: "choice",
    widget: "select",
    state(common) {
      const [options, selected] = [control.options(), control.get()];
      const text = options.find(({ key }) => key === selected)?.label;
      return { ...fieldState(context, common, control, text), options, selected };
    },
    methods: { set: choose, choose },
  });
}

export function checkBox(context: ViewContext, control: Control<boolean>): CheckView {
  return context.within().view<CheckView>({
    kind: "check",
    state: (common) => ({ ...fieldState(context, common, control), checked: control.get() }),
    methods: { set: (value) => control.set(Boolean(value)), toggle: () => control.set(!control.get()) },
  });
}

/** It keeps the `File` itself, which is read as a stream and so may be larger than memory. With no `accept` it is read-only. */
export function fileField(context: ViewContext, control: Control<File | undefined> & { accept?: string }): FileView {
  const { accept } = control;
  return context.within().view<FileView>({
    kind: "file",
    state: (common) => ({
      ...fieldState(context, common, control, control.get()?.name),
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
