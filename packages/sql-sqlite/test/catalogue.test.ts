import { connect } from "@rowbound/core";
import { findTable } from "@rowbound/core/driver";
import { expect, test } from "vitest";
import { columnsOf, commit, tableOf } from "../../sql/test/steps.ts";
import { madeBy } from "./own-connection.ts";

test("types, defaults, choices and generated columns are read from the declaration", async () => {
  const { driver } = madeBy(`create table t (
    id integer primary key, name nvarchar(40) not null default 'it''s', price numeric(10, 2) default (-1.5),
    notes blob sub_type text, spot point, anything, flag boolean default true, seen datetime default current_timestamp,
    twice int as (id * 2), "si ze" text check ("si ze" is null or "si ze" in ('S', 'a,b')), -- check (name in ('x'))
    level int check (level in (1, 2) or level > 9))`);
  const columns = columnsOf((await tableOf(driver, "t")).schema);
  expect(columns).toMatchObject({
    id: { type: "integer", generated: "identity", hasDefault: true, nullable: false },
    name: { type: "text", length: 40, nullable: false, defaultValue: "it's" },
    price: { type: "decimal", precision: 10, scale: 2, exactDigits: 15, defaultValue: "-1.50" },
    notes: { type: "text" },
    spot: { type: "other" },
    anything: { type: "other" },
    flag: { type: "boolean", defaultValue: true },
    seen: { type: "datetime", hasDefault: true },
    twice: { generated: "expression" },
    "si ze": { choices: ["S", "a,b"] },
  });
  expect([columns.name?.choices, columns.level?.choices, columns.seen?.defaultValue]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("keys are found however they are spelled", async () => {
  const { driver } =
    madeBy(`create table Parent (a text, b int, code text unique, primary key (b, a)) without rowid, strict;
    create unique index partial on Parent (a) where b > 0; create unique index folded on Parent (lower(a));
    create table child (id int primary key, X int, Y text, z references PARENT (CODE) on delete set null, w references gone,
      foreign key (x, y) references parent on delete cascade)`);
  const catalogue = await driver.catalogue();
  expect(findTable(catalogue, "Parent")).toMatchObject({ primaryKey: ["b", "a"], uniqueKeys: [["code"]] });
  const child = findTable(catalogue, "child");
  expect(child.columns[0]?.generated).toBeUndefined();
  expect(child.foreignKeys).toMatchObject([
    { columns: ["z"], table: { name: "Parent" }, references: ["code"], onDelete: "set-null" },
    { columns: ["X", "Y"], references: ["b", "a"], onDelete: "cascade" },
  ]);
});

test("one of two identical rows in a table with no key is edited by its rowid, even if a column has that name", async () => {
  const { driver, stored } = madeBy("create table t (rowid text); insert into t values ('a'), ('a')");
  const source = await (await connect(driver)).open("t");
  source.state.current?.set("rowid", "b");
  source.insert({ rowid: "c" });
  expect(await source.save()).toEqual({ ok: true });
  expect(stored("select rowid from t")).toEqual(["b", "a", "c"]);
});

test("a virtual table is edited, and its shadow tables are not listed", async () => {
  const { driver, stored } = madeBy("create virtual table docs using fts5(body); insert into docs values ('old')");
  const db = await connect(driver);
  expect(db.schema.tables.map(({ name }) => name)).toEqual(["docs"]);
  const docs = await db.open("docs");
  docs.state.current?.set("body", "red fox");
  docs.insert({ body: "fox hole" });
  expect(await docs.save()).toEqual({ ok: true });
  expect(stored("select body from docs('fox')")).toEqual(["red fox", "fox hole"]);
});

test("an object that cannot be read is listed with the reason, and the rest opens", async () => {
  const { driver } = madeBy(`create table t (id integer primary key); create view fine as select count(*) as n from t;
    create view broken as select secret(id) from t; attach ':memory:' as other; create table other.t (x)`);
  const db = await connect(driver);
  expect(findTable(db.schema, "broken").unreadableReason).toContain("no such function: secret");
  await expect(db.open("broken")).rejects.toThrow("secret");
  expect((await db.open("fine")).state.current?.get("n")).toBe(0);
  expect((await db.open("other.t")).state.count).toBe(0);
});

test("a view is written through its INSTEAD OF trigger", async () => {
  const { driver, stored } = madeBy(`create table t (id integer primary key, a text); insert into t values (1, 'x');
    create view v as select * from t;
    create trigger w instead of update on v begin update t set a = new.a where id = old.id; end`);
  const view = await tableOf(driver, "v");
  expect(view.schema.permissions).toEqual({ insert: false, update: true, delete: false });
  expect(await commit(driver, await view.update(1, { a: "y" }, ["a"]))).toMatchObject({ ok: true });
  expect(stored("select a from t")).toEqual(["y"]);
});

test("a required column that a trigger always fills may be left out, and the row shows what the trigger wrote", async () => {
  const { driver } = madeBy(`create table t (id integer primary key, name text not null, slug text not null);
    create trigger fill after insert on t begin update t set slug = lower(new.name) where id = new.id; end`);
  const source = await (await connect(driver)).open("t");
  const row = source.insert();
  expect(await source.save()).toMatchObject({ reason: "invalid", issues: [{ column: "name" }] });
  row.set("name", "ABC");
  expect(await source.save()).toEqual({ ok: true });
  expect(row.get("slug")).toBe("abc");
});

test("the statements that read the catalogue grow no faster than the number of tables", async () => {
  async function statementsFor(count: number): Promise<number> {
    const tables = Array.from(
      { length: count },
      (_, n) => `create table t${n} (id integer primary key, up references t0)`,
    );
    const { driver, statements } = madeBy(tables.join(";"));
    statements.length = 0;
    expect((await driver.catalogue()).tables).toHaveLength(count);
    return statements.length;
  }
  expect(await statementsFor(1000)).toBeLessThanOrEqual(10 * (await statementsFor(100)));
});
