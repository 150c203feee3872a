/**
 * After an edit: brings stored computed columns up to date, in the edited rows and in the rows that they refer to, and
 * has the validators of those masters look again. It is part of the edit's undo step.
 */
import { sameEntry } from "../../changes/same.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { RowboundError } from "../../values/error.ts";
import { computedOf } from "../rows/computed.ts";
import { NOT_LOADED } from "../rows/related.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Shape } from "../shape/shape.ts";
import type { Unit } from "../unit/unit.ts";
import type { Editor } from "./editor.ts";

const MAX_VISITS = 100;

const watchedKeys = new WeakMap<Shape, readonly ForeignKey[]>();
/** A row that has been moved on twice still owes its last master an update. */
const lastMasters = new WeakMap<LiveRow, readonly LiveRow[]>();

export function rollUp(editor: Editor, edited: readonly { readonly row: LiveRow }[]): void {
  let queue: Set<LiveRow> | undefined;
  for (const { row } of edited) {
    if (!takesPart(row.table)) continue;
    queue ??= new Set();
    queue.add(row);
  }
  if (!queue) return;
  const visits = new Map<LiveRow, number>();
  const waiting: { row: LiveRow }[] = [];
  for (const row of queue) {
    queue.delete(row);
    const visit = (visits.get(row) ?? 0) + 1;
    visits.set(row, visit);
    if (visit > MAX_VISITS) {
      const names = row.table.storedComputed.map((column) => column.name).join(", ");
      row.store.unit.report(new RowboundError("computed-cycle", `${names} of ${row.table.name} never settle`));
      continue;
    }
    const own = storeComputed(editor, row);
    const masters = own.wrote || visit === 1 ? mastersOf(row) : { rows: [], loading: false };
    if (own.loading || masters.loading) waiting.push({ row });
    for (const master of masters.rows) {
      master.store.unit.involve(master);
      queue.add(master);
    }
  }
  if (waiting.length > 0) editor.defer(() => rollUp(editor, waiting));
}

/** Works out the pending rows' stored computed columns again, if what others wrote has merged in under them. */
export function reconsider(unit: Unit): void {
  if (!unit.merged || unit.editor.editing) return;
  unit.merged = false;
  recompute(unit, [...unit.dirtyRows]);
}

/** Works out these rows' stored computed columns again, and their masters', outside the history. */
export function recompute(unit: Unit, merged: readonly LiveRow[]): void {
  const { editor } = unit;
  const rows = merged.filter((row) => !unit.saver.isSending(row) && takesPart(row.table)).map((row) => ({ row }));
  if (rows.length > 0) editor.edit(() => rollUp(editor, rows), editor.newStep("aside"), false);
}

function takesPart(shape: Shape): boolean {
  return shape.storedComputed.length > 0 || keysToWatchers(shape).length > 0;
}

function storeComputed(editor: Editor, row: LiveRow): { wrote: boolean; loading: boolean } {
  const result = { wrote: false, loading: false };
  for (const column of row.present ? row.table.storedComputed : []) {
    const { value, changed, loading, failure } = computedOf(row, column);
    result.loading ||= loading;
    if (loading || failure || !column.writable) continue;
    // A stored total that was wrong before is left alone until one of its inputs is edited.
    const entry = changed || !row.exists ? { value } : undefined;
    const before = row.pending.get(column);
    if (sameEntry(before?.after, entry)) continue;
    editor.write(row, column, entry);
    result.wrote ||= row.pending.get(column) !== before;
  }
  return result;
}

function mastersOf(row: LiveRow): { rows: readonly LiveRow[]; loading: boolean } {
  const { related } = row.store.unit;
  const found = keysToWatchers(row.table).flatMap((key) => [
    related.parent(row, key),
    related.parent(row, key, "stored"),
  ]);
  const rows = found.filter((master) => typeof master === "object");
  const former = lastMasters.get(row) ?? [];
  lastMasters.set(row, rows);
  return { rows: [...former, ...rows], loading: found.includes(NOT_LOADED) };
}

/** The foreign keys that lead, at once or further on, to a table whose rules may read its details. */
function keysToWatchers(shape: Shape): readonly ForeignKey[] {
  let keys = watchedKeys.get(shape);
  if (!keys) {
    keys = shape.foreignKeys.filter((key) => {
      const reached = new Set([shape.host.shape(key.table)]);
      for (const table of reached) {
        if (table.watchesDetails) return true;
        for (const further of table.foreignKeys) reached.add(shape.host.shape(further.table));
      }
      return false;
    });
    watchedKeys.set(shape, keys);
  }
  return keys;
}
