import type { CellsByColumn } from "../plan.ts";
import type { Cells, Query, Search, Source } from "../query.ts";
import { compileCondition } from "./condition.ts";
import { compileOrder } from "./order.ts";
import { slotsOf } from "./selection.ts";
import type { Store } from "./store.ts";
import type { StoredTable } from "./stored-table.ts";
import { firstPast, slotsBetween } from "./view.ts";

export function select(store: Store, query: Query): Cells[] {
  const { orderBy = [], after, offset = 0, limit = Number.POSITIVE_INFINITY } = query;
  const table = store.table(query.from);
  const cellsAt = cellReader(table, query.columns);
  const slots = slotsOf(store, query);
  let start = offset;
  if (after) {
    const values = orderBy.map(({ column }, index) => table.column(column).codec.decode(after[index]));
    const compare = compileOrder(orderBy, store.access(table)).against(values);
    start += firstPast(slots, (slot) => compare(slot) > 0);
  }
  return slotsBetween(slots, start, start + limit).map(cellsAt);
}

export function locate(store: Store, search: Search): number | undefined {
  const matches = compileCondition(search.match, store.access(store.table(search.from)));
  const slots = slotsOf(store, search);
  const last = slots.length - 1;
  const [start, step] = search.backwards
    ? [Math.min(search.start ?? last, last), -1]
    : [Math.max(search.start ?? 0, 0), 1];
  for (let position = start; position >= 0 && position <= last; position += step) {
    if (matches(slots.at(position) ?? 0)) return position;
  }
  return undefined;
}

export function readBytes(store: Store, from: Source, key: CellsByColumn, column: string): Uint8Array | null {
  const table = store.table(from);
  const [slot] = slotsWithKey(table, key);
  const held = slot === undefined ? null : table.column(column).held(slot);
  return held instanceof Uint8Array ? new Uint8Array(held) : null;
}

export function cellReader(table: StoredTable, names: readonly string[]): (slot: number) => Cells {
  const columns = names.map((name) => table.column(name));
  return (slot) => columns.map(({ codec, held }) => codec.cell(held(slot)));
}

export function slotsWithKey(table: StoredTable, key: CellsByColumn): number[] {
  return table.find(
    key.map(([column]) => column),
    key.map(([column, cell]) => table.column(column).codec.decode(cell)),
  );
}
