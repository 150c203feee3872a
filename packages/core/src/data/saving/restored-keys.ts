import type { Issue } from "../../rules/issue.ts";
import { sameTable } from "../../schema/names.ts";
import type { Unit } from "../unit/unit.ts";
import type { Outgoing } from "./outgoing.ts";

/**
 * SQLite gives the key of a deleted row to the next new one, and an undo of the delete then finds it taken. Nobody can
 * type another, so the row does without its old key, unless rows that may refer to it come back too. Says whether any did.
 */
export function giveUpTakenKeys(unit: Unit, outgoing: Outgoing, duplicates: readonly Issue[]): boolean {
  const { editor } = unit;
  const written = [...new Set(outgoing.sents.flatMap(({ kind, row }) => (kind === "delete" ? [] : row.table)))];
  const taken = duplicates.flatMap((issue) => {
    const row = unit.rowById(issue.row ?? "");
    const column = issue.column === undefined ? undefined : row?.table.column(issue.column);
    if (!row || column?.generated !== "identity" || !("cell" in (row.pending.get(column)?.after ?? {}))) return [];
    const followed = row.table.referrers.some(({ table }) => written.some((other) => sameTable(other, table)));
    return followed ? [] : [{ row, column }];
  });
  const clear = (): void => {
    for (const { row, column } of taken) editor.write(row, column, undefined);
  };
  if (taken.length > 0) editor.edit(clear, editor.newStep("aside"));
  return taken.length > 0;
}
