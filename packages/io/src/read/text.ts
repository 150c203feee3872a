import { message } from "@rowbound/core/renderer";
import type { ImportSource } from "../api/options.ts";
import { type Problems, Refusal } from "../problems.ts";
import { chunksOf, piecesOf, startsWith } from "./bytes.ts";
import { countBreaks } from "./sheet.ts";

/** A file whose encoding is known. */
export interface Text {
  readonly encoding: string;
  /** The first few hundred thousand characters. */
  readonly head: string;
  /** From the start, without the byte-order mark. */
  chunks(): AsyncIterable<string>;
}

const HEAD = 200_000;
/** What is made of so few bytes dies young, which keeps the heap small. */
const PIECE = 4096;
const LIKELY_ENCODINGS = ["windows-1252", "windows-1250", "windows-1251", "macintosh", "shift_jis", "gbk"];

/** What other code pages look like when they are read as Windows-1252: no Western word does. */
const GARBLED = /[\x80-\x9f]|[À-ÿ]{4}|[\xa1-\xbf][À-ÿ][\xa1-\xbf]|[a-z][‚ƒ„†‡ˆ‰‹ŒŽŸ³¹£¥¿][a-z]|[a-z][‚ƒ†‡ˆŒŽŸ]/;

/** Decides the encoding from the whole file, since the first byte that tells may be in its last line. */
export async function openText(
  file: ImportSource,
  start: Uint8Array,
  given: string | undefined,
  problems: Problems,
): Promise<Text> {
  const stated = markedEncoding(start) ?? given ?? wideEncoding(start);
  let encoding = new TextDecoder(stated).encoding;
  if (!(await isValid(file, encoding))) {
    if (stated || (await isMostlyUtf8(file))) await refuseAt(/\ufffd/, file, encoding);
    encoding = "windows-1252";
    await refuseAt(GARBLED, file, encoding);
    problems.note(message("import-windows-1252", "The file is not UTF-8, and was read as Windows-1252."));
  }
  let head = "";
  for await (const chunk of decode(file, encoding)) {
    head += chunk;
    if (head.length > HEAD) break;
  }
  if (/\0.*\0/s.test(head.slice(0, 100))) throw notATable();
  return { encoding, head, chunks: () => decode(file, encoding) };
}

export function notATable(): Refusal {
  return new Refusal(message("import-not-a-table", "This is not a CSV, XLSX or JSON file. Save it as one of those."));
}

function markedEncoding(start: Uint8Array): string | undefined {
  if (startsWith(start, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(start, 0xff, 0xfe)) return "utf-16le";
  return startsWith(start, 0xfe, 0xff) ? "utf-16be" : undefined;
}

/** In UTF-16, every delimiter, digit and Latin letter has a zero beside it. */
function wideEncoding(start: Uint8Array): string | undefined {
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(odd - even) <= Math.max(1, start.length / 16)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

async function* decode(file: ImportSource, encoding: string, fatal = false): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for await (const chunk of chunksOf(file)) {
    for (const piece of piecesOf(chunk, PIECE)) yield decoder.decode(piece, { stream: true });
  }
  yield decoder.decode();
}

async function isValid(file: ImportSource, encoding: string): Promise<boolean> {
  try {
    for await (const _ of decode(file, encoding, true));
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** A UTF-8 file with a few broken bytes, or with a part in another encoding, must not be garbled throughout. */
async function isMostlyUtf8(file: ImportSource): Promise<boolean> {
  let [sound, broken] = [0, 0];
  for await (const chunk of decode(file, "utf-8")) {
    sound += chunk.match(/[\x80-\ufffc]/g)?.length ?? 0;
    broken += chunk.match(/\ufffd/g)?.length ?? 0;
  }
  return sound * 20 > broken;
}

/** Refuses the file at the first line that matches, if one does. */
async function refuseAt(pattern: RegExp, file: ImportSource, encoding: string): Promise<void> {
  let [line, afterReturn] = [1, false];
  for await (const chunk of decode(file, encoding)) {
    if (afterReturn && chunk.startsWith("\n")) line--;
    const at = chunk.search(pattern);
    line += countBreaks(at < 0 ? chunk : chunk.slice(0, at));
    afterReturn = chunk.endsWith("\r");
    if (at < 0) continue;
    if (chunk.includes("\0")) throw notATable();
    const before = /[^\r\n]*$/.exec(chunk.slice(Math.max(0, at - 20), at))?.[0];
    const text = `${before}${/^[^\r\n]*/.exec(chunk.slice(at, at + 20))?.[0]}`;
    const problem = message("import-encoding", "This does not read as {encoding}. Say which encoding the file has.", {
      encoding,
    });
    throw new Refusal(problem, { line, text, option: { name: "encoding", values: LIKELY_ENCODINGS } });
  }
}
