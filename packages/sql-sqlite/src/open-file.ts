import { accessSync, constants, existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { RowboundError } from "@rowbound/core/driver";
import { reasonOf } from "@rowbound/core/internal";
import Database from "better-sqlite3";
import type { SqliteConnection } from "./statements.ts";

/** How to open an SQLite file. */
export interface SqliteFileOptions {
  /** Creates the file if it is missing. Without it, a missing file is an error. */
  readonly create?: boolean;
  /** Refuses every write. */
  readonly readOnly?: boolean;
  /** How many milliseconds to wait for another connection's lock. The program stands still meanwhile. Defaults to 2,000. */
  readonly busyTimeout?: number;
}

export function openFile(
  path: string,
  { create = false, readOnly = false, busyTimeout = 2000 }: SqliteFileOptions,
): SqliteConnection {
  refuseCrashingVersion();
  if (path === ":memory:") return new Database(path);
  if (!existsSync(path) && (!create || readOnly || path.trim() === "")) {
    throw new RowboundError(
      "missing-file",
      `There is no file \`${path}\`. Check the path, or pass { create: true } to create it.`,
    );
  }
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new RowboundError("not-a-database", `\`${path}\` is a folder, not an SQLite database.`);
  }
  let database: SqliteConnection | undefined;
  try {
    database = new Database(path, {
      readonly: readOnly || !isWritable(path),
      fileMustExist: !create,
      timeout: busyTimeout,
    });
    // SQLite looks at the file only when it first reads.
    database.prepare("select 1 from sqlite_master limit 1").all([]);
    return database;
  } catch (cause) {
    database?.close();
    const code = String(Object(cause).code);
    if (code.startsWith("SQLITE_BUSY")) throw cause;
    if (code === "SQLITE_NOTADB") {
      throw new RowboundError("not-a-database", `\`${path}\` is not an SQLite database, or it is encrypted.`, {
        cause,
      });
    }
    throw new RowboundError("unavailable", `\`${path}\` cannot be opened: ${reasonOf(cause)}.`, { cause });
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch (error) {
    return Object(error).code === "ENOENT";
  }
}

/** Version 13 ends a Node 20 process with a segmentation fault as soon as it opens a database. */
function refuseCrashingVersion(): void {
  if (Number.parseInt(process.versions.node, 10) >= 22) return;
  const { version }: { version: string } = createRequire(import.meta.url)("better-sqlite3/package.json");
  if (Number.parseInt(version, 10) < 13) return;
  const advice = "Run Node 22 or later, or install better-sqlite3@12.";
  throw new RowboundError(
    "unsupported-runtime",
    `better-sqlite3 ${version} does not run on Node ${process.versions.node}. ${advice}`,
  );
}
