import { PGlite } from "@electric-sql/pglite";
import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import { createQueue } from "@rowbound/sql/internal";
import { fillFolder, resolveFolder } from "./folder.ts";
import { lockFolder, lockInBrowser, type Release } from "./locks.ts";
import { crashOf, type PgliteClient } from "./statements.ts";

/** A share in a running PGlite. */
export interface Lease {
  client(): PgliteClient | Promise<PgliteClient>;
  release(): Promise<void>;
}

interface Instance {
  /** None until it has been started, and after a crash. */
  client: PGlite | undefined;
  readonly unlock: Release;
  users: number;
}

const running = new Map<string, Instance>();
/** Opening must wait for a close of the same data that is still under way. */
const queue = /* @__PURE__ */ createQueue();

/** Starts PGlite on a data directory, or shares the one that this program already runs there. */
export async function lease(dataDir: string, create: boolean): Promise<Lease> {
  if (dataDir.startsWith("memory://")) {
    const client = await PGlite.create(dataDir);
    return { client: () => client, release: () => stop(client) };
  }
  const inBrowser = /^(?!file:)[\w-]+:\/\//.test(dataDir);
  return queue(async () => {
    const place = inBrowser ? dataDir : resolveFolder(dataDir.replace(/^file:\/\//, ""), create);
    const instance = running.get(place) ?? {
      client: undefined,
      unlock: await (inBrowser ? lockInBrowser : lockFolder)(place),
      users: 0,
    };
    running.set(place, instance);
    instance.users++;
    const release = async (): Promise<void> => {
      if (--instance.users > 0) return;
      running.delete(place);
      await stop(instance.client).finally(instance.unlock);
    };
    const alive = (): PGlite | undefined =>
      instance.client && !crashOf(instance.client) ? instance.client : undefined;
    // A write that fails, as on a full disk, crashes PGlite. Started again, it recovers as a server does.
    const revive = async (): Promise<PGlite> => {
      const found = alive();
      if (found) return found;
      const crashed = instance.client;
      instance.client = undefined;
      await stop(crashed);
      instance.client = await start(place, inBrowser);
      return instance.client;
    };
    await revive().catch(async (error) => {
      await release();
      throw error;
    });
    return { client: () => alive() ?? queue(revive), release: () => queue(release) };
  });
}

async function start(place: string, inBrowser: boolean): Promise<PGlite> {
  // What PGlite throws says only that it was aborted.
  let logged: string | undefined;
  const onStderr = (line: string): boolean => {
    logged ??= /(?:PANIC|FATAL): +(.*)/.exec(line)?.[1];
    return false;
  };
  try {
    if (!inBrowser) await fillFolder(place);
    return await PGlite.create(place, { onStderr });
  } catch (cause) {
    const words = `PGlite cannot open \`${place}\`: ${logged ?? reasonOf(cause)}.`;
    if (Object(cause).name === "ErrnoError" || /could not (write|extend|create)/.test(logged ?? "")) {
      throw new RowboundError("unavailable", `${words} The disk may be full or read-only.`, { cause });
    }
    const hint = "It may be damaged, or made by another major version of PostgreSQL.";
    throw new RowboundError("not-a-database", `${words} ${hint}`, { cause });
  }
}

/** One that has crashed cannot shut down, and only lets go of its files. */
async function stop(client: PGlite | undefined): Promise<void> {
  await (client && crashOf(client) ? client.fs?.closeFs() : client?.close());
}
