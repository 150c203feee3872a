import { unguardFormula } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import { Parser } from "#csv-parse";
import { beyond, WIDEST_SHEET } from "../limits.ts";
import type { Settings } from "../options.ts";
import { Refusal } from "../problems.ts";
import { type Cell, countBreaks, type FileRow, isBlank } from "./sheet.ts";

export interface Dialect {
  readonly delimiter: string;
  /** Spaces around cells are layout, as in `a, b, c`. */
  readonly padded: boolean;
  /** The first line is `sep=;`. */
  readonly announced: boolean;
}

interface RawRecord {
  readonly record: string[];
  readonly raw: string;
}

/** The rows of a delimited text that hold anything. */
export async function* csvRows(
  chunks: AsyncIterable<string> | Iterable<string>,
  dialect: Dialect,
  settings: Settings,
): AsyncGenerator<FileRow[]> {
  const { limits } = settings;
  const parser = new Parser({
    delimiter: dialect.delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    trim: dialect.padded,
    raw: true,
    relax_column_count: true,
    // An inch mark in a bare cell is text. `cellsOf` finds the quotes that do harm.
    relax_quotes: true,
    ignore_last_delimiters: WIDEST_SHEET + 1,
  });
  let records: RawRecord[] = [];
  let [line, unfinished] = [1, 0];
  // The callbacks of `write` and `end` are told of errors too.
  parser.on("error", () => {});
  parser.on("data", (record: RawRecord) => records.push(record));

  function take(): FileRow[] {
    const rows: FileRow[] = [];
    for (const { record, raw } of records) {
      if (raw.length > limits.cellLength && record.some((cell) => cell.length > limits.cellLength)) {
        throw beyond("cellLength", limits, line);
      }
      if (record.length > WIDEST_SHEET) throw beyond("columns", limits, line);
      const row = rowOf(line, record, raw, dialect, settings);
      const empty = row.cells.length === 1 ? row.cells[0] === null || raw.trim() === "" : row.cells.every(isBlank);
      if (!empty && !(dialect.announced && line === 1)) rows.push(row);
      line += raw.includes('"') ? record.reduce((lines, cell) => lines + countBreaks(cell), 1) : 1;
    }
    records = [];
    return rows;
  }

  async function* after(step: (done: (error?: unknown) => void) => void): AsyncGenerator<FileRow[]> {
    const error = await new Promise(step);
    if (records.length > 0) unfinished = 0;
    yield take();
    if (error) throw new Refusal(badQuotes(), { line });
    if (unfinished > limits.cellLength * 2) throw beyond("cellLength", limits, line);
  }

  for await (const chunk of chunks) {
    unfinished += chunk.length;
    // DOS ended its text files with Ctrl-Z.
    const text = chunk.endsWith("\x1a") ? chunk.replace(/([\r\n]).$/, "$1") : chunk;
    if (text) yield* after((done) => parser.write(text, done));
  }
  yield* after((done) => parser.once("error", done).once("end", done).end());
}

/** `="01001"` is how people keep a spreadsheet from dropping the zero. */
function unguard(text: string): string {
  return text[0] === "=" ? text.replace(/^="(\d[\d -]*)"$/, "$1") : unguardFormula(text);
}

function badQuotes() {
  return message("import-bad-quotes", "A quote is not closed, or is followed by more text.");
}

/** The parser does not say which cells were quoted, so this walks along the row as it was written. */
function rowOf(line: number, record: readonly string[], raw: string, dialect: Dialect, settings: Settings): FileRow {
  const read = (text: string): string => (settings.formulaGuard === false ? text : unguard(text));
  if (!raw.includes('"')) return { line, cells: record.map((text) => (text ? read(text) : null)) };
  let [at, allQuoted, sound] = [0, true, true];
  const cells = record.map((text): Cell => {
    while (dialect.padded && raw[at] !== dialect.delimiter && (raw[at] === " " || raw[at] === "\t")) at++;
    const quoted = raw[at] === '"';
    const written = quoted ? `"${text.replaceAll('"', '""')}"` : text;
    sound &&= raw.startsWith(written, at);
    allQuoted &&= quoted;
    at = raw.indexOf(dialect.delimiter, at + written.length) + 1;
    return text || quoted ? read(text) : null;
  });
  return { line, cells, allQuoted, fault: sound ? undefined : badQuotes() };
}
