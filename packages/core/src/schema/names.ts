import { RowboundError } from "../values/error.ts";
import type { Catalogue, TableName, TableSchema } from "./catalogue.ts";

/** A table's name, `schema.name`, or both apart. */
export type TableRef = string | { readonly schema?: string; readonly name: string };

export function sameTable(a: TableName, b: TableName): boolean {
  return a.name === b.name && a.schema === b.schema;
}

/** A map key for a table. No name can hold the separator. */
export function tableId({ schema, name }: TableName): string {
  return `${schema}\0${name}`;
}

export function nameOf({ schema, name }: TableName): TableName {
  return { schema, name };
}

/** Finds a table, or throws an error that suggests the nearest name. */
export function findTable({ tables, defaultSchema }: Catalogue, ref: TableRef): TableSchema {
  const { schema, name } = typeof ref === "string" ? { schema: undefined, name: ref } : ref;
  const named = tables.filter((table) => table.name === name);
  const exact = named.find((table) => table.schema === (schema ?? defaultSchema));
  if (exact) return exact;
  if (schema === undefined) {
    const found = named.length > 0 ? named : tables.filter((table) => `${table.schema}.${table.name}` === name);
    if (found.length > 1) {
      const schemas = found.map((table) => `\`${table.schema}\``).join(", ");
      throw new RowboundError("ambiguous-table", `\`${name}\` is in the schemas ${schemas}; pass { schema, name }`);
    }
    if (found[0]) return found[0];
  }
  const wanted = schema === undefined ? name : `${schema}.${name}`;
  const known = tables.map((table) => (schema === undefined ? table.name : `${table.schema}.${table.name}`));
  throw new RowboundError("unknown-table", `no table \`${wanted}\`${suggest(wanted, known)}`);
}

export function unknownColumn(table: string, name: string, known: readonly string[]): RowboundError {
  return new RowboundError("unknown-column", `no column \`${name}\` in ${table}${suggest(name, known)}`);
}

/** The end of an error message: the known name nearest to a wrong one, or else a few of the known names. */
export function suggest(wrong: string, known: readonly string[]): string {
  const wanted = String(wrong).slice(0, 100).toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const edits = editDistance(wanted, name.toLowerCase());
    if (edits < least) [best, least] = [name, edits];
  }
  if (best !== undefined) return `; did you mean \`${best}\`?`;
  if (known.length === 0) return "";
  const shown = known.slice(0, 8).map((name) => `\`${name}\``);
  return `; choose from ${shown.join(", ")}${known.length > shown.length ? ", …" : ""}`;
}

function editDistance(a: string, b: string): number {
  let costs = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((costs[j] ?? 0) + (a[i] === b[j] ? 0 : 1), (costs[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    costs = next;
  }
  return costs[b.length] ?? 0;
}
