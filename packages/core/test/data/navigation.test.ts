import {
  and,
  between,
  contains,
  defineTable,
  eq,
  gt,
  isNull,
  ne,
  not,
  oneOf,
  or,
  startsWith,
  through,
} from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, gate, openDatabase, openShop } from "../../../../test/support/shop.ts";

const numbers = defineTable({
  name: "numbers",
  columns: { id: "integer", rest: "integer", word: { type: "text", nullable: true } },
  rows: Array.from({ length: 250 }, (_, id) => ({ id, rest: id % 7, word: id % 5 === 0 ? null : `word ${id}` })),
});

describe.each(drivers)("reading on $name", (kind) => {
  test("the cursor walks the rows, and the details follow to any depth", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const parcels = await lines.detail("parcels");
    expect([orders.state.count, lines.state.count, parcels.state.count]).toEqual([3, 2, 1]);
    expect(await orders.previous()).toBe(false);
    expect(await orders.next()).toBe(true);
    expect(await column(lines, "product_id")).toEqual([3]);
    expect(parcels.state.count).toBe(0);
    await orders.last();
    expect([orders.state.position, lines.state.current, lines.state.position]).toEqual([2, undefined, -1]);
    expect(await orders.next()).toBe(false);
    await orders.first();
    expect(parcels.state.current.get("code")).toBe("P-1");
  });

  test("details that answer late never show under another master", async () => {
    const { db, intercept } = await openShop(kind);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    await orders.moveTo(2);
    const slow = gate();
    const restore = intercept("select", async (real) => {
      restore();
      const rows = await real();
      await slow.opened;
      return rows;
    });
    const first = orders.moveTo(0);
    expect(lines.state.count).toBe(0);
    await orders.moveTo(1);
    slow.open();
    await first;
    await orders.idle();
    expect(await column(lines, "order_id")).toEqual([2]);
  });

  test("filters", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    const ids = async (where) => {
      await orders.filter(where);
      return column(orders, "id");
    };
    expect(await ids({ customer_id: 1, note: null })).toEqual([1, 3]);
    expect(await ids(gt("total", 12.5))).toEqual([1]);
    expect(await ids(between("total", "0", "12.50"))).toEqual([2, 3]);
    expect(await ids(or(startsWith("city", "os"), contains("city", "MÖ")))).toEqual([1, 2]);
    expect(await ids(and(oneOf("id", [1, 2]), not(eq("city", "Oslo"))))).toEqual([2]);
    expect(await ids(ne("note", "x"))).toEqual([1, 2, 3]);
    expect(await ids(not(isNull("note")))).toEqual([]);
    expect(await ids(through("customer_id", { country: "SE" }))).toEqual([2]);
  });

  test("a wrong name says what was meant, and changes nothing", async () => {
    const { db } = await openShop(kind);
    await expect(db.open("ordrs")).rejects.toMatchObject({
      code: "unknown-table",
      message: expect.stringContaining("did you mean `orders`"),
    });
    const orders = await db.open("orders");
    expect(() => orders.state.current.get("totl")).toThrow("no column `totl` in orders; did you mean `total`?");
    await expect(orders.filter({ cty: "Oslo" })).rejects.toMatchObject({ code: "unknown-column" });
    await expect(orders.filter({ id: "one" })).rejects.toMatchObject({ code: "invalid-filter" });
    await expect(orders.detail("products")).rejects.toMatchObject({ code: "unknown-foreign-key" });
    expect([orders.state.where, orders.state.count]).toEqual([undefined, 3]);
  });

  test("sorting keeps the cursor on its row, and a foreign key sorts by its label when asked", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    const current = orders.state.current;
    await orders.sort(["city"]);
    expect(await column(orders, "city")).toEqual(["Bergen", "Malmö", "Oslo"]);
    expect(orders.state).toMatchObject({ position: 2, orderBy: [{ column: "city", direction: "asc" }] });
    expect(orders.state.current).toBe(current);
    expect(orders.column("city").state.sort).toBe("asc");
    await orders.sort([{ column: "customer_id", direction: "desc", by: "label" }, "-id"]);
    expect(await column(orders, "id")).toEqual([2, 3, 1]);
  });

  test("windows in any order, and iteration, give the rows of one whole read", async () => {
    const { db } = await openDatabase(kind, [numbers]);
    const orderBy = ["-rest", "word"];
    const expected = await column(await db.open("numbers", { orderBy, windowSize: 1000 }), "id");
    const source = await db.open("numbers", { orderBy, windowSize: 10, cacheSize: 30 });
    for (const offset of [10, 20, 240, 230, 220, 95, 0, 245]) {
      expect((await source.rows(offset, 15)).map((row) => row.get("id"))).toEqual(expected.slice(offset, offset + 15));
    }
    expect(expected.filter((_, position) => source.peek(position)).length).toBeLessThanOrEqual(30);
    const iterated = [];
    for await (const row of source) iterated.push(row.get("id"));
    expect(iterated).toEqual(expected);
  });

  test("with the count left for later, the first rows come without it", async () => {
    const { db, intercept } = await openDatabase(kind, [numbers]);
    const slow = gate();
    intercept("aggregate", (real) => slow.opened.then(() => real()));
    const source = await db.open("numbers", { count: "later" });
    expect(source.state).toMatchObject({ count: 100, counting: true, position: 0 });
    slow.open();
    await source.idle();
    expect(source.state).toMatchObject({ count: 250, counting: false });
  });

  test("a row is found by key, and by the text of a column", async () => {
    const { db } = await openDatabase(kind, [numbers]);
    const source = await db.open("numbers", { windowSize: 10 });
    const far = await source.get(199);
    expect(await source.get(999)).toBeUndefined();
    await source.moveTo(far);
    expect(source.state.position).toBe(199);
    expect(await source.find("word", "WORD 21")).toBe(211);
    expect(await source.find("word", "WORD 21", { matchCase: true })).toBeUndefined();
    expect(await source.find("word", "word 21", { backwards: true, wholeValue: true })).toBe(21);
    (await source.get(205)).set("word", "word 21!");
    expect(await source.find("word", "word 21")).toBe(205);
  });

  test("totals are exact, whole or by group", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    expect(await orders.aggregate({ n: "count", sum: { sum: "total" }, most: { max: "city" } })).toEqual([
      { n: 3, sum: "112.70", most: "Oslo" },
    ]);
    expect(await orders.aggregate({ average: { avg: "total" } }, { groupBy: ["customer_id"] })).toEqual([
      { customer_id: 1, average: "50.10" },
      { customer_id: 2, average: "12.50" },
    ]);
  });

  test("joined columns are read-only, filter and sort, and follow a pending foreign key", async () => {
    const { db } = await openShop(kind);
    const join = {
      buyer: { via: ["order_id", "customer_id"], column: "name" },
      title: { via: "product_id", column: "title", inner: true },
    };
    const lines = await db.open("lines", { join, orderBy: ["-title"], where: contains("buyer", "alder") });
    const [bolt] = await lines.rows(0, 9);
    expect(await column(lines, "title")).toEqual(["Bolt", "Anvil"]);
    expect(bolt.values).toMatchObject({ buyer: "Alder Tools", quantity: 2 });
    expect(() => bolt.set("title", "x")).toThrow(/read-only/);
    bolt.set("product_id", 3);
    await bolt.ready();
    expect(bolt.get("title")).toBe("Chisel");
  });

  test("a failed read is shown in the state, and a refresh mends it", async () => {
    const { db, intercept } = await openShop(kind);
    const orders = await db.open("orders");
    const restore = intercept("select", () => Promise.reject(new Error("offline")));
    await expect(orders.sort(["city"])).rejects.toThrow("offline");
    expect(orders.state).toMatchObject({ count: 3, loading: false, error: { message: "offline" } });
    restore();
    await orders.refresh();
    expect(orders.state.error).toBeUndefined();
    expect(await column(orders, "id")).toEqual([3, 2, 1]);
  });
});
