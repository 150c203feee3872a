import { defineModel } from "@rowbound/core";
import { amendOptions, type ImportFileOptions, importFile } from "@rowbound/io";
import { describe, expect, test } from "vitest";
import { fileOf, imported, openItems, placesOf, windows1252 } from "./support/tables.ts";

describe("what could mean two things stops the import, and the named option settles it", () => {
  const cyrillic = Uint8Array.of(...windows1252("name\n"), 0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0);
  test.each<[string | Uint8Array, string, unknown, number, unknown]>([
    ["sold_on\n03/04/2026\n", "dateOrder", "dmy", 3, "2026-04-03"],
    ["sold_on\n03/04/2026\n", "dateOrder", "mdy", 3, "2026-03-04"],
    ["sold_on\n31-Jan-26\n", "firstYear", 1900, 3, "1926-01-31"],
    ['name,unit_price\na,"1,234"\n', "decimal", ",", 2, "1.234"],
    ['name,unit_price\na,"1,234"\n', "decimal", ".", 2, "1234.000"],
    ["name;unit_price\na;1.234\n", "decimal", ",", 2, "1234.000"],
    ["id,name\n1.000,a\n", "decimal", ",", 0, 1000],
    ["name,unit_price\na,N/A\n", "nulls", ["N/A"], 2, null],
    ["name,unit_price\na\n", "shortRows", true, 1, "a"],
    [cyrillic, "encoding", "windows-1251", 1, "Москва"],
  ])("%j needs %s", async (content, name, value, column, result) => {
    const stopped = await imported(content);
    expect(stopped).toMatchObject({ ok: false, stored: [], problems: [{ line: 2, option: { name } }] });
    const option = stopped.problems[0]?.option ?? { name: "format" };
    const { stored } = await imported(content, amendOptions({}, option, value));
    expect(stored?.[0]?.[column]).toBe(result);
  });
});

test("skipping bad rows does not pass over a doubt", async () => {
  const { ok, stored } = await imported("name,sold_on\na,2026-01-31\nb,03/04/2026\n", { skipBadRows: true });
  expect([ok, stored]).toEqual([false, []]);
});

test("the last of thousands of cells decides for the whole column", async () => {
  const { stored, columns } = await imported(
    `unit_price;sold_on\n${"1,234;03/04/2026\n".repeat(5000)}0,5;04/13/2026\n`,
  );
  expect(stored?.[0]).toEqual([1, null, "1.234", "2026-03-04", null]);
  expect(columns).toMatchObject([{ decimal: "," }, { dateOrder: "mdy" }]);
});

test("a date that reads the same both ways needs no option", async () => {
  expect((await imported("sold_on\n04/04/2026\n")).stored?.[0]?.[3]).toBe("2026-04-04");
});

test("1.234 between commas has a decimal point, unless the file has decimal commas", async () => {
  expect((await imported("a,b\n1.234,x\n", { create: true })).stored).toEqual([["1.234", "x"]]);
  expect(placesOf(await imported('a,b\n1.234,"2,5"\n', { create: true }))).toEqual([
    [2, "a", "1.234", "import-ambiguous-number"],
  ]);
});

test.each<[string, string, unknown[], ImportFileOptions?]>([
  ["two separators", "name;unit_price\na;1,5\nb;1.5\n", [3, "unit_price", "1.5", "import-mixed"]],
  ["two orders", "sold_on\n31/01/2026\n01/31/2026\n", [3, "sold_on", "01/31/2026", "import-mixed"]],
  ["two currencies", "unit_price\n$5\n€5\n", [3, "unit_price", "€5", "import-other-currency"]],
  ["a day that there is not", "sold_on\n31.02.2026\n", [2, "sold_on", "31.02.2026", "no-such-date"]],
  ["a date as a number", "sold_on\n46053\n", [2, "sold_on", "46053", "import-date-serial"]],
  ["a NUL", "name\na\0b\n", [2, "name", "a\0b", "unstorable-character"]],
  ["too many decimals", "unit_price\n0.12345\n", [2, "unit_price", "0.12345", "too-many-fraction-digits"]],
  ["a rounded key", "id\n1.23457E+11\n", [2, "id", "1.23457E+11", "import-rounded"]],
  ["a cell too many", "name,unit_price\na,1,5\n", [2, undefined, "a,1,5", "import-cell-count"]],
  ["a quote that swallows a line", 'id,name\n1,"a\n2,"b"\n', [2, undefined, '1,"a\n2,"b"', "import-bad-quotes"]],
  ["a quote that is never closed", 'id,name\n1,a\n2,"b\n3,c\n', [3, undefined, undefined, "import-bad-quotes"]],
  ["an unknown column", "name,colour\na,red\n", [1, "colour", undefined, "import-unknown-column"]],
  ["a column twice", "name,NAME\na,b\n", [1, "NAME", undefined, "import-column-twice"]],
  ["no header", "1,a\n2,b\n", [1, undefined, "1,a", "import-no-header"]],
  ["a foreign header", "x,y\na,b\n", [1, undefined, "x, y", "import-nothing-matches"]],
  ["a key twice", "id,name\n1,a\n1,b\n", [3, "id", "1", "import-key-repeated"]],
  ["nothing", "", [undefined, undefined, undefined, "import-empty"]],
  ["blank lines alone", "\n\n", [undefined, undefined, undefined, "import-empty"]],
  ["JSON that breaks off", '[{"name":"a"},\n{"name":', [2, undefined, undefined, "import-json-cut-off"]],
  ["a broken JSON object", '[{"name":"a"},\n{name:1}]', [2, undefined, "{name:1}", "not-json"]],
  ["JSON that is no objects", "[[1,2]]", [1, undefined, "[1,2]]", "import-json-shape"]],
  ["a PDF inside", "%PDF-1.7", [undefined, undefined, undefined, "import-not-a-table"]],
])("a file with %s is refused by line, column, text and cause", async (_, content, place) => {
  const report = await imported(content);
  expect([report.ok, report.stored, placesOf(report)]).toEqual([false, [], [place]]);
});

test("a broken byte in UTF-8 is named, and does not garble the other lines", async () => {
  const report = await imported(
    Uint8Array.of(...new TextEncoder().encode("name\nKöhler\n"), ...windows1252("Müller\n")),
  );
  expect(placesOf(report)).toEqual([[3, undefined, "M\ufffdller", "import-encoding"]]);
});

test("an amount in another currency than the column's is refused", async () => {
  const db = await openItems({
    models: [defineModel({ table: "items", columns: { unit_price: { format: { currency: "EUR" } } } })],
  });
  expect((await importFile(db, "items", fileOf("unit_price\n$5\n"))).ok).toBe(false);
  expect((await importFile(db, "items", fileOf("unit_price\n€5\n"))).ok).toBe(true);
});

test("columns can be renamed or left out", async () => {
  const content = "Artikel,colour\na,red\n";
  expect((await imported(content, { columns: { Artikel: "name", colour: null } })).stored?.[0]?.[1]).toBe("a");
  const { ok, notes } = await imported(content, { columns: { Artikel: "name" }, ignoreUnknown: true });
  expect([ok, notes]).toEqual([true, ["“colour” matches no column, and was left out."]]);
});

test("a wrong option throws, and says what it may be", async () => {
  await expect(imported("name\na", { delimiter: ";;" })).rejects.toThrow("`delimiter` must be one character");
  await expect(imported("name\na", { key: ["name"] })).rejects.toMatchObject({ code: "invalid-option" });
  await expect(imported("name\na", { columns: { nme: null } })).rejects.toMatchObject({ code: "invalid-option" });
});

test.each([
  ["+4722334455\n+4722334456", "text"],
  ["12E4\n13E4", "text"],
  ["NO\nNO", "text"],
  ["TOP 10\nTOP 20", "text"],
  ["1\n0", "integer"],
  ["１２．５", "decimal"],
  ["０１００１", "text"],
  ["1\nNULL", "integer"],
  ["9007199254740993", "integer"],
  ["123456789012345678901", "text"],
  ["0.30000000000000004", "float"],
  ["12%\n7.5%", "decimal"],
  ["1\nx", "text"],
  ["2026-01-31\n2026-01-31 12:00", "datetime"],
  ["2026-01-31T12:00:00+01:00", "instant"],
  ["08:30\n17:00:05", "time"],
])("a new column of %j is %s", async (cells, type) => {
  expect(await imported(`value\n${cells}\n`, { create: true })).toMatchObject({ ok: true, columns: [{ type }] });
});

test("a new table takes names as they are, in their order, and a key only if it is one", async () => {
  const { db, stored } = await imported("__proto__,2024,id\na,1,7\nb,2,7\n", { create: true });
  expect(db.table("fresh")).toMatchObject({
    primaryKey: [],
    columns: [{ name: "__proto__" }, { name: "2024" }, { name: "id" }],
  });
  expect(stored).toEqual([
    ["a", 1, 7],
    ["b", 2, 7],
  ]);
  expect((await imported("ID,a\n7,x\n3,y\n", { create: true })).db.table("fresh").primaryKey).toEqual(["ID"]);
});
