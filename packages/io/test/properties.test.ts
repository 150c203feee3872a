import { connect, memory } from "@rowbound/core";
import { exportRows } from "@rowbound/io";
import * as fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { damagedText, runs } from "../../../test/support/properties.ts";
import { bytesOf, imported, items } from "./support/tables.ts";
import { number, row, text, workbook } from "./support/workbook.ts";

const rows = [
  { id: 1, name: 'Anvil, "large"', unit_price: "1234.500", sold_on: "2026-01-31", active: true },
  { id: 2, name: "Bolt\nM6", unit_price: "0.100", sold_on: "2026-02-01", active: false },
  { id: 3, name: "Café", unit_price: "12.000", sold_on: "2026-02-02", active: true },
];

async function exported(format: "csv" | "xlsx" | "json"): Promise<Uint8Array> {
  await using db = await connect(memory({ ...items, rows }));
  return await bytesOf(exportRows(await db.open("items"), { format }));
}

/** An import never throws. It stores as many rows as it says, or it stores none and says why. */
async function rowsFrom(content: string | Uint8Array, create = false): Promise<unknown[][] | undefined> {
  const { ok, added, problems, stored = [], db } = await imported(content, { create });
  await db.close();
  if (ok) expect(stored).toHaveLength(added);
  else expect([stored, problems.length > 0]).toEqual([[], true]);
  return ok ? stored : undefined;
}

test("the delimiter is found, whatever the cells hold and however they are quoted and ended", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...',;|\t"\n a1.'), maxLength: 6 }).map((inner) => `n${inner}n`);
  const dialect = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    quoteAll: fc.boolean(),
    start: fc.constantFrom("", "\ufeff"),
  });
  const holds = fc.asyncProperty(
    fc.array(cell, { minLength: 1 }),
    dialect,
    fc.boolean(),
    async (names, how, create) => {
      const quoted = (text: string) =>
        how.quoteAll || /["\n]/.test(text) || text.includes(how.delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      const lines = [["id", "name"], ...names.map((name, at) => [`${at + 1}`, name])];
      const file = how.start + lines.map((cells) => cells.map(quoted).join(how.delimiter)).join(how.ending);
      expect((await rowsFrom(file, create))?.map(([, name]) => name)).toEqual(names);
    },
  );
  await fc.assert(holds, runs(50));
});

test.each(["csv", "json"] as const)("a damaged %s file is imported or refused", async (format) => {
  const pieces = [...'",;\t\r\n{}[]:\\\0', "1e999999", '"__proto__":1,', "null", 'sep="\n', "\\ud800"];
  const file = damagedText(strFromU8(await exported(format)), pieces);
  const anything = fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...pieces, "id", "name") }));
  const holds = fc.asyncProperty(fc.oneof(file, anything), fc.boolean(), async (content, create) => {
    await rowsFrom(content, create);
  });
  await fc.assert(holds, runs(60));
});

test("a workbook with a wrong bit, or cut short, gives its true rows or none", async () => {
  const whole = await exported("xlsx");
  const expected = await rowsFrom(whole);
  const place = fc.noBias(fc.nat(whole.length - 1));
  const flipped = fc.tuple(place, fc.nat(7)).map(([at, bit]) => whole.with(at, (whole[at] ?? 0) ^ (1 << bit)));
  const cut = place.map((at) => whole.slice(0, at));
  const holds = fc.asyncProperty(fc.oneof({ weight: 9, arbitrary: flipped }, cut), async (bytes) => {
    expect((await rowsFrom(bytes)) ?? expected).toEqual(expected);
  });
  await fc.assert(holds, runs(60));
});

test("a workbook with any damage to its XML is imported or refused", async () => {
  const parts = unzipSync(await exported("xlsx"));
  const pieces = [...'<>&"/%-9A', "&#x110000;", "&#1a;", "1e999", "</row>", "<c>", "_xD800_"];
  const damages = Object.entries(parts).map(([path, xml]) =>
    damagedText(strFromU8(xml), pieces).map((damaged) => ({ [path]: strToU8(damaged) })),
  );
  const holds = fc.asyncProperty(fc.oneof(...damages), fc.boolean(), async (part, create) => {
    await rowsFrom(zipSync({ ...parts, ...part }), create);
  });
  await fc.assert(holds, runs(50));
});

const header = row(text("id"), text("name"));

test.each([
  ["a row's number is none", `<row r="x">${number(1)}</row>`],
  ["a row's number goes back", `<row r="1">${number(1)}</row>`],
  ["a cell's address is none", row(number(1), '<c r="-2" t="str"><v>Anvil</v></c>')],
  ["two cells have one address", row(number(1), '<c r="B2"><v>1</v></c><c r="B2"><v>2</v></c>')],
])("a workbook in which %s is refused, since something would be dropped", async (_, xml) => {
  const { problems } = await imported(workbook({ sheets: { items: header + xml } }));
  expect(problems).toMatchObject([{ code: "import-damaged-workbook" }]);
});

// A reader that took quadratic time would not finish.
test.each<[string, () => string | Uint8Array]>([
  ["line breaks after an object", () => `[{"id":1}${"\n".repeat(400_000)}]`],
  ["spaces in a number", () => `id,unit_price\n1,1${" ".repeat(400_000)}x`],
  ["digits in a number", () => `id,unit_price\n1,${"1".repeat(400_000)}x`],
  ["zeros in a fraction", () => `id,unit_price\n1,0.${"0".repeat(400_000)}1`],
  ["letters in a date", () => `id,sold_on\n1,${"a".repeat(400_000)} 1`],
  ["digits in a date", () => `id,sold_on\n1,${"1".repeat(400_000)} jan`],
  ["quotes", () => `id,name\n1,${'"'.repeat(400_001)}`],
  ["brackets", () => `[{"id":1,"name":${"[".repeat(200_000)}${"]".repeat(200_000)}}]`],
  [
    "brackets in a format",
    () => workbook({ sheets: { items: header + row(number(1, 1)) }, formats: ["[".repeat(400_000)] }),
  ],
])("a very long run of %s gets an answer", async (_, file) => {
  for (const create of [false, true]) await rowsFrom(file(), create);
});
