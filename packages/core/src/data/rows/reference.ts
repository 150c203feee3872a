import type { Entry, Reference } from "../../changes/change-set.ts";
import type { LiveRow } from "./row.ts";

/** A reference is plain data, yet must keep its row alive for as long as any change set holds it. */
const targets = new WeakMap<Entry, LiveRow>();

export function referTo(row: LiveRow, column: string): Reference {
  const reference = Object.freeze({ row: row.id, column });
  targets.set(reference, row);
  return reference;
}

export function targetOf(entry: Entry | undefined): LiveRow | undefined {
  return entry && "row" in entry ? targets.get(entry) : undefined;
}

/** A reference to a column that the database already holds is just that value. */
export function resolved(entry: Entry): Entry {
  const target = targetOf(entry);
  if (!target?.exists || !("row" in entry)) return entry;
  const column = target.table.column(entry.column);
  return target.pending.has(column) ? entry : { value: target.storedValue(column) };
}

export function valueIn(entry: Entry | undefined): unknown {
  if (!entry || "text" in entry) return undefined;
  return "value" in entry ? entry.value : targetOf(entry)?.get(entry.column);
}
