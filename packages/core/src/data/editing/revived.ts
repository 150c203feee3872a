/**
 * The history holds foreign keys as values. A generated key that a save has freed may go to another row, and the row that
 * an undo or a redo brings back then gets a new one. So the steps from before its return must mean the row, not the value.
 */
import type { FieldEntry } from "../../changes/change-set.ts";
import { referTo } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey } from "../shape/column-values.ts";

interface Revival {
  readonly row: LiveRow;
  /** The editor's clock when it came back. */
  readonly clock: number;
}

/** By the name and the old value of the generated column. */
const revivals = new WeakMap<Store, Map<string, Revival[]>>();

/** The generated key that a row had in the database before a save deleted it. */
export function restoredKey(row: LiveRow): { column: ColumnDef; value: unknown } | undefined {
  if (row.exists) return undefined;
  for (const [column, { after }] of row.pending) {
    if (column.generated === "identity" && after && "cell" in after) return { column, value: after.value };
  }
  return undefined;
}

/** Call it for a row that the history brings back. */
export function noteRevival(row: LiveRow): void {
  const { store } = row;
  const old = row.table.referrers.length > 0 && restoredKey(row);
  if (!old) return;
  const known = revivals.get(store) ?? new Map<string, Revival[]>();
  const key = matchKey([old.column.name, old.value]);
  const others = known.get(key)?.filter((revival) => revival.row !== row) ?? [];
  revivals.set(store, known.set(key, [...others, { row, clock: store.unit.editor.clock }]));
}

/** A reference to the row that has come back, if that is what the step made at `clock` meant by `entry`. */
export function revivedMaster(
  row: LiveRow,
  column: ColumnDef,
  entry: FieldEntry | undefined,
  clock: number,
): FieldEntry | undefined {
  if (!entry || !("value" in entry) || column.generated) return undefined;
  for (const { table, columns, references } of row.table.foreignKeys) {
    const name = references[columns.indexOf(column.name)];
    const store = name === undefined ? undefined : row.store.unit.openStore(table);
    const known = store && revivals.get(store)?.get(matchKey([name, entry.value]));
    const master = known?.find((revival) => revival.row.present && clock < revival.clock)?.row;
    if (master && name !== undefined) return referTo(master, name);
  }
  return undefined;
}
