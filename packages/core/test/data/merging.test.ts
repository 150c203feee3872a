import { decimal, defineModel, defineTable, keepDraft } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openDatabase, openShop } from "../../../../test/support/shop.ts";

const sums = defineTable({
  name: "sums",
  columns: { id: "integer", a: "integer", b: "integer", product: "integer" },
  rows: [{ id: 1, a: 0, b: 0, product: 0 }],
});
const amountOf = (line) => decimal.multiply(line.get("price"), line.get("quantity"));
const totalled = {
  models: [
    defineModel({
      table: "orders",
      columns: { total: { compute: (order) => decimal.sum(order.details("lines").map(amountOf)) } },
    }),
  ],
};

describe.each(drivers)("rules when writes merge, on $name", (kind) => {
  test.each([true, false])(
    "a stored computed column takes in their input and mine (refreshed: %s)",
    async (refreshed) => {
      const model = defineModel({
        table: "sums",
        columns: { product: { compute: (row) => row.get("a") * row.get("b") } },
      });
      const { db, stored, writeOutside } = await openDatabase(kind, [sums], { models: [model] });
      const source = await db.open("sums");
      source.state.current.set("a", 5);
      await writeOutside("sums", 1, { b: 3 });
      if (refreshed) await source.refresh();
      expect([await source.save(), await stored("sums", "a", "b", "product")]).toEqual([{ ok: true }, [[5, 3, 15]]]);
    },
  );

  test("a validator sees the row that the merge would leave", async () => {
    const model = defineModel({ table: "sums", validate: (row) => row.get("a") + row.get("b") > 10 && "Too much." });
    const { db, writeOutside } = await openDatabase(kind, [sums], { models: [model] });
    const source = await db.open("sums");
    source.state.current.set("a", 8);
    await writeOutside("sums", 1, { b: 8 });
    expect(await source.save()).toMatchObject({ reason: "invalid", issues: [{ message: "Too much." }] });
  });

  test("keeping mine on a total counts their lines too", async () => {
    const { db, stored, writeOutside } = await openShop(kind, totalled);
    const lines = await db.open("lines");
    lines.state.current.set("quantity", 2);
    await lines.idle();
    await writeOutside("lines", 2, { quantity: 12 });
    await writeOutside("orders", 1, { total: "101.20" });
    const [conflict] = (await lines.save()).conflicts;
    expect(conflict.fields).toMatchObject([{ mine: "201.20", theirs: "101.20" }]);
    conflict.resolve("mine");
    expect([await lines.save(), (await stored("orders", "total"))[0]]).toEqual([{ ok: true }, "201.20"]);
  });

  test("keeping mine on an order that is gone totals the lines that come back with it", async () => {
    const { db, stored, writeOutside } = await openShop(kind, totalled);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    lines.state.current.set("quantity", 2);
    await orders.idle();
    await writeOutside("orders", 1, null);
    for (const conflict of (await orders.save()).conflicts) conflict.resolve("mine");
    expect([await orders.save(), (await stored("orders", "total"))[0]]).toEqual([{ ok: true }, "200.00"]);
  });

  test("a total counts the default that a new line is going to get", async () => {
    const { db, stored } = await openShop(kind, totalled);
    const lines = await db.open("lines");
    expect(lines.insert({ order_id: 3, product_id: 1, price: "7.00" }).get("quantity")).toBeUndefined();
    expect([await lines.save(), (await stored("orders", "total"))[2]]).toEqual([{ ok: true }, "7.00"]);
  });

  test("an edit does not land on a stranger that has come to have the row's key", async () => {
    const { db, stored, writeOutside } = await openDatabase(kind, [sums]);
    const source = await db.open("sums");
    source.state.current.set("a", 5);
    await writeOutside("sums", 1, null);
    await source.refresh();
    await writeOutside("sums", undefined, { id: 1, a: 0, b: 9, product: 9 });
    await source.refresh();
    const { conflicts } = await source.save();
    expect([conflicts[0].kind, await stored("sums", "a")]).toEqual(["gone", [0]]);
    conflicts[0].resolve("theirs");
    expect(await column(source, "b")).toEqual([9]);
  });

  test("a save that deletes rows which are out of memory leaves the new rows and the cursor in range", async () => {
    const rows = Array.from({ length: 50 }, (_, id) => ({ id }));
    const { db } = await openDatabase(kind, [defineTable({ name: "many", columns: { id: "integer" }, rows })]);
    const source = await db.open("many", { windowSize: 10 });
    for (const id of [0, 25]) (await source.get(id)).delete();
    for (const id of [100, 101]) source.insert({ id });
    await source.refresh();
    await source.save();
    expect(source.state).toMatchObject({ count: 50, position: 49 });
    expect((await column(source, "id")).slice(-3)).toEqual([49, 100, 101]);
  });

  test("a draft that arrives late does not replace what has been typed", async () => {
    const { db } = await openShop(kind);
    const texts = new Map();
    const store = {
      read: async (key) => texts.get(key),
      write: async (key, text) => void texts.set(key, text),
      remove: async () => {},
    };
    const first = await db.open("orders");
    first.state.current.set("note", "drafted");
    await (await keepDraft(first, store, "k")).close();
    const second = await db.open("orders");
    const restoring = keepDraft(second, store, "k");
    second.state.current.field("note").input("typed");
    expect((await restoring).issues[0].message).toContain("drafted");
    expect(second.state.current.get("note")).toBe("typed");
  });
});
