import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pglite } from "@rowbound/sql-pglite";
import { postgres } from "@rowbound/sql-postgres";
import { sqlite } from "@rowbound/sql-sqlite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createPostgresDatabase, type PostgresDatabase } from "../../../test/support/postgres.ts";
import { startProgram } from "./program.ts";

const folder = mkdtempSync(join(tmpdir(), "rowbound-"));
let server: PostgresDatabase;
beforeAll(async () => {
  server = await createPostgresDatabase();
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await server.drop();
});

const engines = [
  { name: "sqlite", open: sqlite, place: () => join(folder, "shop.sqlite") },
  { name: "pglite", open: pglite, place: () => join(folder, "shop") },
  { name: "postgres", open: postgres, place: () => server.url },
];

describe.each(engines)("$name", ({ name, open, place }) => {
  const opening = () =>
    `const db = await connect(${name}(${JSON.stringify(place())}, { create: true, pollInterval: 5 }));`;

  test("a process that is killed while it saves leaves each save whole or absent, and none that it reported is lost", async () => {
    const child = startProgram(`${opening()}
      await db.driver.sql("create table head (id int primary key)", []);
      await db.driver.sql("create table line (head int references head, n int, primary key (head, n))", []);
      const heads = await (await connect(db.driver)).open("head");
      const lines = await heads.detail("line");
      for (let id = 1; ; id++) {
        heads.insert({ id });
        for (let n = 0; n < 5; n++) lines.insert({ n });
        if ((await heads.save()).ok) await new Promise((resolve) => process.stdout.write(id + "\\n", resolve));
      }`);
    const exited = once(child, "exit");
    let reported = 0;
    for await (const line of createInterface(child.stdout)) {
      reported = Number(line);
      if (reported === 5) setTimeout(() => child.kill("SIGKILL"), 30);
    }
    await exited;

    const driver = open(place());
    const { rows } = await driver.sql("select (select count(*) from line where head = id) from head", []);
    await driver.close();
    expect(reported).toBeGreaterThanOrEqual(5);
    expect(rows.length).toBeGreaterThanOrEqual(reported);
    expect(new Set(rows.flat())).toEqual(new Set([5]));
  }, 120_000);

  test("watching does not keep a finished program alive", async () => {
    const child = startProgram(`${opening()}
      await db.open(db.schema.tables[0]?.name ?? "head");
      await new Promise((resolve) => setTimeout(resolve, 100));`);
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});
