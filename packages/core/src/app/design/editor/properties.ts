import type { Words } from "../../../forms/api/definition.ts";
import type { InputView, Option } from "../../../forms/api/field-views.ts";
import type { View } from "../../../forms/api/view.ts";
import { blankState } from "../../../forms/fields/binding.ts";
import { looseCheck, looseSelect } from "../../../forms/fields/loose-choices.ts";
import type { Context } from "../../../forms/runtime/context.ts";
import { signal } from "../../../rules/live.ts";
import { message } from "../../../values/message.ts";
import { canMove, relabel, type Selection, setOptions } from "../definition/edits.ts";
import { childrenAt, holderAt, isHolder, isWithin, type Path, samePath } from "../definition/tree.ts";
import { widgetLabel } from "../definition/widgets.ts";
import { setHidden } from "./commands.ts";
import type { Workbench } from "./workbench.ts";

/** The label of the selected node. Left empty, it is the usual one. */
export function labelView(context: Context, bench: Workbench): InputView {
  // The design keeps a label without its outer spaces, but they must stay under the caret.
  const typed = signal<(Selection & { readonly text: string }) | undefined>(undefined);
  const input = (given: unknown) => {
    const text = String(given ?? "");
    bench.apply(relabel(bench.selection, text), undefined, true);
    typed.value = { ...bench.selection, text };
  };
  return context.view<InputView>({
    kind: "input",
    widget: "text",
    state(common) {
      const { node, column, selection } = bench;
      const isCurrent = typed.value?.form === selection.form && typed.value.range === selection.range;
      const text = (isCurrent ? typed.value?.text : node && bench.ownLabel(node)) ?? "";
      const help = column && message("design.column", "Column: {name}", { name: column.name });
      return {
        ...blankState(context, common, { help, placeholder: node && bench.usualLabel(node) }),
        label: context.say(message("design.label", "Label")),
        visible: node !== undefined && node.type !== "tabs",
        text,
        value: text,
        picker: undefined,
        autocomplete: "off",
        inputMode: "text",
        align: "start",
        secret: false,
        multiline: false,
      };
    },
    methods: { input, set: input, pick: input },
    react({ type }) {
      if (type === "blur") bench.finishTyping();
      return undefined;
    },
  });
}

interface Offer {
  readonly options: readonly Option[];
  readonly selected: string;
}

/** A select that shows while `read` offers something. */
function select(context: Context, label: Words, read: () => Offer | undefined, set: (key: string) => void): View {
  const options = () => read()?.options ?? [];
  const state = () => ({ visible: options().length > 0, enabled: options().length > 1 });
  return looseSelect(context, { label, options, state, get: () => read()?.selected ?? "", set });
}

function widgetView(context: Context, bench: Workbench): View {
  const { widgets, offers } = bench.setup;
  const offered = () => (bench.column && offers.get(bench.column.name)) ?? [];
  const read = (): Offer | undefined => {
    const [usual] = offered();
    if (usual === undefined) return undefined;
    const selected = bench.node?.widget ?? usual;
    const keys = [...new Set([...offered(), selected])];
    return { options: keys.map((key) => ({ key, label: context.say(widgetLabel(key, widgets)) })), selected };
  };
  return select(context, message("design.widget", "Widget"), read, (key) =>
    bench.apply(setOptions(bench.selection, { widget: key === offered()[0] ? undefined : key })),
  );
}

function columnsView(context: Context, bench: Workbench): View {
  const options = ["1", "2", "3", "4"].map((key) => ({ key, label: key }));
  const read = () =>
    bench.node?.type === "group" ? { options, selected: String(bench.node.columns ?? 1) } : undefined;
  return select(context, message("design.columns", "Columns"), read, (key) =>
    bench.apply(setOptions(bench.selection, { columns: key === "1" ? undefined : Number(key) })),
  );
}

/** The group or tab that holds the selection: a way to go far without dragging. */
function placeView(context: Context, bench: Workbench): View {
  const endOf = (parent: Path) => ({ parent, index: childrenAt(bench.result.layout, parent).length });
  const places = () => {
    const { selection } = bench;
    const holders = bench.entries.filter(({ node }) => isHolder(node)).map(({ path }) => path);
    return [[], ...holders].filter((path) => samePath(path, selection.range.parent) || canMove(selection, endOf(path)));
  };
  const read = () => ({
    options: places().map((path) => ({ key: `/${path}`, label: bench.nameAt(path) })),
    selected: `/${bench.selection.range.parent}`,
  });
  return select(context, message("design.place", "Placed in"), read, (key) => {
    const path = places().find((place) => `/${place}` === key);
    if (path) bench.moveTo(endOf(path));
  });
}

function widthView(context: Context, bench: Workbench): View {
  return looseCheck(context, {
    label: message("design.full-width", "Full width"),
    get: () => bench.nodes.every(({ span }) => span === "full"),
    set: (full) => bench.apply(setOptions(bench.selection, { span: full ? "full" : undefined })),
    state() {
      const { nodes, selection } = bench;
      const holder = holderAt(selection.form.layout, selection.range.parent);
      const inGrid = holder?.type === "group" && holder.columns !== undefined;
      return { visible: inGrid && nodes.every(({ type }) => type === "field" || type === "tags") };
    },
  });
}

function hiddenView(context: Context, bench: Workbench): View {
  const isHidden = () => bench.nodes.every(({ visible }) => visible === false);
  const state = () => {
    const needed = bench.entries.flatMap(({ node, path }) => {
      if (node.type !== "field" || !isWithin(path, bench.selection.range)) return [];
      const { nullable, hasDefault, generated, triggerFilled, readOnly } = bench.setup.table.column(node.column);
      return nullable || hasDefault || generated || triggerFilled || readOnly ? [] : bench.nameAt(path);
    });
    if (needed.length === 0 || !isHidden()) return {};
    const warning = message(
      "design.needed",
      "New rows need a value for {fields}, which no one can enter while it is hidden.",
      { fields: needed.join(", ") },
    );
    return { issues: [{ code: "hidden-required", severity: "warning", message: context.say(warning) } as const] };
  };
  const label = message("design.hidden", "Hidden");
  return looseCheck(context, { label, state, get: isHidden, set: (hidden) => setHidden(bench, hidden) });
}

/** The controls for the selected nodes, after their label. Each shows only where it applies. */
export function propertyViews(context: Context, bench: Workbench): View[] {
  return [widgetView, columnsView, placeView, widthView, hiddenView].map((make) => make(context, bench));
}
