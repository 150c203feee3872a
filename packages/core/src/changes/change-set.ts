import type { TableName } from "../schema/catalogue.ts";

/** What a field holds: a value, text that did not parse, or whatever a column of another pending row comes to hold. */
export type Entry =
  { readonly value: unknown } | { readonly text: string } | { readonly row: string; readonly column: string };

/** A side that is left out is an untouched field of a new row, or a field of a row that is not there. */
export interface FieldChange {
  readonly column: string;
  readonly before?: Entry;
  readonly after?: Entry;
}

export interface RowChange {
  /** The row's id, which outlasts saves and key edits. */
  readonly id: string;
  readonly table: TableName;
  readonly kind: "insert" | "update" | "delete";
  readonly fields: readonly FieldChange[];
}

/** Changes to rows, as a frozen value. */
export interface ChangeSet {
  readonly rows: readonly RowChange[];
}
