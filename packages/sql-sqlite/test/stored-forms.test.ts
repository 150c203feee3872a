import type { Condition, Step } from "@rowbound/core/driver";
import { expect, test } from "vitest";
import { commit, tableOf } from "../../sql/test/steps.ts";
import { madeBy } from "./own-connection.ts";

async function column(type: string, ...literals: string[]) {
  const rows = literals.map((literal) => `insert into t (v) values (${literal});`);
  const made = madeBy(`create table t (id integer primary key, v ${type}); ${rows.join("")}`);
  const t = await tableOf(made.driver, "t");
  return { ...made, t, ids: (where: Condition) => t.values("id", { where }) };
}

test.each([
  ["datetime", "'2021-01-01 00:00:00'", "2026-01-31T12:00:00", "2026-01-31 12:00:00"],
  ["datetime", "'2021-01-01T00:00:00.000Z'", "2026-01-31T12:00:00", "2026-01-31T12:00:00.000Z"],
  ["datetime", "'2021-01-01 10:30'", "2026-01-31T12:00:00", "2026-01-31 12:00"],
  ["datetime", "'2021-01-01 10:30'", "2026-01-31T12:00:05.5", "2026-01-31 12:00:05.5"],
  ["datetime", "'2021-01-01'", "2026-01-31T00:00:00", "2026-01-31"],
  ["datetime", "null", "2026-01-31T12:00:00", "2026-01-31 12:00:00"],
  ["date", "'2021-01-01 00:00:00'", "2026-01-31", "2026-01-31 00:00:00"],
  ["timestamptz", "'2021-01-01T10:00:00-05:00'", "2026-01-31T12:00:00Z", "2026-01-31T12:00:00+00:00"],
  ["boolean", "'Y'", false, "N"],
  ["boolean", "'False'", true, "True"],
  ["boolean", "-1", true, -1],
  ["boolean default 'f'", "null", true, "t"],
  [
    "uuid",
    "'AAAAAAAA-0000-0000-0000-000000000000'",
    "bbbbbbbb-0000-0000-0000-000000000000",
    "BBBBBBBB-0000-0000-0000-000000000000",
  ],
])("a %s column that holds %s stores %j as %j", async (type, held, value, spelled) => {
  const { driver, t, stored, ids } = await column(type, held);
  await commit(driver, t.insert({ v: value }));
  expect(stored("select v from t where id = 2")).toEqual([spelled]);
  expect((await t.values("v"))[1]).toBe(value);
  expect(await ids({ op: "eq", column: "v", value })).toContain(2);
});

test.each([
  ["unix-seconds", 1_769_860_800],
  ["unix-milliseconds", 1_769_860_800_000],
  ["julian-days", 2_461_072],
] as const)("a model can keep a time as %s", async (storage, number) => {
  const { driver, t, stored, ids } = await column("integer", String(number));
  await driver.catalogue([{ table: { name: "t" }, column: "v", type: "instant", storage }]);
  await commit(driver, t.insert({ v: "2026-01-31T12:00:00Z" }), t.insert({ v: "1969-12-31T23:59:58.25Z" }));
  expect(stored("select v from t where id < 3")).toEqual([number, number]);
  expect((await t.values("v")).slice(1)).toEqual(["2026-01-31T12:00:00Z", "1969-12-31T23:59:58.25Z"]);
  expect(await ids({ op: "lt", column: "v", value: "2026-01-31T12:00:00Z" })).toEqual([3]);
});

test("a filter on dates holds across spellings, passes over what is no date, and can use an index", async () => {
  const held = ["'2026-01-31'", "'2026-01-31T00:00:00.000Z'", "'2026-01-31 00:00:01'", "'2026-01-30T23:00'", "'soon'"];
  const { ids, t, database, statements } = await column("datetime", ...held);
  database.exec("create index by_v on t (v)");
  const value = "2026-01-31T00:00:00";
  expect(await ids({ op: "gt", column: "v", value })).toEqual([3]);
  expect(await ids({ op: "le", column: "v", value })).toEqual([1, 2, 4]);
  expect(await ids({ op: "eq", column: "v", value })).toEqual([1, 2]);
  await t.cells(["id"], { where: { op: "eq", column: "v", value }, orderBy: [] });
  expect(JSON.stringify(database.prepare(`explain query plan ${statements.at(-1)}`).all())).toMatch(/SEARCH.*by_v/);
  expect((await t.values("v"))[4]).toBe("soon");
});

test.each([
  ["", "1", "1.0"],
  ["", "1.0", "'1'"],
  ["text collate nocase", "'a'", "'A'"],
  ["text", "cast(x'61ff' as text)", "cast(x'61fe' as text)"],
  ["text", "char(65533)", "cast(x'ff' as text)"],
  ["integer", "9007199254740993", "9007199254740992"],
  ["real", "0.1 + 0.2", "0.3"],
  ["blob", "x'0102'", "x'0103'"],
  ["blob", "'text'", "cast('text' as blob)"],
])("in a column of type '%s', a guard tells %s from %s", async (type, first, second) => {
  const { driver, database, t, ids } = await column(type, first, second);
  const [[cell] = []] = await t.cells(["v"]);
  const guarded = await t.update(1, { id: 1 }, ["v"]);
  expect(await commit(driver, guarded)).toMatchObject({ ok: true });
  expect(await ids({ op: "keys", columns: ["v"], keys: [[cell], ["other"]] })).toContain(1);
  database.exec(`update t set v = ${second}`);
  expect(await commit(driver, guarded)).toMatchObject({ reason: "conflict" });
});

test("a cell is put back exactly", async () => {
  const { driver, t, stored } = await column("", "1", "1.0", "'1'", "x'31'", "cast(x'ff' as text)", "9007199254740993");
  const copies = (await t.cells(["v"])).map(
    ([cell]): Step => ({ kind: "insert", table: t.schema, values: [["v", { cell }]] }),
  );
  await commit(driver, ...copies);
  const forms = stored("select typeof(v) || hex(v) from t");
  expect(forms.slice(6)).toEqual(forms.slice(0, 6));
  expect(new Set(forms).size).toBe(6);
});

test("a page of rows carries the size of a blob and not its content", async () => {
  const { driver, t } = await column("blob", "zeroblob(3000000)", "x''");
  expect(JSON.stringify(await t.cells(["v"])).length).toBeLessThan(200);
  expect(await t.values("v")).toEqual([{ size: 3_000_000 }, { size: 0 }]);
  expect((await driver.readBytes(t.schema, [["id", 1]], "v"))?.length).toBe(3_000_000);
});

test("decimals that are kept as floats show and add up exactly, and one that a float cannot hold is refused", async () => {
  const { driver, t } = await column("numeric(30, 2)", "0.1 + 0.2", "1.005", "9007199254740993", "'n/a'");
  expect(await t.values("v")).toEqual(["0.30", "1.005", "9007199254740993.00", "n/a"]);
  const [group] = await driver.aggregate({ from: t.schema, measures: [{ fn: "sum", column: "v" }] });
  expect(group?.values).toEqual(["9007199254740994.305"]);
  expect(await commit(driver, t.insert({ v: "12345678901234567.89" }))).toMatchObject({
    violations: [{ kind: "value", step: 0, columns: ["v"] }],
  });
});

test("a window after a key is one search of an index, in both directions", async () => {
  const { t, database, statements } = await column("integer", "1", "2", "null");
  database.exec("create index by_v on t (v)");
  for (const direction of ["asc", "desc"] as const) {
    statements.length = 0;
    await t.cells(["id"], {
      orderBy: ["v", "id"].map((name) => ({ column: name, direction })),
      after: [1, 1],
      limit: 9,
    });
    for (const text of [...statements]) {
      expect(database.prepare(`explain query plan ${text}`).all()).toMatchObject([
        { detail: expect.stringMatching(/SEARCH.*by_v/) },
      ]);
    }
  }
});
