import type { Words } from "../../../forms/api/definition.ts";
import type { Move } from "../../../forms/api/layout-views.ts";
import type { KeyPress } from "../../../forms/api/view.ts";
import type { Context } from "../../../forms/runtime/context.ts";
import { batch, signal } from "../../../rules/live.ts";
import { message } from "../../../values/message.ts";
import type { DropSide, OutlineItem, OutlineView } from "../api.ts";
import { canMove } from "../definition/edits.ts";
import {
  type Entry,
  isTabs,
  isWithin,
  type Path,
  rangeOf,
  type Slot,
  samePath,
  startsWith,
} from "../definition/tree.ts";
import { widgetLabel } from "../definition/widgets.ts";
import { dissolve, setHidden } from "./commands.ts";
import type { Workbench } from "./workbench.ts";

const MOVES = new Map<string, Move>([
  ["ArrowUp", "previous"],
  ["ArrowDown", "next"],
  ["Home", "first"],
  ["End", "last"],
]);

function kindOf({ setup }: Workbench, { node, holder }: Entry): [type: OutlineItem["type"], note: Words] {
  if (node.type === "tabs") return ["tabs", ""];
  if (isTabs(holder)) return ["tab", message("design.tab", "Tab")];
  if (node.type === "group") return ["group", node.label ? message("design.group", "Group") : ""];
  if (node.type === "detail") return ["table", message("design.table", "Table")];
  const widget = node.type === "field" ? (node.widget ?? setup.offers.get(node.column)?.[0] ?? "") : node.type;
  return ["field", widgetLabel(widget, setup.widgets)];
}

/** The tree of a design's nodes. `rename` puts the focus into the selected one's label. */
export function outlineView(context: Context, bench: Workbench, rename: () => void): OutlineView {
  /** Of several selected nodes, the first is the one that the arrow keys move from. Otherwise it is the last. */
  const backwards = signal(false);
  const indexOf = (path: Path) => bench.entries.findIndex((entry) => samePath(entry.path, path));
  const ends = () => {
    const { parent, index, count } = bench.selection.range;
    const [first, last] = [index, index + count - 1];
    return { parent, anchor: backwards.value ? last : first, active: backwards.value ? first : last };
  };
  const activePath = () => [...ends().parent, ends().active];

  function itemsNow(): OutlineItem[] {
    const { entries, result, selection } = bench;
    const hiding = entries.filter(({ node }) => node.visible === false);
    return entries.map((entry) => {
      const { node, path, holder } = entry;
      const [type, note] = kindOf(bench, entry);
      return {
        label: bench.nameAt(path),
        note: context.say(node.visible === false ? message("design.hidden", "Hidden") : note),
        type,
        level: path.length,
        position: rangeOf(path).index + 1,
        siblings: (holder?.children ?? result.layout).length,
        hidden: hiding.some((hidden) => startsWith(path, hidden.path)),
        selected: path.length === selection.range.parent.length + 1 && isWithin(path, selection.range),
      };
    });
  }

  function select(index: number, extend = false): void {
    const path = bench.entries[index]?.path;
    if (!path) return;
    const { parent, anchor } = ends();
    const to = extend && startsWith(path, parent) ? path[parent.length] : undefined;
    batch(() => {
      backwards.value = to !== undefined && to < anchor;
      bench.select(
        to === undefined ? rangeOf(path) : { parent, index: Math.min(to, anchor), count: Math.abs(to - anchor) + 1 },
      );
    });
  }

  function move(to: Move, extend = false): void {
    const { parent, active } = ends();
    const stops = bench.entries.filter(({ path }) => !extend || samePath(path.slice(0, -1), parent));
    const from = extend ? active : indexOf(activePath());
    const next = stops[{ first: 0, previous: from - 1, next: from + 1, last: stops.length - 1 }[to]];
    if (next) select(indexOf(next.path), extend);
  }

  function slotAt(index: number, side: DropSide): Slot {
    const path = bench.entries[index]?.path;
    if (!path || side === "end") return { parent: [], index: bench.result.layout.length };
    const own = rangeOf(path);
    return side === "into"
      ? { parent: path, index: 0 }
      : { parent: own.parent, index: own.index + (side === "after" ? 1 : 0) };
  }

  function answer({ key, shift }: KeyPress): boolean {
    const to = MOVES.get(key);
    const [outwards, inwards] =
      context.form.state.dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    if (to) move(to, shift);
    else if (key === outwards) select(indexOf(ends().parent));
    else if (key === inwards) select(indexOf([...activePath(), 0]));
    else if (key === " ")
      setHidden(
        bench,
        bench.nodes.some(({ visible }) => visible !== false),
      );
    else if (key === "Enter" || key === "F2") rename();
    else if (key === "Delete") dissolve(bench);
    else if (key.length === 1) findByLetter(key);
    else return false;
    return true;
  }

  function findByLetter(letter: string): void {
    const { items, active } = view.state;
    const starts = ({ label }: OutlineItem) => label.toLowerCase().startsWith(letter.toLowerCase());
    const later = items.findIndex((item, index) => index > active && starts(item));
    select(later < 0 ? items.findIndex(starts) : later);
  }

  const help = message(
    "design.help",
    "Drag to reorder, or press Alt with ↑ or ↓. Shift selects several, and Space hides.",
  );
  const view: OutlineView = context.view<OutlineView>({
    kind: "outline",
    state: () => ({
      label: context.say(message("design.layout", "Layout")),
      items: itemsNow(),
      active: indexOf(activePath()),
      help: context.say(help),
    }),
    methods: {
      select,
      move,
      canDrop: (index, side) => canMove(bench.selection, slotAt(index, side)),
      drop: (index, side) => bench.moveTo(slotAt(index, side)),
    },
    react: (gesture) => (gesture.type === "key" && !gesture.ctrl && !gesture.alt && answer(gesture)) || undefined,
  });
  return view;
}
