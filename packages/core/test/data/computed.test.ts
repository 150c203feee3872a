import { decimal, defineModel } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openShop } from "../../../../test/support/shop.ts";

const amount = {
  type: "decimal",
  scale: 2,
  compute: (line) => decimal.multiply(line.get("price"), line.get("quantity") ?? 1),
};
const total = { compute: (order) => decimal.sum(order.details("lines").map((line) => line.get("amount"))) };
const models = [
  defineModel({ table: "lines", columns: { amount } }),
  defineModel({
    table: "orders",
    columns: { total, country: { type: "text", compute: (order) => order.lookup("customer_id")?.get("country") } },
  }),
];

describe.each(drivers)("computed columns on $name", (kind) => {
  test("shown ones read the row and its lookups, which load a page at a time", async () => {
    const { db, called } = await openShop(kind, { models });
    const orders = await db.open("orders");
    expect(await column(orders, "country")).toEqual(["NO", "SE", "NO"]);
    expect(called("select").filter((query) => query.from.name === "customers").length).toBeLessThanOrEqual(2);
    expect(await column(await orders.detail("lines"), "amount")).toEqual(["100.00", "0.20"]);
  });

  test("a stored total follows its lines in the same undo step, and is saved", async () => {
    const { db, stored } = await openShop(kind, { models });
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const order = orders.state.current;
    lines.state.current.set("quantity", 2);
    await orders.idle();
    expect(order.get("total")).toBe("200.20");
    const seen = [];
    order.field("total").state$.subscribe(({ value }) => seen.push(value));
    lines.insert({ product_id: 2, price: "0.10", quantity: 3 });
    (await lines.get(2)).delete();
    for (let steps = 0; steps < 3; steps++) orders.undo();
    expect([seen, orders.state.dirty]).toEqual([["200.20", "200.50", "200.30", "200.50", "200.20", "100.20"], false]);
    orders.redo();
    await orders.save();
    expect((await stored("orders", "total"))[0]).toBe("200.20");
  });

  test("it holds where the lines are edited without their order, and when a line moves", async () => {
    const { db, stored } = await openShop(kind, { models });
    const lines = await db.open("lines");
    lines.state.current.set("order_id", 2);
    lines.state.current.set("order_id", 3);
    expect([await lines.save(), await stored("orders", "total")]).toEqual([{ ok: true }, ["0.20", "12.50", "100.00"]]);
    lines.undo();
    lines.undo();
    expect([await lines.save(), await stored("orders", "total")]).toEqual([{ ok: true }, ["100.20", "12.50", "0.00"]]);
  });

  test("a new order's total is stored, and goes on following after the save", async () => {
    const { db } = await openShop(kind, { models });
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const order = orders.insert({ customer_id: 1 });
    const line = lines.insert({ product_id: 1 });
    line.field("price").input("2.50");
    await orders.save();
    line.set("quantity", 2);
    expect(order.get("total")).toBe("5.00");
  });

  test("a stored total that is wrong is left alone by an edit beside it", async () => {
    const { db, writeOutside } = await openShop(kind, { models });
    await writeOutside("lines", 1, { price: "1.00" });
    const orders = await db.open("orders");
    orders.state.current.set("note", "x");
    await orders.idle();
    expect(orders.differences().map((difference) => difference.column)).toEqual(["note"]);
  });

  test("a total whose lines cannot be read holds the save back", async () => {
    const { db, stored, intercept } = await openShop(kind, { models });
    const lines = await db.open("lines");
    const restore = intercept("select", () => Promise.reject(new Error("offline")));
    lines.state.current.set("quantity", 3);
    expect(await lines.save()).toMatchObject({ reason: "unavailable" });
    restore();
    expect([await lines.save(), (await stored("orders", "total"))[0]]).toEqual([{ ok: true }, "300.20"]);
  });

  test("a cycle is reported by name", async () => {
    const columns = { a: { compute: (row) => row.get("b") }, b: { compute: (row) => row.get("a") } };
    const { db, errors } = await openShop(kind, { models: [defineModel({ table: "orders", columns })] });
    expect((await db.open("orders")).state.current.get("a")).toBeUndefined();
    expect(errors[0]).toMatchObject({ code: "computed-cycle", message: expect.stringContaining("a → b → a") });
  });
});
