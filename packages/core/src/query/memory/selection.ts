import type { Condition, Ordering, Selection } from "../query.ts";
import { encodedText } from "./cell-codec.ts";
import { compileCondition } from "./condition.ts";
import { compileOrder, type RowOrder } from "./order.ts";
import type { RowAccess } from "./row-access.ts";
import type { Store } from "./store.ts";
import type { StoredTable } from "./stored-table.ts";
import { everySlot, filterSlots, mergeSlots, type Slots, slotsBetween, type View } from "./view.ts";

const MOST_VIEWS = 8;

/** So few rows are sorted again for each page, and leave the kept views to those that need them. */
const FEW_ROWS = 256;

/** The slots of a selection's rows, in its order. Rows that tie come in the order in which they were added. */
export function slotsOf(store: Store, { from, where, orderBy = [] }: Selection): Slots {
  const table = store.table(from);
  if (!where && orderBy.length === 0 && table.count === table.length) return everySlot(table.length);
  if (orderBy[0]?.direction === "desc") {
    // An order and its reverse share one view.
    const upwards = orderBy.map(
      (term): Ordering => ({ ...term, direction: term.direction === "asc" ? "desc" : "asc" }),
    );
    const slots = slotsOf(store, { from, where, orderBy: upwards });
    return { length: slots.length, at: (position) => slots.at(slots.length - 1 - position) };
  }
  if (where && hasKeys(where)) return buildView(store, table, where, orderBy).slots;

  const name = encodedText([where ?? null, orderBy]);
  const kept = table.views.get(name);
  const view = kept?.holds() ? kept : buildView(store, table, where, orderBy);
  view.patch();
  table.views.delete(name);
  if (view.slots.length > FEW_ROWS || !(where && indexed(table, where))) table.views.set(name, view);
  for (const oldest of [...table.views.keys()].slice(0, -MOST_VIEWS)) table.views.delete(oldest);
  return view.slots;
}

function buildView(store: Store, table: StoredTable, where: Condition | undefined, orderBy: readonly Ordering[]): View {
  const related = new Map<StoredTable, number>();
  const whole = store.access(table, (other) => related.set(other, other.version));
  const columns: string[] = [];
  const access: RowAccess<number> = {
    column(name) {
      columns.push(name);
      return whole.column(name);
    },
    follow(link) {
      columns.push(...link.columns);
      return whole.follow(link);
    },
  };
  const test = where ? compileCondition(where, access) : () => true;
  const passes = (slot: number) => table.row(slot) !== undefined && test(slot);
  const order = compileOrder(orderBy, access);
  const compare = (a: number, b: number) => order.compare(a, b) || a - b;

  const [first] = orderBy;
  const inOrder = first && !first.via?.length && table.rises(first.column);

  const view: View = {
    slots: first
      ? sorted(slotsOf(store, { from: table.schema, where }), inOrder ? undefined : order)
      : filterSlots((where && indexed(table, where)?.()) ?? everySlot(table.length), passes),
    columns,
    stale: new Set(),
    holds: () =>
      [...related].every(([other, version]) => other.version === version && store.table(other.schema) === other),
    patch() {
      if (view.stale.size === 0) return;
      const unchanged = filterSlots(view.slots, (slot) => !view.stale.has(slot));
      view.slots = mergeSlots(unchanged, [...view.stale].filter(passes).sort(compare), compare);
      view.stale.clear();
    },
  };
  return view;
}

/** Rows mostly come in the order of their key. One pass finds that out, and then nothing is sorted or copied. */
function sorted(slots: Slots, order: RowOrder<number> | undefined): Slots {
  if (!order || order.holdsFor(slots.length, (position) => slots.at(position) ?? 0)) return slots;
  const list = slotsBetween(slots);
  const positions = list.map((_, position) => position).sort(order.within(list));
  return Uint32Array.from(positions, (position) => list[position] ?? 0);
}

/** Where an index of a key can narrow the rows that may meet a condition: the function that finds them. */
function indexed(table: StoredTable, where: Condition): (() => number[]) | undefined {
  const { primaryKey, uniqueKeys, foreignKeys, rowId } = table.schema;
  const keys = [primaryKey, [rowId], ...uniqueKeys, ...foreignKeys.map((key) => key.columns)];
  const lookUp = (columns: readonly string[], values: () => (readonly unknown[])[]) => {
    if (!keys.some((key) => key.length > 0 && key.every((column, index) => column === columns[index])))
      return undefined;
    return () => distinct(values().flatMap((row) => table.find(columns, row)));
  };
  switch (where.op) {
    case "eq":
      return lookUp([where.column], () => [[where.value]]);
    case "in":
      return lookUp([where.column], () => where.values.map((value) => [value]));
    case "keys": {
      const codecs = where.columns.map((name) => table.column(name).codec);
      return lookUp(where.columns, () => where.keys.map((cells) => codecs.map(({ decode }, at) => decode(cells[at]))));
    }
    case "and": {
      const equal = where.conditions.flatMap((part) => (part.op === "eq" ? [part] : []));
      const columns = equal.map((part) => part.column);
      const whole = keys.some((key) => key.length > 1 && key.join("\0") === columns.join("\0"));
      if (whole) return lookUp(columns, () => [equal.map((part) => part.value)]);
      return where.conditions.map((part) => indexed(table, part)).find(Boolean);
    }
    case "or": {
      const parts = where.conditions.map((part) => indexed(table, part));
      return parts.every(Boolean) ? () => distinct(parts.flatMap((find) => find?.() ?? [])) : undefined;
    }
    default:
      return undefined;
  }
}

function distinct(slots: readonly number[]): number[] {
  return [...new Set(slots)].sort((a, b) => a - b);
}

/** Such a condition is seldom asked twice, and may be too large to serve as a view's name. */
function hasKeys(where: Condition): boolean {
  return where.op === "keys" || (where.op === "and" && where.conditions.some(hasKeys));
}
