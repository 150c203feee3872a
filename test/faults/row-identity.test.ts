import { connect, defineModel, defineTable } from "@rowbound/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { drivers } from "../support/drivers.ts";
import { openDatabase, openShop } from "../support/shop.ts";
import { sqlDrivers, sqliteEngine } from "../support/sql-drivers.ts";

async function opened(engine, ...statements: string[]) {
  const database = await engine.create();
  onTestFinished(database.dispose);
  const other = await database.another();
  for (const text of statements) await other.sql(text, []);
  const source = await (await connect(database.driver, { live: false })).open("t");
  return { source, sql: async (text: string) => (await other.sql(text, [])).rows };
}

describe("after VACUUM has renumbered a SQLite table that has no key", () => {
  async function renumbering(before: (source, row) => unknown) {
    const { source, sql } = await opened(
      sqliteEngine,
      "create table t (name text, state text)",
      "insert into t values ('a', 'open'), ('b', 'open'), ('c', 'open')",
    );
    await before(source, (await source.rows(1, 1))[0]);
    await sql("delete from t where name = 'a'");
    await sql("vacuum");
    expect(await sql("select name from t where rowid = 2")).toEqual([["c"]]);
    return { source, sql };
  }

  test.each([
    ["an update", false, (row) => row.set("state", "done")],
    ["an update, after a refresh,", true, (row) => row.set("state", "done")],
    ["a delete", false, (row) => row.delete()],
    ["a delete, after a refresh,", true, (row) => row.delete()],
  ])("%s is a conflict", async (_, refreshes, edit) => {
    const { source, sql } = await renumbering((_, row) => edit(row));
    if (refreshes) await source.refresh();
    expect(await source.save()).toMatchObject({
      conflicts: [{ fields: [{ column: "name", base: "b", theirs: "c" }] }],
    });
    expect(await sql("select name || ' ' || state from t")).toEqual([["b open"], ["c open"]]);
  });

  test("so is the undo of a saved update", async () => {
    const { source, sql } = await renumbering((source, row) => {
      row.set("state", "done");
      return source.save();
    });
    await sql("update t set state = 'done'");
    await source.refresh();
    source.undo();
    expect(await source.save()).toMatchObject({ reason: "conflict" });
  });
});

test("a row whose delete is undone after SQLite has given its key away comes back under a new one", async () => {
  const { source, sql } = await opened(
    sqliteEngine,
    "create table t (id integer primary key, name text)",
    "insert into t values (1, 'old')",
  );
  const old = source.state.current;
  source.insert({ name: "new" });
  old.delete();
  await source.save();
  source.undo();
  expect(await source.save()).toEqual({ ok: true });
  expect((await sql("select id, name from t")).flat()).toEqual([1, "new", 2, "old"]);
});

test.each(drivers)("on $name, a new row that is read before its save is answered stays one row", async (kind) => {
  const { db, intercept, stored } = await openShop(kind);
  const source = await db.open("products");
  const row = source.insert({ title: "Drill", price: "5.00" });
  const restore = intercept("commit", async (real) => {
    const result = await real();
    await source.refresh();
    await source.moveTo(3);
    source.state.current.set("title", "Drill bit");
    return result;
  });
  expect(await source.save()).toEqual({ ok: true });
  restore();
  expect([source.state.count, source.state.current === row, row.get("title")]).toEqual([4, true, "Drill bit"]);
  source.undo();
  expect([row.get("title"), source.state.dirty]).toEqual(["Drill", false]);
  source.redo();
  expect(await source.save()).toEqual({ ok: true });
  expect(await stored("products", "title")).toEqual(["Anvil", "Bolt", "Chisel", "Drill bit"]);
});

describe.each(drivers)("unique values on $name", (kind) => {
  const seats = defineTable({
    name: "seats",
    columns: {
      id: "integer",
      code: { type: "text", length: 6, unique: true },
      guest: { type: "text", nullable: true, unique: true },
      hall: "integer",
      place: { type: "integer", bits: 16 },
    },
    primaryKey: ["id"],
    uniqueKeys: [["hall", "place"]],
    rows: [1, 2, 3, 4].map((id) => ({ id, code: `c${id}`, guest: `g${id}`, hall: 1, place: id })),
  });

  test.each([
    ["two pairs swap one", ["place"], [1, 0, 3, 2], undefined],
    ["four rows pass three round", ["code", "guest", "place"], [1, 2, 3, 0], undefined],
    ["two rows swap one under a model", ["code"], [1, 0, 2, 3], [defineModel({ table: "seats", validate: () => {} })]],
  ])("%s in one save, and back", async (_, columns, from, models) => {
    const { db, stored } = await openDatabase(kind, [seats], { models });
    const source = await db.open("seats");
    const [rows, before] = [await source.rows(0, 4), await stored("seats")];
    const wanted = before.map((row, at) => ({
      ...row,
      ...Object.fromEntries(columns.map((column) => [column, before[from[at]][column]])),
    }));
    source.batch(() => {
      for (const [at, row] of rows.entries()) for (const column of columns) row.set(column, wanted[at][column]);
    });
    expect([await source.save(), await stored("seats")]).toEqual([{ ok: true }, wanted]);
    source.undo();
    expect([await source.save(), await stored("seats")]).toEqual([{ ok: true }, before]);
  });
});

test.each(sqlDrivers)("on $name, a swap whose stand-in a check refuses is reported as the clash", async (engine) => {
  const { source, sql } = await opened(
    engine,
    "create table t (id int primary key, n int not null unique check (n < 10))",
    "insert into t values (1, 1), (2, 2)",
  );
  for (const row of await source.rows(0, 2)) row.set("n", 3 - row.get("n"));
  expect(await source.save()).toMatchObject({ reason: "rejected", issues: [{ code: "not-unique", column: "n" }] });
  expect(await sql("select n from t order by id")).toEqual([[1], [2]]);
});
