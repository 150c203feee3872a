import type { ImportSource } from "../api/options.ts";
import { beyond } from "../limits.ts";
import { headOf, startsWith } from "./bytes.ts";
import { openCsv } from "./csv.ts";
import { emptyFile, type Reading } from "./header.ts";
import { openJson } from "./json.ts";
import type { Sheet } from "./sheet.ts";
import { notATable, openText } from "./text.ts";

/** XLS and encrypted workbooks, gzip, PDF. */
const OTHER_FILES = [
  [0xd0, 0xcf, 0x11, 0xe0],
  [0x1f, 0x8b],
  [0x25, 0x50, 0x44, 0x46],
];

/** Opens a file by what it holds, whatever its name says. `table` picks among the sheets of a workbook. */
export async function openSheet(file: ImportSource, table: string, reading: Reading): Promise<Sheet> {
  const sheet = await openFormat(file, table, reading);
  const { limits } = reading.settings;
  if (sheet.headers.length > limits.columns) throw beyond("columns", limits, sheet.details.headerLine);
  return sheet;
}

async function openFormat(file: ImportSource, table: string, reading: Reading): Promise<Sheet> {
  const { limits, format, encoding } = reading.settings;
  if (file.size > limits.fileBytes) throw beyond("fileBytes", limits);
  const start = await headOf(file, 1024);
  if (start.length === 0) throw emptyFile();
  if (OTHER_FILES.some((signature) => startsWith(start, ...signature))) throw notATable();
  if (format === "xlsx" || startsWith(start, 0x50, 0x4b, 3, 4)) {
    if (file.size > limits.xlsxBytes) throw beyond("xlsxBytes", limits);
    const { openXlsx } = await import("./xlsx/workbook.ts");
    return openXlsx(await headOf(file, file.size), table, reading);
  }
  const text = await openText(file, start, encoding, reading.problems);
  const looksLikeJson = /^\s*(\[\s*[{[\]]|\{\s*["}])/.test(text.head) || /\.(nd)?jsonl?$/i.test(file.name ?? "");
  return (format ? format === "json" : looksLikeJson) ? openJson(text, reading) : openCsv(text, reading);
}
