import type { Locale, Where } from "@rowbound/core";

type UserId = string | number | bigint;

/** Someone whom the host has signed in: an id, or any object that has one. */
export type User = UserId | { readonly id: UserId };

/** Some of a table's columns. */
export type ColumnChoice = "all" | readonly string[] | { readonly except: readonly string[] };

/** What one user may do with one table or view. */
export interface TablePolicy {
  /** The columns that can be read, the primary key among them. For this user, the others do not exist. */
  readonly read: ColumnChoice;
  /** What may be done beside reading. Nothing, when left out. */
  readonly operations?: readonly ("insert" | "update" | "delete")[];
  /** The readable columns that an insert or update may set. Defaults to all of them. */
  readonly write?: ColumnChoice;
  /**
   * The rows that exist for this user; all, when left out. It may test hidden columns, and go `through` foreign keys.
   * A column that it pins to one value, as `{ owner: user.id }` does, is filled in new rows.
   */
  readonly scope?: Where;
}

/** What one request may do. Whatever it does not name is closed. */
export interface Policy {
  /** Given to hooks, audit columns and named queries. A save's id counts for this user alone. */
  readonly user?: User;
  /** By name, or by `schema.name`. */
  readonly tables?: Readonly<Record<string, TablePolicy>>;
  /** Opens, whole, every table that `tables` does not name, for these operations beside reading. */
  readonly otherTables?: Pick<TablePolicy, "operations">;
  /** The named queries that may be run. */
  readonly queries?: "all" | readonly string[];
  /** The language of the issues that the server finds, and the time zone of its rules. */
  readonly locale?: Partial<Locale>;
  /** Passes on the database's own error messages, which may quote any row or column. */
  readonly revealErrors?: boolean;
}

/**
 * A policy that opens every table and named query to every request. It is for a server that only the database's owner
 * can reach, as that of `serveLocally` is.
 */
export function allowAll(options: { readonly readOnly?: boolean; readonly user?: User } = {}): () => Policy {
  const operations = options.readOnly ? [] : (["insert", "update", "delete"] as const);
  return () => ({ user: options.user, otherTables: { operations }, queries: "all", revealErrors: true });
}
