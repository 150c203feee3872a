import type { Link, TableName } from "../schema/catalogue.ts";

/**
 * What a driver read from one cell, in the form in which the database holds it. Core never looks inside: it has the
 * driver decode it, compares it with others by structure, and hands it back in keys and guards.
 * It is plain data that the value encoding can carry, and SQL NULL is `null`.
 */
export type Cell = unknown;

/** The cells of one row, in the order of the columns that were asked for. */
export type Cells = readonly Cell[];

/** Where rows come from: a table or view, a SELECT with bound parameters, or a query that the server knows by name. */
export type Source =
  | TableName
  | { readonly sql: string; readonly params: readonly unknown[] }
  | { readonly query: string; readonly params: Readonly<Record<string, unknown>> };

/** A column of the source, or of the row that `via` leads to. It is NULL where there is no such row. */
export interface ColumnPath {
  readonly column: string;
  readonly via?: readonly Link[];
}

/** How a column is tested against a value: equal, less, at most, greater or at least. */
export type Comparison = "eq" | "lt" | "le" | "gt" | "ge";

/** Which part of a column's text must match. */
export type TextMatch = "whole" | "start" | "part";

/**
 * A test of a row, on values and not on cells. It is true or false, never unknown: a test of a NULL is false, and
 * `not` of that is true. `and` of nothing is true; `or` of nothing is false.
 */
export type Condition =
  | { readonly op: Comparison; readonly column: string; readonly value: unknown }
  | { readonly op: "in"; readonly column: string; readonly values: readonly unknown[] }
  | { readonly op: "null"; readonly column: string }
  /** On the column as text. No character is special, and unless `matchCase` is set, case is ignored in any script. */
  | {
      readonly op: "text";
      readonly column: string;
      readonly text: string;
      readonly match: TextMatch;
      readonly matchCase?: boolean;
    }
  | { readonly op: "and" | "or"; readonly conditions: readonly Condition[] }
  | { readonly op: "not"; readonly condition: Condition }
  /** The row that `link` leads to exists, and meets `condition`. */
  | { readonly op: "related"; readonly link: Link; readonly condition: Condition }
  /** The row's cells in `columns` are one of `keys`. There may be tens of thousands. */
  | { readonly op: "keys"; readonly columns: readonly string[]; readonly keys: readonly Cells[] };

/** Reversing every direction of an order must reverse the rows exactly, NULLs included. */
export interface Ordering extends ColumnPath {
  readonly direction: "asc" | "desc";
}

/** The rows of a source that meet a condition, in an order. */
export interface Selection {
  readonly from: Source;
  readonly where?: Condition;
  /** Core adds the key as the tie-break. */
  readonly orderBy?: readonly Ordering[];
}

/** Asks for the cells of some columns, in a page of a selection's rows. */
export interface Query extends Selection {
  readonly columns: readonly string[];
  /** Start after the row that has these cells in the `orderBy` columns, none of which has a `via`. */
  readonly after?: Cells;
  readonly offset?: number;
  readonly limit?: number;
}

/** `count` with no column counts rows. The others pass over NULLs, and are NULL when nothing is left. */
export type Measure =
  | { readonly fn: "count"; readonly column?: undefined }
  | (ColumnPath & { readonly fn: "count" | "sum" | "avg" | "min" | "max" });

/** Asks for measures over the rows that meet a condition: once, or for each group. */
export interface Aggregation {
  readonly from: Source;
  readonly where?: Condition;
  /** Groups come in this order, as rows would. */
  readonly groupBy?: readonly Ordering[];
  readonly measures: readonly Measure[];
  readonly offset?: number;
  readonly limit?: number;
}

/**
 * One group, as values. A count is a number. A sum, minimum or maximum has its column's type, and is exact for integers
 * and decimals. An average of floats is a number; any other is a decimal string, rounded half up to 10 places, with no
 * zeros trailing beyond the column's scale.
 */
export interface Group {
  readonly keys: readonly unknown[];
  readonly values: readonly unknown[];
}

/** Asks for the position, from 0, of the nearest row of a selection that meets `match`. */
export interface Search extends Selection {
  readonly match: Condition;
  /** The first position to look at. Defaults to the first row, or to the last when going backwards. */
  readonly start?: number;
  readonly backwards?: boolean;
}
