import { message } from "@rowbound/core/renderer";
import type { FileDetails } from "../api/report.ts";
import type { Settings } from "../options.ts";
import { type Problems, Refusal } from "../problems.ts";
import { type Cell, type FileRow, isBlank, type Recogniser, type Sheet, textOf, widthOf } from "./sheet.ts";

/** What reading a file of any format depends on. */
export interface Reading {
  readonly settings: Settings;
  readonly problems: Problems;
  readonly recognises: Recogniser | undefined;
}

/** The rows among which a header is looked for. */
export const HEADER_SEARCH = 50;

export function emptyFile(): Refusal {
  return new Refusal(message("import-empty", "The file is empty."));
}

export function countKnown({ cells }: FileRow, recognises: Recogniser | undefined): number {
  return recognises ? new Set(cells.map(textOf).filter(recognises)).size : 0;
}

/** A number or a date. A year is none, since reports have columns of years. */
export function looksLikeData(cell: Cell): boolean {
  const text = textOf(cell).trim();
  return /^[-+(\p{Sc}]*\d[\d\s.,:/T\p{Sc})-]*$/u.test(text) && !/^(19|20)\d\d$/.test(text);
}

/** The first row that names the most of the table's columns; else the first that is no title. */
export function findHeader(rows: readonly FileRow[], { settings, recognises }: Reading): FileRow | undefined {
  const { header } = settings;
  if (header !== undefined) return header ? rows.find((row) => row.line === header) : rows[0];
  const known = rows.map((row) => countKnown(row, recognises));
  const most = Math.max(0, ...known);
  if (most > 0) return rows[known.indexOf(most)];
  const usual = rows.map(widthOf).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  const isTitle = (row: FileRow): boolean => {
    const filled = row.cells.filter((cell) => !isBlank(cell)).length;
    return usual > 1 && (filled === 1 || (filled === 2 && widthOf(row) < usual));
  };
  return rows.find((row) => !isTitle(row)) ?? rows[0];
}

/** Finds the header among a file's rows, and passes over what stands above it. */
export async function underHeader(
  all: () => AsyncIterable<readonly FileRow[]>,
  details: FileDetails,
  reading: Reading,
): Promise<Sheet> {
  const { settings, problems, recognises } = reading;
  const first: FileRow[] = [];
  for await (const rows of all()) {
    first.push(...rows.filter((row) => row.line >= (settings.header || 0)).slice(0, HEADER_SEARCH - first.length));
    if (first.length === HEADER_SEARCH) break;
  }
  const header = findHeader(first, reading);
  if (!header && !settings.header) throw emptyFile();
  if (!header) {
    const problem = message("import-header-empty", "This line is empty, so it cannot be the header.");
    throw new Refusal(problem, { line: Number(settings.header), option: { name: "header" } });
  }
  if (settings.header === false) {
    const headers = Array.from({ length: Math.max(...first.map(widthOf)) }, (_, index) => `${index + 1}`);
    return { details, headers, rows: all };
  }

  const { line, cells, fault, allQuoted } = header;
  if (fault) throw new Refusal(fault, { line });
  if (settings.header === undefined && countKnown(header, recognises) === 0 && cells.some(looksLikeData)) {
    const problem = message(
      "import-no-header",
      "This looks like a row, not a header. Say which line is the header, if any.",
    );
    const text = cells.map(textOf).join(details.delimiter ?? " ");
    throw new Refusal(problem, { line, text, option: { name: "header", values: [false, line] } });
  }
  if (header !== first[0]) {
    problems.note(
      message("import-title", "The header is on line {line}. What stands above it was passed over.", { line }),
    );
  }
  return {
    details: { ...details, headerLine: line },
    headers: cells.slice(0, widthOf(header)).map((cell) => textOf(cell).trim()),
    allQuoted,
    async *rows() {
      for await (const rows of all()) yield (rows[0]?.line ?? 0) > line ? rows : rows.filter((row) => row.line > line);
    },
  };
}
