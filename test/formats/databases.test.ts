import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect } from "@rowbound/core";
import { pglite } from "@rowbound/sql-pglite";
import { removeChangeTriggers } from "@rowbound/sql-postgres";
import { sqlite } from "@rowbound/sql-sqlite";
import Sqlite from "better-sqlite3";
import { describe, expect, test, vi } from "vitest";
import { models } from "../../apps/demo/src/shop/models.ts";
import { prepareStorage } from "../../apps/demo/src/storage/prepare.ts";
import { contentOf, fern, later, open, sample, samplePostgres, sampleSqlite, temporaryFolder } from "./samples.ts";

test.each([
  ["SQLite", async () => sqlite(sampleSqlite())],
  ["PostgreSQL", async () => (await samplePostgres()).driver],
])("the tables that `createTables` made in %s keep their types, keys and values", async (_, driver) => {
  const db = await open(await driver());
  const { columns, primaryKey, uniqueKeys } = db.table("specimens");
  expect(columns).toMatchObject([
    { name: "id", type: "integer", generated: "identity" },
    { name: "name", type: "text", length: 40, nullable: false },
    { name: "state", type: "enum", choices: ["fresh", "dried"], defaultValue: "fresh" },
    { name: "code", type: "uuid", nullable: true },
    { name: "count", type: "integer", bits: 64 },
    { name: "weight", type: "float" },
    { name: "price", type: "decimal", precision: 10, scale: 2 },
    { name: "rare", type: "boolean" },
    { name: "found", type: "date" },
    { name: "hour", type: "time" },
    { name: "zoned", type: "timetz" },
    { name: "logged", type: "datetime" },
    { name: "seen", type: "instant" },
    { name: "age", type: "interval" },
    { name: "photo", type: "bytes" },
    { name: "facts", type: "json" },
    { name: "labels", type: "array", element: { type: "text" } },
    { name: "secret", type: "text" },
  ]);
  expect([primaryKey, uniqueKeys]).toEqual([["id"], [["name"]]]);
  expect(db.table("notes").foreignKeys).toMatchObject([
    { columns: ["specimen_id"], references: ["id"], onDelete: "cascade" },
  ]);
  const empty = Object.fromEntries(columns.map(({ name }) => [name, null]));
  expect(await contentOf(db, "specimens")).toEqual([fern, { ...empty, id: 2, name: "Moss", state: "dried" }]);
});

describe("PostgreSQL's change trigger", () => {
  const notes = { schema: "public", name: "notes" };

  /** What a watcher is told of one write to `notes`. */
  async function noticeBy(trigger: string) {
    const { driver, run } = await samplePostgres({ watch: "notify" });
    await run(trigger);
    const changed = vi.fn();
    driver.watch({ changed, tables: () => [notes] });
    // It reports once when it has begun to listen.
    await expect.poll(() => changed.mock.calls.length, { timeout: 30_000 }).toBe(1);
    await run("delete from notes");
    await expect.poll(() => changed.mock.calls.length, { timeout: 30_000 }).toBe(2);
    return { driver, run, tables: changed.mock.calls[1][0] };
  }

  test("version 1 names the table, and can be removed", async () => {
    const { driver, run, tables } = await noticeBy(sample("change-trigger.sql"));
    expect(tables).toEqual([notes]);
    await removeChangeTriggers(driver);
    expect(await run("select count(*) from pg_proc where proname like 'rowbound%'")).toEqual([["0"]]);
  });

  test("a later version stands for a write to any table", async () => {
    expect((await noticeBy(later(sample("change-trigger.sql")))).tables).toBeUndefined();
  });
});

test.each(["v1 elsewhere 41 0 7f3c", "v2 whatever it holds"])("PGlite's lock `%s` holds, and stays", async (lock) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "PG_VERSION"), "17\n");
  mkdirSync(join(folder, "rowbound.lock"));
  writeFileSync(join(folder, "rowbound.lock", lock), "");
  await expect(connect(pglite(folder))).rejects.toThrow("is open in process");
  expect(readdirSync(join(folder, "rowbound.lock"))).toEqual([lock]);
});

describe("the demo's data", () => {
  function fileOf(script: string): string {
    const file = join(temporaryFolder(), "shop.sqlite");
    new Sqlite(file).exec(script).close();
    return file;
  }

  test("version 1 is read", async () => {
    const file = fileOf(sample("demo.sqlite.sql"));
    await prepareStorage(sqlite(file));
    await using db = await connect(sqlite(file), { models });
    const tables = ["customers", "products", "tags", "product_tags", "orders", "order_lines"];
    expect(await Promise.all(tables.map((table) => contentOf(db, table)))).toMatchObject([
      [
        {
          id: 1,
          name: "Alderwick Bakery",
          email: "orders@alderwick.example",
          street: "61 Orchard Row",
          city: "Waterford",
          credit_limit: "3000.00",
          notes: null,
        },
      ],
      [
        {
          id: 1,
          code: "MUG-COB",
          name: "Mug, cobalt",
          price: "13.00",
          discontinued: false,
          description: "Wheel-thrown stoneware.",
          image: [0x89, 0x50, 0x4e, 0x47],
        },
      ],
      [{ id: 1, name: "Tableware" }],
      [{ product_id: 1, tag_id: 1 }],
      [
        {
          id: 1001,
          customer_id: 1,
          date: "2026-01-05",
          status: "Shipped",
          notes: "Side door.",
          tax_rate: "0.200",
          subtotal: "23.40",
          tax: "4.68",
          total: "28.08",
        },
      ],
      [{ id: 1, order_id: 1001, product_id: 1, quantity: 2, price: "13.00", discount: "0.100", amount: "23.40" }],
    ]);
  });

  test("a later version is refused, and left as it is", async () => {
    const file = fileOf(`${sample("demo.sqlite.sql")} update data_version set version = 99`);
    const before = readFileSync(file);
    await expect(prepareStorage(sqlite(file))).rejects.toThrow("This data has version 99");
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});
