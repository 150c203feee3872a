import { defineModel } from "@rowbound/core";
import { importRows, previewImport } from "@rowbound/io";
import { expect, test } from "vitest";
import { memoryDriver } from "../../../test/support/drivers.ts";
import { column, openShop } from "../../../test/support/shop.ts";
import { fileOf, placesOf } from "./support/tables.ts";

const positive = defineModel({
  table: "products",
  columns: { price: { validate: (price) => Number(price) < 0 && "Too low." } },
});

test("a preview shows the format, the mapping, the first rows and the problems, and changes nothing", async () => {
  const { db, called } = await openShop(memoryDriver, { models: [positive] });
  const products = await db.open("products");
  const preview = await previewImport(products, fileOf("Prices\nTITLE;Price\nSaw;1,5\nAxe;-2\n;3\n"));
  expect(preview).toMatchObject({
    ok: false,
    file: { format: "csv", encoding: "utf-8", delimiter: ";", headerLine: 2 },
    columns: [
      { header: "TITLE", into: "title", type: "text" },
      { header: "Price", into: "price", decimal: "," },
    ],
    rows: 3,
    skipped: 2,
  });
  expect(preview.sample[0]).toEqual({ line: 3, texts: ["Saw", "1,5"], values: ["Saw", "1.50"] });
  expect(placesOf(preview)).toEqual([
    [4, "Price", "-2", "rule"],
    [5, "TITLE", "", "required"],
  ]);
  expect([products.state.dirty, products.state.canUndo, called("commit")]).toEqual([false, false, []]);
});

test("an import is pending, and one undo step beside earlier edits", async () => {
  const { db, stored } = await openShop(memoryDriver);
  const orders = await db.open("orders");
  orders.state.current?.set("note", "mine");
  const report = await importRows(orders, fileOf("id,Customer,city\n2,Birch Books,Lund\n,Cedar Café,Moss\n"));
  expect(report).toMatchObject({ ok: true, added: 1, updated: 1 });
  expect(await column(orders, "city")).toEqual(["Oslo", "Lund", "Bergen", "Moss"]);
  expect(await stored("orders")).toHaveLength(3);
  orders.undo();
  expect([await column(orders, "city"), await column(orders, "note")]).toEqual([
    ["Oslo", "Malmö", "Bergen"],
    ["mine", null, null],
  ]);
  orders.redo();
  expect(await orders.save()).toEqual({ ok: true });
  expect(await stored("orders", "customer_id")).toEqual([1, 2, 1, 3]);
});

test("a bad row keeps all out, unless it is to be skipped", async () => {
  const { db } = await openShop(memoryDriver);
  const customers = await db.open("customers");
  const file = fileOf("name,email\nDill,\nElm,alder@example.com\n");
  expect(placesOf(await importRows(customers, file))).toEqual([[3, "email", "alder@example.com", "not-unique"]]);
  expect(customers.state.canUndo).toBe(false);
  await importRows(customers, file, { skipBadRows: true });
  expect((await column(customers, "name")).slice(3)).toEqual(["Dill"]);
});

test("rows of a detail belong to the current master, even a new one", async () => {
  const { db, stored } = await openShop(memoryDriver);
  const orders = await db.open("orders");
  const lines = await orders.detail("lines");
  const file = fileOf("order_id,Product,price\n2,Bolt,0.1\n");
  expect((await importRows(lines, file)).columns[0]).toMatchObject({ ignored: "master" });
  orders.insert({ customer_id: 1 });
  expect((await importRows(lines, file)).problems).toEqual([]);
  await orders.save();
  expect((await stored("lines", "order_id", "product_id")).slice(3)).toEqual([
    [1, 2],
    [4, 2],
  ]);
});

test("a datasource that takes no new rows refuses them in the preview too", async () => {
  const { db } = await openShop(memoryDriver);
  const products = await db.open("products", { permissions: { insert: false } });
  const file = fileOf("title,price\nSaw,1\n");
  expect((await previewImport(products, file)).problems).toMatchObject([{ line: 2, code: "import-no-adding" }]);
  expect([(await importRows(products, file)).ok, products.state.dirty]).toEqual([false, false]);
});

test("importing a file again does not add its keyed rows twice", async () => {
  const { db } = await openShop(memoryDriver);
  const products = await db.open("products");
  await importRows(products, fileOf("id,title,price\n9,Saw,1\n"));
  await importRows(products, fileOf("id,title,price\n9,Saw,2\n"));
  expect((await column(products, "price")).slice(3)).toEqual(["2.00"]);
});
