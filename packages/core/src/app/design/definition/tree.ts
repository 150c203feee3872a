/** A layout as a tree of groups and tabs, in which a node is found by the indexes that lead to it. */
import type { GroupNode, Layout, LayoutNode, TabsNode } from "../../../forms/api/definition.ts";

export type Node = Exclude<LayoutNode, string>;
export type Holder = GroupNode | TabsNode;

/** The empty path is the layout itself. */
export type Path = readonly number[];

/** The gap before the child of this index. */
export interface Slot {
  readonly parent: Path;
  readonly index: number;
}

/** Neighbours, from a slot on. */
export interface Range extends Slot {
  readonly count: number;
}

export interface Entry {
  readonly node: Node;
  readonly path: Path;
  readonly holder: Holder | undefined;
}

const expand = (node: LayoutNode): Node => (typeof node === "string" ? { type: "field", column: node } : node);

export const isGroup = (node: LayoutNode): node is GroupNode => typeof node !== "string" && node.type === "group";

export const isTabs = (node: LayoutNode | undefined): node is TabsNode =>
  typeof node === "object" && node.type === "tabs";

export const isHolder = (node: LayoutNode): node is Holder => isGroup(node) || isTabs(node);

export const startsWith = (path: Path, start: Path): boolean => start.every((step, depth) => path[depth] === step);

export const samePath = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b);

export const rangeOf = (path: Path): Range => ({ parent: path.slice(0, -1), index: path.at(-1) ?? 0, count: 1 });

/** Whether a path leads to one of the range's nodes, or into one. */
export function isWithin(path: Path, { parent, index, count }: Range): boolean {
  const step = path[parent.length] ?? -1;
  return startsWith(path, parent) && step >= index && step < index + count;
}

/** Every node, each holder before what it holds. */
export function entriesOf(layout: Layout, parent: Path = [], holder?: Holder): Entry[] {
  return layout.map(expand).flatMap((node, index) => {
    const path = [...parent, index];
    return [{ node, path, holder }, ...(isHolder(node) ? entriesOf(node.children, path, node) : [])];
  });
}

export function holderAt(layout: Layout, [first, ...rest]: Path): Holder | undefined {
  const node = first === undefined ? undefined : layout[first];
  if (node === undefined || !isHolder(node)) return undefined;
  return rest.length === 0 ? node : holderAt(node.children, rest);
}

export function childrenAt(layout: Layout, path: Path): Layout {
  return path.length === 0 ? layout : (holderAt(layout, path)?.children ?? []);
}

export function nodesIn(layout: Layout, { parent, index, count }: Range): Node[] {
  return childrenAt(layout, parent)
    .slice(index, index + count)
    .map(expand);
}

export function withChildren(holder: Holder, children: Layout): Holder {
  return holder.type === "tabs" ? { ...holder, children: children.filter(isGroup) } : { ...holder, children };
}

/** Puts nodes in the place of a range. */
export function splice(layout: Layout, { parent, index, count }: Range, nodes: Layout): Layout {
  const [first, ...rest] = parent;
  if (first === undefined) return layout.toSpliced(index, count, ...nodes);
  return layout.map((node, at) =>
    at === first && isHolder(node)
      ? withChildren(node, splice(node.children, { parent: rest, index, count }, nodes))
      : node,
  );
}

/** Changes every node, the inner ones first. `undefined` leaves one out. */
export function mapNodes(
  layout: Layout,
  change: (entry: Entry) => LayoutNode | undefined,
  parent: Path = [],
  holder?: Holder,
): Layout {
  return layout.map(expand).flatMap((given, index) => {
    const path = [...parent, index];
    const node = isHolder(given) ? withChildren(given, mapNodes(given.children, change, path, given)) : given;
    return change({ node, path, holder }) ?? [];
  });
}

/** A copy with other options. One that is `undefined` is left out, as it would be after a round trip through JSON. */
export function patched<T extends object>(given: T, options: object): T {
  const copy = { ...given, ...options };
  for (const [key, value] of Object.entries(copy)) if (value === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}
