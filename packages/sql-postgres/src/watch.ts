import { Socket } from "node:net";
import type { WatchListener } from "@rowbound/core/driver";
import { createQueue, type PostgresDialect, poll, runAsync } from "@rowbound/sql/internal";
import pg from "pg";
import { CHANNEL, type Notice } from "./change-triggers.ts";
import { execute } from "./statements.ts";

/**
 * A connection beside the pool, made again whenever it is lost. A client borrowed from the pool would keep the program
 * alive, and `pool.end()` waiting.
 */
function sideConnection(config: pg.ClientConfig, connected: (client: pg.Client) => Promise<void>) {
  const queue = createQueue();
  let client: pg.Client | undefined;
  let ended = false;
  const drop = (lost: pg.Client | undefined): void => {
    if (client === lost) client = undefined;
    lost?.end().catch(() => {});
  };
  return {
    get: (): Promise<pg.Client> =>
      queue(async () => {
        if (client) return client;
        if (ended) throw new Error("no longer watching");
        const fresh = new pg.Client(config);
        fresh.on("error", () => drop(fresh));
        try {
          const connecting = fresh.connect();
          const { stream } = fresh.connection;
          if (stream instanceof Socket) stream.unref();
          await connecting;
          await connected(fresh);
        } catch (error) {
          drop(fresh);
          throw error;
        }
        client = fresh;
        return fresh;
      }),
    end(): void {
      ended = true;
      void queue(() => drop(client));
    },
  };
}

export function watchByPolling(
  config: pg.ClientConfig,
  dialect: PostgresDialect,
  listener: WatchListener,
  interval: number,
): () => void {
  const side = sideConnection(config, async () => {});
  const stop = dialect.poll(listener, interval, async (job) => {
    const client = await side.get();
    return runAsync(job, (statement) => execute(client, statement));
  });
  return () => {
    stop();
    side.end();
  };
}

export function watchByNotices(
  config: pg.ClientConfig,
  dialect: PostgresDialect,
  listener: WatchListener,
  interval: number,
): () => void {
  let watching = true;
  const side = sideConnection(config, async (client) => {
    client.on("notification", ({ payload }) => {
      const notice = readNotice(payload);
      if (!watching || (notice && dialect.isOwn(notice.transaction))) return;
      listener.changed(notice && [{ schema: notice.schema, name: notice.name }]);
    });
    await client.query(`listen ${CHANNEL}`);
    // Nobody was listening until now, and rows may have been read already.
    if (watching && listener.tables().length > 0) listener.changed();
  });
  // Only a query finds out that a silent connection is dead.
  const keepUp = async (): Promise<void> => {
    const client = await side.get();
    await client.query("");
  };
  keepUp().catch(() => {});
  const stop = poll(interval, keepUp);
  return () => {
    watching = false;
    stop();
    side.end();
  };
}

/** Anything else on the channel, such as a bare `NOTIFY rowbound`, stands for any table. */
function readNotice(payload = ""): Notice | undefined {
  try {
    const notice: Notice = JSON.parse(payload);
    return notice.version === 1 ? notice : undefined;
  } catch {
    return undefined;
  }
}
