import type { ColumnSchema } from "../../schema/catalogue.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { encodedText } from "./cell-codec.ts";

/** Stands for a value in maps and sorts: equal values have the same key, and keys order as their values do. */
export type ValueKey = null | number | bigint | string;

export function keyerOf(column: ColumnSchema): (value: unknown) => ValueKey {
  const { type, choices = [] } = column;
  const special: Partial<Record<ColumnSchema["type"], (value: unknown) => ValueKey>> = {
    decimal: (value) => decimalKey(String(value)),
    enum: (value) => (choices.includes(String(value)) ? choices.indexOf(String(value)) : String(value)),
    // Without its `Z`, a whole second is a prefix of its fractions, and so comes first.
    instant: (value) => (typeof value === "string" ? value.replace(/Z$/, "") : plainKey(value)),
    json: encodedText,
  };
  const keyOf = special[type] ?? plainKey;
  return (value) => (value === null ? null : keyOf(value));
}

/** Orders keys upwards: NULL, then numbers, then text by its UTF-16 code units. */
export function comparerOf({ type }: ColumnSchema): (a: ValueKey, b: ValueKey) => number {
  if (type !== "interval" && type !== "timetz") return compareKeys;
  // Only these two have texts that do not order as their values do.
  const valueType = builtInTypes[type];
  const fits = (key: ValueKey) => key !== null && valueType.check(key, {}).ok;
  return (a, b) => (fits(a) && fits(b) ? valueType.compare(a, b) : compareKeys(a, b));
}

/** One key for the keys of several columns. */
export function joinKeys(keys: readonly ValueKey[]): ValueKey {
  if (keys.length === 1) return keys[0] ?? null;
  return keys.map((key) => (typeof key === "string" ? JSON.stringify(key) : String(key))).join();
}

/** The text that a text condition looks at. */
export function textOf(value: unknown, { type }: ColumnSchema): string {
  return type === "json" || type === "array" ? encodedText(value) : String(value);
}

function compareKeys(a: ValueKey, b: ValueKey): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? -1 : 1;
  if ((typeof a === "string") !== (typeof b === "string")) return typeof a === "string" ? 1 : -1;
  return a < b ? -1 : 1;
}

function plainKey(value: unknown): ValueKey {
  switch (typeof value) {
    case "string":
      return value;
    case "number":
      return Number.isNaN(value) ? "NaN" : value;
    case "bigint":
      return BigInt(Number(value)) === value ? Number(value) : value;
    case "boolean":
      return Number(value);
    default:
      if (value instanceof Uint8Array) return Array.from(value, (byte) => String.fromCharCode(byte)).join("");
      return encodedText(value);
  }
}

/** The sign, the count of whole digits, and the digits; for a negative number, each taken from nine. */
function decimalKey(text: string): string {
  const [, sign, whole, fraction = ""] = /^(-?)0*(\d+)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (whole === undefined) return text === "-Infinity" ? "" : `~${text}`;
  const digits = String(whole.length).padStart(6, "0") + whole + fraction;
  if (!sign || (whole === "0" && !fraction)) return `p${digits}`;
  return `n${digits.replace(/\d/g, (digit) => String(9 - Number(digit)))}~`;
}
