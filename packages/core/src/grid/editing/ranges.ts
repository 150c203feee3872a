/** Copy, clear and fill down. */
import { NOT_LOADED } from "../../data/rows/related.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { fits } from "../../data/shape/column-values.ts";
import { guardFormula, unguardFormula } from "../../values/formula-guard.ts";
import { message } from "../../values/message.ts";
import type { Column } from "../columns/column.ts";
import type { Grid } from "../grid.ts";
import { readCells, writeCells } from "./tab-separated.ts";
import { type Piece, type Write, writeAll } from "./writing.ts";

/** The most rows that are held in memory for one command. */
export const MOST_ROWS = 100_000;

/** The last copy from each database. Pasted back, a label that several rows share still means the row that was copied. */
const copies = new WeakMap<object, { readonly text: string; readonly pieces: readonly (readonly Piece[])[] }>();

/** The rows of the range. Gives `undefined`, and says why, if there are too many. */
export async function rangeRows(grid: Grid): Promise<LiveRow[] | undefined> {
  const { top, bottom } = grid.selection.range;
  return readRuns(grid, grid.lines.runs(top, bottom));
}

export async function readRuns(
  grid: Grid,
  runs: readonly (readonly [number, number])[],
): Promise<LiveRow[] | undefined> {
  if (runs.reduce((sum, [, length]) => sum + length, 0) > MOST_ROWS) return void warnOfSize(grid);
  const parts: LiveRow[][] = [];
  for (const run of runs) parts.push(await grid.rows.read(...run));
  return parts.flat();
}

export function warnOfSize(grid: Grid): void {
  const most = grid.number(MOST_ROWS);
  grid.warn(message("grid.too-many-rows", "That is too many rows. Take at most {most} at a time.", { most }));
}

function pieceOf(row: LiveRow, column: Column): Piece {
  const { foreignKey } = column.def;
  const parent = foreignKey && row.store.unit.related.parent(row, foreignKey);
  return { text: column.exactText(row), parent: parent === NOT_LOADED ? undefined : parent };
}

export function copy(grid: Grid): string | Promise<string> {
  const { selection, lines, source, context } = grid;
  const { columns, range } = selection;
  const { unit } = source.store;
  const piecesOf = (rows: readonly LiveRow[]) =>
    rows.map((row) =>
      columns.map((column) => (grid.resolve(column.node.visible, row) === false ? { text: "" } : pieceOf(row, column))),
    );
  const write = (rows: readonly LiveRow[], pieces: Piece[][]) => {
    const cell = (row: LiveRow | undefined, { def, node }: Column, text = "") => {
      const isNumber = /^(integer|float|decimal)$/.test(def.type) && !def.foreignKey && !node.options;
      const value = row?.read(def);
      return (isNumber && value !== undefined && fits(def, value)) ||
        (typeof value === "number" && def.type === "other")
        ? text
        : guardFormula(text);
    };
    const text = writeCells(
      pieces.map((own, at) => columns.map((column, place) => cell(rows[at], column, own[place]?.text))),
    );
    copies.set(source.db, { text, pieces });
    return text;
  };
  if (range.top < 0) return guardFormula(selection.column.label);

  const wanted = lines.runs(range.top, range.bottom).reduce((sum, [, length]) => sum + length, 0);
  const loaded = wanted <= MOST_ROWS ? lines.loaded(range.top, range.bottom) : [];
  const pieces = loaded.length === wanted ? piecesOf(loaded) : undefined;
  if (pieces && !unit.loads.busy) return write(loaded, pieces);
  const reading = context.track(async () => {
    const rows = await rangeRows(grid);
    await unit.whenLoaded(() => rows && piecesOf(rows));
    return rows && write(rows, piecesOf(rows));
  });
  return reading.then((text) => text ?? Promise.reject(new Error("the range could not be copied")));
}

/** What text from the clipboard holds. */
export function pastedPieces({ source }: Grid, text: string): readonly (readonly Piece[])[] {
  const last = copies.get(source.db);
  // A clipboard may change the line ends.
  if (last?.text.replaceAll("\r", "") === text.replaceAll("\r", "")) return last.pieces;
  return readCells(text).map((cells) => cells.map((cell) => ({ text: unguardFormula(cell) })));
}

export async function cut(grid: Grid, write: (text: string | Promise<string>) => unknown): Promise<void> {
  // What the clipboard cannot hold stays where it is.
  const columns = grid.selection.columns.filter(({ secret, def }) => !secret && def.type !== "bytes");
  const [text, reading] = [copy(grid), rangeRows(grid)];
  const [rows] = await Promise.all([reading, text, write(text)]).catch(() => []);
  if (rows && !grid.locked) await blank(grid, rows, columns);
}

export async function clear(grid: Grid): Promise<void> {
  const { columns } = grid.selection;
  await blank(grid, (await rangeRows(grid)) ?? [], columns);
}

function blank(grid: Grid, rows: readonly LiveRow[], columns: readonly Column[]): Promise<unknown> {
  return writeAll(
    grid,
    rows.map((row) => ({ row, cells: columns.map((column) => [column, { text: "" }] as const) })),
  );
}

/** Copies the first row of the range into the others; into a range of one row, the row above. */
export async function fillDown(grid: Grid): Promise<void> {
  const { columns, range } = grid.selection;
  const top = range.top === range.bottom ? range.top - 1 : range.top;
  const [first, ...rest] = (await readRuns(grid, grid.lines.runs(top, range.bottom))) ?? [];
  if (!first) return;
  await first.ready();
  const cells: Write["cells"] = columns.map((column) => [
    column,
    { ...pieceOf(first, column), value: first.read(column.def) },
  ]);
  await writeAll(
    grid,
    rest.map((row) => ({ row, cells })),
  );
}
