import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import type { SqlDriver } from "@rowbound/sql";
import {
  type Connection,
  createQueue,
  isServerError,
  postgresDialect,
  type Result,
  runAsync,
  type Statement,
  sqlDriver,
} from "@rowbound/sql/internal";
import { type Lease, lease } from "./instances.ts";
import { execute, type PgliteClient } from "./statements.ts";

/** How to open and watch a PGlite database. */
export interface PgliteOptions {
  /** Creates the database in a folder that is missing or empty, as PGlite itself does. Defaults to `true`. */
  readonly create?: boolean;
  /** The milliseconds between two looks for writes by others. Defaults to 500. */
  readonly pollInterval?: number;
}

/**
 * A driver for PGlite: a folder, a store of the browser such as `"idb://shop"`, or `"memory://"`; or else a `PGlite` or
 * a `PGliteWorker`, which stays yours to close. It starts PGlite when it is first used.
 *
 * @example
 * const db = await connect(pglite("./shop-data"));
 */
export function pglite(source: string | PgliteClient = "memory://", options: PgliteOptions = {}): SqlDriver {
  const { create = true, pollInterval = 500 } = options;
  if (typeof source === "string" ? source.trim() === "" : typeof source?.execProtocolRaw !== "function") {
    throw new RowboundError("invalid-argument", "`pglite` takes a data directory, a PGlite or a PGliteWorker");
  }
  const dialect = postgresDialect();
  const queue = createQueue();
  let held: Lease | undefined;

  const once: Connection["use"] = async (purpose, work) => {
    held ??=
      typeof source === "string" ? await lease(source, create) : { client: () => source, release: async () => {} };
    return exclusively(await held.client(), (run) =>
      work({
        run: (job) =>
          runAsync(job, (statement) =>
            run(statement, Boolean(purpose === "script" ? statement.foreign : statement.durable)),
          ),
      }),
    );
  };

  /** A read that the tab in charge left unanswered is put to the next one. */
  const use: Connection["use"] = (purpose, work) =>
    once(purpose, work).catch((error) => {
      if (purpose === "read" && error instanceof TabClosed) return use(purpose, work);
      throw error;
    });

  return sqlDriver(dialect, {
    use: (purpose, work) => queue(() => use(purpose, work)),
    watch(listener) {
      const stopPolling = dialect.poll(listener, pollInterval, (job) =>
        queue(() => once("read", async (session) => session.run(job))),
      );
      // The next tab starts from what had reached the store, which may be less than was read.
      const stopListening = typeof source === "string" ? undefined : source.onLeaderChange?.(() => listener.changed());
      return () => {
        stopPolling();
        stopListening?.();
      };
    },
    close: () =>
      queue(async () => {
        await held?.release();
      }),
  });
}

class TabClosed extends RowboundError {
  constructor(cause: unknown) {
    super("unavailable", "The tab that ran the database was closed.", { cause });
  }
}

/** With `durable`, the answer waits until what the statement wrote has reached the file system. */
type Run = (statement: Statement, durable: boolean) => Promise<Result>;

/** Does some work while nobody else, in this tab or another, uses the database. */
async function exclusively<T>(client: PgliteClient, work: (run: Run) => Promise<T>): Promise<T> {
  if (client.closed) throw new RowboundError("unavailable", "PGlite has been closed.");
  await client.waitReady;
  // The next tab in charge knows nothing of our transaction, and would commit each further statement by itself.
  let deposed = false;
  const stopListening = client.onLeaderChange?.(() => {
    deposed = true;
  });
  const failure = (cause: unknown): unknown => {
    if (isServerError(cause)) return cause;
    if (deposed) return new TabClosed(cause);
    return new RowboundError("unavailable", `PGlite failed: ${reasonOf(cause)}.`, { cause });
  };
  const run: Run = async (statement, durable) => {
    if (deposed) throw failure(undefined);
    try {
      const result = await execute(client, statement);
      if (durable) await client.syncToFs();
      return result;
    } catch (cause) {
      throw failure(cause);
    }
  };
  // The work settles the answer, not the lock: giving a lock back to a tab that is gone never ends.
  return new Promise<T>((resolve, reject) => {
    let started = false;
    const locked = (): Promise<void> => {
      started = true;
      return work(run).then(resolve, reject);
    };
    client._runExclusiveTransaction(locked).catch((cause) => started || reject(failure(cause)));
  }).finally(stopListening);
}
