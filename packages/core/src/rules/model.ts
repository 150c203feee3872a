import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ChangeSet } from "../changes/change-set.ts";
import type { Where } from "../query/filter.ts";
import type { DateStorage, Permissions, ReferentialAction } from "../schema/catalogue.ts";
import type { TableRef } from "../schema/names.ts";
import type { TypedTable } from "../schema/typed-table.ts";
import type { BlobLike } from "../values/bytes.ts";
import type { Bytes, Facets, TypeName, ValueType } from "../values/value-type.ts";
import type { Issue, Outcome } from "./issue.ts";

/** A row whose columns the compiler does not know. */
export type AnyRow = Record<string, unknown>;

/** A table that is only named, as `{ schema, name }`, has no row type. */
export type KnownRow<R> = unknown extends R ? AnyRow : R;

/** The names of a row type's columns. */
export type ColumnOf<R> = keyof R & string;

/** What may be put into a column that holds `V`. */
export type ValueInput<V> = V extends Bytes ? Bytes | Uint8Array | BlobLike : V;

/** Values for some of a row's columns. */
export type RowInput<R> = { readonly [C in keyof R]?: ValueInput<R[C]> };

/**
 * A row as a rule sees it, with pending changes applied. Whatever a rule reads here is tracked, and the rule runs again
 * when that changes. A rule that asks for related rows which are not loaded yet is stopped, and run again when they are.
 */
export interface RowReader<R = AnyRow> {
  readonly id: string;
  readonly isNew: boolean;
  /**
   * Its type is that of a stored row. It gives `undefined` all the same while a field holds text that does not parse,
   * and for an untouched field of a new row; but there a rule gets the column's default, if that is a constant. A
   * `compute` that throws over such a field is only early, and runs again; a validator or a hook must allow for it.
   * `field(column).state.value` has the full type.
   */
  get<C extends ColumnOf<R>>(column: C): R[C];
  /** The value as the person sees it, for a message. */
  text(column: ColumnOf<R>): string;
  readonly values: Readonly<R>;
  /** The row that a foreign key refers to. Name the key by one of its columns. */
  lookup<Related = AnyRow>(via: ColumnOf<R>): RowReader<Related> | undefined;
  /** The rows of another table that refer to this one, without those marked for deletion. */
  details<Related = AnyRow>(
    table: string | TypedTable<Related>,
    options?: { readonly via?: string },
  ): readonly RowReader<Related>[];
}

/** A row as a hook sees it. A hook may also set fields that are read-only for people. */
export interface RowWriter<R = AnyRow> extends RowReader<R> {
  set<C extends ColumnOf<R>>(column: C, value: ValueInput<R[C]>): Outcome;
}

/** Words for an error, or an issue in full. `column` puts a record validator's issue on a field. */
export type Finding = string | (Pick<Issue, "message"> & Partial<Pick<Issue, "code" | "severity" | "column">>);

/** Nothing when all is well. */
export type Verdict = Finding | readonly Finding[] | undefined | null | false;

/** An `AbortSignal`, where the program knows that type. */
export type AbortSignalLike = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean };

/** A validator's last argument. */
export interface CheckContext {
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignalLike;
}

type Check<Subject extends unknown[]> = {
  check(...subject: [...Subject, context: CheckContext]): Verdict | Promise<Verdict>;
}["check"];

/** A function, any Standard Schema, or either with a wait in milliseconds after each edit. */
export type Validator<Subject extends unknown[]> =
  Check<Subject> | StandardSchemaV1 | { readonly check: Check<Subject> | StandardSchemaV1; readonly debounce?: number };

type OneOrMore<T> = T | readonly T[];

/** A function of a row, which runs again when what it read changes. */
export type RowFunction<R, T> = { read(row: RowReader<R>): T }["read"];

/** A format such as `"{FirstName} {LastName}"`, or a function. */
export type RowDescription<R = AnyRow> = string | RowFunction<R, string>;

/** Which rows a foreign key offers, and how they are searched. */
export interface LookupRules<R = AnyRow> {
  /** Narrows the choices by other fields, as in the cities of this country. */
  readonly where?: Where | RowFunction<R, Where | undefined>;
  /** How typed text finds rows: by their start, by any part, or by each word anywhere (the default). */
  readonly match?: "start" | "part" | "words";
}

/** What a model says of one column, whose values are `V`. */
export interface ColumnRules<R = AnyRow, V = unknown> extends Omit<Facets, "exactDigits"> {
  readonly label?: string;
  readonly help?: string;
  /** Overrides the catalogue's type. `image` and `file` are bytes that widgets treat as such. */
  readonly type?: TypeName | "image" | "file" | ValueType;
  readonly storage?: DateStorage;
  readonly default?: ValueInput<V> | (() => ValueInput<V>);
  /** A new row starts with the value of the last row entered. */
  readonly carryOver?: boolean;
  readonly required?: boolean | RowFunction<R, boolean>;
  readonly readOnly?: boolean | RowFunction<R, boolean>;
  /** Cleared text is `""`, not NULL. */
  readonly allowBlank?: boolean;
  /** Kept out of drafts. */
  readonly sensitive?: boolean;
  /** Runs on values, not on an empty field: use `required` for that. */
  readonly validate?: OneOrMore<Validator<[value: NonNullable<V>, row: RowReader<R>]>>;
  /** Makes the column computed. If the table has the column, the result is stored in it; else it is only shown. */
  readonly compute?: RowFunction<R, V | null | undefined>;
  readonly lookup?: LookupRules<R>;
}

/** What every hook is given. */
export interface HookContext {
  /** The `user` given to `connect`. */
  readonly user: unknown;
  /** Refuses what is being done, and takes back whatever it changed. */
  veto(reason: string): never;
}

/** What a save hook is given. */
export interface SaveContext extends HookContext {
  readonly kind: "insert" | "update" | "delete";
  /** All the changes of this save. */
  readonly changes: ChangeSet;
}

/** What a hook changes belongs to the undo step that caused it. */
export interface ModelHooks<R = AnyRow> {
  /** Before a datasource opens. A filter that it returns holds beside the datasource's own. */
  open?(context: HookContext): Where<R> | undefined | Promise<Where<R> | undefined>;
  /** After a field got a new value. */
  change?(row: RowWriter<R>, context: HookContext & { readonly column: ColumnOf<R>; readonly previous: unknown }): void;
  /** After a foreign key was set by choosing a row. `isRowOf` gives `chosen` its type. */
  choose?(row: RowWriter<R>, context: HookContext & { readonly column: ColumnOf<R>; readonly chosen: RowReader }): void;
  insert?(row: RowWriter<R>, context: HookContext): void;
  duplicate?(copy: RowWriter<R>, context: HookContext & { readonly original: RowReader<R> }): void;
  delete?(row: RowWriter<R>, context: HookContext): void;
  /** For each changed row, once it is valid. */
  beforeSave?(row: RowWriter<R>, context: SaveContext): void | Promise<void>;
  /** For each changed row, once it is stored. */
  afterSave?(row: RowReader<R>, context: Omit<SaveContext, "veto">): void | Promise<void>;
}

/** A foreign key that a model adds, and the database does not know. */
export interface ModelForeignKey<R = AnyRow> {
  readonly columns: readonly ColumnOf<R>[];
  readonly table: TableRef;
  /** Defaults to that table's primary key. */
  readonly references?: readonly string[];
  /** Rowbound carries it out, since the database does not know the key. Defaults to `restrict`. */
  readonly onDelete?: Exclude<ReferentialAction, "set-default">;
}

/** A table's rules. They hold in every form, grid, import and server that uses the model. */
export interface Model<R = AnyRow> {
  readonly table: TableRef;
  readonly label?: string;
  /** The key of a table or view that declares none. */
  readonly primaryKey?: readonly ColumnOf<R>[];
  /** Foreign keys that the database does not declare. */
  readonly foreignKeys?: readonly ModelForeignKey<R>[];
  /** How a row reads in a lookup. Guessed from a name or a title when left out. */
  readonly describe?: RowDescription<R>;
  /** The columns that a lookup searches and sorts by. Defaults to those of the description. */
  readonly search?: readonly ColumnOf<R>[];
  readonly columns?: { readonly [C in ColumnOf<R>]?: ColumnRules<R, R[C]> };
  /** Checks the row as a whole. A Standard Schema is given the row's values. */
  readonly validate?: OneOrMore<Validator<[row: RowReader<R>]>>;
  readonly permissions?: Partial<Permissions>;
  /** An integer column that each update raises by one. Any write by someone else is then a conflict. */
  readonly version?: ColumnOf<R>;
  /** Columns that a save fills with the time and with the `user` given to `connect`. */
  readonly audit?: {
    readonly createdAt?: ColumnOf<R>;
    readonly createdBy?: ColumnOf<R>;
    readonly updatedAt?: ColumnOf<R>;
    readonly updatedBy?: ColumnOf<R>;
  };
  readonly hooks?: ModelHooks<R>;
}

/** A model of any row type, as `connect` takes it. */
export type AnyModel = Model | { readonly table: TableRef };

/**
 * Declares a table's rules, for `connect`.
 *
 * @example
 * const lines = defineModel({
 *   table: "InvoiceLine",
 *   columns: { Quantity: { default: 1, validate: (quantity) => Number(quantity) < 1 && "Order at least one." } },
 * });
 */
export function defineModel<R = AnyRow>(
  model: Model<NoInfer<R>> & { readonly table: string | TypedTable<R> },
): Model<R> {
  return model;
}
