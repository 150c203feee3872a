/**
 * The order of a save's rows. Deletes go first, then updates, then inserts, table by table, unless one row must wait for
 * another: a detail for the master that it refers to, a master's delete for its details, a row for the unique value
 * that another gives up. Rows that wait for each other in a circle are loosened.
 */
import type { ForeignKey } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { groupBy } from "../../values/group-by.ts";
import { restoredKey } from "../editing/revived.ts";
import { targetOf } from "../rows/reference.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Shape } from "../shape/shape.ts";
import type { Outgoing, Sent } from "./outgoing.ts";
import { yieldingIn } from "./swaps.ts";

export interface SaveOrder {
  readonly rows: readonly Sent[];
  /** Foreign keys that are written after the row they refer to, which comes later than their own row. */
  readonly postponed: ReadonlyMap<Sent, readonly ColumnDef[]>;
  /** Foreign keys of rows to delete that are cleared first. */
  readonly cleared: ReadonlyMap<Sent, readonly ColumnDef[]>;
  /** Rows that pass unique values round in a circle, and the columns in which they could first make way. */
  readonly swapped: ReadonlyMap<Sent, readonly ColumnDef[]>;
  /** Some circle has no nullable key in it. */
  readonly deferred: boolean;
}

interface Node {
  readonly sent: Sent;
  /** Most rows wait for none, and hold up none. */
  waitsFor: Map<Node, Edge> | undefined;
  holdsUp: Node[] | undefined;
  passed: boolean;
  released: boolean;
}

/** `columns` are the foreign key of `child` that makes the one row wait for the other. */
interface Edge {
  readonly child?: Sent;
  readonly columns: readonly ColumnDef[];
  /** Columns in which a stand-in would free the unique values that are waited for. */
  readonly yielding?: readonly ColumnDef[];
}

const RANK = { delete: 0, update: 1, insert: 2 } as const;

export function orderRows(outgoing: Outgoing): SaveOrder {
  const all = outgoing.sents.map(
    (sent): Node => ({ sent, waitsFor: undefined, holdsUp: undefined, passed: false, released: false }),
  );
  const byShape = groupBy(all, ({ sent }) => sent.row.table);
  const shapes = mastersFirst([...byShape.keys()]);
  for (const [shape, nodes] of byShape) {
    for (const key of [shape.primaryKey, ...shape.uniqueKeys]) addUniqueEdges(outgoing, nodes, shape.columnsNamed(key));
    for (const foreignKey of shape.foreignKeys) {
      for (const [parent, parents] of byShape) {
        const refers = sameTable(parent, foreignKey.table) && foreignKey.references.every((name) => parent.has(name));
        if (refers) addKeyEdges(outgoing, nodes, parents, foreignKey);
      }
    }
  }
  const place = ({ sent }: Node): number => shapes.indexOf(sent.row.table) * (sent.kind === "delete" ? -1 : 1);
  // Else a new row might be given the very key that a restored one brings back.
  const restored = new Set(all.filter(({ sent }) => restoredKey(sent.row)));
  const nodes = all.sort(
    (a, b) =>
      RANK[a.sent.kind] - RANK[b.sent.kind] ||
      place(a) - place(b) ||
      Number(restored.has(b)) - Number(restored.has(a)) ||
      a.sent.row.sequence - b.sent.row.sequence,
  );
  return schedule(nodes);
}

function mastersFirst(shapes: readonly Shape[]): Shape[] {
  const ordered: Shape[] = [];
  const seen = new Set<Shape>();
  const visit = (shape: Shape): void => {
    if (seen.has(shape)) return;
    seen.add(shape);
    for (const other of shapes) if (shape.foreignKeys.some((key) => sameTable(key.table, other))) visit(other);
    ordered.push(shape);
  };
  for (const shape of shapes) visit(shape);
  return ordered;
}

function wait(node: Node, first: Node | undefined, edge: Edge): void {
  if (!first) return;
  node.waitsFor ??= new Map();
  first.holdsUp ??= [];
  const known = node.waitsFor.get(first);
  const yielding = [...(known?.yielding ?? []), ...(edge.yielding ?? [])];
  node.waitsFor.set(
    first,
    known ? { child: edge.child, columns: [...known.columns, ...edge.columns], yielding } : edge,
  );
  if (!known) first.holdsUp.push(node);
}

function indexBy(nodes: readonly Node[], keyOf: (sent: Sent) => string | undefined): Map<string | undefined, Node> {
  const index = new Map<string | undefined, Node>();
  for (const node of nodes) index.set(keyOf(node.sent), node);
  index.delete(undefined);
  return index;
}

function addUniqueEdges(outgoing: Outgoing, nodes: readonly Node[], columns: readonly ColumnDef[]): void {
  const freed = indexBy(columns.length > 0 ? nodes : [], (sent) => outgoing.freed(sent, columns));
  for (const node of freed.size > 0 ? nodes : []) {
    const giver = freed.get(outgoing.taken(node.sent, columns));
    if (giver && giver !== node) wait(node, giver, { columns: [], yielding: yieldingIn(giver.sent, columns) });
  }
}

function addKeyEdges(outgoing: Outgoing, children: readonly Node[], parents: readonly Node[], key: ForeignKey): void {
  const columns = children[0]?.sent.row.table.columnsNamed(key.columns) ?? [];
  const references = parents[0]?.sent.row.table.columnsNamed(key.references) ?? [];
  const byRow = new Map(parents.map((node) => [node.sent.row, node]));
  const providing = indexBy(parents, (sent) => outgoing.taken(sent, references));
  const withdrawing = indexBy(parents, (sent) => outgoing.freed(sent, references));
  for (const child of children) {
    const { sent } = child;
    const edge = { child: sent, columns };
    const target =
      sent.kind === "delete"
        ? undefined
        : columns.map((column) => targetOf(sent.fields.get(column)?.after)).find(Boolean);
    const provider = (target && byRow.get(target)) ?? providing.get(outgoing.taken(sent, columns));
    // A row may refer to itself in one statement, unless that takes a key which is yet to be generated.
    if (provider !== child || !outgoing.newValues(sent, columns)) wait(child, provider, edge);
    if (sent.kind === "insert" || withdrawing.size === 0) continue;
    const old = withdrawing.get(outgoing.freed({ ...sent, kind: "delete" }, columns));
    if (old && old !== child && old !== provider) wait(old, child, edge);
  }
}

function schedule(nodes: readonly Node[]): SaveOrder {
  const rows: Sent[] = [];
  const postponed = new Map<Sent, ColumnDef[]>();
  const cleared = new Map<Sent, ColumnDef[]>();
  const swapped = new Map<Sent, ColumnDef[]>();
  let deferred = false;
  const release = (start: Node): void => {
    const ready = [start];
    for (const node of ready) {
      node.released = true;
      rows.push(node.sent);
      node.holdsUp?.forEach((next) => {
        if (next.waitsFor?.delete(node) && next.waitsFor.size === 0 && next.passed) ready.push(next);
      });
    }
  };
  for (const node of nodes) {
    node.passed = true;
    if (!node.waitsFor?.size) release(node);
  }
  for (const start of rows.length < nodes.length ? nodes : []) {
    while (!start.released) {
      const circle = circleFrom(start);
      const loose = circle.find(({ node, edge }) => canLoosen(node, edge));
      const { node, first, edge } =
        loose ??
        circle.find(({ node, edge }) => edge.child === node.sent) ??
        circle.find(({ edge }) => edge.yielding?.length) ??
        (circle[0] as Arc);
      if (edge.yielding?.length) swapped.set(first.sent, [...(swapped.get(first.sent) ?? []), ...edge.yielding]);
      deferred ||= !loose;
      const notes = edge.child === node.sent ? postponed : loose && cleared;
      if (notes && edge.child) notes.set(edge.child, [...(notes.get(edge.child) ?? []), ...edge.columns]);
      node.waitsFor?.delete(first);
      if (!node.waitsFor?.size) release(node);
    }
  }
  return { rows, postponed, cleared, swapped, deferred };
}

interface Arc {
  readonly node: Node;
  readonly first: Node;
  readonly edge: Edge;
}

/** Every row that is left waits for another, so following them must come round. */
function circleFrom(start: Node): Arc[] {
  const path = new Map<Node, Arc>();
  let node = start;
  while (!path.has(node)) {
    const awaited = node.waitsFor?.entries().next().value;
    const [first, edge] = awaited as [Node, Edge];
    path.set(node, { node, first, edge });
    node = first;
  }
  const arcs = [...path.values()];
  return arcs.slice(arcs.findIndex((arc) => arc.node === node));
}

function canLoosen(node: Node, { child, columns }: Edge): boolean {
  return !!child && (child === node.sent || child.kind === "delete") && columns.every((column) => column.nullable);
}
