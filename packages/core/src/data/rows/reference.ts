import type { FieldEntry, ReferenceEntry } from "../../changes/change-set.ts";
import type { LiveRow } from "./row.ts";

/** A reference is plain data, yet must keep its row alive for as long as any change set holds it. */
const targets = new WeakMap<FieldEntry, LiveRow>();

export function referTo(row: LiveRow, column: string): ReferenceEntry {
  const reference = Object.freeze({ row: row.id, column });
  targets.set(reference, row);
  return reference;
}

export function targetOf(entry: FieldEntry | undefined): LiveRow | undefined {
  return entry && "row" in entry ? targets.get(entry) : undefined;
}

/** A reference to a column that the database already holds is just that value. */
export function resolved(entry: FieldEntry): FieldEntry {
  const target = targetOf(entry);
  if (!target?.exists || !("row" in entry)) return entry;
  const column = target.table.column(entry.column);
  return target.pending.has(column) ? entry : { value: target.storedValue(column) };
}

export function valueIn(entry: FieldEntry | undefined): unknown {
  if (!entry || "text" in entry) return undefined;
  return "value" in entry ? entry.value : targetOf(entry)?.get(entry.column);
}
