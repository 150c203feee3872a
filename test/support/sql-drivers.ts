import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import type { SqlDriver } from "@rowbound/sql";
import { pglite } from "@rowbound/sql-pglite";
import { postgres } from "@rowbound/sql-postgres";
import { sqlite } from "@rowbound/sql-sqlite";
import { createPostgresDatabase, type PostgresDatabase } from "./postgres.ts";

interface SqlDatabase {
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

const EMPTY = `reset all; do $$ declare name text; begin
  for name in select nspname from pg_namespace where nspname !~ '^pg_' and nspname <> 'information_schema' loop
    execute format('drop schema %I cascade', name);
  end loop;
end $$; create schema public`;

/** Starting PGlite takes seconds, so a test file uses each instance again once its database is disposed of. */
const idleInstances: PGlite[] = [];

export const pgliteEngine: SqlEngine = {
  name: "PGlite",
  async create() {
    const instance = idleInstances.pop() ?? (await PGlite.create());
    await instance.exec(EMPTY);
    return databaseOf(
      () => pglite(instance, { pollInterval }),
      () => idleInstances.includes(instance) || idleInstances.push(instance),
    );
  },
};

/** Creating a database takes longer than most tests, so those are used again too. */
const idleDatabases: PostgresDatabase[] = [];

export const postgresEngine: SqlEngine = {
  name: "PostgreSQL",
  async create() {
    const database = idleDatabases.pop() ?? (await createPostgresDatabase());
    await database.run(EMPTY);
    // A server that is not ours must be left as it was found.
    const remove = process.env.ROWBOUND_TEST_POSTGRES
      ? database.drop
      : () => idleDatabases.includes(database) || idleDatabases.push(database);
    return databaseOf(() => postgres(database.url, { pollInterval }), remove);
  },
};

export const sqlDrivers: readonly SqlEngine[] = [sqliteEngine, pgliteEngine, postgresEngine];
