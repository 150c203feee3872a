import type { Catalogue, ColumnSchema, TableName, TableSchema, TypeOverride } from "../schema/catalogue.ts";
import type { CellsByColumn, CommitResult, Plan } from "./plan.ts";
import type { Aggregation, Cell, Cells, Group, Query, Search, Source } from "./query.ts";

/**
 * Turns a cell, never `null`, into its value. A cell that does not fit its column's type comes back as it is.
 * Bytes come as a `Uint8Array` where the cell holds them, as it must in a key; else as `{ size }`.
 */
export type Decoder = (cell: Cell) => unknown;

/** Whom a driver's `watch` tells of writes. */
export interface WatchListener {
  /** Someone else may have written to these tables; with none named, to any. */
  changed(tables?: readonly TableName[]): void;
  /** The tables that are on show now, for a driver that must poll each. */
  tables(): readonly TableName[];
}

/** One change for a driver's `alter`. */
export type SchemaChange =
  | { readonly kind: "create-table"; readonly table: TableSchema }
  | { readonly kind: "add-column"; readonly table: TableName; readonly column: ColumnSchema }
  | { readonly kind: "drop-table"; readonly table: TableName }
  /** Moves the table's sequences past the keys that it holds. */
  | { readonly kind: "advance-sequences"; readonly table: TableName };

/** What a driver's `sql` gives. */
export interface SqlResult {
  readonly columns: readonly string[];
  /** Values, as far as the database tells their types. */
  readonly rows: readonly (readonly unknown[])[];
  /** The rows that the statement wrote. */
  readonly count: number;
}

/**
 * A connection to stored data. Everything that goes in or out is plain data.
 * A read that fails rejects with a `RowboundError`, whose code is `unavailable` if a later try may work.
 * The optional methods are capabilities: Rowbound does without those that are missing, or says that it cannot.
 */
export interface Driver {
  /** Reads the catalogue afresh. From then on, overridden columns are listed, read and written as their new type. */
  catalogue(overrides?: readonly TypeOverride[]): Promise<Catalogue>;
  select(query: Query): Promise<readonly Cells[]>;
  /** The decoder for a column of the catalogue, or of a source that was described. */
  decoder(from: Source, column: string): Decoder;
  /** With no `groupBy` there is exactly one group. */
  aggregate(aggregation: Aggregation): Promise<readonly Group[]>;
  /**
   * Runs a plan, all or nothing. Given a plan again whose outcome was `unknown`, it settles that plan: it answers as
   * the first run would have if that was applied, and else runs it now.
   */
  commit(plan: Plan): Promise<CommitResult>;
  /** Reports writes by others until the returned function is called. It never keeps a program alive. */
  watch?(listener: WatchListener): () => void;
  close(): Promise<void>;

  /** A server stands behind this driver, and runs the save hooks and fills the audit columns itself. */
  readonly runsSaveRules?: boolean;
  /** Reads the content of a bytes cell; `null` if the row or the value is gone. */
  readBytes?(from: Source, key: CellsByColumn, column: string): Promise<Uint8Array | null>;
  /** Gives `undefined` when no row matches. */
  locate?(search: Search): Promise<number | undefined>;
  /** The columns of a SELECT or a named query. */
  describe?(source: Exclude<Source, TableName>): Promise<readonly ColumnSchema[]>;
  /**
   * Runs `work` in one transaction, in which it may commit any number of plans, one after another. All are rolled back
   * if one of them fails or if `work` throws. `work` reads through `transaction`, never through the driver.
   */
  transaction?(work: (transaction: DriverTransaction) => Promise<void>): Promise<CommitResult>;
  /** Applies the changes, all or none. Tables that are created together may refer to each other. */
  alter?(changes: readonly SchemaChange[]): Promise<void>;
  /** Runs one statement with bound parameters, written in the database's own way. */
  sql?(text: string, params: readonly unknown[]): Promise<SqlResult>;
}

/** What can be done inside a driver's `transaction`. */
export type DriverTransaction = Pick<Driver, "select" | "aggregate" | "commit" | "readBytes" | "alter">;
