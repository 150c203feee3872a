import { connect, createTables, keepDraft, memory, RowboundError } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { damagedJson, runs } from "../../../../test/support/properties.ts";
import { openShop, shopTables } from "../../../../test/support/shop.ts";

const TYPED = ["typed city", "typed total", "typed note", "typed code"];

function storeOf(texts: Map<string, string>) {
  return {
    read: async (key: string) => texts.get(key),
    write: async (key: string, text: string) => void texts.set(key, text),
    remove: async (key: string) => void texts.delete(key),
  };
}

test.each([
  ["memory", () => memory()],
  ["SQLite", () => sqlite(":memory:")],
])("on %s, a damaged draft leaves its form usable, and what was typed is still in the store", async (_, driver) => {
  async function resume(texts: Map<string, string>) {
    const errors: unknown[] = [];
    const db = await connect(driver(), { live: false, onError: (error) => errors.push(error) });
    await createTables(db, shopTables);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const parcels = await lines.detail("parcels");
    return { db, errors, orders, lines, parcels, draft: await keepDraft(orders, storeOf(texts), "k") };
  }
  const written = new Map<string, string>();
  const first = await resume(written);
  first.orders.state.current.set("city", "typed city");
  (await first.orders.get(3)).delete();
  first.orders.insert({ customer_id: 2, note: "typed note" });
  first.lines.insert({ product_id: 1, price: "3.30" }).field("quantity").input("typed total");
  first.parcels.insert({ code: "typed code" });
  await first.draft.close();
  await first.db.close();

  const holds = fc.asyncProperty(damagedJson(written.get("k")), async (damaged) => {
    const texts = new Map([["k", damaged]]);
    const { db, errors, orders, lines, draft } = await resume(texts);
    await using _ = db;
    await draft.flush();
    const kept = [...texts.values()].join();
    expect(TYPED.filter((words) => damaged.includes(words) && !kept.includes(words))).toEqual([]);
    for (const source of [orders, lines]) {
      for await (const row of source) {
        for (const { name } of source.table.columns) expect(row.field(name).state.text).toBeTypeOf("string");
      }
    }
    for await (const line of lines) line.field("quantity").input("1");
    expect([await orders.save(), errors]).toMatchObject([{ ok: expect.any(Boolean) }, []]);
  });
  await fc.assert(holds, runs(60));
});

test("a draft that was set aside is never written over, by another damaged one or by a second tab's", async () => {
  const { db } = await openShop(memoryDriver);
  const texts = new Map<string, string>();
  for (const damaged of ["{first", "{second", "{second"]) {
    await (await keepDraft(await db.open("orders"), storeOf(texts.set("k", damaged)), "k")).close();
  }
  const orders = await db.open("orders");
  const draft = await keepDraft(orders, storeOf(texts), "k");
  for (const theirs of ["the other tab's", "its next"]) {
    texts.set("k", theirs);
    orders.insert({});
    await draft.flush();
  }
  texts.delete("k");
  expect(Object.fromEntries(texts)).toEqual({ "k.aside": "{first", "k.aside2": "{second", "k.aside3": "its next" });
});

test("a draft waits in its place while the database cannot be reached", async () => {
  const { db, intercept } = await openShop(memoryDriver);
  const [texts, before, after] = [new Map<string, string>(), await db.open("orders"), await db.open("orders")];
  const draft = await keepDraft(before, storeOf(texts), "k");
  before.state.current.set("note", "rush");
  await draft.close();
  const mend = intercept("select", () => Promise.reject(new RowboundError("unavailable", "No connection.")));
  await expect(keepDraft(after, storeOf(texts), "k")).rejects.toThrow("No connection.");
  mend();
  expect([(await keepDraft(after, storeOf(texts), "k")).restored, [...texts.keys()]]).toEqual([1, ["k"]]);
});
