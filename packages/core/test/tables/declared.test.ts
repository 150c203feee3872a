import { addMissingColumns, connect, createTables, defineTable, dropTables, memory } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { authors, books, emptyDatabase, rowsOf, tableNames } from "./library.ts";

const AUTHORS = [
  [2, "Eliot", 6],
  [5, "Austen", null],
  [6, "Woolf", 5],
];

describe.each(drivers)("declared tables on $name", (driver) => {
  test("are created in any order, with their rows and defaults, and the next key is free", async () => {
    const db = await emptyDatabase(driver);
    expect((await createTables(db, [books, authors])).map((table) => table.name)).toEqual(["books", "authors"]);
    expect(await rowsOf(db, "authors")).toEqual(AUTHORS);
    expect(await rowsOf(db, "books", ["price", "cover"])).toEqual([
      ["9.90", Uint8Array.of(0, 1, 255)],
      ["12.50", null],
      ["9.90", null],
    ]);
    const source = await db.open(authors);
    const added = source.insert({ name: "Shelley" });
    expect(await source.save()).toEqual({ ok: true });
    expect(added.get("id")).toBe(7);
  });

  test("are left as they are when they exist", async () => {
    const db = await emptyDatabase(driver);
    await createTables(db, authors);
    expect((await createTables(db, [authors, books])).map((table) => table.name)).toEqual(["books"]);
    expect(await createTables(db, [authors, books])).toEqual([]);
    expect(await rowsOf(db, "authors")).toEqual(AUTHORS);
  });

  test("are not created if an initial row is refused", async () => {
    const db = await emptyDatabase(driver);
    const orphans = { ...books, rows: [{ author: 99, title: "Lost" }] };
    await expect(createTables(db, [authors, orphans])).rejects.toMatchObject({ code: "invalid-table" });
    const long = { ...authors, rows: [{ name: "A" }, { name: "x".repeat(21) }] };
    await expect(createTables(db, long)).rejects.toThrow("`name` of initial row 2");
    await expect(createTables(db, { ...authors, rows: [{ nme: "A" }] })).rejects.toThrow("did you mean `name`?");
    expect(tableNames(db)).toEqual([]);
  });

  test("gain their missing columns, and lose none", async () => {
    const db = await emptyDatabase(driver);
    await createTables(db, authors);
    const wider = defineTable({
      name: "authors",
      columns: { id: "integer", born: { type: "date", nullable: true }, living: { type: "boolean", default: false } },
    });
    expect(await addMissingColumns(db, wider)).toEqual(["born", "living"]);
    expect(await addMissingColumns(db, wider)).toEqual([]);
    expect(await rowsOf(db, "authors")).toEqual(AUTHORS.map((row) => [...row, null, false]));
  });

  test("gain no column if one of them could not be filled, or would lack its constraint", async () => {
    const db = await emptyDatabase(driver);
    await createTables(db, authors);
    const born = { type: "date", nullable: true } as const;
    const required = defineTable({ name: "authors", columns: { born, city: "text" } });
    await expect(addMissingColumns(db, required)).rejects.toThrow("`city` must be nullable or have a default");
    const unique = defineTable({ name: "authors", columns: { born }, uniqueKeys: [["born"]] });
    await expect(addMissingColumns(db, unique)).rejects.toThrow("`born` is part of a key");
    expect(db.table("authors").columns).toHaveLength(3);
  });

  test("are dropped together with the tables that refer to them, and not without", async () => {
    const db = await emptyDatabase(driver);
    await createTables(db, [authors, books]);
    await expect(dropTables(db, authors)).rejects.toMatchObject({ code: "table-in-use" });
    await expect(dropTables(db, ["books", "autors"])).rejects.toThrow("did you mean `authors`?");
    expect(tableNames(db)).toEqual(["authors", "books"]);
    await dropTables(db, [authors, "books"]);
    expect(tableNames(db)).toEqual([]);
  });
});

test("`memory` gives initial rows the keys that `createTables` gives them", async () => {
  expect(await rowsOf(await connect(memory(authors)), "authors")).toEqual(AUTHORS);
});

test("a driver that cannot change its schema says so", async () => {
  const db = await connect({ ...memory(), alter: undefined });
  await expect(createTables(db, authors)).rejects.toMatchObject({ code: "unsupported" });
});

test.each([
  ["no column", { columns: {} }, "at least one column"],
  ["a key on a missing column", { columns: { code: "text" }, primaryKey: ["cod"] }, "did you mean `code`?"],
  ["a nullable key", { columns: { id: { type: "text", nullable: true } } }, "cannot be nullable"],
  ["a text identity", { columns: { id: { type: "text", generated: "identity" } } }, "must be `integer`"],
  ["an enum with no choices", { columns: { kind: "enum" } }, "needs `choices`"],
  ["an unknown type", { columns: { id: "intger" } }, "did you mean `integer`?"],
  ["a default of another type", { columns: { day: { type: "date", default: "soon" } } }, "default of `day`"],
  [
    "a foreign key to no table",
    { columns: { a: "text" }, foreignKeys: [{ columns: ["a"], table: "u" }] },
    "no table `u`",
  ],
  [
    "a foreign key to no key",
    { columns: { a: "text" }, foreignKeys: [{ columns: ["a"], table: "t", references: ["a"] }] },
    "its key or unique",
  ],
])("a declaration with %s says what is wrong", (_, declaration, words) => {
  expect(() => memory(defineTable({ name: "t", ...declaration } as never))).toThrow(words);
});
