import { sql } from "kysely";
import type { Sql } from "../compile/fragments.ts";

/** The items of an array as text, nested by dimension. */
export type Items = (string | null | Items)[];

export function writeArray(items: readonly unknown[], delimiter = ","): string {
  const write = (item: unknown): string => {
    if (item === null || item === undefined) return "NULL";
    return Array.isArray(item) ? writeArray(item, delimiter) : `"${String(item).replace(/["\\]/g, "\\$&")}"`;
  };
  return `{${items.map(write).join(delimiter)}}`;
}

/** Reads what PostgreSQL or `writeArray` wrote. Bounds, as in `[0:1]={a,b}`, are passed over. */
export function readArray(literal: string, delimiter = ","): Items {
  const open: Items[] = [[]];
  for (let at = literal.indexOf("{"); at >= 0 && at < literal.length; at++) {
    const char = literal[at];
    const current = open.at(-1) ?? [];
    if (char === "{") {
      const inner: Items = [];
      current.push(inner);
      open.push(inner);
    } else if (char === "}") {
      open.pop();
    } else if (char === '"') {
      const start = ++at;
      while (at < literal.length && literal[at] !== '"') at += literal[at] === "\\" ? 2 : 1;
      current.push(literal.slice(start, at).replace(/\\(.)/gs, "$1"));
    } else if (char !== delimiter) {
      const start = at;
      while (at + 1 < literal.length && literal[at + 1] !== delimiter && literal[at + 1] !== "}") at++;
      const word = literal.slice(start, at + 1);
      current.push(word === "NULL" ? null : word);
    }
  }
  const items = open[0]?.[0];
  return Array.isArray(items) ? items : [];
}

/** Any number of parameters as one. */
export function textArray(params: readonly unknown[]): Sql {
  return sql`cast(cast(${writeArray(params)} as text) as text[])`;
}
