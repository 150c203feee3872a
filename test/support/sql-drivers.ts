import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SqlDriver } from "@rowbound/sql";
import { sqlite } from "@rowbound/sql-sqlite";

export interface SqlDatabase {
  readonly driver: SqlDriver;
  /** A second connection to the same data. */
  another(): Promise<SqlDriver>;
  /** Closes every connection, and removes the database. */
  dispose(): Promise<void>;
}

export interface SqlEngine {
  readonly name: string;
  /** Gives an empty database. */
  create(): Promise<SqlDatabase>;
}

const pollInterval = 20;

function databaseOf(open: () => SqlDriver, remove: () => unknown): SqlDatabase {
  const driver = open();
  const drivers = [driver];
  return {
    driver,
    async another() {
      const other = open();
      drivers.push(other);
      return other;
    },
    async dispose() {
      for (const each of drivers) await each.close();
      await remove();
    },
  };
}

export const sqliteEngine: SqlEngine = {
  name: "SQLite",
  async create() {
    const folder = mkdtempSync(join(tmpdir(), "rowbound-"));
    const open = () => sqlite(join(folder, "test.sqlite"), { create: true, pollInterval });
    return databaseOf(open, () => rmSync(folder, { recursive: true }));
  },
};

export const sqlDrivers: readonly SqlEngine[] = [sqliteEngine];
