import { builtInTypes } from "../values/built-in.ts";
import type { Catalogue, ColumnSchema, ForeignKey, TableSchema } from "./catalogue.ts";
import { type DeclaredTable, type ForeignKeyDeclaration, invalidTable } from "./declare.ts";
import { findTable, nameOf, suggest, tableId, unknownColumn } from "./names.ts";

/** Expands declared tables. Their foreign keys may lead to each other, and to the tables of the catalogue. */
export function schemasOf(declared: readonly DeclaredTable[], catalogue: Catalogue): TableSchema[] {
  const { defaultSchema } = catalogue;
  const tables = declared.map(
    ({ schema = defaultSchema, name, columns, primaryKey, uniqueKeys, comment }): TableSchema => ({
      schema,
      name,
      kind: "table",
      columns: columns.map((column) => checked(name, column)),
      primaryKey,
      foreignKeys: [],
      uniqueKeys,
      ...(comment !== undefined && { comment }),
    }),
  );
  const seen = new Set<string>();
  for (const table of tables) {
    if (seen.has(tableId(table))) throw invalidTable(table.name, "it is declared twice");
    seen.add(tableId(table));
  }
  const known = { defaultSchema, tables: [...tables, ...catalogue.tables.filter((old) => !seen.has(tableId(old)))] };
  return tables.map((table, index) => ({
    ...table,
    foreignKeys: (declared[index]?.foreignKeys ?? []).map((key) => foreignKey(table, key, known)),
  }));
}

/** Whether a foreign key may refer to these columns. */
export function isUnique({ primaryKey, uniqueKeys }: TableSchema, columns: readonly string[]): boolean {
  return [primaryKey, ...uniqueKeys].some(
    (key) => key.length === columns.length && key.every((name) => columns.includes(name)),
  );
}

function checked(table: string, column: ColumnSchema): ColumnSchema {
  if (!Object.hasOwn(builtInTypes, column.type)) {
    throw invalidTable(table, `there is no type \`${column.type}\`${suggest(column.type, Object.keys(builtInTypes))}`);
  }
  if (column.defaultValue === undefined || column.type === "bytes") return column;
  const result = builtInTypes[column.type].check(column.defaultValue, column);
  if (!result.ok) throw invalidTable(table, `the default of \`${column.name}\` does not fit the column`);
  return { ...column, defaultValue: result.value };
}

function foreignKey(table: TableSchema, declared: ForeignKeyDeclaration, known: Catalogue): ForeignKey {
  const { columns, onDelete = "restrict", onUpdate = "restrict" } = declared;
  const target = findTable(known, declared.table);
  const references = declared.references ?? target.primaryKey;
  const names = target.columns.map((column) => column.name);
  const missing = references.find((column) => !names.includes(column));
  if (missing !== undefined) throw unknownColumn(target.name, missing, names);
  if (!isUnique(target, references) || references.length !== columns.length) {
    const from = columns.map((column) => `\`${column}\``).join(", ");
    throw invalidTable(
      table.name,
      `${from} must refer to as many columns of \`${target.name}\` that are its key or unique`,
    );
  }
  const name = [table.name, ...columns, target.name, "fkey"].join("_");
  return { name, columns, table: nameOf(target), references, onDelete, onUpdate };
}
