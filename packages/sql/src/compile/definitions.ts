// The parts of CREATE TABLE that both databases share. Such statements take no parameters, so constants are literals.
import type { ColumnSchema, ForeignKey, ReferentialAction, TableSchema } from "@rowbound/core/driver";
import { sql } from "kysely";
import { NOTHING, nameList, type Sql } from "./fragments.ts";

const ACTIONS: Readonly<Record<ReferentialAction, string>> = {
  restrict: "no action",
  cascade: "cascade",
  "set-null": "set null",
  "set-default": "set default",
};

/** Begins the name of the check that makes a text column an enum. */
export const ENUM_CHECK = "rowbound_enum_";

export function isIdentity({ generated }: ColumnSchema): boolean {
  return generated === "identity" || generated === "always-identity";
}

/** What follows a column's type. `literal` writes one of its values, and `check` names the check of an enum. */
export function columnRules(
  column: ColumnSchema,
  literal: (value: unknown) => Sql,
  check = ENUM_CHECK + column.name,
): Sql {
  const { name, nullable, defaultValue = null, choices } = column;
  const checkName = column.type === "enum" ? sql` constraint ${sql.id(check)}` : NOTHING;
  const rules = [
    nullable ? NOTHING : sql` not null`,
    defaultValue === null || isIdentity(column) ? NOTHING : sql` default ${literal(defaultValue)}`,
    choices?.length ? sql`${checkName} check (${sql.id(name)} in (${sql.join(choices.map(literal))}))` : NOTHING,
  ];
  return sql.join(rules, NOTHING);
}

export function keyRules({ primaryKey, uniqueKeys }: TableSchema): Sql[] {
  const primary = primaryKey.length > 0 ? [sql`primary key (${nameList(primaryKey)})`] : [];
  return [...primary, ...uniqueKeys.map((columns) => sql`unique (${nameList(columns)})`)];
}

export function foreignKeyRule({ columns, references, onDelete, onUpdate }: ForeignKey, parent: Sql): Sql {
  const actions = sql`on delete ${sql.raw(ACTIONS[onDelete])} on update ${sql.raw(ACTIONS[onUpdate])}`;
  // A plan whose rows refer to each other in a circle can then have the check put off.
  return sql`foreign key (${nameList(columns)}) references ${parent} (${nameList(references)}) ${actions} deferrable`;
}
