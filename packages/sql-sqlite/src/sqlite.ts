import { fileURLToPath } from "node:url";
import { type Catalogue, RowboundError, type WatchListener } from "@rowbound/core/driver";
import type { SqlDriver } from "@rowbound/sql";
import {
  createQueue,
  poll,
  type Result,
  runSync,
  type Statement,
  sqlDriver,
  sqliteDialect,
} from "@rowbound/sql/internal";
import { openFile, type SqliteFileOptions } from "./open-file.ts";
import { executorFor, type SqliteConnection } from "./statements.ts";

/** How to open and watch an SQLite database. */
export interface SqliteOptions extends SqliteFileOptions {
  /** The milliseconds between two looks for writes by others. Defaults to 250. */
  readonly pollInterval?: number;
  /**
   * The most bytes of a blob that is guarded by its content, which is then read with every page of rows. A larger one is
   * guarded by its size. Defaults to 1 MB; `Infinity` guards all.
   */
  readonly blobGuardLimit?: number;
}

/** Drivers on one connection take turns, or one would write inside the other's transaction. */
const queues = new WeakMap<SqliteConnection, ReturnType<typeof createQueue>>();

/**
 * A driver for an SQLite file, for `":memory:"`, or for a better-sqlite3 connection, which stays yours to close.
 * It opens the file when it is first used, and turns foreign keys on.
 *
 * @example
 * const db = await connect(sqlite("shop.sqlite", { create: true }));
 */
export function sqlite(source: string | URL | SqliteConnection, options: SqliteOptions = {}): SqlDriver {
  const target = source instanceof URL ? fileURLToPath(source) : source;
  if (typeof target !== "string" && typeof target?.prepare !== "function") {
    throw new RowboundError("invalid-argument", "`sqlite` takes the path of a file, or a better-sqlite3 connection");
  }
  const { blobGuardLimit = 2 ** 20 } = options;
  if (!(blobGuardLimit >= 0))
    throw new RowboundError("invalid-option", "`blobGuardLimit` is a number of bytes, 0 or more");
  const queue = (typeof target !== "string" && queues.get(target)) || createQueue();
  if (typeof target !== "string") queues.set(target, queue);

  let opened: { database: SqliteConnection; execute(statement: Statement): Result } | undefined;
  function open(): NonNullable<typeof opened> {
    if (!opened) {
      const database = typeof target === "string" ? openFile(target, options) : target;
      if (!database.open) throw new RowboundError("unavailable", "The connection to the database has been closed.");
      opened = { database, execute: executorFor(database, options.readOnly ?? false) };
    }
    return opened;
  }
  const execute = (statement: Statement): Result => open().execute(statement);
  const ask = (text: string): unknown => execute({ text, params: [] }).rows[0]?.[0];

  // `data_version` counts the commits of other connections. On a connection of the user's, so must their own writes.
  let ownChanges = 0;
  const changes = (): number => (typeof target === "string" ? 0 : Number(ask("select total_changes()")));
  const version = (): string => `${ask("pragma data_version")} ${changes() - ownChanges}`;

  function watch(listener: WatchListener): () => void {
    let watching = true;
    let seen: string | undefined;
    const check = async (): Promise<void> => {
      const now = await queue(() => (watching && !open().database.inTransaction ? version() : seen));
      const moved = seen !== undefined && now !== seen;
      seen = now;
      if (moved && watching) listener.changed();
    };
    try {
      seen = version();
    } catch {
      // The file is locked or missing. Whatever is there once it can be read counts as new.
      seen = "";
    }
    const stop = poll(options.pollInterval ?? 250, check);
    return () => {
      watching = false;
      stop();
    };
  }

  const client = { execute, inTransaction: () => open().database.inTransaction };
  const driver = sqlDriver(sqliteDialect(client, Math.min(blobGuardLimit, Number.MAX_SAFE_INTEGER)), {
    use: (purpose, work) =>
      queue(async () => {
        if (purpose === "read") return work({ run: (job) => runSync(job, execute) });
        // The user may have turned them off since the last write. Turning them on makes SQLite prepare everything anew.
        if (purpose === "write" && !ask("pragma foreign_keys")) ask("pragma foreign_keys = on");
        return work({
          run(job) {
            const before = changes();
            try {
              return runSync(job, execute);
            } finally {
              ownChanges += changes() - before;
            }
          },
        });
      }),
    watch,
    close: () =>
      queue(() => {
        if (typeof target === "string") opened?.database.close();
      }),
  });

  return {
    ...driver,
    async catalogue(overrides) {
      const catalogue = await driver.catalogue(overrides);
      return options.readOnly || opened?.database.readonly ? asReadOnly(catalogue) : catalogue;
    },
  };
}

function asReadOnly(catalogue: Catalogue): Catalogue {
  return {
    ...catalogue,
    tables: catalogue.tables.map((table) => ({ ...table, readOnlyReason: "The database is read-only." })),
  };
}
