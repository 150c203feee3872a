import type { Driver } from "../../query/driver.ts";
import type { Source } from "../../query/query.ts";
import type { AnyModel, AnyRow } from "../../rules/model.ts";
import type { Catalogue, TableName } from "../../schema/catalogue.ts";
import type { TableRef } from "../../schema/names.ts";
import type { TypedTable } from "../../schema/typed-table.ts";
import type { Locale, LocaleOptions } from "../../values/message.ts";
import type { Datasource, OpenOptions } from "./datasource.ts";
import type { TableInfo } from "./table.ts";

/** Row types by table name, as `rowbound types` prints them. This one knows none. */
export type AnySchema = Record<string, AnyRow>;

/** A table of the schema `S` by its name, or any declared table. */
export type TableOf<S> = (keyof S & string) | TypedTable<unknown>;

/** The row type of a table, which is named in the schema `S` or declared. */
export type RowOf<S, T> = T extends keyof S
  ? S[T]
  : T extends TypedTable<infer R>
    ? unknown extends R
      ? AnyRow
      : R
    : never;

/** What `connect` takes. */
export interface ConnectOptions extends LocaleOptions {
  readonly models?: readonly AnyModel[];
  /** Who is working, for audit columns and hooks. */
  readonly user?: unknown;
  /** Whether writes by other processes arrive by themselves. On unless `false`. */
  readonly live?: boolean;
  /** Told when a rule, a hook, a subscriber or a read in the background throws. Defaults to `console.error`. */
  onError?(error: unknown): void;
}

/** A SELECT with its parameters, or a query that the server knows by name. */
export type QuerySource = Exclude<Source, TableName>;

/** What `openQuery` takes. */
export interface OpenQueryOptions<R = AnyRow> extends OpenOptions<R> {
  /** The table that the rows come from. Columns that it has by the same name become editable. */
  readonly table?: TableRef;
  /** The columns that identify a row. Defaults to the table's primary key. */
  readonly key?: readonly string[];
}

/** A connection, with its catalogue and models. `S` holds the row types by table name. */
export interface Database<S = AnySchema> extends AsyncDisposable {
  /** The catalogue, with the keys and types that the models add. */
  readonly schema: Catalogue;
  readonly locale: Locale;
  readonly driver: Driver;
  /** A table with its model applied. */
  table(table: TableRef): TableInfo;
  /** Starts a unit of work. Resolves with the first window of rows and the count. */
  open<T extends TableOf<S>>(table: T, options?: OpenOptions<RowOf<S, T>>): Promise<Datasource<RowOf<S, T>, S>>;
  /** Starts a unit of work over the result of a query. */
  openQuery<R = AnyRow>(
    query:
      | { readonly sql: string; readonly params?: readonly unknown[] }
      | { readonly query: string; readonly params?: AnyRow },
    options?: OpenQueryOptions<NoInfer<R>>,
  ): Promise<Datasource<R, S>>;
  /** Closes the datasources, waits for saves under way, and closes the driver. */
  close(): Promise<void>;
}
