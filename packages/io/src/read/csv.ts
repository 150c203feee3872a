import { Refusal } from "../problems.ts";
import { csvRows, type Dialect } from "./csv-rows.ts";
import { countKnown, findHeader, HEADER_SEARCH, looksLikeData, type Reading, underHeader } from "./header.ts";
import { type FileRow, type Sheet, textOf, widthOf } from "./sheet.ts";
import type { Text } from "./text.ts";

const DELIMITERS = [",", ";", "\t", "|"];

export async function openCsv(text: Text, reading: Reading): Promise<Sheet> {
  const dialect = await dialectOf(text.head, reading);
  const details = { format: "csv", encoding: text.encoding, delimiter: dialect.delimiter } as const;
  return underHeader(() => csvRows(text.chunks(), dialect, reading.settings), details, reading);
}

/** Reads the start of the file with each delimiter, and takes the one that makes the best table of it. */
async function dialectOf(head: string, reading: Reading): Promise<Dialect> {
  const announcement = /^"?sep=(.)"?[,;\t]*(?:\r|\n|$)/i.exec(head)?.[1];
  const stated = reading.settings.delimiter ?? announcement;
  const candidates: { dialect: Dialect; merit: number[] }[] = [];
  for (const delimiter of stated ? [stated] : DELIMITERS) {
    const plain = { delimiter, padded: false, announced: announcement !== undefined };
    let rows = await firstRows(head, plain, reading);
    const names = findHeader(rows, reading)?.cells.map(textOf).filter(Boolean) ?? [];
    const padded = names.length > 1 && names.slice(1).every((name) => name.startsWith(" "));
    const dialect = { ...plain, padded };
    if (padded) rows = await firstRows(head, dialect, reading);
    candidates.push({ dialect, merit: meritOf(rows, reading) });
  }
  const better = (a: number[], b: number[]): boolean =>
    (a.map((part, index) => part - (b[index] ?? 0)).find(Boolean) ?? 0) > 0;
  return candidates.reduce((best, next) => (better(next.merit, best.merit) ? next : best)).dialect;
}

async function firstRows(head: string, dialect: Dialect, { settings }: Reading): Promise<FileRow[]> {
  const wanted = HEADER_SEARCH + (settings.header || 0);
  const rows: FileRow[] = [];
  try {
    for await (const some of csvRows(head.match(/[\s\S]{1,4096}/gu) ?? [], dialect, settings)) {
      if (rows.push(...some) >= wanted) break;
    }
  } catch (error) {
    // The head may end inside a quote. What is really wrong shows when the file is read.
    if (!(error instanceof Refusal)) throw error;
  }
  return rows.slice(0, wanted);
}

/** In order of weight. Under the header `price`, the line `10,5` is one cell. */
function meritOf(rows: readonly FileRow[], reading: Reading): number[] {
  const header = findHeader(rows, reading);
  if (!header) return [];
  const body = rows.slice(rows.indexOf(header));
  const width = widthOf(header);
  const fits =
    body.filter((row) => !row.fault && row.cells.length >= width && widthOf(row) <= width).length / body.length;
  const underTitle = header !== rows[0] && header.cells.some(looksLikeData);
  const isTable = width > 1 && fits > 0.5 && !underTitle;
  // Of `ok;10,5;fine`, a comma too makes a table, but leaves semicolons in its cells.
  const clean = body.filter((row) => !row.cells.some((cell) => /[;\t]/.test(textOf(cell)))).length / body.length;
  const headed = reading.settings.header !== false;
  // Of `id|name` and `1|a,b,c`, a comma makes a wider table, but only by taking the header for a title.
  const flawless = headed && isTable && header === rows[0] && fits === 1;
  return [
    countKnown(header, reading.recognises),
    +isTable,
    +!underTitle,
    +flawless,
    headed ? width : clean,
    fits,
    width,
  ];
}
