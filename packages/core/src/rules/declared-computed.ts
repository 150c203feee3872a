import type { DeclaredTable } from "../schema/declare.ts";
import type { TableRef } from "../schema/names.ts";
import { RowboundError } from "../values/error.ts";
import type { Model } from "./model.ts";

/** Gives a model's columns the types that its table declares as `computed`, so that they are said only once. */
export function withDeclaredComputed(
  columns: Model["columns"],
  table: string | (Exclude<TableRef, string> & Pick<DeclaredTable, "computed">),
): Model["columns"] {
  if (typeof table === "string" || !table.computed) return columns;
  const rules = new Map(Object.entries(columns ?? {}));
  for (const [name, declared] of Object.entries(table.computed)) {
    const own = rules.get(name);
    if (!own?.compute) {
      throw new RowboundError("invalid-model", `${table.name}.${name} is declared as computed; give it a \`compute\``);
    }
    const { nullable: _, ...type } = typeof declared === "string" ? { type: declared, nullable: false } : declared;
    rules.set(name, { ...type, ...own });
  }
  return Object.fromEntries(rules);
}
