import type { TableName } from "../schema/catalogue.ts";
import type { Cell, Cells, Condition } from "./query.ts";

/** What a step writes into a column. */
export type Operand =
  /** A value, which the driver encodes. Bytes are a `Uint8Array`. With `override`, it overrides an always-generated identity. */
  | { readonly value: unknown; readonly override?: boolean }
  /** A cell that was once read from this column, put back exactly. It overrides an always-generated identity. */
  | { readonly cell: Cell }
  /** What an earlier insert or update of the plan left in a column of its row: a generated key, handed down. */
  | { readonly step: number; readonly column: string };

/** Columns come as pairs, not as an object's keys, because a column may be named `__proto__`. */
export type Assignments = readonly (readonly [column: string, operand: Operand])[];

/** Some of a row's cells. They are pairs, as `Assignments` are. */
export type CellsByColumn = readonly (readonly [column: string, cell: Cell])[];

/** Adds one row. The columns that it leaves out get the database's defaults. */
export interface InsertStep {
  readonly kind: "insert";
  readonly table: TableName;
  readonly values: Assignments;
}

/** Must hit exactly one row, which has this `key` and still holds the cells in `guard`. */
export interface UpdateStep {
  readonly kind: "update";
  readonly table: TableName;
  /**
   * In place of `key` and `guard`, which are then empty: the row that this earlier step inserted. It closes a circle of
   * new rows that refer to each other. The table is in `readBack`, which names its key.
   */
  readonly inserted?: number;
  readonly key: CellsByColumn;
  readonly guard: CellsByColumn;
  readonly values: Assignments;
}

/** Must hit exactly one row, which has this `key` and still holds the cells in `guard`. */
export interface DeleteStep {
  readonly kind: "delete";
  readonly table: TableName;
  readonly key: CellsByColumn;
  readonly guard: CellsByColumn;
}

/** Sets columns in every row that meets a condition, however many or few. */
export interface UpdateWhereStep {
  readonly kind: "update-where";
  readonly table: TableName;
  readonly where: Condition;
  readonly values: Assignments;
}

/** Deletes every row that meets a condition, however many or few. */
export interface DeleteWhereStep {
  readonly kind: "delete-where";
  readonly table: TableName;
  readonly where: Condition;
}

/** Fails the plan unless exactly `count` rows meet `where` at this point of the transaction. */
export interface AssertStep {
  readonly kind: "assert";
  readonly table: TableName;
  readonly where?: Condition;
  /** Narrows the test to the rows that these earlier inserts and updates wrote. */
  readonly steps?: readonly number[];
  /** Keeps others from changing the rows that it counts, until the transaction ends. */
  readonly lock?: boolean;
  readonly count: number;
}

/** One write or assertion of a plan. */
export type Step = InsertStep | UpdateStep | DeleteStep | UpdateWhereStep | DeleteWhereStep | AssertStep;

/** Asks for the rows that the plan inserts or updates in a table, as they stand at the end of the transaction. */
export interface ReadBack {
  readonly table: TableName;
  /** The columns that identify a row. */
  readonly key: readonly string[];
  readonly columns: readonly string[];
}

/** One transaction, as plain data. */
export interface Plan {
  readonly id: string;
  readonly steps: readonly Step[];
  readonly readBack?: readonly ReadBack[];
  /** The rows refer to each other in a circle: check foreign keys at the end, where the database can. */
  readonly deferred?: boolean;
}

/** Why the database, or a server before it, refused a step. */
export interface Violation {
  /** `foreign-key`: the row refers to one that is not there. `referenced`: other rows refer to this one. */
  readonly kind: "unique" | "foreign-key" | "referenced" | "not-null" | "check" | "value" | "denied" | "rule" | "other";
  readonly step?: number;
  /** The columns at fault in the step's table, as far as they are known. */
  readonly columns?: readonly string[];
  /** For `referenced`: the table of the rows that refer to this one. */
  readonly table?: TableName;
  readonly constraint?: string;
  /** The database's own words; for `rule`, words for the person who saved. */
  readonly message: string;
}

/** What one step of a committed plan did. */
export interface StepResult {
  /** The rows that the step wrote or counted. */
  readonly count: number;
  /** For an insert or update in a `readBack` table. Left out when the row is gone again. */
  readonly row?: Cells;
}

/** Unless it is `ok` or `unknown`, nothing was written. */
export type CommitResult =
  | { readonly ok: true; readonly steps: readonly StepResult[] }
  /** The first update or delete that hit no row, or the first assertion that failed. */
  | { readonly ok: false; readonly reason: "conflict"; readonly step: number }
  | { readonly ok: false; readonly reason: "rejected"; readonly violations: readonly Violation[] }
  /** `message` says what happened, as a sentence: a locked or read-only file, a lost connection, a wrong password. */
  | { readonly ok: false; readonly reason: "unavailable" | "unknown"; readonly message: string };
