import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect, createTables, type Database, decimal, memory, runSql } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { sqlite } from "@rowbound/sql-sqlite";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { serveShop } from "../src/server/serve.ts";
import { models } from "../src/shop/models.ts";
import { customers, lines, orders } from "../src/shop/tables.ts";
import { dataVersion, prepareStorage } from "../src/storage/prepare.ts";
import { sampleTables } from "../src/storage/sample-data.ts";

const folder = mkdtempSync(join(tmpdir(), "rowbound-demo-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A SQLite file, and a connection for looking at it with plain SQL. */
async function newFile(name: string) {
  const file = join(folder, `${name}.sqlite`);
  const db = await connect(sqlite(file, { create: true }));
  onTestFinished(() => db.close());
  const value = async (sql: string) => Object.values((await runSql(db, sql)).rows[0] ?? {})[0];
  return { file, db, value };
}

test("the sample data depends only on its seed and its day", () => {
  const rowsOf = (seed: number) => JSON.stringify(sampleTables("2026-06-30", seed).map(({ rows }) => rows));
  const first = rowsOf(1);
  expect(rowsOf(1) === first).toBe(true);
  expect(rowsOf(2) === first).toBe(false);
});

test("the sample customers start within their credit limits, and some owe money", async () => {
  const db = await connect(memory(sampleTables("2026-06-30")), { models });
  const balances: string[] = [];
  for await (const row of await db.open(customers.name)) {
    await row.ready();
    balances.push(String(row.get("balance")));
    expect(decimal.compare(String(row.get("balance")), String(row.get("credit_limit")))).toBe(-1);
  }
  expect(decimal.compare(decimal.sum(balances), 0)).toBe(1);
});

test("a later release migrates the data once and keeps its edits, and an earlier one refuses it", async () => {
  const { file, db, value } = await newFile("versions");
  await prepareStorage(sqlite(file));
  await runSql(db, "update customers set city = 'Ennis' where id = 1");

  const addPhone = vi.fn((db: Database) => runSql(db, "alter table customers add phone text"));
  await prepareStorage(sqlite(file), [addPhone]);
  await prepareStorage(sqlite(file), [addPhone]);
  expect(addPhone).toHaveBeenCalledOnce();
  expect(await value("select city from customers where id = 1 and phone is null")).toBe("Ennis");

  await expect(prepareStorage(sqlite(file))).rejects.toThrow("This data has version 2, and this demo reads up to 1.");
});

test("a first start that stopped before its rows were stored is finished by the next", async () => {
  const { file, db, value } = await newFile("interrupted");
  await createTables(db, [customers, orders, dataVersion]);
  await prepareStorage(sqlite(file));
  expect(await value("select count(*) from orders")).toBe(180);
});

test("someone else's database is left alone", async () => {
  const { file, db, value } = await newFile("foreign");
  await runSql(db, "create table notes (text)");
  await expect(prepareStorage(sqlite(file))).rejects.toThrow("not the demo's");
  expect(await value("select group_concat(name) from sqlite_schema")).toBe("notes");
});

test("the server holds a client that has no models to the rules, and works out the totals itself", async () => {
  const { file, value } = await newFile("served");
  const server = await serveShop({ file, files: folder });
  onTestFinished(server.close);
  const db = await connect(remote(server.url));
  onTestFinished(() => db.close());

  const newOrders = await db.open(orders);
  const newLines = await newOrders.detail(lines);
  const wrongTotals = { subtotal: "0", tax: "0", total: "0" };
  newOrders.insert({ customer_id: 1, date: "2026-06-30", status: "Open", tax_rate: "0.2", ...wrongTotals });
  const line = newLines.insert({ product_id: 1, quantity: 0, price: "10", discount: "0", amount: "0" });
  expect(await newOrders.save()).toMatchObject({ ok: false, issues: [{ message: "Order at least one." }] });

  line.set("quantity", 2);
  expect(await newOrders.save()).toEqual({ ok: true });
  expect(await value("select id from orders where total = 24 and id > 1180")).toBe(1181);
});
