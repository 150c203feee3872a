/**
 * A grid is one view, however many cells it has. A renderer asks for the lines that it has room for, and gets them as
 * plain data. Only the cell that is being edited has a view of its own.
 */
import type { Datasource, OrderBy, Sort } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import type { FieldView, FileContent } from "../../forms/api/field-views.ts";
import type { ActionView, MenuView } from "../../forms/api/layout-views.ts";
import type { Style, View, ViewState } from "../../forms/api/view.ts";
import type { Filter } from "../../query/filter.ts";
import type { Issue } from "../../rules/issue.ts";
import type { Live } from "../../rules/live.ts";
import type { GridArrangement, GridFilter, TotalKind } from "./options.ts";

/** A cell's place. Lines count from 0, and include the headings of groups. The header is line -1. */
export interface CellAddress {
  readonly line: number;
  readonly column: string;
}

/** A column that shows. */
export interface GridColumnState {
  /** The column's name. */
  readonly key: string;
  readonly label: string;
  readonly kind: "text" | "check" | "image";
  readonly align: "start" | "end";
  readonly width: number;
  /** No one has set its width, which is for a font of 14 pixels. */
  readonly automatic: boolean;
  /** It takes a share of the room that the columns leave, and gives up a little if they then fit. */
  readonly grows: boolean;
  readonly pinned: boolean;
  readonly sortable: boolean;
  readonly sort: Sort["direction"] | undefined;
  /** Its place, from 1, in an order of several columns. */
  readonly sortRank: number | undefined;
  /** Such as "Sum"; empty if it has no total. */
  readonly totalLabel: string;
}

/** What one cell shows. */
export interface GridCell {
  readonly text: string;
  /** In a column of check boxes. `null` is the third state. */
  readonly checked?: boolean | null;
  /** Stands for the content of an image, which `readImage` gives. */
  readonly image?: unknown;
  readonly dirty?: boolean;
  readonly readOnly?: boolean;
  readonly issues?: readonly Issue[];
  readonly style?: Style;
}

/** What one line shows. `blank` is the last line, in which typing adds a row. */
export interface GridLine {
  readonly index: number;
  readonly kind: "row" | "loading" | "group" | "blank";
  /** A row's number; a group's value. */
  readonly heading: string;
  readonly status: "clean" | "changed" | "new" | "deleted" | "invalid" | "conflict";
  /** The status in words, with the issues that no cell shows. */
  readonly statusText: string;
  readonly style?: Style;
  readonly group?: { readonly level: number; readonly expanded: boolean; readonly count: string };
  /** By column. Those of a group are its subtotals. */
  readonly cells: ReadonlyMap<string, GridCell>;
}

/** Which cells are selected. */
export interface GridSelection {
  readonly active: CellAddress;
  /** The lines and the places of the columns that the range spans, ends included. */
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
  /** The line of the datasource's current row. */
  readonly current: number | undefined;
  /** The cell that is to be scrolled into view. Each request has a higher `turn`. */
  readonly reveal: CellAddress & { readonly turn: number };
  /** The messages at the active cell and its row. */
  readonly issues: readonly Issue[];
}

/** The state of a grid's view. */
export interface GridState extends ViewState {
  /** Pinned ones first. */
  readonly columns: readonly GridColumnState[];
  readonly lineCount: number;
  /** There may be more lines than `lineCount`. */
  readonly counting: boolean;
  readonly busy: boolean;
  readonly readOnly: boolean;
  readonly maxRows: number | undefined;
  /** The text of each column's total, if any column has one. */
  readonly totals: readonly string[] | undefined;
  /** The totals are being worked out again. */
  readonly totalling: boolean;
  readonly totalsLabel: string;
  readonly gutterLabel: string;
  /** Shown in place of rows: that there are none, or that they are loading. */
  readonly emptyText: string;
  /** Why a read failed. `retry` shows with it. */
  readonly errorText: string;
  readonly retry: ActionView;
  /** The field of the active cell, while that is being edited. */
  readonly editor: FieldView | undefined;
  /** The context menu, while it is open. */
  readonly menu: MenuView | undefined;
}

/** What a renderer can do for a grid. */
export interface GridSurroundings {
  /** The width of a text in a cell, in CSS pixels. */
  measure?(text: string): number;
  /** For the menu's Cut, Copy and Paste. They reject if they are not allowed. */
  writeClipboard?(text: Promise<string>): Promise<void>;
  readClipboard?(): Promise<string>;
}

/** The lines that one renderer has room for. It loads their rows. */
export interface GridViewport {
  /**
   * Gives a slot for each of these lines, in no order. A slot whose line has left the range takes one that has entered
   * it, so a renderer can keep its elements.
   */
  show(first: number, count: number, columns: readonly string[]): readonly Live<GridLine>[];
  close(): void;
}

/** What a grid shows, to export or print it. */
export interface GridQuery {
  /** The columns that show, in their order. */
  readonly columns: readonly {
    readonly info: ColumnInfo;
    readonly label: string;
    readonly total: TotalKind | undefined;
    /** The grid shows its values as dots. */
    readonly secret: boolean;
    value(row: Row): unknown;
    /** As the cell reads: a lookup by its label. */
    text(row: Row): string;
  }[];
  /** The datasource's filter, with the grid's search and filters, as far as the database applies them. */
  readonly where: Filter | undefined;
  readonly orderBy: readonly Sort[];
  readonly groupBy: readonly string[];
  /** The search and the filters, in words. */
  readonly filterLabels: readonly string[];
  /** Every row in the grid's order, with pending changes, and with its labels loaded. Deleted rows are left out. */
  rows(): AsyncIterable<Row>;
}

/** The cells of a grid. Its toolbar, filter panel and chips are ordinary views around it. */
export interface GridView extends View<GridState> {
  readonly kind: "grid";
  readonly source: Datasource;
  readonly selection: Live<GridSelection>;
  viewport(surroundings?: GridSurroundings): GridViewport;
  /** What a line shows now. It loads nothing but labels. */
  line(index: number): GridLine;
  readImage(cell: CellAddress): Promise<FileContent | undefined>;
  query(): GridQuery;

  /** Makes a cell the active one, and selects from there `to` another. */
  select(cell: CellAddress, to?: CellAddress, options?: { readonly reveal?: boolean }): void;
  /** Selects whole lines. With `extend`, from the active one. */
  selectLine(line: number, extend?: boolean): void;
  /** The rows that the selection touches, from top to bottom. Of more than a range may hold, none, and a warning shows. */
  selectedRows(): Promise<Row[]>;
  /** What a double click does to the active cell: edits it, picks or opens its row, or opens or closes its group. */
  activate(): void;
  /** Edits the active cell. Text replaces what it holds. */
  edit(text?: string): void;
  /** Opens the active cell's row in its form, or picks it. */
  openRow(): void;
  /** Opens the context menu of the active cell. */
  openMenu(): void;

  /** The range as tab-separated text: at once if its rows are loaded. The promise rejects if they cannot be. */
  copy(): string | Promise<string>;
  /** As `copy`, and clears the range once `write` has taken the text. */
  cut(write: (text: string | Promise<string>) => unknown): Promise<void>;
  paste(text: string): Promise<void>;
  /** Tells the person that the clipboard could not be reached. */
  clipboardRefused(): void;

  /** What a click on a heading does: sorts upwards, downwards, and then not at all. `add` keeps the other columns. */
  sortBy(column: string, add?: boolean): void;
  sort(orderBy: OrderBy): void;
  groupBy(columns: readonly string[]): void;
  setTotal(column: string, total: TotalKind | undefined): void;
  search(text: string): void;
  /** Gives the function that removes the filter again. */
  addFilter(filter: GridFilter): () => void;
  /** Goes to the next cell that holds the text, wrapping round. Says whether there is one. */
  find(text: string, options?: { readonly backwards?: boolean }): Promise<boolean>;

  /** With no width, fits the column to its content. */
  resize(column: string, width?: number): void;
  /** Moves a column to the place of another. */
  moveColumn(column: string, to: string): void;
  arrangement(): GridArrangement;
  /** Passes over columns that the grid no longer has. With nothing, goes back to the definition. */
  arrange(arrangement?: GridArrangement): void;
}
