import type { Issue, Outcome } from "../../rules/issue.ts";
import type { Live } from "../../rules/live.ts";
import type { AnyRow, ColumnOf, RowWriter, ValueInput } from "../../rules/model.ts";
import type { Datasource } from "./datasource.ts";
import type { ColumnInfo, TableInfo } from "./table.ts";

/** `deleted`: stored, and marked for deletion. `detached`: no longer, or never, part of the data. */
export type RowStatus = "clean" | "changed" | "new" | "deleted" | "detached";

/** How a row stands. */
export interface RowState {
  readonly status: RowStatus;
  readonly dirty: boolean;
  /** Those of the row and of its fields. */
  readonly issues: readonly Issue[];
  /** An async check is waiting or running. */
  readonly validating: boolean;
  /** The last save found that someone else changed or deleted the row. */
  readonly conflict: boolean;
  /** How the row reads in a lookup. */
  readonly label: string;
}

/** What deleting a row would do to the rows of another table. */
export interface DeleteEffect {
  readonly table: TableInfo;
  readonly count: number;
  /** `block`: they refer to it, and the database will refuse. `unlink`: they stay, and their foreign key is cleared. */
  readonly effect: "delete" | "unlink" | "block";
}

/** One row. It is the same object from insert, through save and key edits, for as long as anything refers to it. */
export interface Row<R = AnyRow> extends RowWriter<R>, Live<RowState> {
  readonly table: TableInfo;
  /** Throws if the field is read-only. A value that does not fit is kept, with an issue. A hook may veto. */
  set<C extends ColumnOf<R>>(column: C, value: ValueInput<R[C]>): Outcome;
  field<C extends ColumnOf<R>>(column: C): Field<R[C]>;
  /** Marks a stored row for deletion; removes a new one. */
  delete(): Outcome;
  /** Says beforehand what goes with the row. */
  deleteEffects(): Promise<readonly DeleteEffect[]>;
  /** Takes back the row's pending changes, as an undo step. */
  revert(): void;
  /** Resolves when the related rows that its labels, computed columns and rules need are loaded. */
  ready(): Promise<void>;
}

/** What a field holds, and how it reads. */
export interface FieldState<V = unknown> {
  /** `undefined` for an untouched field of a new row, and while the text does not parse. */
  readonly value: V | undefined;
  /** What is being typed, or else the value in its display format. */
  readonly text: string;
  /** What is being typed, or else the value in its edit format. */
  readonly editText: string;
  /** For a foreign key: how the row that it refers to reads, or the text typed in search of one. */
  readonly label: string | undefined;
  readonly dirty: boolean;
  /** A required field that nobody has touched has its issue only after `validate` or `save`. */
  readonly issues: readonly Issue[];
  readonly validating: boolean;
  readonly readOnly: boolean;
  readonly required: boolean;
}

/** One column of one row. */
export interface Field<V = unknown> extends Live<FieldState<V>> {
  readonly row: Row;
  readonly column: ColumnInfo;
  /** Present on a foreign key. */
  readonly lookup: Lookup | undefined;
  set(value: ValueInput<V>): Outcome;
  /** Takes text as a person types it. Text that does not parse stays, with an issue. Calls in a row are one undo step. */
  input(text: string): Outcome;
  /** Ends the typing, as leaving the field does: closes its undo step and formats its text. */
  finish(): void;
  /** Takes back the field's pending change, as an undo step. */
  revert(): void;
}

/** A row that can be chosen, with how it reads. */
export interface Choice {
  readonly row: Row;
  readonly label: string;
}

/** Which page of the matching rows to give. */
export interface SearchOptions {
  readonly offset?: number;
  /** Defaults to 20. */
  readonly limit?: number;
}

/** The choices for a foreign key in one row. */
export interface Lookup {
  readonly table: TableInfo;
  /** One page of the rows that match the text, in the order of their labels. */
  search(text: string, options?: SearchOptions): Promise<readonly Choice[]>;
  /** Makes the foreign key refer to a row, which may be new and pending in this unit of work; `null` clears it. */
  choose(row: Row | null): Outcome;
  /** Keeps text typed in search of a row. Until one is chosen, it is an issue. Empty text clears the foreign key. */
  input(text: string): Outcome;
  /** The row that is referred to now. */
  current(): Promise<Row | undefined>;
  /** Opens all the choices as a datasource in the same unit of work, to pick, edit or create one. */
  open(): Promise<Datasource>;
}
