/** What design mode does to a definition, as pure functions. None of them loses or repeats a field. */
import type { FieldOptions, GroupNode, Layout, LayoutNode } from "../../../forms/api/definition.ts";
import type { LaidOutForm } from "../../api/definition.ts";
import {
  childrenAt,
  entriesOf,
  type Holder,
  holderAt,
  isGroup,
  isHolder,
  isTabs,
  isWithin,
  mapNodes,
  nodesIn,
  type Path,
  patched,
  type Range,
  rangeOf,
  type Slot,
  samePath,
  splice,
  startsWith,
  withChildren,
} from "./tree.ts";

/** A definition, and where in it the nodes are that are being worked on. */
export interface Selection {
  readonly form: LaidOutForm;
  readonly range: Range;
}

/** Stands in for a node that is on the move, so that every path holds until it has arrived. */
const GAP: GroupNode = { type: "group", children: [] };

/** Takes the gaps out, with the tabs that they leave empty. What holds no gap keeps its identity. */
function closeGaps(layout: Layout): Layout {
  return layout.flatMap((node): Layout => {
    if (node === GAP) return [];
    if (!isHolder(node) || !entriesOf(node.children).some((entry) => entry.node === GAP)) return [node];
    const children = closeGaps(node.children);
    return isTabs(node) && children.length === 0 ? [] : [withChildren(node, children)];
  });
}

/** Takes the selected nodes out, and puts others into a slot of the layout as it was. */
function relocate({ form, range }: Selection, nodes: Layout, to: Slot): Selection {
  const vacated = splice(form.layout, range, Array(range.count).fill(GAP));
  const layout = closeGaps(splice(vacated, { ...to, count: 0 }, nodes));
  const path = entriesOf(layout).find(({ node }) => node === nodes[0])?.path ?? [0];
  return { form: { ...form, layout }, range: { ...rangeOf(path), count: nodes.length } };
}

/** Whether the nodes can go to a slot: not where they are, not into themselves, and only groups among tabs. */
export function canMove({ form: { layout }, range }: Selection, to: Slot): boolean {
  const holder = holderAt(layout, to.parent);
  if (range.count === 0 || (to.parent.length > 0 && !holder) || isWithin(to.parent, range)) return false;
  if (samePath(to.parent, range.parent) && to.index >= range.index && to.index <= range.index + range.count)
    return false;
  return !isTabs(holder) || nodesIn(layout, range).every(isGroup);
}

export function move(selection: Selection, to: Slot): Selection {
  return canMove(selection, to) ? relocate(selection, nodesIn(selection.form.layout, selection.range), to) : selection;
}

function slotsOf(layout: Layout, parent: Path = []): Slot[] {
  const inner = (node: LayoutNode, index: number) => (isHolder(node) ? slotsOf(node.children, [...parent, index]) : []);
  return [
    ...layout.flatMap((node, index) => [{ parent, index }, ...inner(node, index)]),
    { parent, index: layout.length },
  ];
}

/** The slot one step up or down. Fields go into the groups that they meet; groups go past them. */
export function nextSlot(selection: Selection, step: -1 | 1): Slot | undefined {
  const { form, range } = selection;
  const passes = nodesIn(form.layout, range).some(isHolder);
  const slots = step > 0 ? slotsOf(form.layout) : slotsOf(form.layout).reverse();
  const here = slots.findIndex(({ parent, index }) => index === range.index && samePath(parent, range.parent));
  return slots
    .slice(here)
    .find((slot) => (!passes || startsWith(range.parent, slot.parent)) && canMove(selection, slot));
}

/** A new group lays its nodes out as they were. */
function groupOf({ form, range }: Selection, label: string): GroupNode {
  const holder = holderAt(form.layout, range.parent);
  const columns = holder?.type === "group" ? holder.columns : undefined;
  return patched({ type: "group", label, children: nodesIn(form.layout, range) }, { columns });
}

export function putInGroup(selection: Selection, label: string): Selection {
  return relocate(selection, [groupOf(selection, label)], selection.range);
}

/** Tabs are tabs already, and a set of them needs no other around it. */
export function canPutInTab({ form, range }: Selection): boolean {
  return range.count > 0 && ![holderAt(form.layout, range.parent), ...nodesIn(form.layout, range)].some(isTabs);
}

/** The end of the nearest set of tabs: one beside the range, or else one around it. */
function nearestTabs({ form: { layout }, range }: Selection): Slot | undefined {
  const siblings = childrenAt(layout, range.parent);
  const before = siblings.slice(0, range.index).findLastIndex(isTabs);
  const beside = before >= 0 ? before : siblings.findIndex(isTabs);
  if (beside >= 0) {
    const parent = [...range.parent, beside];
    return { parent, index: before >= 0 ? childrenAt(layout, parent).length : 0 };
  }
  const depth = range.parent.findLastIndex((_, at) => isTabs(holderAt(layout, range.parent.slice(0, at))));
  return depth < 0 ? undefined : { parent: range.parent.slice(0, depth), index: (range.parent[depth] ?? 0) + 1 };
}

/** Makes the nodes a tab of the nearest set of tabs, or of a new one. Groups become a tab each. */
export function putInTab(selection: Selection, label: string): Selection {
  if (!canPutInTab(selection)) return selection;
  const nodes = nodesIn(selection.form.layout, selection.range);
  const groups = nodes.every(isGroup) ? nodes : [groupOf(selection, label)];
  const children = groups.map((group) => ({ ...group, label: group.label || label }));
  const slot = nearestTabs(selection);
  if (slot) return relocate(selection, children, slot);
  const { form, range } = relocate(selection, [{ type: "tabs", children }], selection.range);
  return { form, range: { parent: [...range.parent, range.index], index: 0, count: children.length } };
}

export function selectedHolder({ form, range }: Selection): Holder | undefined {
  return range.count === 1 ? holderAt(form.layout, [...range.parent, range.index]) : undefined;
}

/** Puts what a group or a set of tabs holds in its place. What a tab holds goes after the set. */
export function ungroup(selection: Selection): Selection {
  const { form, range } = selection;
  const holder = selectedHolder(selection);
  if (!holder) return selection;
  const set = isTabs(holderAt(form.layout, range.parent)) && rangeOf(range.parent);
  const nodes = nodesIn(holder.children, { parent: [], index: 0, count: holder.children.length });
  const result = relocate(selection, nodes, set ? { ...set, index: set.index + 1 } : range);
  if (nodes.length > 0) return result;
  const entries = entriesOf(result.form.layout);
  const place = entriesOf(form.layout).findIndex(({ node }) => node === holder);
  return { ...result, range: rangeOf(entries[Math.min(place, entries.length) - 1]?.path ?? [0]) };
}

/** Sets options of each selected node. `undefined` takes one away. */
export function setOptions(
  { form, range }: Selection,
  options: Pick<FieldOptions & GroupNode, "label" | "visible" | "widget" | "span" | "columns">,
): Selection {
  const nodes = nodesIn(form.layout, range).map((node) => patched(node, options));
  return { form: { ...form, layout: splice(form.layout, range, nodes) }, range };
}

/** A field's label goes among the form's `fields`, where lists and details find it too. Empty is the usual one. */
export function relabel(selection: Selection, text: string): Selection {
  const label = text.trim() || undefined;
  const [node] = nodesIn(selection.form.layout, selection.range);
  if (node?.type !== "field") return setOptions(selection, { label });
  const { form, range } = setOptions(selection, { label: undefined });
  const all = new Map(Object.entries(form.fields ?? {}));
  const options = patched(all.get(node.column) ?? {}, { label });
  if (Object.keys(options).length > 0) all.set(node.column, options);
  else all.delete(node.column);
  return { form: patched(form, { fields: all.size > 0 ? Object.fromEntries(all) : undefined }), range };
}

/** The definition as it is shown and stored: every tab has a label, blocks take a grid's whole width, and names are short. */
export function finish(form: LaidOutForm, tabLabel: (position: number) => string): LaidOutForm {
  const layout = mapNodes(form.layout, ({ node, path, holder }) => {
    if (node.type === "field") return Object.keys(node).length === 2 ? node.column : node;
    if (!isHolder(node) && node.type !== "detail") return node;
    const span = holder?.type === "group" && holder.columns !== undefined ? "full" : undefined;
    return patched(node, {
      span,
      label: node.label || (isTabs(holder) ? tabLabel(rangeOf(path).index + 1) : undefined),
    });
  });
  return { ...form, layout };
}
