import type { FieldEntry } from "../../changes/change-set.ts";
import { sameData } from "../../changes/same.ts";
import { heldBytes } from "../../values/bytes.ts";
import { stringifyJson } from "../../values/json.ts";
import type { Locale } from "../../values/message.ts";
import type { Bytes, Parsed } from "../../values/value-type.ts";
import type { ColumnInfo } from "../api/table.ts";

const NO_FACETS = {};

/** Checks a value against the column's type alone. A database may hold one that is not even of that. */
function canonical(column: ColumnInfo, value: unknown): Parsed<unknown> {
  return column.valueType.check(value, column.element ? { element: { type: column.element.type } } : NO_FACETS);
}

export function fits(column: ColumnInfo, value: unknown): boolean {
  return canonical(column, value).ok;
}

export function isEmpty(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** A value that does not fit its column is shown as it is. */
export function textOf(
  column: ColumnInfo,
  value: unknown,
  locale: Locale,
  use: "display" | "edit" = "display",
): string {
  if (isEmpty(value)) return "";
  const type = column.valueType;
  const checked = canonical(column, value);
  if (!checked.ok) return rawText(value);
  return use === "edit" && type.edit
    ? type.edit(checked.value, column, locale)
    : type.format(checked.value, column, locale);
}

function rawText(value: unknown): string {
  if (value instanceof Uint8Array) return `0x${hex(value)}`;
  if (typeof value !== "object") return String(value);
  try {
    return stringifyJson(value);
  } catch {
    // An array has at most six dimensions.
    const holdsBytes = Array.isArray(value) && value.flat(5).some((item) => item instanceof Uint8Array);
    return holdsBytes ? `[${value.map(rawText).join(",")}]` : String(value);
  }
}

export function parseText(column: ColumnInfo, text: string, locale: Locale): Parsed<unknown> {
  const parsed = column.valueType.parse(text, column, locale);
  return parsed.ok ? column.valueType.check(parsed.value, column) : parsed;
}

export function sameValue(column: ColumnInfo, a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isEmpty(a) || isEmpty(b)) return false;
  // An order may take two spellings of a text as equal, but changing one to the other is a change.
  if (column.type === "text" && typeof a === "string") return false;
  const [one, other] = [canonical(column, a), canonical(column, b)];
  if (!one.ok || !other.ok) return sameData(a, b);
  return column.valueType.compare(one.value, other.value) === 0;
}

/** Whether an entry leaves a stored value as it is. */
export function restates(column: ColumnInfo, stored: FieldEntry, entry: FieldEntry): boolean {
  if (!("value" in stored && "value" in entry)) return false;
  if ("cell" in entry && sameData(stored.cell, entry.cell)) return true;
  return sameValue(column, stored.value, entry.value);
}

export function isBytes(value: unknown): value is Bytes {
  return typeof value === "object" && value !== null && "read" in value && typeof value.read === "function";
}

/** A value as a condition carries it. */
export function toPlain(value: unknown): unknown {
  return isBytes(value) ? heldBytes(value) : value;
}

/** A map key for the values, or the cells, of a key. The integer 5 and the text "5" meet, as they do in SQLite. */
export function matchKey(values: readonly unknown[]): string {
  return values.length === 1 ? `=${keyPart(values[0])}` : JSON.stringify(values.map(keyPart));
}

function keyPart(value: unknown): string {
  const plain = toPlain(value);
  return typeof plain === "object" && plain !== null ? rawText(plain) : String(plain);
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
