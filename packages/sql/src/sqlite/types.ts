import type { Facets, TypeName } from "@rowbound/core";
import type { ColumnSchema } from "@rowbound/core/driver";
import { FLOAT_DIGITS } from "../stored/numbers.ts";

export type Affinity = "integer" | "text" | "blob" | "real" | "numeric";

export type ColumnType = Facets & { readonly type: TypeName };

/** SQLite's own rules, from "Datatypes In SQLite". ANY is a column of a STRICT table that converts nothing. */
export function affinityOf(declared: string, strict = false): Affinity {
  if (/INT/i.test(declared)) return "integer";
  if (/CHAR|CLOB|TEXT/i.test(declared)) return "text";
  if (/BLOB|^$/i.test(declared) || (strict && /^ANY$/i.test(declared))) return "blob";
  return /REAL|FLOA|DOUB/i.test(declared) ? "real" : "numeric";
}

/** The first that matches a declared type, less its brackets, says what its author meant. */
const MEANINGS: readonly (readonly [RegExp, TypeName])[] = [
  [/^BOOL|^BIT$/, "boolean"],
  [/^(TIMESTAMPTZ|DATETIMEOFFSET|TIMESTAMP WITH (LOCAL )?TIME ?ZONE)/, "instant"],
  [/^(SMALL)?DATETIME|^TIMESTAMP/, "datetime"],
  [/^DATE\b/, "date"],
  [/^(TIMETZ|TIME WITH TIME ?ZONE)/, "timetz"],
  [/^TIME\b/, "time"],
  [/^INTERVAL/, "interval"],
  [/^(UUID|GUID|UNIQUEIDENTIFIER)/, "uuid"],
  [/^JSON/, "json"],
  [/^ENUM\b/, "enum"],
  [/^(DEC|DECIMAL|NUM|NUMERIC|NUMBER|(SMALL)?MONEY|CURRENCY)\b/, "decimal"],
  [/POINT$/, "other"],
  [/INT|SERIAL|^YEAR$/, "integer"],
  [/CHAR|CLOB|TEXT|^STRING/, "text"],
  [/BLOB|BINARY|BYTEA|^IMAGE/, "bytes"],
  [/REAL|FLOA|DOUB/, "float"],
];

export function readType(declared: string): ColumnType {
  const item = /^ARRAY OF (.+)$/i.exec(declared)?.[1] ?? /^(.+?)\s*\[\]$/.exec(declared)?.[1];
  if (item) return { type: "array", element: readType(item) };
  const words = declared
    .replace(/\s*\(.*?\)/, "")
    .replace(/\s+/g, " ")
    .toUpperCase();
  if (/^ARRAY\b/.test(words)) return { type: "array" };
  const type =
    words === "FLOATING POINT" ? "float" : (MEANINGS.find(([pattern]) => pattern.test(words))?.[1] ?? "other");
  const [, first, second = 0] = /\(\s*(\d+)\s*(?:,\s*(-?\d+)\s*)?\)/.exec(declared) ?? [];
  if (first === undefined) return { type };
  if (type === "decimal") return { type, precision: Number(first), scale: Number(second) };
  return (type === "text" || type === "bytes") && Number(first) > 0 ? { type, length: Number(first) } : { type };
}

/** What follows from where a type is stored. */
export function storageFacets(type: TypeName, affinity: Affinity): Facets {
  if (type === "decimal") return affinity === "text" ? {} : { exactDigits: FLOAT_DIGITS };
  return type === "integer" || type === "float" ? { bits: 64 } : {};
}

/** `readType` reads each back. TEXT in a name keeps SQLite from turning what looks like a number into one. */
const DECLARED: Readonly<Record<TypeName, string>> = {
  text: "TEXT",
  uuid: "UUID",
  enum: "ENUM TEXT",
  integer: "INTEGER",
  float: "REAL",
  decimal: "DECIMAL",
  boolean: "BOOLEAN",
  date: "DATE",
  time: "TIME",
  timetz: "TIMETZ",
  datetime: "DATETIME",
  instant: "TIMESTAMPTZ",
  interval: "INTERVAL",
  bytes: "BLOB",
  json: "JSON TEXT",
  array: "ARRAY",
  other: "",
};

export function writeType({ type, length, precision, scale, element }: Pick<ColumnSchema, keyof ColumnType>): string {
  if (type === "array" && element && element.type !== "other") return `ARRAY OF ${writeType(element)}`;
  if (type === "text" && length) return `VARCHAR(${Number(length)})`;
  if (type === "bytes" && length) return `BLOB(${Number(length)})`;
  if (type === "decimal" && (precision ?? scale) !== undefined) {
    return `DECIMAL(${Number(precision ?? 38)},${Number(scale ?? 0)})`;
  }
  return DECLARED[type];
}
