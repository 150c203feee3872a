import type { ColumnSchema, TableSchema } from "../../schema/catalogue.ts";
import { invalidTable } from "../../schema/declare.ts";
import { builtInTypes } from "../../values/built-in.ts";
import type { TypeName } from "../../values/value-type.ts";
import { DEFAULT_SCHEMA } from "./store.ts";

const SAMPLE = 200;

const TEXT_TYPES: readonly (readonly [TypeName, RegExp])[] = [
  ["date", /^\d{4}-\d\d-\d\d$/],
  ["datetime", /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,6})?$/],
  ["instant", /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,6})?Z$/],
];

/** Guesses a table from a sample of its rows, so that the cost does not grow with their number. */
export function inferTable(name: string, rows: readonly object[]): TableSchema {
  if (!Array.isArray(rows)) throw invalidTable(name, "give its rows as an array of objects");
  const sample = sampleOf(rows);
  const found = new Map<string, unknown[]>();
  for (const row of sample) {
    if (typeof row !== "object" || row === null) throw invalidTable(name, `each row must be an object, not ${row}`);
    for (const [column, value] of Object.entries(row)) {
      if (!found.has(column)) found.set(column, []);
      if (value !== null && value !== undefined) found.get(column)?.push(value);
    }
  }
  if (found.size === 0)
    throw invalidTable(name, "there is no row to infer columns from; declare it with `defineTable`");

  const keyed = new Set(found.get("id")).size === sample.length;
  const columns = [...found].map(([column, values]): ColumnSchema => {
    const type = commonType(values);
    const isKey = keyed && column === "id";
    const wide = values.some((value) => typeof value === "bigint");
    return {
      name: column,
      type,
      nullable: !isKey,
      ...(type === "integer" && wide && { bits: 64 }),
      ...(type === "integer" && isKey && { generated: "identity" }),
    };
  });
  const primaryKey = keyed ? ["id"] : [];
  return { schema: DEFAULT_SCHEMA, name, kind: "table", columns, primaryKey, foreignKeys: [], uniqueKeys: [] };
}

/** The first rows, and as many again spread evenly up to the last. */
function sampleOf(rows: readonly object[]): readonly (object | undefined)[] {
  if (rows.length <= 2 * SAMPLE) return rows;
  const stride = (rows.length - SAMPLE) / SAMPLE;
  const spread = Array.from({ length: SAMPLE }, (_, index) => rows[SAMPLE - 1 + Math.round((index + 1) * stride)]);
  return [...rows.slice(0, SAMPLE), ...spread];
}

function commonType(values: readonly unknown[]): TypeName {
  const types = new Set(values.map(typeOf));
  const [first = "text"] = types;
  if (types.size <= 1) return first;
  if (types.size === 2 && types.has("integer") && types.has("float")) return "float";
  return types.has("json") ? "json" : "text";
}

function typeOf(value: unknown): TypeName {
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "bigint") return "integer";
  if (typeof value === "number") return Number.isSafeInteger(value) ? "integer" : "float";
  if (value instanceof Date) return "instant";
  if (value instanceof Uint8Array) return "bytes";
  if (typeof value !== "string") return "json";
  return TEXT_TYPES.find(([type, shape]) => shape.test(value) && builtInTypes[type].check(value, {}).ok)?.[0] ?? "text";
}
