import { RowboundError } from "@rowbound/core/driver";
import type { SqlDriver } from "@rowbound/sql";
import { postgresDialect, runAsync, sqlDriver } from "@rowbound/sql/internal";
import pg from "pg";
import { connectFailure, execute } from "./statements.ts";
import { watchByNotices, watchByPolling } from "./watch.ts";

/** How to use and watch a PostgreSQL database. */
export interface PostgresOptions {
  /** How writes by others are found. `notify` needs `installChangeTriggers`. Defaults to `poll`. */
  readonly watch?: "poll" | "notify";
  /** The milliseconds between two looks for such writes, or between two checks on the listening connection. Defaults to 1,000. */
  readonly pollInterval?: number;
  /** How many milliseconds a save waits for a locked row, unless the session sets `lock_timeout`. Defaults to 10,000. */
  readonly lockTimeout?: number;
}

const CONNECT_TIMEOUT = 15_000;
/** Left to the system, a save to a server that has vanished would wait two hours for the first probe. */
const QUIET_BEFORE_PROBE = 10_000;

/**
 * A driver for a PostgreSQL server, from a URL or from a pg pool, which stays yours to end.
 * It connects when it is first used.
 *
 * @example
 * const db = await connect(postgres("postgres://shop@localhost/shop"));
 */
export function postgres(source: string | URL | pg.Pool, options: PostgresOptions = {}): SqlDriver {
  const { watch = "poll", pollInterval = 1000, lockTimeout = 10_000 } = options;
  const isOwn = typeof source === "string" || source instanceof URL;
  const pool = isOwn ? poolFor(String(source)) : source;
  if (typeof pool?.totalCount !== "number") {
    throw new RowboundError("invalid-argument", "`postgres` takes a URL or a pg Pool; a single Client will not do");
  }
  const dialect = postgresDialect({ lockTimeout });
  const running = new Set<Promise<unknown>>();

  async function lend<T>(work: (client: pg.PoolClient, spoil: () => void) => Promise<T>): Promise<T> {
    let client: pg.PoolClient;
    try {
      client = await pool.connect();
    } catch (error) {
      throw connectFailure(error);
    }
    let spoilt = false;
    const spoil = (): void => {
      spoilt = true;
    };
    // The pool does not listen to a client that it has lent, and an unheard error ends the process.
    client.on("error", spoil);
    try {
      return await work(client, spoil);
    } finally {
      if (!spoilt) client.off("error", spoil);
      client.release(spoilt);
    }
  }

  return sqlDriver(dialect, {
    use(_purpose, work) {
      const result = lend((client, spoil) =>
        work({
          run: (job) =>
            runAsync(job, (statement) =>
              execute(client, statement).catch((error: unknown) => {
                if (dialect.lostAnswer?.(error)) spoil();
                throw error;
              }),
            ),
        }),
      );
      running.add(result);
      return result.finally(() => running.delete(result));
    },
    watch: (listener) =>
      (watch === "notify" ? watchByNotices : watchByPolling)(pool.options, dialect, listener, pollInterval),
    async close() {
      // A pool that is ending never serves those who still wait for a client.
      await Promise.allSettled(running);
      if (isOwn) await pool.end();
    },
  });
}

function poolFor(url: string): pg.Pool {
  // pg would take anything else for the name of a database, and the server would then quote it, password and all.
  if (!/^(postgres(ql)?:\/\/|socket:|\/)/i.test(url)) {
    throw new RowboundError("invalid-url", "A PostgreSQL URL looks like postgres://user:password@host:5432/database.");
  }
  const pool = new pg.Pool({
    connectionString: url,
    allowExitOnIdle: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: QUIET_BEFORE_PROBE,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
  });
  // The pool drops an idle client that fails, and makes a new one when it needs to.
  pool.on("error", () => {});
  return pool;
}
