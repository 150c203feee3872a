import type { Database } from "../../data/api/database.ts";
import type { AnyRow } from "../../rules/model.ts";
import { suggest, type TableRef, tableId } from "../../schema/names.ts";
import type { TypedTable } from "../../schema/typed-table.ts";
import { RowboundError } from "../../values/error.ts";
import type { FormDefinition } from "../api/definition.ts";

type Tables = Pick<Database, "table">;

const registries = new WeakMap<Tables, Map<string, FormDefinition[]>>();

/**
 * Makes a definition the one in which its table's rows open on this connection: by `openForm(db, table)`, from a lookup,
 * and for the fields of a detail. One with a `name` is used where that name is asked for. It replaces one of the same name.
 */
export function registerForm<R = AnyRow>(
  db: Tables,
  definition: FormDefinition<NoInfer<R>> & { readonly table: string | TypedTable<R> },
): void {
  const registry = registries.get(db) ?? new Map<string, FormDefinition[]>();
  const id = tableId(db.table(definition.table));
  const others = (registry.get(id) ?? []).filter(({ name }) => name !== definition.name);
  registry.set(id, [...others, untyped(definition)]);
  registries.set(db, registry);
}

/** With no name: the definition that has none, or else the only one. */
export function registeredForm(db: Tables, table: TableRef, name?: string): FormDefinition | undefined {
  const info = db.table(table);
  const all = registries.get(db)?.get(tableId(info)) ?? [];
  const found = all.find((definition) => definition.name === name);
  if (found || name === undefined) return found ?? (all.length === 1 && !all[0]?.where ? all[0] : undefined);
  const hint =
    suggest(
      name,
      all.flatMap((definition) => definition.name ?? []),
    ) || "; call `registerForm` first";
  throw new RowboundError("unknown-form", `no form \`${name}\` is registered for ${info.name}${hint}`);
}

/** The row type serves the definition's author. The engine checks the names against the table itself. */
export function untyped<R>(definition: FormDefinition<R>): FormDefinition {
  return definition as FormDefinition<unknown> as FormDefinition;
}
