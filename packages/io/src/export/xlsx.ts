import { RowboundError } from "@rowbound/core";
import { writeXlsxStream } from "hucre/xlsx";
import { chunksOf } from "../read/bytes.ts";
import { toSerial } from "../serial-dates.ts";
import { type OutColumn, type Outgoing, plainText } from "./outgoing.ts";

type SheetCell = string | number | boolean | null;

/** What a sheet holds, beside its header. */
const MOST = { rows: 1_048_575, characters: 32_767, digits: 15 };

const DATE_FORMATS = new Map([
  ["date", "yyyy-mm-dd"],
  ["datetime", "yyyy-mm-dd hh:mm:ss"],
  ["time", "hh:mm:ss"],
]);

function tooMuch(reason: string): RowboundError {
  return new RowboundError("export-limit", `${reason}; export as CSV or JSON`);
}

function formatOf({ type, scale }: OutColumn): string | undefined {
  if (type === "integer") return "0";
  if (type === "decimal" && scale !== undefined && scale > 0) return `0.${"0".repeat(Math.min(scale, 30))}`;
  return DATE_FORMATS.get(type);
}

/** A workbook spells characters as `_x0041_`. The writer does so for control characters, but lets such text pass. */
function escaped(text: string): string {
  const spelt = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-f]{4})|[\ufffe\uffff]/gi, spelt);
}

/** What a spreadsheet would round or shift stays text: long numbers, early dates, microseconds, instants. */
function cellOf(value: unknown, { type, header }: OutColumn, line: number): SheetCell {
  if (value === null || (type === "boolean" && typeof value === "boolean")) return value;
  const text = plainText(value, type);
  if (type === "float" && Number.isFinite(value)) return Number(value);
  if ((type === "integer" || type === "decimal") && text.length < 300 && /^-?\d+(\.\d+)?$/.test(text)) {
    const digits = text.replace(/^[-0.]+|\.0*$|(?<=\.\d*)0+$|\./g, "").length;
    if (digits <= MOST.digits) return Number(text);
  }
  if (DATE_FORMATS.has(type) && /^\d{4}-\d\d-\d\d(T[\d:.]+)?$|^\d\d:[\d:.]+$/.test(text)) return toSerial(text) ?? text;
  if (text.length <= MOST.characters) return escaped(text);
  throw tooMuch(`${header} in row ${line} has ${text.length} characters, and an XLSX cell holds ${MOST.characters}`);
}

export function xlsxChunks({ name, columns, pages }: Outgoing): AsyncIterable<Uint8Array> {
  async function* rows(): AsyncGenerator<SheetCell[]> {
    let count = 0;
    for await (const page of pages) {
      for (const row of page) {
        if (++count > MOST.rows) throw tooMuch(`an XLSX sheet holds ${MOST.rows} rows`);
        yield columns.map((column, at) => cellOf(row[at], column, count + 1));
      }
    }
  }
  const workbook = writeXlsxStream(rows(), {
    name: name.replace(/[[\]:*?/\\']|^history$/gi, "_").slice(0, 31),
    freezePane: { rows: 1 },
    columns: columns.map((column) => ({
      header: escaped(column.header),
      numFmt: formatOf(column),
      width: Math.max(column.header.length + 2, column.type === "text" || column.type === "datetime" ? 22 : 12),
    })),
  });
  return chunksOf({ stream: () => workbook });
}
