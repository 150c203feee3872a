import { derive, type ReadonlySignal } from "../../rules/live.ts";
import { observe, type Seen } from "../../rules/observe.ts";
import { RowboundError } from "../../values/error.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isEmpty } from "../shape/column-values.ts";
import type { LiveRow } from "./row.ts";

const results = new WeakMap<LiveRow, Map<ColumnDef, ReadonlySignal<Seen<unknown>>>>();
const reported = new WeakSet<object>();
const running: ColumnDef[] = [];

/** What a computed column's function gives for a row. It runs again only when something that it read has changed. */
export function computedOf(row: LiveRow, column: ColumnDef): Seen<unknown> {
  const ofRow = results.get(row) ?? new Map<ColumnDef, ReadonlySignal<Seen<unknown>>>();
  const result = ofRow.get(column) ?? derive(() => run(row, column));
  results.set(row, ofRow.set(column, result));
  try {
    return result.value;
  } catch {
    // `run` throws nothing, so this is the signal refusing to be read while it is being computed.
    const circle = [column, ...running.slice(running.lastIndexOf(column) + 1), column].map(({ name }) => name);
    const problem = `computed columns of ${row.table.name} depend on each other: ${circle.join(" → ")}`;
    throw new RowboundError("computed-cycle", problem);
  }
}

function run(row: LiveRow, column: ColumnDef): Seen<unknown> {
  running.push(column);
  const seen = observe(() => {
    const value = column.compute?.(row);
    if (isEmpty(value)) return null;
    const checked = column.origin === "joined" ? undefined : column.valueType.check(value, column);
    return checked?.ok ? checked.value : value;
  }, row);
  running.pop();
  // A function that trips over a field which has no value yet is only early, not wrong.
  const error = seen.failure?.error;
  if (seen.failure && (!seen.incomplete || isModelFault(error)) && !reported.has(Object(error))) {
    reported.add(Object(error));
    row.store.unit.report(error);
  }
  return seen;
}

function isModelFault(error: unknown): boolean {
  return error instanceof RowboundError && /^(computed-cycle|unknown-|ambiguous-)/.test(error.code);
}
