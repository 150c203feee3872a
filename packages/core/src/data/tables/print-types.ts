import type { TableSchema } from "../../schema/catalogue.ts";
import { builtInTypes } from "../../values/built-in.ts";
import type { Facets, TypeName } from "../../values/value-type.ts";
import type { Database } from "../api/database.ts";
import type { ColumnInfo } from "../api/table.ts";

/**
 * The text of a TypeScript module that exports `Schema`, the row types for `connect<Schema>`. It follows the models
 * that `db` was connected with.
 */
export function schemaToTypeScript<S>(db: Database<S>): string {
  const tables = db.schema.tables.filter((table) => !table.unreadableReason).map((table) => db.table(table));
  const keyOf = ({ schema, name }: TableSchema) => (schema === db.schema.defaultSchema ? name : `${schema}.${name}`);
  // As in `open`, a table that is itself named `a.b` hides the table `b` of the schema `a`.
  const named = tables.filter(
    (table) => keyOf(table) === table.name || !tables.some(({ name }) => name === keyOf(table)),
  );
  const body = named.flatMap((table) => [
    ...comment(table.comment, "  "),
    `  ${property(keyOf(table))}: {`,
    ...table.columns.flatMap((column) => [
      ...comment(column.help, "    "),
      `    ${property(column.name)}: ${columnType(column)};`,
    ]),
    "  };",
  ]);
  const hasBytes = named.some((table) => table.columns.some((column) => holdsBytes(column)));
  const imports = hasBytes ? ['import type { Bytes } from "@rowbound/core";', ""] : [];
  return [...imports, "export type Schema = {", ...body, "};", ""].join("\n");
}

function isKnown({ valueType, origin, queryable, type }: ColumnInfo): boolean {
  const untyped = origin === "computed" && !queryable && type === "other";
  return !untyped && Object.hasOwn(builtInTypes, valueType.name);
}

function holdsBytes(column: ColumnInfo): boolean {
  return isKnown(column) && (column.type === "bytes" || column.element?.type === "bytes");
}

function columnType(column: ColumnInfo): string {
  const type = isKnown(column) ? valueType(column) : "unknown";
  return column.nullable && type !== "unknown" ? `${type} | null` : type;
}

function valueType({ type, choices, bits, integerAs, element }: Facets & { readonly type: TypeName }): string {
  const literals = (toValue: (choice: string | number) => unknown) =>
    choices?.length ? choices.map((choice) => JSON.stringify(toValue(choice))).join(" | ") : undefined;
  switch (type) {
    case "text":
    case "enum":
      return literals(String) ?? "string";
    case "integer":
      if (integerAs === "bigint") return "bigint";
      if (choices?.length && choices.every(Number.isSafeInteger)) return choices.join(" | ");
      return integerAs === "number" || bits === 16 || bits === 32 ? "number" : "number | bigint";
    case "float":
      return "number";
    case "boolean":
      return "boolean";
    case "bytes":
      return "Bytes";
    case "json":
      return "unknown";
    case "array":
      return element && element.type !== "json" ? `readonly (${valueType(element)} | null)[]` : "readonly unknown[]";
    default:
      return "string";
  }
}

function property(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

function comment(text: string | undefined, indent: string): string[] {
  return text ? [`${indent}/** ${text.replace(/\s+/g, " ").replaceAll("*/", "*\\/")} */`] : [];
}
