import type { Observable } from "rxjs";
import type { ChangeSet } from "../../changes/change-set.ts";
import type { Filter, Where } from "../../query/filter.ts";
import type { Issue, Outcome } from "../../rules/issue.ts";
import type { Live } from "../../rules/live.ts";
import type { AnyRow, ColumnOf, RowInput } from "../../rules/model.ts";
import type { Permissions } from "../../schema/catalogue.ts";
import type { TableRef } from "../../schema/names.ts";
import type { AnySchema, Database, RowOf, TableOf } from "./database.ts";
import type { Choice, Row, SearchOptions } from "./row.ts";
import type { Conflict, Difference, SaveOptions, SaveResult } from "./saving.ts";
import type { ColumnInfo, TableInfo } from "./table.ts";

/** With `by: "label"`, a foreign key sorts by how the row that it refers to reads. */
export interface Sort<C extends string = string> {
  readonly column: C;
  readonly direction: "asc" | "desc";
  readonly by?: "label" | "value";
}

/** `"name"` sorts upwards, `"-name"` downwards. */
export type OrderBy<R = AnyRow> = readonly (ColumnOf<R> | `-${ColumnOf<R>}` | Sort<ColumnOf<R>>)[];

/** A read-only column from a related table. */
export interface Join {
  /** A column of the foreign key to follow; several, to follow one after another. */
  readonly via: string | readonly string[];
  readonly column: string;
  /** Leaves out the rows that have no related row. */
  readonly inner?: boolean;
  readonly label?: string;
}

/** What a datasource is opened with. */
export interface OpenOptions<R = AnyRow> {
  readonly where?: Where<R>;
  readonly orderBy?: OrderBy<R>;
  /** Values for new rows, ahead of the model's defaults. */
  readonly defaults?: RowInput<R> | (() => RowInput<R>);
  readonly permissions?: Partial<Permissions>;
  /** What moving off a changed row does: keep its changes pending (the default), save them, or stay on it. */
  readonly onLeave?: "keep" | "save" | "stay";
  /** With `"later"`, opening does not wait for the count. */
  readonly count?: "first" | "later";
  /** The rows that are read at a time. Defaults to 100. */
  readonly windowSize?: number;
  /** The rows that are kept in memory, beside those in use. Defaults to 2,000. */
  readonly cacheSize?: number;
  /** Further columns, by the name that each is to have. */
  readonly join?: Readonly<Record<string, Join>>;
  /** The undo steps that are kept. Defaults to 200. */
  readonly historyLimit?: number;
}

export type SourceOptions = Omit<OpenOptions, "join" | "historyLimit">;

/** What a detail is opened with. */
export interface DetailOptions<R = AnyRow> extends OpenOptions<R> {
  /** A column, or the name, of the foreign key to follow where there are several. */
  readonly via?: string;
}

/** A datasource's count, cursor and filter, and how its unit of work stands. */
export interface DatasourceState<R = AnyRow> {
  /** Stored rows, with those marked for deletion, and new rows. */
  readonly count: number;
  /** `count` is only the rows known so far. */
  readonly counting: boolean;
  readonly current: Row<R> | undefined;
  /** From 0; -1 when there is no current row. */
  readonly position: number;
  /** Rises whenever `peek` may give other rows. */
  readonly revision: number;
  readonly loading: boolean;
  /** Why the last read failed. `refresh` tries again. */
  readonly error: Error | undefined;
  readonly where: Filter | undefined;
  readonly orderBy: readonly Sort[];
  readonly canInsert: boolean;
  readonly canUpdate: boolean;
  readonly canDelete: boolean;
  /** Why no row can be written, as a sentence. */
  readonly readOnlyReason: string | undefined;
  /** This and what follows are those of the whole unit of work. */
  readonly dirty: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly saving: boolean;
  readonly conflicts: readonly Conflict[];
}

/** What the heading of a datasource's column shows. */
export interface ColumnState {
  readonly label: string;
  readonly readOnly: boolean;
  readonly sort: Sort["direction"] | undefined;
}

/** A column of a datasource. */
export interface Column extends Live<ColumnState> {
  readonly name: string;
  readonly info: ColumnInfo;
}

/** Something that has happened to a datasource, as `events$` tells it. */
export type DatasourceEvent<R = AnyRow> =
  | { readonly type: "loaded"; readonly offset: number; readonly rows: readonly Row<R>[] }
  | { readonly type: "moved"; readonly row: Row<R> | undefined }
  /** This and what follows are those of the whole unit of work. */
  | { readonly type: "changed"; readonly changes: ChangeSet; readonly origin: "edit" | "undo" | "redo" }
  | { readonly type: "saved"; readonly changes: ChangeSet }
  /** A save removed these rows from the database. */
  | { readonly type: "deleted"; readonly rows: readonly Row[] }
  /** A hook, a policy or the history refused something. */
  | { readonly type: "refused"; readonly issue: Issue };

/** How `find` matches text, and where it starts. */
export interface FindOptions {
  readonly backwards?: boolean;
  readonly wholeValue?: boolean;
  readonly matchCase?: boolean;
  /** The first position to look at. Defaults to the one beside the current row. */
  readonly start?: number;
}

/** `"count"` counts rows; the others name a column, as in `{ sum: "Total" }`. */
export type Total<R = AnyRow> =
  | "count"
  | { readonly count: ColumnOf<R> }
  | { readonly sum: ColumnOf<R> }
  | { readonly avg: ColumnOf<R> }
  | { readonly min: ColumnOf<R> }
  | { readonly max: ColumnOf<R> };

/** The rows that are linked now. */
export interface LinksState {
  readonly items: readonly Choice[];
  readonly loading: boolean;
  readonly readOnly: boolean;
}

/** The rows that a junction table links to the current row. Its edits share the master's history and save. */
export interface Links extends Live<LinksState>, Disposable {
  /** The table at the far side. */
  readonly table: TableInfo;
  search(text: string, options?: SearchOptions): Promise<readonly Choice[]>;
  add(row: Row): Outcome;
  remove(row: Row): Outcome;
  close(): void;
}

/** The rows of a table or query, with a cursor, in a unit of work that holds their pending changes. */
export interface Datasource<R = AnyRow, S = AnySchema>
  extends Live<DatasourceState<R>>,
    AsyncIterable<Row<R>>,
    Disposable {
  readonly db: Database<S>;
  readonly table: TableInfo;
  readonly events$: Observable<DatasourceEvent<R>>;
  column(name: ColumnOf<R>): Column;

  /** Reads rows by position. */
  rows(offset: number, limit: number): Promise<Row<R>[]>;
  /** The row at a position, if it is loaded. */
  peek(position: number): Row<R> | undefined;
  /** Reads a row by its key, whatever the filter: a value, or for a composite key an object or an array. */
  get(key: unknown): Promise<Row<R> | undefined>;
  /** The position of the next row whose column matches the text. */
  find(column: ColumnOf<R>, text: string, options?: FindOptions): Promise<number | undefined>;
  /**
   * Totals over the stored rows that pass the filter: one object per group, which also holds the grouping columns.
   *
   * @example await invoices.aggregate({ invoices: "count", sales: { sum: "Total" } }, { groupBy: ["BillingCountry"] })
   */
  aggregate<Name extends string, By extends ColumnOf<R> = never>(
    totals: Readonly<Record<Name, Total<R>>>,
    options?: { readonly groupBy?: readonly By[] },
  ): Promise<(Record<Name, unknown> & Pick<R, By>)[]>;
  /** Replaces the filter. Pending changes stay. */
  filter(where: Where<R> | undefined): Promise<void>;
  /** Replaces the order. Pending changes stay. */
  sort(orderBy: OrderBy<R>): Promise<void>;
  /** Reads the rows again, with their details. Pending changes stay. */
  refresh(): Promise<void>;

  /** Resolves once the details have followed: to `false` if there is no such row, or if the cursor had to stay. */
  moveTo(target: number | Row<R>): Promise<boolean>;
  first(): Promise<boolean>;
  previous(): Promise<boolean>;
  next(): Promise<boolean>;
  last(): Promise<boolean>;

  /** Opens the rows of another table that refer to the current row. They follow it, in the same unit of work. */
  detail<T extends TableOf<S>>(table: T, options?: DetailOptions<RowOf<S, T>>): Promise<Datasource<RowOf<S, T>, S>>;
  /** Opens the many-to-many relation that goes through a junction table. */
  links(junction: TableRef, options?: { readonly via?: string }): Promise<Links>;
  /** Opens any other table in the same unit of work. */
  include<T extends TableOf<S>>(table: T, options?: OpenOptions<RowOf<S, T>>): Promise<Datasource<RowOf<S, T>, S>>;

  /** Adds a row and makes it current. If a hook or `onLeave` refuses, the row is `detached` and has the issue. */
  insert(values?: RowInput<R>): Row<R>;
  /** Adds a copy of a row, without its key, and with copies of its rows in the tables named. */
  duplicate(row: Row<R>, options?: { readonly details?: boolean | readonly TableRef[] }): Promise<Row<R>>;
  /** Changes what may be done from now on. It cannot allow what the model or the database forbids. */
  setPermissions(permissions: Partial<Permissions>): void;

  /** The pending changes of the whole unit of work. */
  readonly changes: ChangeSet;
  differences(): readonly Difference[];
  /** A row of the unit of work by its id, as issues and change sets give it. */
  rowById(id: string): Row | undefined;
  /** Makes the edits of a synchronous function one undo step. If it throws, none of them stays. */
  batch<T>(edit: () => T): T;
  undo(): Outcome;
  redo(): Outcome;
  /** Takes back every pending change, as an undo step. */
  revert(): void;
  /** Runs every check on the pending changes, and waits for the async ones. */
  validate(): Promise<readonly Issue[]>;
  /** Writes every pending change of the unit of work, in one transaction. */
  save(options?: SaveOptions): Promise<SaveResult>;
  /** Resolves when no read, check or save of the unit of work is under way. */
  idle(): Promise<void>;

  /** Stops following the database, and closes the details too. */
  close(): void;
}
