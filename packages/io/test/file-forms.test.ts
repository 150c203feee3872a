import { importFile } from "@rowbound/io";
import { writeXlsx } from "hucre/xlsx";
import { describe, expect, test } from "vitest";
import { imported, placesOf, windows1252 } from "./support/tables.ts";

const header = ["id", "name", "unit_price", "sold_on", "active"];
const cells = [
  ["1", "Café €", "1234.50", "2026-01-31", "true"],
  ["2", '"Two\nlines, ""quoted""; so"', "-5.25", "2026-04-03", "false"],
  ["3", "", "", "", ""],
];
const expected = [
  [1, "Café €", "1234.500", "2026-01-31", true],
  [2, 'Two\nlines, "quoted"; so', "-5.250", "2026-04-03", false],
  [3, null, null, null, null],
];

const csv = (delimiter = ",", end = "\n", rows = [header, ...cells]): string =>
  rows.map((row) => row.join(delimiter) + end).join("");
const spelt = (column: number, ...texts: string[]): string =>
  csv(";", "\n", [header, ...cells.map((row, at) => row.with(column, texts[at] ?? ""))]);
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const objects = expected.map((row) =>
  Object.fromEntries(header.map((name, at) => [name, at === 2 && row[at] ? Number(row[at]) : row[at]])),
);
const typed = objects.map((row) => Object.values({ ...row, sold_on: row.sold_on && new Date(String(row.sold_on)) }));

const forms: Record<string, string | Uint8Array> = {
  "UTF-8": csv(),
  "UTF-8 with a byte-order mark": `\ufeff${csv()}`,
  "UTF-16 LE": utf16(`\ufeff${csv("\t", "\r\n")}`),
  "UTF-16 BE": utf16(`\ufeff${csv()}`).swap16(),
  "UTF-16 without a mark": utf16(csv()),
  "Windows-1252": windows1252(csv(";")),
  semicolons: csv(";"),
  tabs: csv("\t"),
  bars: csv("|"),
  "a sep= line": `sep=:\r\n${csv(":")}`,
  "CRLF line ends": csv(",", "\r\n"),
  "CR line ends": csv(",", "\r"),
  "mixed line ends": csv().replace("active\n", "active\r\n").replace("true\n", "true\r"),
  "no last line end": csv().trimEnd(),
  "a title above the header": `Items, by number\nPrinted;31.01.2026\n\n${csv(";")}`,
  "a title as wide as the table": `Items,,,,\n,,,,\n${csv()}`,
  "empty rows": `\n${csv(",", "\n\n,,,,\n  \n")}`,
  "trailing empty columns": csv(",", ",,,\n"),
  "trailing empty columns in the header alone": csv().replace("active", "active,,"),
  "spaces after commas": csv(", "),
  "quotes around every cell": csv(
    ",",
    "\n",
    [header, ...cells].map((row) => row.map((cell) => (cell[0] === '"' ? cell : `"${cell}"`))),
  ),
  "decimal commas": spelt(2, "1234,50", "-5,25"),
  "German grouping": spelt(2, "1.234,50", "-5,25"),
  "English grouping": spelt(2, "1,234.50", "-5.25"),
  "French grouping": spelt(2, "1\u202f234,50", "\u22125,25"),
  "Swiss grouping": spelt(2, "1’234.50", "-5.25"),
  "currency signs in front": spelt(2, "$1,234.50", "-$5.25"),
  "currency signs behind": spelt(2, "1.234,50 €", "-5,25 EUR"),
  "negatives in parentheses": spelt(2, " $ 1,234.50 ", "($5.25)"),
  "a trailing minus": spelt(2, "1234.50", "5.25-"),
  "the day first": spelt(3, "31/01/2026", "03/04/2026"),
  "the month first": spelt(3, "1/31/2026", "4/3/2026"),
  "dates with points": spelt(3, "31.01.2026", "3.4.2026"),
  "the year first": spelt(3, "2026/01/31", "2026/4/3"),
  "English months": spelt(3, "31-Jan-2026", "Friday, April 3, 2026"),
  "months in other languages": spelt(3, "31. Januar 2026", "3 avril 2026"),
  "TRUE and FALSE": spelt(4, "TRUE", "FALSE"),
  "yes and no": spelt(4, "Yes", "no"),
  "WAHR and FALSCH": spelt(4, "WAHR", "FALSCH"),
  "a JSON array": JSON.stringify(objects, undefined, 2),
  "JSON lines": objects.map((object) => JSON.stringify(object)).join("\r\n"),
  "JSON in an envelope": JSON.stringify({ count: 3, rows: objects, more: false }),
  "XLSX with date cells": await writeXlsx({ sheets: [{ name: "Sheet", rows: [["Items"], [], header, ...typed] }] }),
};

describe.each(Object.entries(forms))("a file with %s", (_, content) => {
  test("gives the rows of a clean one", async () => {
    const { problems, stored } = await imported(content);
    expect({ problems, stored }).toEqual({ problems: [], stored: expected });
  });

  test("makes the same new table", async () => {
    const { problems, stored, columns } = await imported(content, { create: true });
    expect(problems).toEqual([]);
    expect(columns.map(({ into, type }) => `${into} ${type}`).join()).toBe(
      "id integer,name text,unit_price decimal,sold_on date,active boolean",
    );
    expect(stored).toEqual(expected.map((row) => row.with(2, row[2] && String(row[2]).slice(0, -1))));
  });
});

test("headers match by name or label, whatever their case, spacing and order", async () => {
  const { stored } = await imported("SOLD ON, Unit-Price ,Name\n2026-01-31,2,a");
  expect(stored).toEqual([[1, "a", "2.000", "2026-01-31", null]]);
});

test("01001 keeps its zero in a text column and in a new table", async () => {
  expect((await imported("name\n01001\n")).stored?.[0]?.[1]).toBe("01001");
  expect((await imported('zip\n01001\n20095\n="00501"\n', { create: true })).stored).toEqual([
    ["01001"],
    ["20095"],
    ["00501"],
  ]);
});

test("ok;10,5;fine is three cells, with or without a header", async () => {
  const expectedRow = [["ok", "10.5", "fine"]];
  expect((await imported("a;b;c\nok;10,5;fine", { create: true })).stored).toEqual(expectedRow);
  expect((await imported("ok;10,5;fine", { create: true, header: false })).stored).toEqual(expectedRow);
  expect((await imported("name;unit_price\nok;10,5")).stored?.[0]?.[2]).toBe("10.500");
});

test("a lone column of decimal commas is not split", async () => {
  expect((await imported("unit_price\n10,5\n2,25\n")).stored?.map((row) => row[2])).toEqual(["10.500", "2.250"]);
  expect((await imported("price\n10,5\n2,25\n", { create: true })).stored).toEqual([["10.50"], ["2.25"]]);
});

test.each([
  [undefined, ["a", null, ""]],
  ["null", ["a", null, null]],
  ["text", ["a", "", ""]],
] as const)('with empty: %s, a,,"" gives %j', async (empty, row) => {
  expect((await imported('x,y,z\na,,""\n', { create: true, empty })).stored).toEqual([row]);
});

test("an inch mark in a bare cell is text, and spaces in one are kept", async () => {
  expect((await imported('id,name\n1,5" pipe \n')).stored?.[0]?.[1]).toBe('5" pipe ');
});

test("one late byte decides the encoding of the whole file", async () => {
  const { file, stored } = await imported(windows1252(`name\n${`${"x".repeat(999)}\n`.repeat(300)}Ærø\n`));
  expect([file?.encoding, stored?.at(-1)?.[1]]).toEqual(["windows-1252", "Ærø"]);
});

test("lines are counted through titles, empty rows and quoted line breaks", async () => {
  const report = await imported('Title\r\n\r\nname,unit_price\r\n"a\r\nb\nc",1\r\n\r\nd,oops\r\n');
  expect(placesOf(report)).toEqual([[8, "unit_price", "oops", "not-a-number"]]);
});

test("a file gives the same rows however its bytes arrive", async () => {
  const bytes = new TextEncoder().encode(`\ufeff${csv(",", "\r\n")}`);
  const { db } = await imported("id\n");
  const stream = () => ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
  const { sample } = await importFile(db, "items", { size: bytes.length, stream }, { dryRun: true });
  expect(sample.map(({ line, values }) => [line, values])).toEqual([2, 3, 5].map((line, at) => [line, expected[at]]));
});
