// Temporary copies of the sample databases in the folder that ROWBOUND_SAMPLES names.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { PGlite } from "@electric-sql/pglite";
import type { SqlDriver } from "@rowbound/sql";
import { pglite } from "@rowbound/sql-pglite";
import { postgres } from "@rowbound/sql-postgres";
import { sqlite } from "@rowbound/sql-sqlite";
import { createPostgresDatabase } from "./postgres.ts";

const folder = process.env.ROWBOUND_SAMPLES;

/** For `describe.runIf(hasSamples)`. */
export const hasSamples = Boolean(folder);

const SCRIPTS = {
  chinook: ["chinook.pg.sql"],
  "chinook-identity": ["chinook-identity.pg.sql"],
  pagila: ["pagila-schema.pg.sql", "pagila-data.pg.sql.gz"],
};

export type SqliteSample = "chinook" | "sakila";
export type PostgresSample = keyof typeof SCRIPTS;

export interface Sample {
  /** Makes a driver for the copy. `dispose` closes it. */
  driver(): SqlDriver;
  dispose(): Promise<void>;
}

function read(name: string): Buffer {
  const content = readFileSync(join(folder ?? "", name));
  return name.endsWith(".gz") ? gunzipSync(content) : content;
}

/** Chinook's scripts begin by making a database of their own, and changing to it with a command of psql. */
function scriptOf(name: PostgresSample): string {
  const scripts = SCRIPTS[name].map((file) =>
    read(file)
      .toString()
      .replace(/^((DROP|CREATE) DATABASE|\\c) .*$/gm, ""),
  );
  return [...scripts, "set search_path = public"].join(";\n");
}

function sampleOf(open: () => SqlDriver, remove: () => unknown): Sample {
  const drivers: SqlDriver[] = [];
  return {
    driver() {
      const driver = open();
      drivers.push(driver);
      return driver;
    },
    async dispose() {
      for (const driver of drivers) await driver.close();
      await remove();
    },
  };
}

export function sqliteSample(name: SqliteSample): Sample & { readonly path: string } {
  const home = mkdtempSync(join(tmpdir(), "rowbound-"));
  const path = join(home, `${name}.sqlite`);
  writeFileSync(path, read(`${name}.sqlite.gz`));
  return {
    path,
    ...sampleOf(
      () => sqlite(path),
      () => rmSync(home, { recursive: true }),
    ),
  };
}

export async function pgliteSample(name: PostgresSample): Promise<Sample & { readonly instance: PGlite }> {
  const instance = await PGlite.create();
  await instance.exec(scriptOf(name));
  return {
    instance,
    ...sampleOf(
      () => pglite(instance),
      () => instance.close(),
    ),
  };
}

export async function postgresSample(name: PostgresSample): Promise<Sample & { readonly url: string }> {
  const { url, run, drop } = await createPostgresDatabase();
  await run(scriptOf(name));
  return { url, ...sampleOf(() => postgres(url), drop) };
}
