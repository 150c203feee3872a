import { defineTable } from "../../schema/declare.ts";
import type { Step } from "../plan.ts";
import { type Bench, type Case, is, set, up } from "./bench.ts";
import { same } from "./expect.ts";
import { orders, shop } from "./shop.ts";

const conflict = (step: number) => ({ ok: false, reason: "conflict", step });

const back = (bench: Bench, table: string, columns: readonly string[]) => ({
  table: bench.name(table),
  key: ["id"],
  columns,
});

export const planCases: readonly Case[] = [
  {
    name: "an insert gets the defaults and a key, and is read back",
    tables: orders,
    async run(bench) {
      const columns = ["note", "id", "status"];
      const steps = [bench.insert("orders", {}), bench.insert("orders", { status: "paid", note: "x" })];
      const results = await bench.write(steps, { readBack: [back(bench, "orders", columns)] });
      same(
        results.map(({ row }) => bench.decode("orders", columns, row)),
        [
          [null, 1, "it's open"],
          ["x", 2, "paid"],
        ],
      );
      same(
        results,
        (await bench.cells("orders", columns)).map((row) => ({ count: 1, row })),
        "the cells read back",
      );
    },
  },
  {
    name: "a generated key is handed down to later steps",
    tables: orders,
    async run(bench) {
      const line = (step: number): Step => ({
        kind: "insert",
        table: bench.name("lines"),
        values: [["order", { step, column: "id" }]],
      });
      const steps = [bench.insert("orders", {}), bench.insert("orders", {}), line(1), line(0), line(1)];
      await bench.write(steps, { readBack: [back(bench, "orders", ["id"])] });
      same(await bench.values("lines", ["order", "units"]), [
        [2, 1],
        [1, 1],
        [2, 1],
      ]);
    },
  },
  {
    name: "what an update left in a column is handed down, with nothing read back",
    tables: shop,
    async run(bench) {
      const sale: Step = {
        kind: "insert",
        table: bench.name("sales"),
        values: [...set({ id: 7 }), ["client", { step: 0, column: "id" }]],
      };
      await bench.write([await bench.update("clients", 4, { id: 40 }), sale]);
      await bench.matches("sales", is("client", 40), [7]);
    },
  },
  {
    name: "an update of a row that the plan inserted closes a circle",
    tables: [
      defineTable({
        name: "nodes",
        columns: { id: { type: "integer", generated: "identity" }, next: { type: "integer", nullable: true } },
        foreignKeys: [{ columns: ["next"], table: "nodes" }],
      }),
    ],
    async run(bench) {
      const table = bench.name("nodes");
      const steps: Step[] = [
        bench.insert("nodes", {}),
        { kind: "insert", table, values: [["next", { step: 0, column: "id" }]] },
        { kind: "update", table, inserted: 0, key: [], guard: [], values: [["next", { step: 1, column: "id" }]] },
      ];
      const results = await bench.write(steps, { readBack: [back(bench, "nodes", ["id", "next"])] });
      same(
        results.map(({ row }) => bench.decode("nodes", ["id", "next"], row)),
        [
          [1, 2],
          [2, 1],
          [1, 2],
        ],
      );
    },
  },
  {
    name: "rows are read back as they stand at the end, also under a new key, and not when gone",
    tables: shop,
    async run(bench) {
      const [table, columns] = [bench.name("sales"), ["id", "units"]];
      const steps: Step[] = [
        await bench.update("sales", 1, { id: 10 }),
        bench.insert("sales", { id: 11 }),
        { kind: "update-where", table, where: is("id", 10), values: set({ units: 5 }) },
        { kind: "delete-where", table, where: is("id", 11) },
        await bench.update("clients", 1, { city: "rome" }),
      ];
      const [moved, ...others] = await bench.write(steps, { readBack: [back(bench, "sales", columns)] });
      same(bench.decode("sales", columns, moved?.row), [10, 5]);
      same(
        others.map(({ row }) => row),
        [undefined, undefined, undefined, undefined],
      );
    },
  },
  {
    name: "an update sets only its columns, so that edits to different columns merge",
    tables: shop,
    async run(bench) {
      const mine = await bench.update("clients", 2, { city: "rome" }, await bench.read("clients", 2, ["city"]));
      await bench.write([await bench.update("clients", 2, { name: "other" })]);
      same(await bench.write([mine]), [{ count: 1 }]);
      same(await bench.values("clients", ["name", "city", "region"], { limit: 2 }), [
        ["delta", "oslo", 2],
        ["other", "rome", 1],
      ]);
    },
  },
  {
    name: "a stale guard or a missing row is a conflict at the first such step, and nothing is written",
    tables: shop,
    async run(bench) {
      const guard = await bench.read("clients", 4, ["name", "city"]);
      const stale = [
        await bench.update("clients", 4, { city: "BERN" }, guard),
        await bench.delete("clients", 4, guard),
      ];
      const gone = [await bench.update("sales", 6, { units: 1 }), await bench.delete("sales", 6)];
      await bench.write([await bench.update("clients", 4, { city: "BERN" }), await bench.delete("sales", 6)]);
      const first = [bench.insert("regions", { id: 3, name: "east" }), await bench.delete("sales", 1)];
      for (const step of [...stale, ...gone]) same(await bench.commit([...first, step, ...gone]), conflict(2));
      same(
        [await bench.ids("regions"), await bench.ids("sales")],
        [
          [1, 2],
          [1, 2, 3, 4, 5],
        ],
      );
    },
  },
  {
    name: "a key that fits several rows writes none",
    tables: shop,
    async run(bench) {
      const key = await bench.read("sales", 1, ["client"]);
      same((await bench.commit([{ kind: "delete", table: bench.name("sales"), key, guard: [] }])).ok, false);
      same((await bench.ids("sales")).length, 6, "the number of rows");
    },
  },
  {
    name: "a deleted row is put back from its cells, with its generated key",
    tables: orders,
    async run(bench) {
      await bench.write([bench.insert("orders", { note: "a" }), bench.insert("orders", { note: "b" })]);
      const cells = await bench.read("orders", 1, ["id", "status", "note"]);
      await bench.write([await bench.delete("orders", 1, cells)]);
      await bench.write([
        { kind: "insert", table: bench.name("orders"), values: cells.map(([name, cell]) => [name, { cell }]) },
      ]);
      same(await bench.values("orders", ["id", "note"]), [
        [1, "a"],
        [2, "b"],
      ]);
    },
  },
  {
    name: "update-where and delete-where count their rows, and none is no conflict",
    tables: shop,
    async run(bench) {
      const table = bench.name("sales");
      const results = await bench.write([
        { kind: "update-where", table, where: { op: "not", condition: is("units", 1) }, values: set({ units: 7 }) },
        { kind: "delete-where", table, where: is("client", 2) },
        { kind: "delete-where", table, where: is("client", 99) },
      ]);
      same(
        results.map(({ count }) => count),
        [4, 2, 0],
      );
      same(await bench.values("sales", ["id", "units"]), [
        [1, 1],
        [2, 1],
        [4, 7],
        [5, 7],
      ]);
    },
  },
  {
    name: "an assertion counts at its point of the transaction, and fails the whole plan",
    tables: shop,
    async run(bench) {
      const count = (count: number): Step => ({
        kind: "assert",
        table: bench.name("sales"),
        where: is("client", 1),
        count,
      });
      const sale = (id: number) => bench.insert("sales", { id, client: 1 });
      const all: Step = { kind: "assert", table: bench.name("sales"), count: 7 };
      same(
        (await bench.write([count(2), sale(7), count(3), all])).map((result) => result.count),
        [2, 1, 3, 7],
      );
      same(await bench.commit([sale(8), count(3)]), conflict(1));
      same(await bench.commit([count(4), sale(8)]), conflict(0));
      await bench.matches("sales", is("client", 1), [1, 2, 7]);
    },
  },
  {
    name: "an assertion can be narrowed to the rows that earlier steps wrote",
    tables: shop,
    async run(bench) {
      const writes = [bench.insert("sales", { id: 7, client: 1 }), await bench.update("sales", 3, { units: 2 })];
      const narrowed = (steps: number[], count: number): Step => ({
        kind: "assert",
        table: bench.name("sales"),
        where: is("client", 1),
        steps,
        count,
      });
      same(await bench.commit([...writes, narrowed([0, 1], 2)]), conflict(2));
      await bench.write([...writes, narrowed([0, 1], 1), narrowed([1], 0)]);
    },
  },
  {
    name: "of plans that are sent at once with one guard, exactly one passes",
    tables: shop,
    async run(bench) {
      const guard = await bench.read("sales", 1, ["units"]);
      const steps = await Promise.all([2, 3, 4].map((units) => bench.update("sales", 1, { units }, guard)));
      const results = await Promise.all(steps.map((step) => bench.commit([step])));
      same(
        results.filter((result) => !result.ok),
        [conflict(0), conflict(0)],
      );
      await bench.matches("sales", is("units", 2 + results.findIndex((result) => result.ok)), [1]);
    },
  },
  {
    name: "a plan with no steps passes",
    run: async (bench) => same(await bench.commit([]), { ok: true, steps: [] }),
  },
  {
    name: "where a table without a key has a row id, it tells identical rows apart",
    tables: [defineTable({ name: "log", columns: { line: "text" }, rows: [{ line: "a" }, { line: "a" }] })],
    async run(bench) {
      const { rowId, primaryKey, columns } = bench.table("log");
      same([primaryKey, columns.map((column) => column.name)], [[], ["line"]]);
      if (rowId === undefined) return;
      const [table, orderBy] = [bench.name("log"), [up(rowId)]];
      const [, [cell] = []] = await bench.cells("log", [rowId], { orderBy });
      const step: Step = { kind: "update", table, key: [[rowId, cell]], guard: [], values: set({ line: "b" }) };
      const results = await bench.write([step, bench.insert("log", { line: "c" })], {
        readBack: [{ table, key: [rowId], columns: [rowId] }],
      });
      same(
        results.map(({ row }) => row),
        await bench.cells("log", [rowId], { orderBy, offset: 1 }),
      );
      same(await bench.values("log", ["line"], { orderBy }), [["a"], ["b"], ["c"]]);
    },
  },
];
