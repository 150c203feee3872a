import { createHash } from "node:crypto";
import { RowboundError } from "@rowbound/core/driver";
import { defineFunctions, type Result, type Statement } from "@rowbound/sql/internal";

/** What Rowbound uses of a better-sqlite3 `Statement`. */
export interface SqliteStatement {
  readonly reader: boolean;
  readonly readonly: boolean;
  raw(on: boolean): unknown;
  safeIntegers(on: boolean): unknown;
  columns(): { name: string; type: string | null }[];
  all(params: readonly unknown[]): unknown[];
  run(params: readonly unknown[]): { changes: number; lastInsertRowid: number | bigint };
}

/** What Rowbound uses of a better-sqlite3 `Database`. */
export interface SqliteConnection {
  readonly open: boolean;
  readonly readonly: boolean;
  readonly inTransaction: boolean;
  prepare(text: string): SqliteStatement;
  function(name: string, options: object, fn: (...values: unknown[]) => unknown): unknown;
  aggregate(name: string, options: object): unknown;
  close(): unknown;
}

const MOST_PREPARED = 200;
const NO_ROWS: unknown[][] = [];

/** Readies a connection for Rowbound's SQL, and gives the function that runs a statement on it. */
export function executorFor(database: SqliteConnection, readOnly: boolean): (statement: Statement) => Result {
  const options = { deterministic: true, safeIntegers: true, varargs: true };
  defineFunctions({
    scalar: (name, fn) => database.function(name, options, fn),
    aggregate: (name, start, step, result) => database.aggregate(name, { ...options, start, step, result }),
    hash: (bytes) => createHash("sha256").update(bytes).digest("base64").slice(0, 22),
  });

  const cache = new Map<string, { prepared: SqliteStatement; bigints: boolean }>();
  function prepare({ text, bigints = false, foreign }: Statement): SqliteStatement {
    const cached = foreign ? undefined : cache.get(text);
    if (cached?.bigints === bigints) return cached.prepared;
    const prepared = database.prepare(text);
    if (readOnly && !prepared.readonly) throw new RowboundError("unavailable", "The database is read-only.");
    prepared.safeIntegers(bigints);
    if (prepared.reader) prepared.raw(true);
    // A pragma may take effect as it is prepared, and then not again.
    if (!foreign && !text.startsWith("pragma")) {
      if (cache.size >= MOST_PREPARED) cache.clear();
      cache.set(text, { prepared, bigints });
    }
    return prepared;
  }

  return (statement) => {
    if (!database.open) throw new RowboundError("unavailable", "The connection to the database has been closed.");
    const prepared = prepare(statement);
    if (!prepared.reader) {
      const { changes, lastInsertRowid } = prepared.run(statement.params);
      return { rows: NO_ROWS, count: changes, lastId: lastInsertRowid };
    }
    // Raw mode makes each row an array.
    const rows = prepared.all(statement.params) as unknown[][];
    const count = prepared.readonly ? 0 : rows.length;
    return statement.foreign ? { rows, count, columns: prepared.columns() } : { rows, count };
  };
}
