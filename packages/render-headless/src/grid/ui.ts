import type { Awaitable, Ui } from "../ui.ts";

/** What a person sees of a grid, from its top. */
export interface GridReading {
  readonly columns: readonly string[];
  /** The texts of each line but the blank one. A group's line has its subtotals. */
  readonly rows: readonly (readonly string[])[];
  /** For each of those lines: its row's status, or for a group its value and size, as in `Norway (7)`. */
  readonly gutter: readonly string[];
  readonly totals: readonly string[] | undefined;
  /** The line and the column of the active cell. The header is line -1. */
  readonly active: readonly [line: number, column: string];
  readonly editing: boolean;
  /** What shows in place of rows, or below them after a read has failed. */
  readonly notice: string;
}

/** What a person sees of one cell. */
export interface CellReading {
  readonly text: string;
  readonly dirty: boolean;
  readonly readOnly: boolean;
  readonly selected: boolean;
  readonly issues: readonly string[];
  readonly tone?: string;
}

/** A grid, used as a person uses it. Lines count from 0 and include the headings of groups; columns go by label. */
export interface GridScope {
  /** Clicks a cell, or on line -1 a heading. */
  click(line: number, column: string, options?: { readonly shift?: boolean }): Promise<void>;
  doubleClick(line: number, column: string): Promise<void>;
  /** Opens the context menu of a cell or a heading. Choose from it with `press`. */
  openMenu(line: number, column: string): Promise<void>;
  /** Types into the active cell, or on into its editor. */
  type(text: string): Promise<void>;
  /** Clicks a cell, replaces its text, and presses Enter. */
  fill(line: number, column: string, text: string): Promise<void>;
  copy(): Promise<string>;
  cut(): Promise<string>;
  paste(text: string): Promise<void>;
  /** Scrolls a line into view, without selecting it. */
  scrollTo(line: number): Promise<void>;
  read(): Awaitable<GridReading>;
  /** The cell must be in view. */
  cell(line: number, column: string): Awaitable<CellReading>;
}

/** A mounted form with grids, as the grid's scenarios drive it. */
export interface GridUi extends Ui {
  /** The grid with this label; with none, the first that shows. */
  grid(label?: string): GridScope;
}
