import {
  type CopyProgress,
  connect,
  copy,
  createTables,
  type Driver,
  defineTable,
  memory,
  runSql,
} from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers, memoryDriver } from "../../../../test/support/drivers.ts";
import { sqlDrivers, sqliteEngine } from "../../../../test/support/sql-drivers.ts";
import { authors, books, contents, emptyDatabase, rowsOf, tableNames } from "./library.ts";

const circle = [
  defineTable({
    name: "stores",
    columns: { id: "integer", manager: "integer" },
    foreignKeys: [{ columns: ["manager"], table: "staff" }],
    rows: [
      { id: 1, manager: 8 },
      { id: 2, manager: 7 },
    ],
  }),
  defineTable({
    name: "staff",
    columns: { id: "integer", store: "integer" },
    foreignKeys: [{ columns: ["store"], table: "stores" }],
    rows: [
      { id: 7, store: 2 },
      { id: 8, store: 1 },
    ],
  }),
];

const everything = defineTable({
  name: 'odd "table".name',
  columns: {
    ["__proto__"]: { type: "integer", bits: 64 },
    code: "uuid",
    kind: { type: "enum", choices: ["a", "b"], default: "b" },
    flag: "boolean",
    ratio: "float",
    day: "date",
    at: "instant",
    data: "json",
    tags: { type: "array", element: { type: "text" } },
  },
  primaryKey: ["code", "__proto__"],
  rows: [
    {
      ["__proto__"]: 2n ** 60n + 1n,
      code: "f47ac10b-58cc-4372-a567-0e02b2c3d479",
      flag: true,
      ratio: 0.1 + 0.2,
      day: "2023-10-25",
      at: "2026-03-29T02:30:00.123456Z",
      data: { size: 3 },
      tags: ["a,b", null],
    },
  ],
});

const log = defineTable({
  name: "log",
  columns: { line: "text", data: "json" },
  rows: ["a", "a", "b"].map((line) => ({ line, data: [line] })),
});

const library = () => connect(memory(books, authors), { locale: "en-US" });

describe.each(drivers)("copying to and from $name", (driver) => {
  test("keeps rows, bytes, keys and circular foreign keys, there and back", async () => {
    const source = await connect(memory(books, authors, circle, everything, log));
    const [there, back] = [await emptyDatabase(driver), await emptyDatabase(memoryDriver)];
    expect(await copy(source, there, { batchSize: 1 })).toMatchObject({ ok: true, notes: [] });
    expect(await copy(there, back, { batchSize: 2 })).toMatchObject({ ok: true, notes: [] });
    expect(await contents(there)).toEqual(await contents(source));
    expect(await contents(back)).toEqual(await contents(source));
  });

  test("reports progress, parents first, and leaves the sequences ready", async () => {
    const target = await emptyDatabase(driver);
    const seen: CopyProgress[] = [];
    await copy(await library(), target, { batchSize: 2, onProgress: (progress) => seen.push(progress) });
    expect(seen.map(({ table, copied, total }) => `${table.name} ${copied}/${total}`)).toEqual([
      "authors 2/6",
      "authors 3/6",
      "books 5/6",
      "books 6/6",
    ]);
    const source = await target.open(authors);
    const added = source.insert({ name: "Shelley" });
    await source.save();
    expect(added.get("id")).toBe(7);
  });

  test("adds to tables that exist, though a row refers to a later one, and open datasources show it", async () => {
    const [source, target] = [await library(), await emptyDatabase(driver)];
    await createTables(target, { ...authors, rows: [{ id: 1, name: "Behn" }] });
    const open = await target.open(authors);
    const result = await copy(source, target, { batchSize: 1 });
    expect(result).toMatchObject({
      tables: [
        { rows: 3, created: true },
        { rows: 3, created: false },
      ],
    });
    expect(await rowsOf(target, "authors")).toEqual([[1, "Behn", null], ...(await rowsOf(source, "authors"))]);
    expect(open.state.count).toBe(4);
  });

  test("leaves no row and no table behind when a late row is refused", async () => {
    const target = await emptyDatabase(driver);
    await createTables(target, { ...authors, rows: [{ id: 1, name: "Woolf" }] });
    const result = await copy(await library(), target, { batchSize: 1 });
    expect(result).toMatchObject({ ok: false, reason: "rejected", violations: [{ kind: "unique" }] });
    expect([tableNames(target), await rowsOf(target, "authors")]).toEqual([["authors"], [[1, "Woolf", null]]]);
  });

  test("can be cancelled, even with circular tables half filled", async () => {
    const [target, stop] = [await emptyDatabase(driver), new AbortController()];
    const options = { batchSize: 1, signal: stop.signal, onProgress: () => stop.abort() };
    expect(await copy(await connect(memory(circle)), target, options)).toMatchObject({ reason: "cancelled" });
    expect(tableNames(target)).toEqual([]);
  });

  test("refuses a value that the target would round, and names its row", async () => {
    const target = await emptyDatabase(driver);
    await createTables(
      target,
      defineTable({ name: "books", columns: { id: "integer", price: { type: "decimal", precision: 6, scale: 0 } } }),
    );
    const result = await copy(await library(), target, { tables: [{ table: books, columns: ["id", "price"] }] });
    expect(result).toMatchObject({ reason: "invalid", message: "books (id = 1): price: Enter a whole number." });
  });

  test("copies part of a table within one database", async () => {
    const db = await emptyDatabase(driver);
    await createTables(db, [authors, books]);
    await copy(db, db, { tables: [{ table: books, into: "novels", where: { author: 5 } }], batchSize: 1 });
    expect(await rowsOf(db, "novels")).toEqual((await rowsOf(db, "books")).slice(0, 2));
    expect(db.table("novels").foreignKeys.map((key) => key.table.name)).toEqual(["authors"]);
    await expect(copy(db, db)).rejects.toThrow("into itself");
  });
});

describe.each(sqlDrivers)("copying a query from $name", (driver) => {
  test("makes a table of its result, with or without a key", async () => {
    const [source, target] = [await emptyDatabase(driver), await emptyDatabase(memoryDriver)];
    await createTables(source, [authors, books]);
    const query = { sql: "select b.id, a.name, b.cover from books b join authors a on a.id = b.author" };
    const tables = [
      { query, into: "keyed", key: ["id"] },
      { query, into: "loose" },
    ];
    expect(await copy(source, target, { tables, batchSize: 1 })).toMatchObject({ ok: true });
    const rows = [
      [1, "Austen", Uint8Array.of(0, 1, 255)],
      [2, "Austen", null],
      [3, "Woolf", null],
    ];
    expect([await rowsOf(target, "keyed"), await rowsOf(target, "loose")]).toEqual([rows, rows]);
    expect(target.table("keyed").primaryKey).toEqual(["id"]);
  });
});

test("a copy says what it did not take over, and keeps values that never fitted their column", async () => {
  const [source, target] = [await emptyDatabase(sqliteEngine), await emptyDatabase(sqliteEngine)];
  await runSql(
    source,
    "create table t (id integer primary key, n integer, s varchar(2), any, at datetime default current_timestamp)",
  );
  await runSql(source, "insert into t (n, s, any) values ('many', 'long', 1.5), (2, 'ok', 'text'), (3, null, x'00')");
  await runSql(source, "create view v as select id from t");
  const notes = ["The view v was not copied.", "t.at holds its values, but the database no longer fills it."];
  expect(await copy(source, target)).toMatchObject({ ok: true, notes });
  const query = "select n, s, hex(any), typeof(any) from t";
  expect((await runSql(target, query)).rows).toEqual((await runSql(source, query)).rows);
});

test("a table whose parent stays behind is copied without that foreign key, and a note says so", async () => {
  const result = await copy(await library(), await emptyDatabase(memoryDriver), { tables: ["books"] });
  expect(result).toMatchObject({ ok: true, notes: ["books has no foreign key to authors, whose key is not there."] });
});

test("a driver that cannot move sequences takes the rows, and a note says so", async () => {
  const target = await connect({ ...memory({ ...authors, rows: [] }), alter: undefined });
  const result = await copy(await library(), target, { tables: [authors] });
  expect(result).toMatchObject({ ok: true, notes: ["This driver cannot move the sequence of authors past its keys."] });
});

test("a source that changes under the copy fails it", async () => {
  const [store, target] = [memory({ items: [1, 2, 3, 4].map((id) => ({ id })) }), await emptyDatabase(memoryDriver)];
  const table = { schema: "main", name: "items" };
  const onProgress = () =>
    void store.commit({
      id: "gone",
      steps: [{ kind: "delete-where", table, where: { op: "eq", column: "id", value: 4 } }],
    });
  expect(await copy(await connect(store), target, { batchSize: 1, onProgress })).toMatchObject({ reason: "conflict" });
  expect(tableNames(target)).toEqual([]);
});

test("a copy holds one batch at a time, and with `atomic: false` keeps those that passed", async () => {
  const source = memory({ items: Array.from({ length: 250 }, (_, id) => ({ id })) });
  const [target, log]: [Driver, string[]] = [memory(), []];
  const from = await connect({
    ...source,
    select(query) {
      log.push(`read ${query.limit}`);
      return source.select(query);
    },
  });
  const to = await connect({
    ...target,
    async commit(plan) {
      log.push(`write ${plan.steps.length}`);
      return log.length < 6 ? target.commit(plan) : { ok: false, reason: "unavailable", message: "Lost." };
    },
  });
  expect(await copy(from, to, { batchSize: 100, atomic: false })).toMatchObject({ reason: "unavailable" });
  expect(log).toEqual(["read 100", "write 100", "read 100", "write 100", "read 100", "write 50"]);
  expect((await to.open("items")).state.count).toBe(200);
});

test("a mistake in what to copy throws before anything is written", async () => {
  const [source, target] = [await library(), await emptyDatabase(memoryDriver)];
  await createTables(target, defineTable({ name: "books", columns: { id: "integer" } }));
  await expect(copy(source, target)).rejects.toThrow("no column `author` in books");
  await expect(copy(source, target, { tables: ["autors"] })).rejects.toThrow("did you mean `authors`?");
  await expect(copy(source, target, { tables: ["authors", { table: "books", into: "authors" }] })).rejects.toThrow(
    "two sources",
  );
  await expect(copy(source, target, { batchSize: 0 })).rejects.toThrow("batchSize");
  expect(tableNames(target)).toEqual(["books"]);
});

describe.each(sqlDrivers.filter((driver) => driver !== sqliteEngine))("copying into $name", (driver) => {
  test("fills an always-generated key, and a foreign key that cannot be deferred", async () => {
    const [source, target] = [await library(), await emptyDatabase(driver)];
    const columns = "id int generated always as identity primary key, name text, mentor int references authors";
    await runSql(target, `create table authors (${columns})`);
    expect(await copy(source, target, { tables: ["authors"], batchSize: 1 })).toMatchObject({ ok: true });
    expect(await rowsOf(target, "authors")).toEqual(await rowsOf(source, "authors"));
    expect((await runSql(target, "insert into authors default values returning id")).rows).toEqual([{ id: 7 }]);
  });
});
