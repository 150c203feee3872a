import { JsonNumber, parseJson, stringifyJson } from "@rowbound/core";
import { reasonOf } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import { beyond } from "../limits.ts";
import { Refusal } from "../problems.ts";
import type { Reading } from "./header.ts";
import { type JsonItem, jsonItems } from "./json-items.ts";
import { type Cell, type FileRow, type Sheet, textOf } from "./sheet.ts";
import type { Text } from "./text.ts";

/** As in `{ "count": 2, "rows": [{`. */
const ENVELOPE = /^\s*\{(?:\s*"[^"]*"\s*:\s*(?:"[^"]*"|[\w.+-]+|\{[^{}]*\})\s*,)*\s*"[^"]*"\s*:\s*\[(?=\s*[{\]])/;

/** An array of objects, one inside an envelope, or objects one after another. Their keys are the header. */
export async function openJson(text: Text, { settings: { limits }, recognises }: Reading): Promise<Sheet> {
  const envelope = ENVELOPE.exec(text.head)?.[0];
  const keys = [...(envelope?.matchAll(/"([^"]*)"\s*:/g) ?? [])].map((match) => match[1] ?? "");
  const isRow = keys.some((key) => recognises?.(key)) || /\}[ \t]*[\r\n]\s*\{/.test(text.head);
  const opening = (isRow ? undefined : envelope) ?? /^\s*\[/.exec(text.head)?.[0] ?? "";
  const items = () => jsonItems(text.chunks(), opening, limits);

  const places = new Map<string, number>();
  const rowOf = (item: JsonItem): FileRow => {
    const cells: Cell[] = [];
    for (const [key, value] of entriesOf(item)) {
      if (!places.has(key)) places.set(key, places.size);
      if (places.size > limits.columns) throw beyond("columns", limits, item.line);
      if (textOf(value).length > limits.cellLength) throw beyond("cellLength", limits, item.line);
      cells[places.get(key) ?? 0] = value;
    }
    return { line: item.line, cells };
  };
  async function* rows(): AsyncGenerator<FileRow[]> {
    for await (const some of items()) yield some.map(rowOf);
  }
  // The last object may bring a new key.
  for await (const _ of rows());
  return { details: { format: "json", encoding: text.encoding }, headers: [...places.keys()], rows };
}

function entriesOf({ text, line }: JsonItem): [string, Cell][] {
  try {
    return Object.entries(parseJson(text) ?? {}).map(([key, value]) => [key, cellOf(value)]);
  } catch (error) {
    throw new Refusal(message("not-json", "This is not valid JSON: {reason}.", { reason: reasonOf(error) }), {
      line,
      text,
    });
  }
}

function cellOf(value: unknown): Cell {
  if (value === null || typeof value === "string") return value;
  if (typeof value === "boolean") return { kind: "boolean", text: String(value) };
  const numeric = typeof value !== "object" || value instanceof JsonNumber;
  return numeric ? { kind: "number", text: String(value) } : { kind: "json", text: stringifyJson(value) };
}
