/** What can be done to the selected rows. Each is one undo step. */
import { tryDeleteHook } from "../../data/editing/deletion.ts";
import { copyRow } from "../../data/editing/insertion.ts";
import { vetoable } from "../../data/editing/veto.ts";
import { LiveRow } from "../../data/rows/row.ts";
import { deleteRow } from "../../forms/actions/delete.ts";
import { addEmptyRow } from "../../forms/actions/insert.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";
import { rangeRows } from "./ranges.ts";

export function addRow(grid: Grid): void {
  const { source, columns, selection, rows } = grid;
  const row = addEmptyRow(source);
  if (!row) return;
  const first = columns.shown.find((column) => grid.canEdit(row, column) && !column.def.generated);
  selection.goTo(rows.count - 1, first?.key);
  grid.focus();
}

export async function duplicateRows(grid: Grid): Promise<void> {
  const { source, selection, rows, lines } = grid;
  const { store, master, cursor } = source;
  const originals = (await rangeRows(grid))?.filter((row) => row.present) ?? [];
  if (!grid.canInsert || originals.length === 0) return;
  const owner = master?.source.cursor.row && { row: master.source.cursor.row, foreignKey: master.foreignKey };
  const copyAll = () => {
    for (const original of originals) copyRow(new LiveRow(store, undefined), original, [], owner);
  };
  const obstacle = cursor.leaveNow();
  const outcome = obstacle ? store.unit.refuse(obstacle) : vetoable(store.unit, () => source.batch(copyAll));
  if (!outcome.ok) return;
  selection.goTo(rows.count - originals.length);
  selection.select(selection.active, { ...selection.active, line: lines.filled - 1 }, selection.active, true);
}

export function canDelete(grid: Grid, row: LiveRow): boolean {
  row.trackStatus();
  return !grid.locked && row.present && (!row.exists || (grid.source.state.canDelete && !row.keyCells.includes(null)));
}

export async function deleteRows(grid: Grid): Promise<void> {
  const { context, source, selection } = grid;
  const rows = (await rangeRows(grid))?.filter((row) => canDelete(grid, row)) ?? [];
  const [only] = rows;
  if (rows.length === 1) {
    const place = context.within({ row: () => only });
    return deleteRow(place).finally(() => place.close());
  }
  const reached = source.table.referrers.filter(({ foreignKey }) => foreignKey.onDelete !== "restrict");
  if (reached.length > 0 && rows.some((row) => row.exists)) {
    if (await areAllForbidden(rows)) return;
    const tables = [...new Set(reached.map(({ table }) => source.db.table(table).label))].join(", ");
    const text = message("grid.delete-effects", "Rows that refer to them go too, or lose their link: {tables}", {
      tables,
    });
    const title = message("grid.delete-question", "Delete {count} rows?", { count: grid.number(rows.length) });
    if (!(await context.form.dialogs.confirm(text, { title, ok: message("form.delete", "Delete"), danger: true })))
      return;
  }
  const outcomes = source.batch(() => rows.map((row) => row.delete()));
  // Said again, since the change to the other rows has cleared the status line.
  context.accept(outcomes.find(({ ok }) => !ok));
  if (rows.some((row) => !row.exists)) selection.select(selection.active);
}

async function areAllForbidden(rows: readonly LiveRow[]): Promise<boolean> {
  for (const row of rows) if ((await tryDeleteHook(row)).ok) return false;
  return true;
}

export async function revertRows(grid: Grid): Promise<void> {
  const rows = (await rangeRows(grid)) ?? [];
  grid.source.batch(() => {
    for (const row of rows) row.revert();
  });
}
