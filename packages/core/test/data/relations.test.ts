import { defineModel, defineTable } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openDatabase, openShop, products } from "../../../../test/support/shop.ts";

const labels = (choices) => choices.map((choice) => choice.label);
const tags = defineTable({
  name: "tags",
  columns: { id: { type: "integer", generated: "identity" }, name: "text" },
  rows: [{ name: "heavy" }, { name: "small" }],
});
const productTags = defineTable({
  name: "product_tags",
  columns: { product_id: "integer", tag_id: "integer" },
  primaryKey: ["product_id", "tag_id"],
  foreignKeys: [
    { columns: ["product_id"], table: products, onDelete: "cascade" },
    { columns: ["tag_id"], table: tags },
  ],
  rows: [{ product_id: 1, tag_id: 1 }],
});
const people = defineTable({
  name: "people",
  columns: { id: "integer", code: { type: "text", unique: true }, first_name: "text", last_name: "text" },
  rows: Array.from({ length: 300 }, (_, id) => ({
    id,
    code: `c${id}`,
    first_name: `First${id}`,
    last_name: `Last${id % 3}`,
  })),
});
const calls = defineTable({
  name: "calls",
  columns: { id: "integer", caller: "text", callee: { type: "integer", nullable: true } },
  foreignKeys: [
    { columns: ["caller"], table: people, references: ["code"] },
    { columns: ["callee"], table: people, onDelete: "set-null" },
  ],
  rows: Array.from({ length: 50 }, (_, id) => ({ id, caller: `c${299 - id}`, callee: id })),
});

describe.each(drivers)("relations on $name", (kind) => {
  test("a label that shows a related row is searched and sorted by what it shows", async () => {
    const models = [
      defineModel({ table: "lines", describe: "{product_id} for {order_id}" }),
      defineModel({ table: "orders", describe: "{customer_id}" }),
    ];
    const { db, writeOutside } = await openShop(kind, { models });
    await writeOutside("products", 3, { title: "Adze" });
    await writeOutside("parcels", undefined, { line_id: 3, code: "P-2" });
    const parcels = await db.open("parcels", { orderBy: [{ column: "line_id", direction: "asc", by: "label" }] });
    expect(await column(parcels, "code")).toEqual(["P-2", "P-1"]);
    expect(await parcels.find("line_id", "anvil")).toBe(1);
    const { lookup } = parcels.state.current.field("line_id");
    expect(labels(await lookup.search("alder bolt"))).toEqual(["Bolt for Alder Tools"]);
    expect(labels(await lookup.search(""))).toEqual([
      "Adze for Birch Books",
      "Anvil for Alder Tools",
      "Bolt for Alder Tools",
    ]);
  });

  test("the labels of a page cost one query, also through a unique column that is not the key", async () => {
    const { db, called } = await openDatabase(kind, [people, calls]);
    const source = await db.open("calls");
    const fields = (await source.rows(0, 50)).map((row) => row.field("caller"));
    const before = called("select").length;
    for (const field of fields) field.state$.subscribe();
    await source.idle();
    expect([fields[0].state.label, fields[49].state.label, called("select").length - before]).toEqual([
      "First299 Last2",
      "First250 Last1",
      1,
    ]);
  });

  test("a detail that could follow two keys asks which", async () => {
    const { db } = await openDatabase(kind, [people, calls]);
    const source = await db.open("people");
    await expect(source.detail("calls")).rejects.toMatchObject({
      code: "ambiguous-detail",
      message: expect.stringContaining('{ via: "callee" }'),
    });
    expect(await column(await source.detail("calls", { via: "callee" }), "id")).toEqual([0]);
  });

  test.each([
    ["words", "tools ALD", ["Alder Tools (NO)"]],
    ["start", "b", ["Birch Books (SE)"]],
    ["start", "ooks", []],
    ["part", "CAFÉ", ["Cedar Café (NO)"]],
  ])("a lookup searches by %s for %s", async (match, text, expected) => {
    const models = [
      defineModel({ table: "customers", describe: "{name} ({country})" }),
      defineModel({ table: "orders", columns: { customer_id: { lookup: { match } } } }),
    ];
    const { db } = await openShop(kind, { models });
    expect(labels(await (await db.open("orders")).state.current.field("customer_id").lookup.search(text))).toEqual(
      expected,
    );
  });

  test("choices are narrowed by other fields, and text that chose nothing blocks the save", async () => {
    const where = (order) => ({ country: order.get("city") === "Malmö" ? "SE" : "NO" });
    const models = [
      defineModel({ table: "customers", describe: (row) => row.get("name").toUpperCase() }),
      defineModel({ table: "orders", columns: { customer_id: { lookup: { where } } } }),
    ];
    const orders = await (await openShop(kind, { models })).db.open("orders");
    const field = orders.state.current.field("customer_id");
    expect(labels(await field.lookup.search(""))).toEqual(["ALDER TOOLS", "CEDAR CAFÉ"]);
    orders.state.current.set("city", "Malmö");
    expect(await column(await field.lookup.open(), "id")).toEqual([2]);
    field.lookup.input("bir");
    expect([field.state.label, (await orders.save()).issues[0].code]).toEqual(["bir", "not-chosen"]);
  });

  test("a row that is created from a lookup is saved with the row that refers to it", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    const field = orders.state.current.field("customer_id");
    const choices = await field.lookup.open();
    field.lookup.choose(choices.insert({ name: "Dogwood" }));
    choices.close();
    expect([field.state.label, await orders.save(), field.state.value, field.state.label]).toEqual([
      "Dogwood",
      { ok: true },
      4,
      "Dogwood",
    ]);
    expect((await stored("orders", "customer_id"))[0]).toBe(4);
  });

  test("many-to-many links share the master's save and history", async () => {
    const { db, stored } = await openDatabase(kind, [products, tags, productTags]);
    const source = await db.open("products");
    const links = await source.links("product_tags");
    const [heavy, small] = (await links.search("")).map((choice) => choice.row);
    links.remove(heavy);
    links.add(heavy);
    expect([labels(links.state.items), source.state.dirty]).toEqual([["heavy"], false]);
    links.remove(heavy);
    source.insert({ title: "Drill", price: 1 });
    for (const row of [small, heavy, small]) links.add(row);
    source.undo();
    expect([await source.save(), await stored("product_tags", "product_id", "tag_id")]).toEqual([
      { ok: true },
      [[4, 2]],
    ]);
    expect(labels(links.state.items)).toEqual(["small"]);
    await source.first();
    expect(links.state).toMatchObject({ items: [], loading: false });
  });

  test("deleting a master says beforehand what goes with it, and a revert brings that back", async () => {
    const { db } = await openShop(kind);
    const effects = async (row) =>
      (await row.deleteEffects()).map(({ table, count, effect }) => [table.name, count, effect]);
    expect(await effects((await db.open("customers")).state.current)).toEqual([["orders", 2, "block"]]);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const order = orders.state.current;
    lines.insert({ product_id: 1, price: 1 });
    expect(await effects(order)).toEqual([
      ["lines", 3, "delete"],
      ["parcels", 1, "delete"],
    ]);
    order.delete();
    expect((await lines.rows(0, 9)).map((row) => row.state.status)).toEqual(["deleted", "deleted"]);
    order.revert();
    expect((await lines.rows(0, 9)).map((row) => row.state.status)).toEqual(["clean", "clean", "new"]);
  });

  test("a key that is set to NULL by a delete is set again by its undo", async () => {
    const { db, stored } = await openDatabase(kind, [people, calls]);
    const source = await db.open("people");
    source.state.current.delete();
    expect([await source.save(), (await stored("calls", "callee"))[0]]).toEqual([{ ok: true }, null]);
    source.undo();
    expect([await source.save(), (await stored("calls", "callee"))[0]]).toEqual([{ ok: true }, 0]);
  });

  test("a row is duplicated with or without its details", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    await (await orders.detail("lines")).detail("parcels");
    const original = orders.state.current;
    await orders.duplicate(original);
    await orders.duplicate(original, { details: true });
    await orders.save();
    expect(await stored("orders", "city")).toEqual(["Oslo", "Malmö", "Bergen", "Oslo", "Oslo"]);
    expect(await stored("lines", "order_id")).toEqual([1, 1, 2, 5, 5]);
    expect(await stored("parcels", "line_id")).toEqual([1, 4]);
  });
});
