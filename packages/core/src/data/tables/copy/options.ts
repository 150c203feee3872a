import type { Where } from "../../../query/filter.ts";
import type { AnyRow } from "../../../rules/model.ts";
import type { TableName } from "../../../schema/catalogue.ts";
import type { TableRef } from "../../../schema/names.ts";
import type { TableFailure } from "../failure.ts";

/** A table to copy under another name, or only in part. */
export interface TableCopy {
  readonly table: TableRef;
  /** Defaults to the table's own name. */
  readonly into?: TableRef;
  readonly where?: Where;
  /** Defaults to all. */
  readonly columns?: readonly string[];
}

/** A query whose result is to be copied. */
export interface QueryCopy {
  readonly query:
    | { readonly sql: string; readonly params?: readonly unknown[] }
    | { readonly query: string; readonly params?: AnyRow };
  readonly into: TableRef;
  /** The columns that identify a row. They make reading faster, and are the primary key of a new table. */
  readonly key?: readonly string[];
}

/** How far a copy has come. `copied` and `total` count the rows of all its tables. */
export interface CopyProgress {
  /** The table that is being written. */
  readonly table: TableName;
  readonly copied: number;
  readonly total: number;
}

/** What `copy` takes. */
export interface CopyOptions {
  /** Defaults to every table, and no view. */
  readonly tables?: readonly (TableRef | TableCopy | QueryCopy)[];
  /** The rows that are read and written at a time. Defaults to 1,000. */
  readonly batchSize?: number;
  /** With `false`, each batch is committed by itself, and stays if a later one fails. */
  readonly atomic?: boolean;
  /** An `AbortSignal`. It is looked at between batches. */
  readonly signal?: { readonly aborted: boolean };
  /** Called after each batch. */
  onProgress?(progress: CopyProgress): void;
}

/** `notes` says, in sentences, what the new tables do not take over from their sources. */
export type CopyResult =
  | {
      readonly ok: true;
      readonly tables: readonly { readonly table: TableName; readonly rows: number; readonly created: boolean }[];
      readonly notes: readonly string[];
    }
  | TableFailure;
