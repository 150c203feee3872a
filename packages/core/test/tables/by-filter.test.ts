import {
  connect,
  createTables,
  defineModel,
  deleteWhere,
  gt,
  memory,
  runSql,
  through,
  updateWhere,
} from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers, type TestDriver } from "../../../../test/support/drivers.ts";
import { sqlDrivers } from "../../../../test/support/sql-drivers.ts";
import { authors, books, emptyDatabase, rowsOf, tableNames } from "./library.ts";

async function library(driver: TestDriver, ...models: { table: string }[]) {
  const db = await emptyDatabase(driver, { models });
  await createTables(db, [authors, books]);
  return db;
}

describe.each(drivers)("writing by filter on $name", (driver) => {
  test("updates the rows that pass, and an open datasource shows it under its pending edits", async () => {
    const db = await library(driver);
    const [emma] = await (await db.open(books)).rows(0, 1);
    emma?.set("title", "Emma II");
    const result = await updateWhere(db, books, through("author", { name: "Austen" }), {
      price: "3",
      cover: Uint8Array.of(7),
    });
    expect(result).toEqual({ ok: true, count: 2 });
    expect(emma?.values).toMatchObject({ title: "Emma II", price: "3.00" });
    expect(await rowsOf(db, "books", ["price", "cover"])).toEqual([
      ["3.00", Uint8Array.of(7)],
      ["3.00", Uint8Array.of(7)],
      ["9.90", null],
    ]);
  });

  test("deletes the rows that pass, and with `{}` all", async () => {
    const db = await library(driver);
    const source = await db.open(books);
    expect(await deleteWhere(db, books, gt("price", "10"))).toEqual({ ok: true, count: 1 });
    expect(source.state.count).toBe(2);
    expect(await deleteWhere(db, books, {})).toEqual({ ok: true, count: 2 });
  });

  test("writes nothing when a value or a constraint forbids it, and says why", async () => {
    const db = await library(driver);
    const before = [await rowsOf(db, "authors"), await rowsOf(db, "books")];
    const rounded = await updateWhere(db, books, {}, { price: "1.234" });
    expect(rounded).toMatchObject({ reason: "invalid", message: "Price: Use at most 2 decimal places." });
    expect(await updateWhere(db, "books", {}, { title: null })).toMatchObject({ reason: "invalid" });
    expect(await updateWhere(db, authors, {}, { name: "Same" })).toMatchObject({
      reason: "rejected",
      violations: [{ kind: "unique" }],
    });
    expect(await deleteWhere(db, authors, {})).toMatchObject({
      reason: "rejected",
      violations: [{ kind: "referenced" }],
    });
    expect([await rowsOf(db, "authors"), await rowsOf(db, "books")]).toEqual(before);
  });

  test("raises a version column by one, so that a pending edit meets a conflict", async () => {
    const db = await library(driver, { ...defineModel({ table: books, version: "version" }), table: "books" });
    const source = await db.open(books);
    source.state.current?.set("price", "1.00");
    expect(await updateWhere(db, books, {}, { price: "2.00" })).toEqual({ ok: true, count: 3 });
    expect((await rowsOf(db, "books", ["version"])).flat()).toEqual([2, 3, 1]);
    expect(await source.save()).toMatchObject({ reason: "conflict" });
  });
});

test("a missing filter, a wrong name and what the model forbids throw, and touch no row", async () => {
  const model = defineModel({ table: books, permissions: { delete: false }, columns: { price: { readOnly: true } } });
  const db = await connect(memory(authors, books), { models: [model] });
  await expect(deleteWhere(db, "authors", undefined as never)).rejects.toMatchObject({ code: "invalid-filter" });
  await expect(deleteWhere(db, "authors", { id: undefined })).rejects.toMatchObject({ code: "invalid-filter" });
  await expect(updateWhere(db, "books", {}, { titel: "x" })).rejects.toThrow("did you mean `title`?");
  await expect(updateWhere(db, books, {}, {})).rejects.toMatchObject({ code: "no-values" });
  await expect(updateWhere(db, books, {}, { price: "1" })).rejects.toMatchObject({ code: "read-only" });
  await expect(deleteWhere(db, books, {})).rejects.toMatchObject({ code: "read-only" });
  expect([(await db.open(authors)).state.count, (await db.open(books)).state.count]).toEqual([3, 3]);
});

describe.each(sqlDrivers)("raw SQL on $name", (driver) => {
  test("binds its parameters, and gives rows as objects", async () => {
    const db = await library(driver);
    const first = db.schema.defaultSchema === "main" ? "?" : "$1";
    const query = `select id, name as "__proto__" from authors where name = ${first}`;
    const { rows } = await runSql(db, query, ["Eliot"]);
    expect(rows.map(Object.entries)).toEqual([
      [
        ["id", 2],
        ["__proto__", "Eliot"],
      ],
    ]);
    expect((await runSql(db, query, ["' or ''='"])).rows).toEqual([]);
  });

  test("shows its writes in open datasources, and its new tables in the schema", async () => {
    const db = await library(driver);
    const source = await db.open(books);
    expect((await runSql(db, "delete from books where author = 5")).count).toBe(2);
    expect(source.state.count).toBe(1);
    await runSql(db, "create table shelves (id integer primary key)");
    expect(tableNames(db)).toContain("shelves");
    await expect(runSql(db, "select * from nowhere")).rejects.toThrow("nowhere");
  });
});

test("raw SQL on a driver that has none says so", async () => {
  await expect(runSql(await connect(memory()), "select 1")).rejects.toMatchObject({ code: "unsupported" });
});
