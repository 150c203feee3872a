import { guardFormula } from "@rowbound/core/internal";
import type { ExportOptions } from "../api/options.ts";
import { type OutColumn, type Outgoing, plainText } from "./outgoing.ts";

/**
 * Any usual delimiter counts, so that no spreadsheet splits a cell, and with it an apostrophe from its formula. A bare
 * bracket at the start of the file would make it look like JSON.
 */
const NEEDS_QUOTES = /^$|^[\s[{]|\s$|[",;|\t\r\n]/;

/** NULL is nothing, and empty text is `""`. */
export async function* csvChunks({ columns, pages }: Outgoing, options: ExportOptions): AsyncGenerator<string> {
  const { delimiter = ",", bom, formulaGuard = true } = options;
  const textCell = (given: string): string => {
    const text = formulaGuard ? guardFormula(given) : given;
    return NEEDS_QUOTES.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const cell = (value: unknown, { type }: OutColumn): string => {
    if (value === null) return "";
    const text = plainText(value, type);
    if (type === "text" || type === "enum" || !/^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(text)) return textCell(text);
    // Beside a semicolon or a tab, 1.234 may be taken for a thousand and more.
    return delimiter !== "," && type !== "other" && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
  };
  // A first line such as `sep=;` names the delimiter. A header that reads so must come second.
  const announcement = /^sep=.$/i.test(columns[0]?.header ?? "") ? `sep=${delimiter}\n` : "";
  yield `${bom ? "\ufeff" : ""}${announcement}${columns.map(({ header }) => textCell(header)).join(delimiter)}\n`;
  for await (const page of pages) {
    yield page.map((row) => `${columns.map((column, at) => cell(row[at], column)).join(delimiter)}\n`).join("");
  }
}
