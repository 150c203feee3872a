import { fieldChange } from "../../changes/change-set.ts";
import { sameData } from "../../changes/same.ts";
import type { CellsByColumn } from "../../query/plan.ts";
import type { Cell } from "../../query/query.ts";
import { batch, untracked } from "../../rules/live.ts";
import { unknownColumn } from "../../schema/names.ts";
import type { Conflict, ConflictSide, FieldConflict } from "../api/saving.ts";
import { recompute } from "../editing/roll-up.ts";
import { valueIn } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { restates } from "../shape/column-values.ts";
import type { Outgoing, Sent } from "./outgoing.ts";
import { unstore } from "./settle.ts";

/** A driver names only the first row that failed. Reading all of them again finds the rest, and their values. */
export async function findConflicts(outgoing: Outgoing): Promise<Conflict[]> {
  const guarded = outgoing.sents.filter((sent) => sent.kind !== "insert");
  const conflicts: Conflict[] = [];
  for (const store of new Set(guarded.map((sent) => sent.row.store))) {
    const own = guarded.filter((sent) => sent.row.store === store);
    const gone = await store.reread(own.map((sent) => sent.row));
    for (const sent of own) {
      const fields = gone.has(sent.row) ? [] : fieldConflicts(sent);
      if (gone.has(sent.row) || fields.length > 0)
        conflicts.push(conflictOf(sent.row, gone.has(sent.row) ? "gone" : "changed", fields));
    }
  }
  return conflicts;
}

/** Those of these cells that the row no longer holds. */
export function differing(row: LiveRow, cells: CellsByColumn): [ColumnDef, Cell][] {
  return cells
    .map(([name, cell]): [ColumnDef, Cell] => [row.table.column(name), cell])
    .filter(([column, cell]) => !sameData(cell, row.cells?.[column.cell]));
}

function fieldConflicts({ row, guard }: Sent): FieldConflict[] {
  const changed = differing(row, guard);
  // The version is only worth showing when nothing else tells what happened.
  const shown = changed.length > 1 ? changed.filter(([column]) => column !== row.table.version) : changed;
  return shown.map(([column, cell]) => {
    const base = row.entryOf(column, cell).value;
    const mine = row.pending.has(column) ? valueIn(row.pending.get(column)?.after) : base;
    return Object.freeze({ column: column.name, base, mine, theirs: row.storedValue(column) });
  });
}

export function conflictOf(row: LiveRow, kind: Conflict["kind"], fields: FieldConflict[]): Conflict {
  const theirs = row.cells;
  const resolve = (keep: ConflictSide, column?: string): void => {
    const { unit } = row.store;
    const { conflicts } = unit.saver;
    const open = untracked(() => conflicts.of(row));
    if (!open) return;
    const names = fields.map((field) => field.column);
    if (column !== undefined && !names.includes(column)) throw unknownColumn("this conflict", column, names);
    const rest = column === undefined ? [] : open.fields.filter((field) => field.column !== column);
    const settled = open.fields.filter((field) => !rest.includes(field)).map((field) => row.table.column(field.column));
    batch(() => {
      if (kind === "gone") resolveGone(row, keep);
      else {
        resolveFields(row, keep, settled, theirs);
        if (rest.length === 0 && row.dirty) row.origin = theirs;
      }
      row.store.account(row);
      conflicts.set(row, rest.length > 0 ? Object.freeze({ ...open, fields: Object.freeze(rest) }) : undefined);
      unit.afterEdit();
      if (unit.editor.editing) unit.merged = true;
      else recompute(unit, [row]);
    });
  };
  return Object.freeze({ row, kind, fields: Object.freeze(fields), resolve });
}

/** The base moves to what the conflict showed, and no further: a write after that is a conflict again. */
function resolveFields(
  row: LiveRow,
  keep: ConflictSide,
  columns: readonly ColumnDef[],
  theirs: LiveRow["cells"],
): void {
  const { editor } = row.store.unit;
  for (const column of columns) {
    row.acceptOverwrites(column);
    const mine = row.pending.get(column)?.after;
    const base = row.entryOf(column, theirs?.[column.cell]);
    if (mine) row.put(column, restates(column, base, mine) ? undefined : fieldChange(column.name, base, mine));
  }
  if (keep === "mine") return;
  editor.edit(() => {
    editor.setPresent(row, true);
    for (const column of columns) if (row.pending.has(column)) editor.write(row, column, undefined);
  });
}

function resolveGone(row: LiveRow, keep: ConflictSide): void {
  const { unit } = row.store;
  const before = row.cells;
  const finish = [...unit.sources].map((source) => source.list.beforeSave());
  unstore(row);
  if (keep === "theirs") row.present = false;
  row.statusChanged();
  row.store.account(row);
  for (const after of finish) after([{ row, before }]);
}
