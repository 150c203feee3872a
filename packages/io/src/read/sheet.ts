import type { Message } from "@rowbound/core";
import type { FileDetails } from "../api/report.ts";

/** A cell whose type the file states. A number's text is a plain numeral, and a moment's is ISO 8601. */
export interface TypedCell {
  /** `double` is a spreadsheet's number, good for 15 digits. `error` is a formula that failed or was never worked out. */
  readonly kind: "number" | "double" | "boolean" | "moment" | "json" | "error";
  readonly text: string;
}

/** `null` is an empty cell; `undefined`, a key that a JSON object lacks. */
export type Cell = string | TypedCell | null | undefined;

/** A row of a file, which in CSV may span several lines. */
export interface FileRow {
  readonly line: number;
  readonly cells: readonly Cell[];
  /** No cell is without quotes. */
  readonly allQuoted?: boolean;
  /** Why the row cannot be trusted. */
  readonly fault?: Message;
}

/** A file's header, and the way to the rows under it. */
export interface Sheet {
  readonly details: FileDetails;
  /** Up to the last that has a name. */
  readonly headers: readonly string[];
  /** The header is quoted throughout. */
  readonly allQuoted?: boolean;
  /** Reads the rows from the start, some at a time. */
  rows(): AsyncIterable<readonly FileRow[]>;
}

/** Tells whether a header names a column of the table. A table that is yet to be made has none. */
export type Recogniser = (header: string) => boolean;

export function textOf(cell: Cell): string {
  return typeof cell === "string" ? cell : (cell?.text ?? "");
}

export function isBlank(cell: Cell): boolean {
  return textOf(cell).trim() === "";
}

/** The cells up to the last that holds something. */
export function widthOf({ cells }: FileRow): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** The line breaks in a text, of any kind. */
export function countBreaks(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
