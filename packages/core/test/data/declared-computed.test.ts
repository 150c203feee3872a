import { connect, createForm, createTables, defineModel, defineTable, isRowOf, memory } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { expect, test } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { openShop, products } from "../../../../test/support/shop.ts";

const boxes = defineTable({
  name: "boxes",
  columns: { id: { type: "integer", generated: "identity" }, side: "integer" },
  computed: { area: { type: "decimal", scale: 2, nullable: true } },
  rows: [{ side: 3 }],
});
const area = { compute: (box) => box.get("side") ** 2 };

test("a declared computed column is not created, and has its declared type", async () => {
  await using db = await connect(sqlite(":memory:"), { models: [defineModel({ table: boxes, columns: { area } })] });
  await createTables(db, boxes);
  expect(db.schema.tables[0].columns.map(({ name }) => name)).toEqual(["id", "side"]);
  expect((await db.open(boxes)).state.current.values).toEqual({ id: 1, side: 3, area: "9.00" });
});

test("it has that type in a form with no database too", () => {
  using form = createForm({ table: boxes, values: { side: 2 }, rules: { area } });
  expect(form.source.state.current.get("area")).toBe("4.00");
});

test("one that nothing computes, or that is stored as well, is refused", async () => {
  await expect(connect(memory(boxes), { models: [defineModel({ table: boxes })] })).rejects.toThrow(
    "boxes.area is declared as computed; give it a `compute`",
  );
  expect(() => defineTable({ name: "t", columns: { id: "integer" }, computed: { id: "text" } })).toThrow(
    "`id` is stored",
  );
});

test("`isRowOf` tells which of a row's lookups was chosen", async () => {
  const seen = [];
  const choose = (_, { chosen }) => void seen.push([isRowOf(chosen, products), isRowOf(chosen, "orders")]);
  const { db } = await openShop(memoryDriver, { models: [defineModel({ table: "lines", hooks: { choose } })] });
  const line = (await db.open("lines")).insert();
  for (const column of ["product_id", "order_id"]) {
    const { lookup } = line.field(column);
    lookup.choose((await lookup.search(""))[0].row);
  }
  expect(seen).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(() => isRowOf(line, "prodcts")).toThrow("did you mean `products`?");
});
