import type { ColumnPath } from "../../query/query.ts";
import type { ColumnRules, Model, RowReader } from "../../rules/model.ts";
import { type Check, toChecks } from "../../rules/validator.ts";
import type { ColumnSchema, ForeignKey, TableSchema } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { builtInTypes } from "../../values/built-in.ts";
import type { Facets } from "../../values/value-type.ts";
import type { ColumnInfo } from "../api/table.ts";
import { baseTypeOf, valueTypeOf } from "./apply-models.ts";

/** A column as the engine uses it. */
export interface ColumnDef extends ColumnInfo {
  /** Its place among a row's cells; -1 if it is not stored. */
  readonly cell: number;
  readonly rules: ColumnRules;
  readonly checks: readonly Check[];
  readonly compute: ((row: RowReader) => unknown) | undefined;
  /** Where the database finds it. */
  readonly path: ColumnPath | undefined;
  /** A plan may assign it. */
  readonly writable: boolean;
  /** The save fills it: an audit or version column. */
  readonly stamped: boolean;
  /** Part of a foreign key, or of a key that others may refer to. */
  readonly linking: boolean;
}

const FACETS = ["length", "precision", "scale", "bits", "choices", "element", "format", "integerAs"] as const;

/** `cell` is -1 for a computed column that the table does not have. */
export function defineColumn(
  column: ColumnSchema,
  cell: number,
  table: TableSchema,
  model: Model | undefined,
): ColumnDef {
  const { name } = column;
  const rules = (model?.columns && Object.hasOwn(model.columns, name) && model.columns[name]) || {};
  const foreignKey = lookupKey(table, name);
  const stamped = model?.version === name || Object.values(model?.audit ?? {}).includes(name);
  const writable = cell >= 0 && column.generated !== "expression" && !column.readOnly;
  const facets: Facets = Object.fromEntries(
    FACETS.flatMap((facet) => (rules[facet] === undefined ? [] : [[facet, rules[facet]]])),
  );
  const valueType = rules.type ? valueTypeOf(rules.type) : builtInTypes[column.type];
  return Object.freeze({
    ...column,
    ...facets,
    type: (rules.type && baseTypeOf(rules.type)) || column.type,
    label: rules.label ?? labelOf(name, foreignKey !== undefined),
    help: rules.help ?? column.comment,
    valueType,
    origin: rules.compute ? "computed" : "table",
    queryable: cell >= 0,
    readOnly:
      !writable || stamped || !!rules.compute || rules.readOnly === true || column.generated === "always-identity",
    sensitive: rules.sensitive ?? false,
    foreignKey,
    cell,
    rules,
    checks: toChecks(rules.validate, "field", `${table.name}.${name}`),
    compute: rules.compute,
    path: cell >= 0 ? { column: name } : undefined,
    writable,
    stamped,
    linking: [table.primaryKey, ...table.uniqueKeys, ...table.foreignKeys.map((key) => key.columns)].some((columns) =>
      columns.includes(name),
    ),
  });
}

/** A composite key has one lookup, on its last column: the earlier ones are usually a scope, such as a tenant. */
function lookupKey(table: TableSchema, name: string): ForeignKey | undefined {
  const keys = table.foreignKeys.filter((key) => key.columns.at(-1) === name);
  return keys.find((key) => key.columns.length === 1) ?? keys[0];
}

/** Whether a person must give a value before the row can be stored, by the catalogue alone. */
export function needsValue(column: ColumnDef): boolean {
  const filled = column.hasDefault || column.generated || column.triggerFilled || column.stamped;
  return column.writable && !column.nullable && !filled;
}
