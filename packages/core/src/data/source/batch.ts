import { batch } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import type { Unit } from "../unit/unit.ts";

/** Makes a function's edits one undo step. If it throws, the cursors go back with the rows. */
export function editAsOne<T>(unit: Unit, edit: () => T): T {
  const currents = [...unit.sources].map((source) => ({ source, row: source.cursor.row }));
  return batch(() => {
    try {
      return unit.editor.edit(() => {
        const result = edit();
        if (result instanceof Promise)
          throw new RowboundError("async-batch", "batch takes a synchronous function; await before it");
        return result;
      });
    } catch (error) {
      for (const { source, row } of currents) {
        const position = row && source.list.positionOf(row);
        if (position !== undefined) source.cursor.place(row, position);
      }
      throw error;
    }
  });
}
