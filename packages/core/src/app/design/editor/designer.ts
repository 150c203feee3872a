import type { Datasource } from "../../../data/api/datasource.ts";
import { button } from "../../../forms/actions/action.ts";
import type { FormDefinition, Words } from "../../../forms/api/definition.ts";
import type { TextView } from "../../../forms/api/layout-views.ts";
import type { DialogButton } from "../../../forms/api/plugin.ts";
import type { View } from "../../../forms/api/view.ts";
import { formToJson } from "../../../forms/definition/json.ts";
import { openDialog } from "../../../forms/dialogs/dialog.ts";
import { stack } from "../../../forms/layout/containers.ts";
import { textView } from "../../../forms/layout/text.ts";
import { toolbarOf } from "../../../forms/layout/tools.ts";
import type { Context } from "../../../forms/runtime/context.ts";
import { isEnter, matches } from "../../../forms/runtime/gestures.ts";
import { findAction } from "../../../forms/runtime/keys.ts";
import { reasonOf } from "../../../values/error.ts";
import { message } from "../../../values/message.ts";
import type { LaidOutForm } from "../../api/definition.ts";
import type { DefinitionStore } from "../api.ts";
import { originalOf } from "../definition/fit.ts";
import { formToTypeScript } from "../definition/typescript.ts";
import { type DesignOptions, readDesigns, storedName } from "../stored.ts";
import { commandsFor } from "./commands.ts";
import { ICONS } from "./icons.ts";
import { offeredWidgets } from "./offers.ts";
import { outlineView } from "./outline.ts";
import { openSample, previewViews } from "./preview.ts";
import { labelView, propertyViews } from "./properties.ts";
import { Workbench } from "./workbench.ts";

function showSource(context: Context, bench: Workbench): Promise<unknown> {
  const title = message("design.source", "The form as TypeScript");
  const source = formToTypeScript(bench.result);
  const body = (inner: Context) => [textView(inner.within(undefined, { label: title }), () => source, "code")];
  return openDialog({ title, size: "large", body, buttons: [], dismiss: message("form.close", "Close") }, context);
}

/** The toolbar, the outline, the selection's properties, the preview and the status line. */
function designerViews(context: Context, bench: Workbench, original: LaidOutForm, sample: Datasource): View[] {
  const { form } = context;
  const area = (name: string, label?: Words) =>
    context.within(undefined, { label, style: { className: `rb-designer-${name}` } });
  const rename = () => void (label.state.visible && form.focus(label));

  const tools = area("tools", message("design.tools", "Design tools"));
  const source = {
    label: message("design.show-source", "TypeScript"),
    icon: ICONS.code,
    run: () => showSource(context, bench),
  };
  const buttons = [...commandsFor(bench, original, rename), source].map((command) => button(tools, command));
  const toolbar = toolbarOf(tools, () => buttons);
  const outline = outlineView(context.within(), bench, rename);

  const properties = area("properties", message("design.properties", "Properties"));
  const label = labelView(properties.within(), bench);
  const controls = [label, ...propertyViews(properties, bench)];

  const preview = area("preview", message("design.preview", "Preview"));
  const shown = previewViews(preview, bench, sample);
  const hint = message("design.try", "Try it out: nothing that you enter here is saved.");
  const note = textView(preview.within(undefined, { style: { tone: "muted" } }), () => hint);

  const status = context.within().view<TextView>({
    kind: "text",
    widget: "status",
    state() {
      const { words, tone } = bench.announcement.value ?? {};
      return { text: context.say(words), style: { tone } };
    },
    methods: {},
  });

  const children = [
    toolbar,
    outline,
    stack(properties, () => controls),
    stack(preview, () => [note, ...shown()]),
    status,
  ];
  const whole = stack(context, () => children);
  context.react = (gesture, target) => {
    if (gesture.type !== "key") return undefined;
    // Enter ends a label. Nowhere here does it save the design, as it would in other dialogs.
    if (isEnter(gesture, target)) {
      if (target === label) form.focus(outline);
      return target === label;
    }
    const dialog = form.state.dialogs.at(-1);
    const action = matches("Control+S", gesture)
      ? dialog?.state.actions.find(({ state }) => state.variant === "primary")
      : findAction(toolbar, ({ state }) => matches(state.shortcut ?? "", gesture));
    if (matches("Control+Shift+Z", gesture)) bench.redo();
    else if (gesture.alt && action) {
      // In a select or a combo box, these keys open the list.
      if (target.kind === "choice" || target.kind === "combo") return false;
      bench.step(gesture.key === "ArrowUp" ? -1 : 1);
    } else if (action) void action.run();
    else return undefined;
    return true;
  };
  queueMicrotask(() => context.closed || form.focus(outline));
  return [whole];
}

type DesignerOptions = DesignOptions & { readonly locked?: boolean };

/** Opens design mode over a form, until the design is stored or given up. Says whether it was stored. */
export async function openDesigner(root: Context, base: FormDefinition, options: DesignerOptions): Promise<boolean> {
  const sample = await openSample(root.source);
  return designOn(root, base, sample, options).finally(() => sample.close());
}

async function designOn(
  root: Context,
  base: FormDefinition,
  sample: Datasource,
  options: DesignerOptions,
): Promise<boolean> {
  const { db, table } = sample;
  const name = storedName(db, base);
  const original = originalOf(db, base);
  const stored = (await readDesigns(db, options)).of(base);
  const design = stored.form ?? original;
  const { widgets } = options;
  const offers = await offeredWidgets(root, sample, base, widgets);
  const bench = new Workbench({ table, base, design, widgets, offers, say: (words) => root.say(words) });
  if (stored.problem) bench.announcement.value = { words: stored.problem, tone: "warning" };

  /** Gives `undefined`, and so keeps the dialog open, unless the design is in the store. */
  async function save(store: DefinitionStore): Promise<true | undefined> {
    try {
      const json = (await store.readAll()).get(name);
      if (json !== undefined && (json !== stored.json || !stored.form)) {
        const question = message(
          "design.replace-question",
          "Another design is stored as “{name}”, which you have not seen here. Replace it?",
          { name },
        );
        const ok = message("design.replace", "Replace");
        if (!(await root.form.dialogs.confirm(question, { ok, danger: true }))) return undefined;
      }
      // A form that is as generated needs no design, and goes on following its table.
      await (bench.differsFrom(original) ? store.write(name, formToJson(bench.result)) : store.remove(name));
    } catch (error) {
      const words = message("design.not-saved", "The design is not saved: {reason}", { reason: reasonOf(error) });
      bench.announcement.value = { words, tone: "negative" };
      return undefined;
    }
    await readDesigns(db, options);
    return true;
  }

  const { store } = options;
  const label = message("design.save", "Save design");
  const buttons: DialogButton<true>[] =
    store && !options.locked ? [{ label, variant: "primary", answer: () => save(store) }] : [];
  const mayLeave = async () => {
    if (root.closed || !bench.differsFrom(design)) return true;
    const question = message("design.discard-question", "Discard your changes to the design?");
    return root.form.dialogs.confirm(question, { ok: message("form.discard", "Discard"), danger: true });
  };

  const title = message("design.title", "Design: {table}", { table: table.label });
  const body = (context: Context) =>
    designerViews(context.within(undefined, { style: { className: "rb-designer" } }), bench, original, sample);
  do {
    if (await openDialog({ title, size: "large", body, buttons }, root)) return true;
  } while (!(await mayLeave()));
  return false;
}
