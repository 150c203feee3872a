import { defineTable } from "../../schema/declare.ts";
import { schemasOf } from "../../schema/declare-schema.ts";
import { type Bench, type Case, down, is } from "./bench.ts";
import { fails, holds, same } from "./expect.ts";
import { orders, shop } from "./shop.ts";

const ODD_NAMES = ["__proto__", "constructor", "select", "a.b", "a as b", 'say "hi"', "it's", "? $1 %", "名前"];

const tableNames = (bench: Bench) => bench.catalogue.tables.map((table) => table.name).sort();

export const schemaCases: readonly Case[] = [
  {
    name: "the catalogue lists columns in order, with their facets and keys",
    tables: shop,
    async run(bench) {
      same(tableNames(bench), ["clients", "regions", "sales"]);
      const { kind, schema, columns, primaryKey, uniqueKeys } = bench.table("clients");
      same([kind, schema, primaryKey, uniqueKeys], ["table", bench.catalogue.defaultSchema, ["id"], [["name"]]]);
      same(
        columns.map(({ name, type, nullable, length }) => [name, type, nullable, length]),
        [
          ["id", "integer", false, undefined],
          ["name", "text", false, 20],
          ["city", "text", true, undefined],
          ["region", "integer", true, undefined],
        ],
      );
      const total = bench.table("sales").columns[2];
      same([total?.type, total?.precision, total?.scale], ["decimal", 10, 2]);
    },
  },
  {
    name: "the catalogue gives identities, defaults, choices and foreign keys",
    tables: orders,
    async run(bench) {
      const [id, status, note] = bench.table("orders").columns;
      same([id?.generated, id?.hasDefault, Boolean(note?.hasDefault)], ["identity", true, false]);
      same([status?.hasDefault, status?.defaultValue, status?.choices], [true, "it's open", ["it's open", "paid"]]);
      same(
        bench.table("lines").foreignKeys.map(({ name: _, ...key }) => key),
        [
          {
            columns: ["order"],
            table: bench.name("orders"),
            references: ["id"],
            onDelete: "cascade",
            onUpdate: "restrict",
          },
        ],
      );
    },
  },
  {
    name: "an overridden column is listed, read and written as its new type",
    tables: [
      defineTable({
        name: "flags",
        columns: { id: "integer", on: "integer" },
        rows: [
          { id: 1, on: 1 },
          { id: 2, on: 0 },
        ],
      }),
    ],
    async run(bench) {
      bench.catalogue = await bench.driver.catalogue([{ table: { name: "flags" }, column: "on", type: "boolean" }]);
      same(bench.table("flags").columns[1]?.type, "boolean");
      await bench.write([bench.insert("flags", { id: 3, on: true })]);
      same(await bench.values("flags", ["on"]), [[true], [false], [true]]);
      await bench.matches("flags", is("on", true), [1, 3]);
    },
  },
  {
    name: "tables and columns may have any name",
    tables: ODD_NAMES.map((name) => ({
      ...defineTable({ name, columns: { id: "integer", [name]: { type: "text", nullable: true } } }),
      rows: [{ id: 1, [name]: "a" }, { id: 2 }],
    })),
    async run(bench) {
      same(tableNames(bench), ODD_NAMES.toSorted());
      for (const name of ODD_NAMES) {
        const from = bench.name(name);
        const step = await bench.update(name, 2, { [name]: "b" }, await bench.read(name, 2, [name]));
        const [result] = await bench.write([step], { readBack: [{ table: from, key: ["id"], columns: [name] }] });
        same(bench.decode(name, [name], result?.row), ["b"], name);
        same(await bench.values(name, [name], { orderBy: [down(name)] }), [["b"], ["a"]], name);
        await bench.matches(name, is(name, "a"), [1]);
        const groups = await bench.driver.aggregate({
          from,
          groupBy: [down(name)],
          measures: [{ fn: "max", column: name }],
          limit: 1,
        });
        same(groups, [{ keys: ["b"], values: ["b"] }], name);
      }
    },
  },
  {
    name: "an added column holds its default, or NULL, in the rows that are there",
    needs: ["alter"],
    tables: shop,
    async run(bench) {
      const table = bench.name("regions");
      await bench.alter(
        { kind: "add-column", table, column: { name: "note", type: "text", nullable: true } },
        {
          kind: "add-column",
          table,
          column: { name: "on", type: "boolean", nullable: false, hasDefault: true, defaultValue: true },
        },
      );
      await bench.write([await bench.update("regions", 2, { note: "x", on: false })]);
      same(await bench.values("regions", ["name", "note", "on"]), [
        ["south", null, true],
        ["north", "x", false],
      ]);
    },
  },
  {
    name: "a dropped table is gone, and its name is free",
    needs: ["alter"],
    tables: orders,
    async run(bench) {
      await bench.write([bench.insert("orders", {})]);
      await bench.alter(
        ...["lines", "orders"].map((name) => ({ kind: "drop-table", table: bench.name(name) }) as const),
      );
      same(tableNames(bench), []);
      await bench.create(orders);
      same(await bench.ids("orders"), []);
    },
  },
  {
    name: "schema changes are all or none",
    needs: ["alter"],
    tables: shop,
    async run(bench) {
      const tables = [...schemasOf(orders, bench.catalogue), bench.table("regions")];
      const creates = tables.map((table) => ({ kind: "create-table", table }) as const);
      await fails(
        () => bench.alter({ kind: "drop-table", table: bench.name("sales") }, ...creates),
        "creating a table twice",
      );
      bench.catalogue = await bench.driver.catalogue();
      same(tableNames(bench), ["clients", "regions", "sales"]);
      same((await bench.ids("sales")).length, 6, "the number of rows");
    },
  },
  {
    name: "after advance-sequences, a generated key is past those that were given",
    needs: ["alter"],
    tables: orders,
    async run(bench) {
      await bench.write([bench.insert("orders", { id: 412 })]);
      await bench.alter(
        ...["orders", "lines"].map((name) => ({ kind: "advance-sequences", table: bench.name(name) }) as const),
      );
      await bench.write([bench.insert("orders", {}), bench.insert("lines", { order: 412 })]);
      same([await bench.ids("orders"), await bench.ids("lines")], [[412, 413], [1]]);
    },
  },
  {
    name: "raw SQL gives its columns and values, and counts the rows that it wrote",
    needs: ["sql"],
    tables: shop,
    async run(bench) {
      const { columns, rows } = await bench.driver.sql("select id, city from clients where id < 3 order by id", []);
      same(
        [columns, rows],
        [
          ["id", "city"],
          [
            [1, "oslo"],
            [2, null],
          ],
        ],
      );
      same((await bench.driver.sql("delete from sales where client = 1", [])).count, 2);
      same(await bench.ids("sales"), [3, 4, 5, 6]);
    },
  },
  {
    name: "a described SELECT is filtered, sorted and counted like a table",
    needs: ["describe", "sql"],
    tables: shop,
    async run({ driver }) {
      const from = { sql: "select name as label, city from clients where id > 1", params: [] };
      const columns = await driver.describe(from);
      same(
        columns.map(({ name, type }) => [name, type]),
        [
          ["label", "text"],
          ["city", "text"],
        ],
      );
      const rows = await driver.select({ from, columns: ["label"], orderBy: [down("label")], limit: 2 });
      same(rows.flat().map(driver.decoder(from, "label")), ["gamma", "beta"]);
      const [group] = await driver.aggregate({ from, where: is("city", "oslo"), measures: [{ fn: "count" }] });
      holds(group?.values[0] === 1, "one row of the SELECT is in oslo");
    },
  },
];
