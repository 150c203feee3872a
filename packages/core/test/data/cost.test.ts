import { connect, defineModel, memory } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { shopTables } from "../../../../test/support/shop.ts";

test("one keystroke in a row of 1,000 fields notifies that field, once, and runs its validator alone", async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `f${index}`);
  const validated = [];
  const columns = Object.fromEntries(names.map((name) => [name, { validate: () => void validated.push(name) }]));
  const row = { id: 1, ...Object.fromEntries(names.map((name) => [name, "x"])) };
  const source = await (
    await connect(memory({ wide: [row] }), { models: [defineModel({ table: "wide", columns })] })
  ).open("wide");
  const notified = [];
  for (const name of names) source.state.current.field(name).state$.subscribe(() => notified.push(name));
  notified.length = 0;
  source.state.current.field("f500").input("xa");
  expect(notified).toEqual(["f500"]);
  validated.length = 0;
  source.state.current.field("f500").input("xab");
  expect([notified, validated]).toEqual([["f500", "f500"], ["f500"]]);
});

test("a batch notifies once, after every derived value has settled", async () => {
  const label = { compute: (order) => `${order.get("city")}/${order.get("note")}` };
  const db = await connect(memory(shopTables), { models: [defineModel({ table: "orders", columns: { label } })] });
  const orders = await db.open("orders");
  const row = orders.state.current;
  const seen = [];
  row.field("city").state$.subscribe(() => seen.push(row.get("label")));
  orders.batch(() => [row.set("city", "A"), row.set("city", "B"), row.set("note", "C")]);
  expect(seen).toEqual(["Oslo/null", "B/C"]);
});

test("opening a table of 1,000,000 rows reads one window, and its far end one more", async () => {
  const file = new Database(":memory:");
  file.exec(`create table big (id integer primary key, n integer);
    with recursive s(i) as (select 1 union all select i + 1 from s where i < 1000000) insert into big select i, i from s`);
  const driver = sqlite(file);
  const read = [];
  const select = async (query) => {
    const rows = await driver.select(query);
    read.push(rows.length);
    return rows;
  };
  const db = await connect(
    new Proxy(driver, { get: (target, name) => (name === "select" ? select : target[name]?.bind?.(target)) }),
  );
  const big = await db.open("big");
  expect([big.state.count, read]).toEqual([1_000_000, [100]]);
  await big.last();
  expect([big.state.current.get("id"), read]).toEqual([1_000_000, [100, 100]]);
  await db.close();
});
