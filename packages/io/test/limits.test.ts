import { defaultImportLimits, importFile, importRows } from "@rowbound/io";
import { expect, test } from "vitest";
import { fileOf, imported, openItems } from "./support/tables.ts";
import { row, text, workbook } from "./support/workbook.ts";

const long = workbook({ sheets: { s: row(text("name")) + row(text("x".repeat(100_000))) } });

test("a file that is too large is refused before a byte is read", async () => {
  const stream = (): never => expect.unreachable();
  const { problems } = await importFile(await openItems(), "items", {
    size: defaultImportLimits.fileBytes + 1,
    stream,
  });
  expect(problems).toMatchObject([{ message: "The file is larger than the limit of 4000000000 bytes." }]);
});

test.each([
  ["a CSV cell", `name\n${"x".repeat(101)}\n`, { cellLength: 100 }, "import-cell-too-long"],
  ["a CSV quote that runs on", `name\n"${"x\n".repeat(200_000)}`, { cellLength: 100 }, "import-cell-too-long"],
  ["a JSON cell", JSON.stringify([{ name: "x".repeat(101) }]), { cellLength: 100 }, "import-cell-too-long"],
  ["an XLSX cell", long, { cellLength: 1000 }, "import-cell-too-long"],
  ["a workbook", long, { xlsxBytes: 100 }, "import-xlsx-too-large"],
  ["what a workbook unpacks to", long, { unpackedBytes: 50_000 }, "import-unpacks-too-large"],
  ["a header", `name${",a".repeat(2000)}\n`, {}, "import-too-many-columns"],
  ["a row of commas", `name\na${",".repeat(20_000)}\n`, {}, "import-too-many-columns"],
  ["the keys of JSON", '{"a":1}\n{"b":1}\n{"c":1}', { columns: 2 }, "import-too-many-columns"],
])("%s beyond its limit is refused", async (_, content, limits, code) => {
  expect(await imported(content, { limits, delimiter: "," })).toMatchObject({
    ok: false,
    stored: [],
    problems: [{ code }],
  });
});

test("a cell at the limit passes", async () => {
  expect((await imported(`name\n${"x".repeat(100)}\n`, { limits: { cellLength: 100 } })).added).toBe(1);
});

test("a workbook that understates what it unpacks to is refused", async () => {
  const bytes = Buffer.from(long);
  // The last mention of the part is in the zip's directory, 22 bytes after its unpacked size.
  bytes.writeUInt32LE(10, bytes.lastIndexOf("xl/0.xml") - 22);
  expect((await imported(bytes)).problems).toMatchObject([{ code: "import-damaged-workbook" }]);
});

test("a pending import holds only so many rows", async () => {
  const source = await (await openItems()).open("items");
  const { problems } = await importRows(source, fileOf("name\na\nb\nc\n"), { limits: { heldRows: 2 } });
  expect([problems[0]?.code, source.state.dirty]).toEqual(["import-too-many-rows", false]);
});

test("every problem is counted, and the first thousand are kept", async () => {
  const { problems, problemCount, skipped } = await imported(`unit_price\n${"x\n".repeat(1500)}`);
  expect([problems.length, problemCount, skipped]).toEqual([1000, 1500, 1500]);
});
