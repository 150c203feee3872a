import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type ConnectOptions, connect, type Database, type Driver } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import { UsageError } from "./command.ts";
import { tellLine } from "./terminal/output.ts";

/** Where a database is. Only `target` may hold a password. */
export interface Location {
  readonly engine: "SQLite" | "PostgreSQL" | "PGlite";
  readonly target: string;
  /** A short name, to show. */
  readonly name: string;
  /** The same for every way of spelling the same place. */
  readonly identity: string;
  /** It is not there yet. */
  readonly isNew: boolean;
}

function locateServer(text: string): Location {
  // A URL for a socket has no host, which `URL` takes only without a user.
  const spelt = text.replace(/@(?=\/)/, "@localhost");
  const url = URL.canParse(spelt) ? new URL(spelt) : undefined;
  // Such a character ends the password early, and the rest would be sent, and quoted, as a host or a name.
  const strayAt = url && !url.username && `${url.pathname}${url.hash}${url.port && url.search}`.includes("@");
  if (!url || strayAt || `${url.pathname}${url.hash}`.includes("@")) {
    const advice = "in a password, write / as %2F, ? as %3F and # as %23";
    throw new UsageError(`a PostgreSQL URL looks like postgres://user:password@host:5432/database; ${advice}`);
  }
  const name = url.pathname.slice(1) || url.hostname || "postgres";
  const identity = [url.username, url.host, url.searchParams.get("host"), url.pathname].join(" ");
  return { engine: "PostgreSQL", target: text, name, identity, isNew: false };
}

/** Says what kind of database an argument names. With `create`, it need not be there yet. */
export function locate(text: string, create = false): Location {
  if (/^postgres(ql)?:\/\//i.test(text)) return locateServer(text);
  const scheme = /^([a-z][\w+.-]+):\/\//i.exec(text)?.[1];
  if (scheme)
    throw new UsageError(`${scheme}:// is not supported; give an SQLite file, a postgres:// URL or a PGlite directory`);

  const path = resolve(text);
  const found = statSync(path, { throwIfNoEntry: false });
  const place = { name: basename(path), identity: path };
  // The absolute path, or `:memory:` and `file:` would mean something else to the drivers.
  const at = (engine: Location["engine"], isNew: boolean) => ({ ...place, engine, target: path, isNew });
  if (found && !found.isDirectory()) return at("SQLite", false);
  if (found && existsSync(join(path, "PG_VERSION"))) return at("PGlite", false);
  if (found && !(create && readdirSync(path).length === 0))
    throw new Error(`\`${text}\` is a directory, but holds no PGlite database`);
  if (!create) throw new Error(`there is no file or directory \`${text}\``);
  if (!existsSync(dirname(path))) throw new Error(`there is no directory \`${dirname(text)}\` to create it in`);
  return at(found || /[\\/]$/.test(text) || /^(|\.pg.*)$/.test(extname(path)) ? "PGlite" : "SQLite", true);
}

/** Loads the one driver that is needed. */
export async function driverFor({ engine, target, isNew }: Location, readOnly = false): Promise<Driver> {
  if (engine === "PostgreSQL") return (await import("@rowbound/sql-postgres")).postgres(target);
  if (engine === "PGlite") return (await import("@rowbound/sql-pglite")).pglite(target, { create: isNew });
  return (await import("@rowbound/sql-sqlite")).sqlite(target, { create: isNew, readOnly });
}

/** A database of the same kind that leaves nothing behind. */
export function inMemory(location: Location): Location {
  return { ...location, target: location.engine === "PGlite" ? "memory://" : ":memory:", isNew: false };
}

export interface UseOptions extends Pick<ConnectOptions, "models" | "locale"> {
  readonly readOnly?: boolean;
}

/** Does some work on a database, and closes it. If it was created for work that failed, it is removed again. */
export async function withDatabase<T>(
  location: Location,
  { readOnly, ...options }: UseOptions,
  work: (db: Database) => Promise<T>,
): Promise<T> {
  const driver = await driverFor(location, readOnly);
  const wasThere = !location.isNew || existsSync(location.target);
  // An embedded database answers without a turn of the event loop, in which alone Ctrl+C is heard.
  const select: Driver["select"] = (query) => setImmediate().then(() => driver.select(query));
  const onError = (error: unknown) => tellLine(`rowbound: ${reasonOf(error)}`);
  try {
    const db = await connect({ ...driver, select }, { ...options, live: false, onError });
    return await work(db).finally(() => db.close());
  } catch (error) {
    if (!wasThere) rmSync(location.target, { recursive: true, force: true });
    throw error;
  }
}
