import type { LiveRow } from "../../data/rows/row.ts";
import { allOf, conditionOf } from "../../data/shape/conditions.ts";
import { foldCase } from "../../values/fold.ts";
import { message } from "../../values/message.ts";
import type { Grid } from "../grid.ts";
import { searchFilter } from "./matching.ts";

/** The rows that are looked through in memory before the database is asked. */
const NEAR = 200;

/** Goes to the next cell that shows the text, row by row from the active one, and round the end. */
export async function find(grid: Grid, text: string, backwards = false): Promise<boolean> {
  const { selection, lines, rows, source } = grid;
  const wanted = foldCase(text.trim());
  if (wanted === "") return false;
  const step = backwards ? -1 : 1;
  const columns = backwards ? grid.columns.shown.toReversed() : grid.columns.shown;
  const hits = (row: LiveRow) =>
    columns.filter((column) => {
      return (
        !column.secret && [column.text(row), column.exactText(row)].some((shown) => foldCase(shown).includes(wanted))
      );
    });
  const among = async (some: readonly LiveRow[]) => {
    await source.store.unit.whenLoaded(() => some.map(hits));
    return some.filter((row) => hits(row).length > 0);
  };

  /** The database searches the stored values, so rows that have changes are looked at here. */
  async function locate(start: number): Promise<number | undefined> {
    const { list, store, table } = source;
    const edited = [...store.dirty].filter((row) => row.exists);
    const local = await among([...edited, ...list.window.pins.map(({ row }) => row), ...list.added]);
    const match = conditionOf(table, searchFilter(source, columns, [text.trim()]));
    const unedited = edited.length > 0 ? allOf(match, { op: "not", condition: store.having(edited) }) : undefined;
    const places = await Promise.all([
      list.window.locate(unedited ?? match, { start, backwards }),
      ...local.map((row) => list.locate(row)),
    ]);
    return places
      .flatMap((at) => (at !== undefined && (at - start) * step >= 0 ? at : []))
      .sort((a, b) => (a - b) * step)[0];
  }

  async function next(start: number): Promise<number | undefined> {
    for (let at = start; at >= 0 && (rows.counting || at < rows.count); at += NEAR * step) {
      if (at !== start && !rows.held && source.db.driver.locate) return locate(at);
      const from = backwards ? Math.max(0, at - NEAR + 1) : at;
      const some = await rows.read(from, backwards ? at - from + 1 : NEAR);
      const found = (await among(some)).at(backwards ? -1 : 0);
      if (found) return from + some.indexOf(found);
    }
    return undefined;
  }

  const at = lines.at(selection.active.line);
  const later =
    selection.row && hits(selection.row).find((column) => columns.indexOf(column) > columns.indexOf(selection.column));
  if (later) {
    selection.select({ ...selection.active, column: later.key });
    return true;
  }
  const start = typeof at === "number" ? at + step : typeof at === "object" ? at.start - Number(backwards) : -1;
  let index = await next(start);
  if (index === undefined) {
    if (backwards) await rows.window.recount();
    index = await next(backwards ? rows.count - 1 : 0);
  }
  const [row] = index === undefined ? [] : await rows.read(index, 1);
  if (index === undefined || !row) {
    grid.warn(message("grid.not-found", "“{text}” was not found.", { text }));
    return false;
  }
  await among([row]);
  selection.goTo(index, hits(row)[0]?.key);
  return true;
}
