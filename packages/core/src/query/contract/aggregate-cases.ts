import { defineTable } from "../../schema/declare.ts";
import type { Aggregation, Measure } from "../query.ts";
import { type Bench, type Case, down, is, up } from "./bench.ts";
import { same } from "./expect.ts";
import { shop, toClient } from "./shop.ts";

const every = (column: string) =>
  (["count", "sum", "avg", "min", "max"] as const).map((fn): Measure => ({ fn, column }));

async function groups(bench: Bench, table: string, measures: readonly Measure[], more?: Partial<Aggregation>) {
  const found = await bench.driver.aggregate({ from: bench.name(table), measures, ...more });
  return found.map(({ keys, values }) => [...keys, ...values]);
}

export const aggregateCases: readonly Case[] = [
  {
    name: "measures pass over NULLs, and have their column's type",
    tables: shop,
    async run(bench) {
      same(await groups(bench, "sales", [{ fn: "count" }, ...every("total")]), [
        [6, 5, "110.80", "22.16", "-9.50", "100.00"],
      ]);
      const days: Measure[] = [
        { fn: "min", column: "day" },
        { fn: "max", column: "day" },
      ];
      same(await groups(bench, "sales", days), [["2025-12-01", "2026-02-01"]]);
      same(await groups(bench, "clients", [{ fn: "max", column: "name" }]), [["gamma"]]);
    },
  },
  {
    name: "an average is rounded half up to 10 places, with no zeros trailing beyond the scale",
    tables: shop,
    async run(bench) {
      same(await groups(bench, "sales", every("units")), [[3, 2, "0.6666666667", 0, 1]]);
      const averages: Measure[] = [
        { fn: "avg", column: "total" },
        { fn: "avg", column: "client" },
      ];
      same(await groups(bench, "sales", averages, { where: is("client", 2) }), [["60.00", "2"]]);
    },
  },
  {
    name: "with no rows there is one group of NULLs, or none when grouping",
    tables: shop,
    async run(bench) {
      const where = is("id", 99);
      same(await groups(bench, "sales", [{ fn: "count" }, ...every("total")], { where }), [
        [0, 0, null, null, null, null],
      ]);
      same(await groups(bench, "sales", [{ fn: "count" }], { where, groupBy: [up("client")] }), []);
    },
  },
  {
    name: "sums are exact for decimals and large integers, and floats stay numbers",
    tables: [
      defineTable({
        name: "amounts",
        columns: {
          id: "integer",
          money: { type: "decimal", precision: 14, scale: 2 },
          big: { type: "integer", bits: 64 },
          real: "float",
        },
        rows: Array.from({ length: 101 }, (_, id) => ({
          id,
          money: "999999999999.99",
          big: 2n ** 62n + 1n,
          real: id / 4,
        })),
      }),
    ],
    async run(bench) {
      const sums = ["money", "big", "real"].map((column): Measure => ({ fn: "sum", column }));
      const expected = ["100999999999998.99", 101n * (2n ** 62n + 1n), 1262.5, 12.5];
      same(await groups(bench, "amounts", [...sums, { fn: "avg", column: "real" }]), [expected]);
    },
  },
  {
    name: "groups come as values, in the order of rows, with one for NULL, a window at a time",
    tables: shop,
    async run(bench) {
      const measures: Measure[] = [{ fn: "count" }, { fn: "sum", column: "total" }];
      const groupBy = [down("day")];
      const byDay = new Map<unknown, unknown[]>([
        ["2026-02-01", [1, "-9.50"]],
        ["2026-01-31", [2, "0.10"]],
        ["2025-12-01", [1, "0.20"]],
        [null, [2, "120.00"]],
      ]);
      const days = new Set((await bench.values("sales", ["day"], { orderBy: groupBy })).flat());
      const expected = [...days].map((day) => [day, ...(byDay.get(day) ?? [])]);
      same(await groups(bench, "sales", measures, { groupBy }), expected);
      same(await groups(bench, "sales", measures, { groupBy, offset: 1, limit: 2 }), expected.slice(1, 3));
    },
  },
  {
    name: "groups and measures follow paths",
    tables: shop,
    async run(bench) {
      const via = [toClient(bench)];
      const measures: Measure[] = [
        { fn: "sum", column: "total" },
        { fn: "count", column: "city", via },
      ];
      const more = {
        where: { op: "ge", column: "client", value: 1 },
        groupBy: [{ ...up("name"), via }, up("client")],
      } as const;
      const expected = [
        ["alpha", 2, "120.00", 0],
        ["delta", 1, "0.30", 2],
        ["gamma", 3, "-9.50", 1],
      ];
      same(await groups(bench, "sales", measures, more), expected);
    },
  },
];
