import type { ColumnSchema } from "../../schema/catalogue.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { decodeValue, encodeValue } from "../../values/encoding.ts";
import type { Cell } from "../query.ts";

/**
 * A row in memory holds what its owner put there: a `Date`, or `1.5` for a decimal. The codec reads that as a value of
 * the column, and as a cell that shares nothing mutable with the row. What does not fit the column stays as it is.
 */
export interface CellCodec {
  value(held: unknown): unknown;
  cell(held: unknown): Cell;
  decode(cell: Cell): unknown;
  /** What a row holds once the cell is put back. */
  restore(cell: Cell): unknown;
}

export function codecOf(column: ColumnSchema): CellCodec {
  const { type } = column;
  const facets = { scale: column.scale };
  const value = (held: unknown): unknown => {
    if (held === null || held === undefined) return null;
    if (type === "json" || type === "array" || type === "bytes" || isCanonical(type, held)) return held;
    if (type === "boolean" && (held === 0 || held === 1)) return held === 1;
    const plain = held instanceof Date ? dateText(held, type) : held;
    const checked = builtInTypes[type].check(plain, facets);
    return checked.ok ? checked.value : plain;
  };
  // An object travels as text, in a list so that it cannot be taken for a string.
  const cell = (held: unknown): Cell => {
    if (held instanceof Uint8Array) return held;
    if (held instanceof Date) return dateText(held, type);
    return typeof held === "object" && held !== null ? [encodedText(held)] : held;
  };
  const restore = (cell: Cell): unknown => {
    if (cell instanceof Uint8Array) return new Uint8Array(cell);
    return Array.isArray(cell) ? decodeValue(JSON.parse(String(cell[0]))) : cell;
  };
  return { value, cell, restore, decode: (cell) => value(restore(cell)) };
}

/** What the encoding cannot carry, such as a `Date` within an object, reads as it would in JSON. */
export function encodedText(value: unknown): string {
  try {
    return JSON.stringify(encodeValue(value));
  } catch {
    return JSON.stringify(value);
  }
}

/** Spares the commonest values a check, which counts when a million are sorted. */
function isCanonical(type: ColumnSchema["type"], held: unknown): boolean {
  if (typeof held === "string") return type === "text" || type === "enum" || type === "other";
  if (typeof held === "number") return type === "integer" || type === "float";
  return typeof held === "boolean" && type === "boolean";
}

/** A `Date` is read in UTC, so that no zone can shift it. */
function dateText(date: Date, type: ColumnSchema["type"]): string {
  if (Number.isNaN(date.getTime())) return String(date);
  const text = date.toISOString().replace(".000Z", "Z");
  if (type === "date") return text.slice(0, text.indexOf("T"));
  return type === "datetime" ? text.slice(0, -1) : text;
}
