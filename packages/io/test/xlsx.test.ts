import { expect, test } from "vitest";
import { imported, placesOf } from "./support/tables.ts";
import { number, row, text, workbook } from "./support/workbook.ts";

const column = (header: string, ...cells: string[]): string =>
  [text(header), ...cells].map((cell) => row(cell)).join("");

async function values(parts: Parameters<typeof workbook>[0]): Promise<unknown[] | undefined> {
  const { problems, stored } = await imported(workbook(parts), { create: true });
  expect(problems).toEqual([]);
  return stored?.flat();
}

test("date cells are read by their format, in both date systems", async () => {
  const dates = column("a", number(46053, 1), number(46053, 2), number(59, 1), number(61, 1));
  const formats = [14, "[$-407]d\\. mmmm yyyy;@"];
  expect(await values({ sheets: { s: dates }, formats })).toEqual([
    "2026-01-31",
    "2026-01-31",
    "1900-02-28",
    "1900-03-01",
  ]);
  expect(await values({ sheets: { s: column("a", number(44591, 1)) }, formats, from1904: true })).toEqual([
    "2026-01-31",
  ]);
});

test("times lose the noise of their fractions", async () => {
  expect(await values({ sheets: { s: column("a", number("46053.604166666664", 1)) }, formats: [22] })).toEqual([
    "2026-01-31T14:30:00",
  ]);
  expect(await values({ sheets: { s: column("a", number("0.35416666666666669", 1)) }, formats: [20] })).toEqual([
    "08:30:00",
  ]);
});

test("a number is what the spreadsheet shows: 15 digits, and the zeros of a code", async () => {
  const amounts = column("a", number("0.30000000000000004", 1), number("1.1000000000000001"));
  expect(await values({ sheets: { s: amounts }, formats: ["0.00 &quot;days&quot;;[Red]0.00"] })).toEqual([
    "0.3",
    "1.1",
  ]);
  expect(await values({ sheets: { s: column("a", number(1001, 1), number(20095, 1)) }, formats: ["00000"] })).toEqual([
    "01001",
    "20095",
  ]);
});

test("shared strings are joined from their runs, with every character", async () => {
  const strings =
    '<si><r><t xml:space="preserve">a </t></r><r><t>&amp;&#128512;_x000D_</t></r><rPh><t>guide</t></rPh></si>';
  expect(await values({ sheets: { s: column("a", '<c t="s"><v>0</v></c>') }, strings })).toEqual(["a &😀\r"]);
});

test("a formula gives its result; an error or a missing result is a problem on its row", async () => {
  const cells = ['<c t="str"><f>A1</f><v>fine</v></c>', '<c t="e"><f>NA()</f><v>#N/A</v></c>', "<c><f>1+1</f><v/></c>"];
  const report = await imported(workbook({ sheets: { s: column("name", ...cells) } }), { skipBadRows: true });
  expect(report.stored?.map((stored) => stored[1])).toEqual(["fine"]);
  expect(placesOf(report)).toEqual([
    [3, "name", "#N/A", "import-cell-error"],
    [4, "name", "=1+1", "import-cell-error"],
  ]);
});

test("cells that are left out do not shift the others", async () => {
  const s = `${row(text("name"), text("unit_price"), text("id"))}<row r="9"><c r="C9"><v>7</v></c></row>`;
  expect(await imported(workbook({ sheets: { s } }))).toMatchObject({
    stored: [[7, null, null, null, null]],
    sample: [{ line: 9 }],
  });
});

test("of several sheets it reads the one that fits, and asks if more do", async () => {
  const [notes, one, two] = [column("Read me"), column("name", text("one")), column("name", text("two"))];
  expect((await imported(workbook({ sheets: { notes, one } }))).file?.sheet).toBe("one");
  expect((await imported(workbook({ sheets: { one, Items: two } }))).file?.sheet).toBe("Items");
  expect((await imported(workbook({ sheets: { notes, one } }), { create: true })).file?.sheet).toBe("one");
  const both = workbook({ sheets: { one, two } });
  expect((await imported(both)).problems).toMatchObject([{ option: { name: "sheet", values: ["one", "two"] } }]);
  expect((await imported(both, { sheet: "two" })).stored?.[0]?.[1]).toBe("two");
});

test("a workbook that is cut off or malformed is refused", async () => {
  const whole = workbook({ sheets: { s: column("name", text("a")) } });
  for (const content of [whole.subarray(0, 300), workbook({ sheets: { s: "<row><c></row>" } })]) {
    expect((await imported(content)).problems).toMatchObject([{ code: "import-damaged-workbook" }]);
  }
});
