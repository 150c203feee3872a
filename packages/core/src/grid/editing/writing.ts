import { chooseRow, finishTyping, inputSearch, inputText, setValue } from "../../data/editing/field-edits.ts";
import { entryProblem } from "../../data/rows/field-rules.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { addEmptyRow } from "../../forms/actions/insert.ts";
import type { Outcome } from "../../rules/issue.ts";
import { sameTable } from "../../schema/names.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";
import { labelKey, narrowedRow, rowsByLabel } from "./labels.ts";

/** What goes into one cell. */
export interface Piece {
  readonly text: string;
  /** The row that the text is the label of, where that is known. */
  readonly parent?: LiveRow;
  /** The value itself, from a cell of the same column. */
  readonly value?: unknown;
}

export interface Write {
  /** With none, a row is added. */
  readonly row: LiveRow | undefined;
  readonly cells: readonly (readonly [Column, Piece])[];
}

/** Numbers of cells, and of rows `added`. */
export type Written = Record<"written" | "skipped" | "refused" | "added", number>;

/** Writes cells as a person would type them, as one undo step. Text that is not accepted stays, with its issue. */
export async function writeAll(grid: Grid, writes: readonly Write[]): Promise<Written> {
  const { source } = grid;
  const { unit } = source.store;
  const result: Written = { written: 0, skipped: 0, refused: 0, added: 0 };
  const parents = await findParents(grid, writes);
  // Rules that lock a cell may need related rows.
  await unit.whenLoaded(() => {
    for (const { row, cells } of writes)
      for (const [column] of cells)
        if (row) void (grid.canEdit(row, column) && column.def.foreignKey && column.text(row));
  });
  if (grid.context.closed) return result;

  const narrowed: (readonly [LiveRow, Column, Piece])[] = [];
  const choose = (row: LiveRow, { def }: Column, parent: LiveRow | null) =>
    def.foreignKey && chooseRow(row, def, def.foreignKey, parent);
  const write = (row: LiveRow, column: Column, piece: Piece): Outcome | undefined => {
    const { def } = column;
    const { text, value } = piece;
    const option = column.optionNamed(text);
    if (option) return setValue(row, def, option.value);
    if (!def.foreignKey) {
      if (value !== undefined) return setValue(row, def, value);
      return inputText(row, def, text === "" && def.type === "boolean" && !def.nullable ? "false" : text);
    }
    if (text.trim() === "") return choose(row, column, null);
    const known = parentIn(column, piece);
    if (!known && labelKey(column.text(row)) === labelKey(text) && !entryProblem(row, def)) return undefined;
    const parent = def.rules.lookup?.where ? undefined : (known ?? parents.get(column)?.get(labelKey(text)));
    const outcome = parent && choose(row, column, parent);
    if (def.rules.lookup?.where) narrowed.push([row, column, piece]);
    return outcome?.ok ? outcome : inputSearch(row, def, text);
  };

  const step = unit.editor.newStep();
  unit.editor.endTyping();
  unit.editor.edit(() => {
    for (const { row: given, cells } of writes) {
      const row = given ?? addEmptyRow(source);
      if (!given && row) result.added++;
      for (const [column, piece] of cells) {
        if (!row || !grid.canEdit(row, column)) result.skipped++;
        else {
          const outcome = write(row, column, piece);
          finishTyping(row, column.def);
          result[outcome?.ok === false || entryProblem(row, column.def) ? "refused" : "written"]++;
        }
      }
    }
  }, step);

  // The choices of these depend on the rest of their row, and so are asked for only now.
  for (const [row, column, piece] of narrowed) {
    const parent = await narrowedRow(row, column, piece.text, parentIn(column, piece));
    const waits = step.place !== "undone" && !grid.context.closed && column.text(row) === piece.text;
    if (!parent || !waits || !unit.editor.edit(() => choose(row, column, parent), step)?.ok) continue;
    result.refused--;
    result.written++;
  }
  return result;
}

function parentIn({ def }: Column, { parent }: Piece): LiveRow | undefined {
  return parent?.exists || parent?.present
    ? def.foreignKey && (sameTable(parent.table, def.foreignKey.table) ? parent : undefined)
    : undefined;
}

async function findParents({ source }: Grid, writes: readonly Write[]): Promise<Map<Column, Map<string, LiveRow>>> {
  const wanted = new Map<Column, Set<string>>();
  for (const [column, piece] of writes.flatMap(({ cells }) => cells)) {
    const { foreignKey, rules } = column.def;
    if (!foreignKey || rules.lookup?.where || parentIn(column, piece) || piece.text.trim() === "") continue;
    wanted.set(column, (wanted.get(column) ?? new Set<string>()).add(piece.text.trim()));
  }
  const parents = new Map<Column, Map<string, LiveRow>>();
  for (const [column, texts] of wanted) {
    const { foreignKey } = column.def;
    if (foreignKey)
      parents.set(column, await rowsByLabel(source.store.unit.store(foreignKey.table), foreignKey, [...texts]));
  }
  return parents;
}
