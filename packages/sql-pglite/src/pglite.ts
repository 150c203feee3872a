import { RowboundError } from "@rowbound/core/driver";
import type { SqlDriver } from "@rowbound/sql";
import { type Connection, createQueue, postgresDialect, runAsync, sqlDriver } from "@rowbound/sql/internal";
import { exclusively, TabClosed } from "./exclusive.ts";
import { type Lease, lease } from "./instances.ts";
import type { PgliteClient } from "./statements.ts";
import { amongTabs } from "./tabs.ts";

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
    const client = await held.client();
    return (client.onLeaderChange ? amongTabs : exclusively)(client, ({ run }) =>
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
