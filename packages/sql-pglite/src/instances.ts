import { PGlite } from "@electric-sql/pglite";
import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { createQueue } from "@rowbound/sql/internal";
import { lockFolder, lockInBrowser, type Release, resolveFolder } from "./locks.ts";
import type { PgliteClient } from "./statements.ts";

/** A share in a running PGlite. */
export interface Lease {
  readonly client: PgliteClient;
  release(): Promise<void>;
}

const running = new Map<string, { readonly client: PGlite; readonly unlock: Release; users: number }>();
/** Opening must wait for a close of the same data that is still under way. */
const queue = /* @__PURE__ */ createQueue();

/** Starts PGlite on a data directory, or shares the one that this program already runs there. */
export async function lease(dataDir: string, create: boolean): Promise<Lease> {
  if (dataDir.startsWith("memory://")) {
    const client = await PGlite.create(dataDir);
    return { client, release: () => client.close() };
  }
  const inBrowser = /^(?!file:)[\w-]+:\/\//.test(dataDir);
  return queue(async () => {
    const place = inBrowser ? dataDir : resolveFolder(dataDir.replace(/^file:\/\//, ""), create);
    const instance = running.get(place) ?? (await start(place, inBrowser ? lockInBrowser : lockFolder));
    running.set(place, instance);
    instance.users++;
    const release = async (): Promise<void> => {
      if (--instance.users > 0) return;
      running.delete(place);
      await instance.client.close().finally(instance.unlock);
    };
    return { client: instance.client, release: () => queue(release) };
  });
}

async function start(place: string, lock: (place: string) => Promise<Release>) {
  const unlock = await lock(place);
  try {
    return { client: await PGlite.create(place), unlock, users: 0 };
  } catch (cause) {
    unlock();
    const hint = "It may be damaged, or made by another major version of PostgreSQL.";
    throw new RowboundError("not-a-database", `PGlite cannot open \`${place}\`: ${reasonOf(cause)}. ${hint}`, {
      cause,
    });
  }
}
