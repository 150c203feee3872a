import type {
  Cell,
  Cells,
  ColumnSchema,
  SchemaChange,
  SqlResult,
  TypeOverride,
  Violation,
} from "@rowbound/core/driver";
import type { Sql, TextMatch } from "../compile/fragments.ts";
import type { Trail } from "../write/trail.ts";
import type { Job, Statement } from "./job.ts";
import type { Column, Relations } from "./relation.ts";

/** A column in a statement: how to refer to it, and how to treat it. */
export interface Field {
  readonly ref: Sql;
  readonly column: Column;
}

/** An open transaction. */
export interface Transaction {
  /** Puts off the checks of foreign keys until the end, as far as the database can. */
  defer(): Job<void>;
  /** `savepoints`: how many of them were written under. */
  commit(savepoints?: number): Job<void>;
  /** Never fails: a transaction that cannot be reached any more is over. */
  rollback(): Job<void>;
  /** Where a commit's answer can be lost: finds out later whether it was applied, or that it is too early to say. */
  readonly fate?: (() => Job<"committed" | "aborted" | "pending" | "doubtful">) | undefined;
}

/** All that differs between the databases' SQL. One dialect serves one driver, and may remember things. */
export interface Dialect {
  /** Numbers the parameters from `first` on. */
  compile(query: Sql, first: readonly unknown[]): Statement;
  /** NULL comes before every value in ascending order. */
  readonly nullsFirst: boolean;
  /** The limit that stands for none. */
  readonly noLimit: Sql;
  /** Ends a SELECT that locks the rows it reads. SQLite needs none: a transaction there locks the whole file. */
  readonly lockRows?: Sql;

  readCatalogue(overrides: readonly TypeOverride[]): Job<Relations>;
  /** Gives the columns of a SELECT, without reading it whole. */
  describe(select: (limit: number) => Statement): Job<Column[]>;
  /** A parameter of the user's own SQL. */
  foreignParam(value: unknown): unknown;
  runForeign(statement: Statement): Job<SqlResult>;

  /** Runs the SELECT that `build` makes around the expressions for these fields. */
  readCells(fields: readonly Field[], build: (expressions: readonly Sql[]) => Statement): Job<Cells[]>;
  /** The expression that selects the bytes of a field, for `toBytes`. */
  content(field: Field): Sql;
  toBytes(selected: unknown): Uint8Array;
  matchText(text: Sql, needle: string, match: TextMatch, matchCase: boolean): Sql;
  /** The fields' cells are one of these keys, which hold no NULL. The number of parameters does not grow with them. */
  amongKeys(fields: readonly Field[], keys: readonly Cells[]): Sql;
  /** The table, with only one row for each combination of these columns. */
  distinctOn(table: Sql, columns: readonly Sql[]): Sql;
  /** The exact sum of a numeric column, as a number or its text, and how many values went into it. */
  total(field: Field): readonly [sum: Sql, count: Sql];
  extreme(fn: "min" | "max", comparable: Sql, column: ColumnSchema): Sql;

  /** Two cells of the same form share a statement. */
  formOf(cell: Cell): number;
  begin(): Job<Transaction>;
  /** Says what happened if an error is no fault of the statement, so that a later try may work. */
  trouble(error: unknown): string | undefined;
  /** The error is a deadlock or a serialization failure, after which the transaction may simply be run again. */
  collision?(error: unknown): boolean;
  /** The error leaves open whether the statement was carried out. */
  lostAnswer?(error: unknown): boolean;
  /** Tells why a write was refused, while its transaction is still open. `undefined` if the database did not refuse. */
  explain(error: unknown, trail: Trail): Job<Violation | undefined>;
  alter(changes: readonly SchemaChange[], relations: Relations): Job<void>;
}
