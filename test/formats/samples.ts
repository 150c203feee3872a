// The files in `samples` are what released versions wrote. Never change one: a new version of a format gets a new file.
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type ConnectOptions, connect, type Database, type Driver, JSON_NULL } from "@rowbound/core";
import { fileDraftStore } from "@rowbound/io/node";
import { type PostgresOptions, postgres } from "@rowbound/sql-postgres";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";

const samples = join(import.meta.dirname, "samples");

export function sample(name: string): string {
  return readFileSync(join(samples, name), "utf8");
}

/** The same text, as a later release would mark it. */
export function later(text: string, mark = "version"): string {
  const changed = text.replace(new RegExp(`(["']${mark}["'][:,] ?)1\\b`), (_, start) => `${start}2`);
  expect(changed).not.toBe(text);
  return changed;
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-formats-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A store on a copy of the sample drafts, whose files are found by the names that they had. */
export function sampleDrafts() {
  const folder = temporaryFolder();
  cpSync(join(samples, "drafts"), folder, { recursive: true });
  return fileDraftStore(folder);
}

/** The sample tables in SQLite, with whatever these scripts add. */
export function sampleSqlite(...scripts: string[]): Sqlite.Database {
  const connection = new Sqlite(":memory:").exec([sample("tables.sqlite.sql"), ...scripts].join("\n"));
  onTestFinished(() => void connection.close());
  return connection;
}

export async function open(driver: Driver, options?: ConnectOptions): Promise<Database> {
  const db = await connect(driver, { locale: "en-US", live: false, ...options });
  onTestFinished(() => db.close());
  return db;
}

/** Every row of a table, with bytes as lists of numbers. */
export async function contentOf(db: Database, table: string): Promise<object[]> {
  using source = await db.open(table);
  const rows = await source.rows(0, 100);
  const plain = async ([name, value]) => [name, value?.read ? [...(await value.read())] : value];
  return Promise.all(
    rows.map(async (row) => Object.fromEntries(await Promise.all(Object.entries(row.values).map(plain)))),
  );
}

/** The first of the sample tables' specimens, as it is stored. */
export const fern = {
  id: 1,
  name: "Fern",
  state: "fresh",
  code: "0b9c5e0e-6f0a-4c1b-9d55-3a1f2b7c8d90",
  count: 9007199254740993n,
  weight: 0.1,
  price: "12.50",
  rare: true,
  found: "2026-01-31",
  hour: "12:30:00",
  zoned: "12:30:00+02:00",
  logged: "2026-01-31T12:00:00",
  seen: "2026-01-31T11:00:00.123456Z",
  age: "P1DT2H",
  photo: [0, 255, 16],
  facts: { leaves: 3 },
  labels: ["a", null],
  secret: "old",
};

/** What the sample drafts and the sample change set make of it. */
export const fernEdits = {
  name: "Fern “名”",
  state: "dried",
  code: null,
  count: -9007199254740995n,
  weight: 2.5,
  price: "0.99",
  rare: false,
  found: "2026-02-01",
  hour: "08:15:00",
  zoned: "08:15:00-05:00",
  logged: "2026-02-01T08:15:00",
  seen: "2026-02-01T07:15:00.000001Z",
  age: "PT30M",
  photo: [1, 2],
  facts: JSON_NULL,
  labels: ["b"],
};

/** The sample tables on a PostgreSQL server. */
export async function samplePostgres(options?: PostgresOptions) {
  const { url, run, drop } = await createPostgresDatabase();
  const driver = postgres(url, options);
  onTestFinished(async () => {
    await driver.close();
    await drop();
  });
  await run(sample("tables.postgres.sql"));
  return { driver, run };
}
