import { JSON_NULL, stringifyJson } from "@rowbound/core";
import { MARKED_JSON_NULL } from "../interpret/cells.ts";
import { jsonSafe, type OutColumn, type Outgoing } from "./outgoing.ts";

/** Decimals and integers beyond 2^53 are strings, which no reader rounds. */
function jsonOf(value: unknown, { type }: OutColumn): string {
  if (value === null) return "null";
  if (value === JSON_NULL) return MARKED_JSON_NULL;
  return typeof value === "bigint" && type !== "json" ? `"${value}"` : stringifyJson(jsonSafe(value));
}

/** An array with one object a line. */
export async function* jsonChunks({ columns, pages }: Outgoing): AsyncGenerator<string> {
  const keys = columns.map(({ header }) => `${JSON.stringify(header)}:`);
  let before = "[\n";
  for await (const page of pages) {
    const objects = page.map((row) => `{${columns.map((column, at) => keys[at] + jsonOf(row[at], column)).join(",")}}`);
    yield before + objects.join(",\n");
    before = ",\n";
  }
  yield before === "[\n" ? "[]\n" : "\n]\n";
}
