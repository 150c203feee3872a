import { connect, JSON_NULL } from "@rowbound/core";
import type { ColumnSchema, Condition, Ordering } from "@rowbound/core/driver";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { sqlDrivers } from "../../../test/support/sql-drivers.ts";
import { commit, plan, tableOf } from "./steps.ts";

const VALUES: [Omit<ColumnSchema, "name" | "nullable">, unknown][] = [
  [{ type: "text" }, "'\"\\ %_ {a,b} 😀"],
  [{ type: "uuid" }, "123e4567-e89b-12d3-a456-426614174000"],
  [{ type: "enum", choices: ["it's", "b"] }, "it's"],
  [{ type: "integer" }, 9_223_372_036_854_775_807n],
  [{ type: "float" }, 0.1 + 0.2],
  [{ type: "decimal", precision: 10, scale: 2 }, "83261.85"],
  [{ type: "boolean" }, false],
  [{ type: "date" }, "2023-10-25"],
  [{ type: "time" }, "23:59:59.000001"],
  [{ type: "timetz" }, "12:00:00+05:30"],
  [{ type: "datetime" }, "2026-03-08T02:30:00"],
  [{ type: "instant" }, "2026-11-01T05:30:00.123456Z"],
  [{ type: "interval" }, "P1Y2M-3DT4H5M6.000007S"],
  [{ type: "json" }, [1, 2, 3]],
  [{ type: "json" }, "text"],
  [{ type: "json" }, JSON_NULL],
  [{ type: "json" }, { big: 12_345_678_901_234_567_890n }],
  [{ type: "array", element: { type: "text" } }, ["NULL", null, 'a"b\\', ""]],
  [{ type: "array", element: { type: "instant" } }, [["2026-01-31T12:00:00Z"], [null]]],
  [{ type: "array", element: { type: "float" } }, [0.1, 1e300]],
];

afterEach(() => vi.unstubAllEnvs());

describe.each(sqlDrivers)("$name", ({ create }) => {
  async function withTable(columns: readonly Omit<ColumnSchema, "nullable">[], uniqueKeys: string[][] = []) {
    const { driver, another, dispose } = await create();
    onTestFinished(dispose);
    const { defaultSchema: schema } = await driver.catalogue();
    const id = { name: "id", type: "integer", nullable: false, generated: "identity" } as const;
    const all = [id, ...columns.map((column) => ({ ...column, nullable: true }))];
    const table = {
      schema,
      name: "t",
      kind: "table",
      columns: all,
      primaryKey: ["id"],
      foreignKeys: [],
      uniqueKeys,
    } as const;
    await driver.alter([{ kind: "create-table", table }]);
    return { driver, another, t: await tableOf(driver, "t") };
  }

  test.each(["America/New_York", "Pacific/Auckland", "UTC"])(
    "every type makes an exact round trip in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      const { driver, another } = await withTable(VALUES.map(([column], at) => ({ ...column, name: `c${at}` })));
      const values = Object.fromEntries(VALUES.map(([, value], at) => [`c${at}`, value]));
      const source = await (await connect(driver)).open("t");
      source.insert(values);
      expect(await source.save()).toEqual({ ok: true });

      const again = await (await connect(await another())).open("t");
      expect(again.state.current?.values).toEqual({ id: 1, ...values });
      // A delete is guarded by every cell.
      again.state.current?.delete();
      expect(await again.save()).toEqual({ ok: true });
    },
  );

  test("cleared text is NULL, so two rows of a unique column can be cleared", async () => {
    const { driver, t } = await withTable([{ name: "code", type: "text" }], [["code"]]);
    await commit(driver, t.insert({ code: "a" }), t.insert({ code: "b" }));
    const source = await (await connect(driver)).open("t");
    for await (const row of source) row.field("code").input("");
    expect(await source.save()).toEqual({ ok: true });
    expect(await t.values("code")).toEqual([null, null]);
  });

  test("paging by keyset gives each row once in every order, NULLs and ties included", async () => {
    const { driver, t } = await withTable([
      { name: "a", type: "integer" },
      { name: "b", type: "text" },
    ]);
    await commit(driver, ...[1, null, 2, 1].flatMap((a) => ["x", null, "y"].map((b) => t.insert({ a, b }))));
    const columns = ["a", "b", "id"];
    for (let bits = 0; bits < 8; bits++) {
      const orderBy = columns.map((column, at): Ordering => ({ column, direction: bits & (1 << at) ? "desc" : "asc" }));
      const all = await t.cells(columns, { orderBy });
      for (const [at, after] of all.entries()) {
        expect(await t.cells(columns, { orderBy, after, limit: 5 })).toEqual(all.slice(at + 1, at + 6));
      }
    }
  });

  test("a plan of 10,000 rows is read back in order, and a filter may name them all", async () => {
    const { driver, t } = await withTable([{ name: "n", type: "integer" }]);
    const numbers = Array.from({ length: 10_000 }, (_, n) => n);
    const readBack = [{ table: t.schema, key: ["id"], columns: ["n"] }];
    const result = await driver.commit(
      plan(
        numbers.map((n) => t.insert({ n })),
        { readBack },
      ),
    );
    expect(result.ok && result.steps.map(({ row }) => Number(row?.[0]))).toEqual(numbers);

    const many: Condition = { op: "in", column: "n", values: Array.from({ length: 70_000 }, (_, n) => n + 9998) };
    expect(await t.values("n", { where: many })).toEqual([9998, 9999]);
    const wide: Condition = {
      op: "or",
      conditions: numbers.slice(0, 1500).map((n) => ({ op: "eq", column: "n", value: -n })),
    };
    expect(await t.values("n", { where: wide })).toEqual([0]);
  });

  test("the step at fault is found within a long run of like steps", async () => {
    const { driver, t } = await withTable([{ name: "n", type: "integer" }], [["n"]]);
    const inserts = Array.from({ length: 30 }, (_, n) => t.insert({ n }));
    expect(await commit(driver, ...inserts.with(17, t.insert({ n: 3 })))).toMatchObject({
      violations: [{ kind: "unique", step: 17, columns: ["n"] }],
    });
    await commit(driver, ...inserts.map((_, n) => t.insert({ id: n + 101, n })));
    const updates = await Promise.all(inserts.map((_, n) => t.update(n + 101, { n: -n - 1 }, ["n"])));
    await commit(driver, await t.update(121, { n: 500 }));
    expect(await commit(driver, ...updates)).toEqual({ ok: false, reason: "conflict", step: 20 });
    expect((await t.values("n"))[0]).toBe(0);
  });

  test("bytes guard a row whether they were read from the table, through a query, or as NULL", async () => {
    const { driver, t } = await withTable([{ name: "b", type: "bytes" }]);
    await commit(driver, t.insert({ b: null }), ...[1, 2].map((byte) => t.insert({ b: Uint8Array.of(byte) })));
    const rows = await driver.select({ from: { sql: "select * from t where id = 3", params: [] }, columns: ["b"] });
    const change = { b: Uint8Array.of(9) };
    const steps = [
      await t.update(1, change, ["b"]),
      await t.update(2, change, ["b"]),
      { ...(await t.update(3, change)), guard: [["b", rows[0]?.[0]] as const] },
    ];
    expect(await commit(driver, ...steps)).toMatchObject({ ok: true });
    for (const step of steps) expect(await commit(driver, step)).toMatchObject({ reason: "conflict" });
  });

  test("raw SQL cannot leave a transaction open", async () => {
    const { driver } = await withTable([]);
    await expect(driver.sql("/* go */ BEGIN", [])).rejects.toMatchObject({ code: "invalid-query" });
  });
});
