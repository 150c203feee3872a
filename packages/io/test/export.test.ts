import { connect, type Database, defineTable, gt, JSON_NULL, memory } from "@rowbound/core";
import { type ExportOptions, exportRows, importFile } from "@rowbound/io";
import * as fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { readXlsx } from "hucre/xlsx";
import { describe, expect, test } from "vitest";
import { memoryDriver } from "../../../test/support/drivers.ts";
import { runs } from "../../../test/support/properties.ts";
import { openDatabase, openShop } from "../../../test/support/shop.ts";
import { pgliteEngine, sqliteEngine } from "../../../test/support/sql-drivers.ts";
import { bytesOf, fileOf, items, rowsOf } from "./support/tables.ts";

const optional = <const T>(column: T) => ({ ...column, nullable: true as const });

const everything = defineTable({
  name: "everything",
  columns: {
    id: "integer",
    text: optional({ type: "text" }),
    big: optional({ type: "integer", bits: 64 }),
    float: optional({ type: "float" }),
    decimal: optional({ type: "decimal", precision: 15, scale: 3 }),
    boolean: optional({ type: "boolean" }),
    date: optional({ type: "date" }),
    time: optional({ type: "time" }),
    datetime: optional({ type: "datetime" }),
    instant: optional({ type: "instant" }),
    interval: optional({ type: "interval" }),
    bytes: optional({ type: "bytes" }),
    json: optional({ type: "json" }),
    list: optional({ type: "array", element: { type: "text" } }),
  },
  rows: [
    { id: 1 },
    {
      id: 2,
      text: "",
      big: 9007199254740993n,
      float: 0.1 + 0.2,
      decimal: "1.234",
      boolean: false,
      json: JSON_NULL,
      list: [],
    },
    {
      id: 3,
      text: "=1+1",
      big: -5,
      float: 1e-7,
      date: "1815-12-10",
      time: "00:00:00",
      datetime: "2026-01-31T00:00:00",
      json: "text",
    },
    {
      id: 4,
      text: " a\r\nb😀\u0001_x0041_ ",
      date: "2026-01-31",
      time: "12:00:00.123456",
      datetime: "2026-01-31T23:59:59.5",
      json: 5,
    },
    {
      id: 5,
      text: "NULL",
      instant: "2026-01-31T12:00:00.000001Z",
      interval: "P1DT2H",
      bytes: Uint8Array.of(0, 255),
      list: ["a,b", null],
    },
    {
      id: 6,
      text: "'=x",
      float: -Infinity,
      boolean: true,
      bytes: new Uint8Array(),
      json: { a: [1, 12345678901234567890n] },
    },
  ],
});

const FORMATS: ExportOptions[] = [
  { format: "csv" },
  { delimiter: ";", bom: true },
  { format: "xlsx" },
  { format: "json" },
];

async function exported(db: Database, table: string, options: ExportOptions): Promise<Uint8Array> {
  using source = await db.open(table);
  return await bytesOf(exportRows(source, options));
}

async function contents(db: Database): Promise<unknown[]> {
  const read = (value: unknown) =>
    value instanceof Object && "read" in value && value.read instanceof Function ? value.read() : value;
  return Promise.all((await rowsOf(db, "everything")).flat().map(read));
}

describe.each([memoryDriver, sqliteEngine, pgliteEngine])("into $name", (kind) => {
  test.each(FORMATS)("every type comes back equal from %j", async (options) => {
    const from = await connect(memory(everything));
    const { db } = await openDatabase(kind, [{ ...everything, rows: [] }], {
      locale: "de-DE",
      timeZone: "Pacific/Auckland",
    });
    const bytes = await exported(from, "everything", options);
    expect((await importFile(db, "everything", fileOf(bytes))).problems).toEqual([]);
    expect(await contents(db)).toEqual(await contents(from));
    expect(await contents(await reimported(await exported(db, "everything", options)))).toEqual(await contents(from));
  });
});

async function reimported(
  bytes: Uint8Array,
  table = everything as typeof everything | typeof items,
): Promise<Database> {
  const db = await connect(memory({ ...table, rows: [] }));
  await importFile(db, table.name, fileOf(bytes));
  return db;
}

test.each(FORMATS)("any text comes back equal from %j", async (options) => {
  const unit = fc.constantFrom(..."=+-@'\",;|\t\r\n a1é😀<&\ufeff\x1a".split(/(?:)/u), "_x000D_", "sep=", '="1"');
  const property = fc.asyncProperty(fc.array(fc.option(fc.string({ unit })), { minLength: 1 }), async (names) => {
    const from = await connect(memory({ ...items, rows: names.map((name, at) => ({ id: at + 1, name })) }));
    const again = await reimported(await exported(from, "items", { ...options, columns: ["id", "name"] }), items);
    expect((await rowsOf(again, "items")).map((row) => row[1])).toEqual(names);
  });
  await fc.assert(property, runs(40));
});

test("=1+1 stays text and -5 a number, in cells that have types", async () => {
  const rows = [{ id: 1, name: "=1+1", unit_price: "-5", sold_on: "2026-01-31", active: true }];
  const db = await connect(memory({ ...items, rows }));
  expect(strFromU8(await exported(db, "items", {}))).toBe(
    "id,name,unit_price,sold_on,active\n1,'=1+1,-5.000,2026-01-31,true\n",
  );
  const xlsx = await exported(db, "items", { format: "xlsx" });
  expect((await readXlsx(xlsx)).sheets[0]?.rows[1]).toEqual([1, "=1+1", -5, new Date("2026-01-31"), true]);
  expect(strFromU8(unzipSync(xlsx)["xl/worksheets/sheet1.xml"] ?? new Uint8Array())).toMatch(/^(?!.*<f[ >]).*=1\+1/s);
});

test("it writes the chosen columns with the filter, the order, the labels and the pending changes", async () => {
  const { db } = await openShop(sqliteEngine);
  const orders = await db.open("orders", { where: gt("total", "0"), orderBy: ["total"] });
  orders.state.current?.set("city", "Lund");
  orders.insert({ customer_id: 3 });
  const text = () => new Response(exportRows(orders, { columns: ["city", "customer_id"], lookup: "labels" })).text();
  expect(await text()).toBe("city,Customer\nLund,Birch Books\nOslo,Alder Tools\n,Cedar Café\n");
  (await orders.get(1))?.delete();
  expect(await text()).not.toContain("Oslo");
});

test.each(FORMATS)("an empty table is exported and imported as %j", async (options) => {
  const db = await connect(memory(items));
  expect(await importFile(db, "items", fileOf(await exported(db, "items", options)))).toMatchObject({
    ok: true,
    rows: 0,
  });
});

test("rows are read only as the stream is", async () => {
  const rows = Array.from({ length: 5000 }, (_, at) => ({ id: at + 1 }));
  const source = await (await connect(memory({ ...items, rows }))).open("items");
  const counts: number[] = [];
  const reader = exportRows(source, { onProgress: (count) => counts.push(count) }).getReader();
  for (let chunk = 0; chunk < 3; chunk++) await reader.read();
  await reader.cancel();
  expect(counts).toEqual([1000]);
});

test("a cell that XLSX cannot hold fails the export, and is not cut", async () => {
  const db = await connect(memory({ ...items, rows: [{ id: 1, name: "x".repeat(32_768) }] }));
  await expect(exported(db, "items", { format: "xlsx" })).rejects.toMatchObject({ code: "export-limit" });
});
