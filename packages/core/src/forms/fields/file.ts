import { isBytes, isEmpty } from "../../data/shape/column-values.ts";
import { errorIssue } from "../../rules/issue.ts";
import { type Signal, signal, watch } from "../../rules/live.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import { type Message, message } from "../../values/message.ts";
import { button } from "../actions/action.ts";
import type { FieldOptions } from "../api/definition.ts";
import type { FieldViewState, FileContent, FileView, PickedFile } from "../api/field-views.ts";
import type { Reaction } from "../api/plugin.ts";
import type { ViewState } from "../api/view.ts";
import type { Context } from "../runtime/context.ts";
import { failureWords } from "../runtime/failure.ts";
import { blankState, type FieldBinding, showing } from "./binding.ts";
import { contentOf, fileStem, isAccepted } from "./media.ts";

/** Where a file view keeps its file. */
interface Holder {
  state(common: ViewState): FieldViewState;
  /** Gives the function that keeps a file in the row on show now, even if the cursor has moved by then. */
  keeper(): (file: FileContent) => unknown;
  read(): Promise<FileContent | undefined>;
  set(value: unknown): void;
  readonly react?: Reaction;
}

/** The file of a bytes column; or of a text column, which holds its path in the form's file store. */
export function fileView(binding: FieldBinding, widget: string): FileView {
  const { context, column, node } = binding;
  const store = column.type === "bytes" ? undefined : context.session.options.files;
  if (column.type !== "bytes" && !store) {
    const advice = "pass `files`, a file store, to the form";
    throw new RowboundError(
      "no-file-store",
      `\`${column.name}\` holds no bytes, so it can hold only a path; ${advice}`,
    );
  }
  const maxSize = Math.min(node.maxSize ?? Infinity, (!store && column.length) || Infinity);
  const remove = button(context, {
    get label() {
      return message("form.remove-item", "Remove {item}", { item: binding.label });
    },
    icon: "remove",
    iconOnly: true,
    visible: () => !binding.readOnly && !isEmpty(binding.field?.state.value),
    run: () => binding.set(null),
  });
  return holderView(
    context,
    widget,
    { ...node, maxSize },
    {
      state: (common) => ({ ...binding.state(common), actions: [remove], children: [remove] }),
      keeper() {
        const { field } = binding;
        return async (file) => {
          const value = store ? await store.write(file) : file.bytes;
          binding.edit((target) => target.set(value), field);
        };
      },
      async read() {
        const value = binding.field?.state.value;
        if (isBytes(value)) return contentOf(fileStem(binding.label), await value.read());
        if (typeof value !== "string" || !store) return undefined;
        const bytes = await store.read(value);
        if (!bytes) throw new Error(context.say(message("form.file-missing", "{path} is missing.", { path: value })));
        return contentOf(value.replace(/^.*[\\/]/, ""), bytes);
      },
      set: binding.set,
      react: binding.react,
    },
  );
}

/** A file that belongs to no row, as in a dialog. */
export function looseFileView(context: Context, limits: FieldOptions, file: Signal<FileContent | undefined>): FileView {
  return holderView(context, "file", limits, {
    state: (common) => ({ ...blankState(context, common), value: file.value?.bytes, text: file.value?.name ?? "" }),
    keeper: () => (picked) => (file.value = picked),
    read: async () => file.value,
    set: (value) => (file.value = value instanceof Uint8Array ? contentOf("", value) : undefined),
  });
}

function holderView(context: Context, widget: string, options: FieldOptions, holder: Holder): FileView {
  const { locale } = context.form;
  const { accept = widget === "image" ? "image/*" : "", maxSize = Infinity, downscale } = options;
  const problem = signal<Message | undefined>(undefined);
  const working = signal(0);
  let latest = 0;

  const refusal = (file: PickedFile, content: FileContent): Message | undefined => {
    const { name } = file;
    if (widget === "image" && !content.type.startsWith("image/")) {
      return message("form.not-an-image", "{name} is not a PNG, JPEG, GIF, WebP, AVIF or BMP image.", { name });
    }
    if (isAccepted(accept, name, [file.type, content.type])) return undefined;
    return message("form.file-type", "{name} is not of an accepted type: {types}.", { name, types: accept });
  };
  const take = async (picked: PickedFile | Promise<PickedFile>): Promise<Message | undefined> => {
    const turn = ++latest;
    const keep = holder.keeper();
    const file = await picked;
    if (file.size > maxSize) {
      const limit = builtInTypes.bytes.format({ size: maxSize }, {}, locale);
      return message("form.file-too-large", "{name} is larger than {limit}.", { name: file.name, limit });
    }
    const content = contentOf(file.name, new Uint8Array(await file.arrayBuffer()));
    const refused = refusal(file, content);
    if (!refused && turn === latest) await keep(content);
    return refused;
  };
  const attempt = <T>(work: () => Promise<T>) =>
    context.track(() =>
      work().catch((error: unknown) => {
        problem.value = failureWords(error);
        return undefined;
      }),
    );

  const view: FileView = context.view<FileView>({
    kind: "file",
    widget,
    state(common) {
      const state = holder.state(common);
      const field = { field: state.label };
      return {
        ...state,
        ...(problem.value && showing([errorIssue(problem.value, locale), ...state.issues])),
        busy: state.busy || working.value > 0,
        hasFile: !isEmpty(state.value) && state.value !== "",
        accept,
        downscale,
        pickLabel: context.say(message("form.pick-file", "Choose file…")),
        downloadLabel: context.say(message("form.download", "Download {field}", field)),
      };
    },
    methods: {
      set: holder.set,
      read: () => attempt(holder.read),
      async put(file) {
        if (view.state.readOnly || !view.state.enabled) return;
        working.value++;
        await context.beforeSave(() => attempt(() => take(file).then((refused) => (problem.value = refused))));
        working.value--;
      },
    },
    react: holder.react,
  });
  const forget = () => (problem.value = undefined);
  for (const read of [context.row, () => view.state.value, () => context.session.resets.value]) {
    context.onClose(watch<unknown>(read, forget));
  }
  return view;
}
