import type { Issue } from "../../rules/issue.ts";
import { sameTable } from "../../schema/names.ts";
import { restoredKey } from "../editing/revived.ts";
import type { LiveRow } from "../rows/row.ts";
import { matchKey } from "../shape/column-values.ts";
import type { Unit } from "../unit/unit.ts";
import type { Outgoing } from "./outgoing.ts";

/**
 * SQLite gives the key of a deleted row to the next new one, and an undo of the delete then finds it taken. Nobody can
 * type another, so the row does without its old key, unless the save writes that key into other rows, which
 * may mean either row. Details that were deleted with it hold a reference, and follow. Says whether any key was given up.
 */
export function giveUpTakenKeys(unit: Unit, outgoing: Outgoing, duplicates: readonly Issue[]): boolean {
  const { editor } = unit;
  const taken = duplicates.flatMap((issue) => {
    const row = unit.rowById(issue.row ?? "");
    const key = row && restoredKey(row);
    if (!key || key.column.name !== issue.column) return [];
    return isWrittenElsewhere(outgoing, row, key.value) ? [] : [{ row, column: key.column }];
  });
  const clear = (): void => {
    for (const { row, column } of taken) editor.write(row, column, undefined);
  };
  if (taken.length > 0) editor.edit(clear, editor.newStep("aside"));
  return taken.length > 0;
}

function isWrittenElsewhere({ sents }: Outgoing, master: LiveRow, key: unknown): boolean {
  return master.table.referrers.some(({ table, foreignKey }) =>
    sents.some(({ kind, row, fields }) => {
      if (kind === "delete" || !sameTable(row.table, table)) return false;
      return row.table.columnsNamed(foreignKey.columns).some((column) => {
        const entry = fields.get(column)?.after;
        return entry && "value" in entry && matchKey([entry.value]) === matchKey([key]);
      });
    }),
  );
}
