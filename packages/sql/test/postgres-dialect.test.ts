import { connect } from "@rowbound/core";
import { findTable, type Step } from "@rowbound/core/driver";
import { describe, expect, onTestFinished, test } from "vitest";
import { pgliteEngine, postgresEngine } from "../../../test/support/sql-drivers.ts";
import { columnsOf, commit, plan, tableOf } from "./steps.ts";

describe.each([pgliteEngine, postgresEngine])("$name", ({ create }) => {
  async function madeBy(script: string) {
    const { driver, dispose } = await create();
    onTestFinished(dispose);
    await driver.sql(`do $script$ begin ${script}; end $script$`, []);
    return driver;
  }

  test("enums, domains, arrays, defaults, choices and comments are read from the catalogue", async () => {
    const driver = await madeBy(`create type mood as enum ('sad', 'ok');
      create domain code as varchar(3) not null default 'a' check (value in ('a', 'b'));
      create table t (id int generated always as identity primary key, n serial, m mood default 'ok', c code, list numeric(5, 2)[],
        "si ze" varchar(9) check ("si ze" in ('it''s', 'a, b')), level int default -1 check (level in (-1, 2)), wide int check (wide = 1 or wide > 5),
        twice int generated always as (level * 2) stored, at timestamptz(3) default now(), spot point);
      comment on column t.m is 'How they feel'`);
    const columns = columnsOf((await tableOf(driver, "t")).schema);
    expect(columns).toMatchObject({
      id: { type: "integer", bits: 32, generated: "always-identity" },
      n: { generated: "identity", hasDefault: true },
      m: { type: "enum", choices: ["sad", "ok"], defaultValue: "ok", comment: "How they feel" },
      c: { type: "text", length: 3, nullable: false, choices: ["a", "b"], defaultValue: "a" },
      list: { type: "array", element: { type: "decimal", precision: 5, scale: 2 } },
      "si ze": { choices: ["it's", "a, b"] },
      level: { choices: [-1, 2], defaultValue: -1 },
      twice: { generated: "expression" },
      at: { type: "instant", scale: 3, hasDefault: true },
      spot: { type: "other", nativeType: "point" },
    });
    expect([columns.wide?.choices, columns.at?.defaultValue]).toEqual([undefined, undefined]);
  });

  test("partitions are folded into their table, and what cannot be read or written says why", async () => {
    const driver = await madeBy(`create schema "a.b"; create table "a.b".p (id int primary key);
      create table t (id int primary key, p int) partition by range (id);
      create table t1 partition of t for values from (0) to (9); alter table t1 add foreign key (p) references "a.b".p;
      create materialized view later as select 1 as one with no data; create view counted as select count(*) from t;
      create table keyless (a int)`);
    const db = await connect(driver);
    expect(db.schema.tables.map(({ name }) => name)).toEqual(["p", "counted", "keyless", "later", "t"]);
    expect(findTable(db.schema, "later").unreadableReason).toContain("not been populated");
    expect(findTable(db.schema, "counted").readOnlyReason).toContain("cannot write");
    expect((await db.open("keyless")).state.readOnlyReason).toContain("key");
    const t = await tableOf(driver, "t");
    expect(t.schema.foreignKeys).toMatchObject([{ columns: ["p"], table: { schema: "a.b", name: "p" } }]);
    expect(await commit(driver, t.insert({ id: 1 }), t.insert({ id: 1 }))).toMatchObject({
      violations: [{ step: 1, columns: ["id"] }],
    });
    expect(await commit(driver, t.insert({ id: 1, p: 5 }))).toMatchObject({
      violations: [{ kind: "foreign-key", columns: ["p"] }],
    });
  });

  test("only the columns that a trigger assigns are marked as filled by it", async () => {
    const driver =
      await madeBy(`create table t (id int primary key, name text not null, slug text not null, "Rank" int not null);
      create function fill() returns trigger language plpgsql as $$ begin
        if new.name = '' then new.slug := 'none'; end if; -- new.id := 1;
        select 1 into NEW."Rank"; return new; end $$;
      create trigger fill before insert on t for each row execute function fill()`);
    const { columns } = (await tableOf(driver, "t")).schema;
    expect(columns.filter((column) => column.triggerFilled).map(({ name }) => name)).toEqual(["slug", "Rank"]);
  });

  test("odd values are shown, sorted on, guarded and put back exactly", async () => {
    const held: [type: string, literal: string, value: unknown][] = [
      ["json", '{"a":  1}', { a: 1 }],
      ["json[]", '{"{\\"a\\": 1}"}', [{ a: 1 }]],
      ["point", "(1,2)", "(1,2)"],
      ["box[]", "{(1,1),(0,0);(2,2),(0,0)}", ["(1,1),(0,0)", "(2,2),(0,0)"]],
      ["inet", "10.0.0.1", "10.0.0.1"],
      ["bit(3)", "101", "101"],
      ["char(4)", "ab", "ab"],
      ["float4", "0.1", 0.1],
      ["float8", "-0", -0],
      ["float8", "NaN", Number.NaN],
      ["numeric", "1.10", "1.10"],
      ["numeric", "NaN", "NaN"],
      ["date", "infinity", "infinity"],
      ["timestamptz", "0044-03-15 12:00+00 BC", "0044-03-15T12:00:00Z BC"],
      ["interval", "-1 mons +2 days -00:00:00.5", "P-1M2DT-0.5S"],
      ["date[]", "[0:1]={2026-01-31,NULL}", ["2026-01-31", null]],
      ["date[]", "{}", []],
      ["bytea[]", '{"\\\\x01"}', [Uint8Array.of(1)]],
      ["int4range", "[1,3)", "[1,3)"],
    ];
    const driver = await madeBy(`create table t (id serial primary key, ${held.map(([type], at) => `c${at} ${type}`)});
      insert into t values (default, ${held.map(([, literal]) => `'${literal}'`)})`);
    const t = await tableOf(driver, "t");
    const names = held.map((_, at) => `c${at}`);
    const [cells = []] = await t.cells(names);
    const copy: Step = {
      kind: "insert",
      table: t.schema,
      values: names.map((name, at) => [name, { cell: cells[at] }]),
    };
    expect(await commit(driver, await t.update(1, { id: 1 }, names), copy)).toMatchObject({ ok: true });
    expect((await driver.sql(`select distinct row(${names})::text from t`, [])).rows).toHaveLength(1);
    for (const [at, column] of names.entries()) {
      const orderBy = [column, "id"].map((name) => ({ column: name, direction: "asc" as const }));
      expect(await t.values(column, { orderBy, after: [cells[at], "1"] }), held[at]?.[0]).toEqual([held[at]?.[2]]);
      const [group] = await driver.aggregate({
        from: t.schema,
        groupBy: orderBy.slice(0, 1),
        measures: [{ fn: "max", column }],
      });
      expect(group, held[at]?.[0]).toEqual({ keys: [held[at]?.[2]], values: [held[at]?.[2]] });
    }
    const guarded = await t.update(1, { id: 1 }, ["c0"]);
    await driver.sql(`update t set c0 = '{"a": 1}'`, []);
    expect(await commit(driver, guarded)).toMatchObject({ reason: "conflict" });
  });

  test("a refused value is traced to its column", async () => {
    const driver = await madeBy(`create domain positive as int check (value > 0);
      create table t (id serial primary key, short varchar(2), p positive, host inet, mail text, up int references t deferrable initially deferred);
      create unique index on t (lower(mail)); insert into t (mail) values ('a')`);
    const t = await tableOf(driver, "t");
    const faults = {
      short: ["value", "abc"],
      p: ["check", 0],
      host: ["value", "nowhere"],
      mail: ["unique", "A"],
      up: ["foreign-key", 99],
    };
    for (const [column, [kind, value]] of Object.entries(faults)) {
      const result = await driver.commit(plan([t.insert({ short: "a", p: 1, [column]: value }), t.insert({ up: 1 })]));
      expect(result).toMatchObject({ violations: [{ kind, step: 0, columns: [column] }] });
    }
  });

  test("a model's type overrides the column's, in the spelling that the column uses", async () => {
    const driver = await madeBy(
      "create table t (id serial primary key, flag char(1), at int8, price text); insert into t values (default, 'Y', 0, '10')",
    );
    const table = { name: "t" };
    await driver.catalogue([
      { table, column: "flag", type: "boolean" },
      { table, column: "at", type: "instant", storage: "unix-seconds" },
      { table, column: "price", type: "decimal" },
    ]);
    const t = await tableOf(driver, "t");
    const row = { flag: false, at: "1970-01-01T00:01:00Z", price: "9.5" };
    await commit(driver, t.insert(row));
    expect((await driver.sql("select flag, at, price from t where id = 2", [])).rows).toEqual([["N", 60, "9.5"]]);
    for (const [column, value] of Object.entries(row))
      expect(await t.values(column, { where: { op: "eq", column, value } })).toEqual([value]);
    expect(await t.values("id", { where: { op: "gt", column: "price", value: "9.6" } })).toEqual([1]);
  });

  test("a transaction that a failed read has spoilt is never reported as saved", async () => {
    const driver = await madeBy(
      "create table t (id int primary key); create view bad as select 1 / (id - 1) as id from t",
    );
    const t = await tableOf(driver, "t");
    const result = await driver.transaction(async (transaction) => {
      await transaction.commit(plan([t.insert({ id: 1 })]));
      await transaction.select({ from: { schema: "public", name: "bad" }, columns: ["id"] }).catch(() => {});
    });
    expect(result.ok).toBe(false);
    expect(await t.values("id")).toEqual([]);
  });
});
