import { sameData } from "../../changes/same.ts";
import { withDeclaredComputed } from "../../rules/declared-computed.ts";
import type { ColumnRules, Model, ModelForeignKey } from "../../rules/model.ts";
import { checkModelKeys } from "../../rules/model-keys.ts";
import type { Catalogue, ForeignKey, TableSchema, TypeOverride } from "../../schema/catalogue.ts";
import { findTable, nameOf, sameTable, suggest, tableId, unknownColumn } from "../../schema/names.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import type { TypeName, ValueType } from "../../values/value-type.ts";
import { describedBy } from "./description.ts";

const declared = new WeakSet<ForeignKey>();

/** Whether only a model knows of the key, so that the database will not enforce it. */
export function isModelOnly(foreignKey: ForeignKey): boolean {
  return declared.has(foreignKey);
}

export function valueTypeOf(type: NonNullable<ColumnRules["type"]>): ValueType {
  if (typeof type !== "string") return type;
  if (Object.hasOwn(builtInTypes, type)) return builtInTypes[type];
  throw new RowboundError("invalid-model", `no type \`${type}\`${suggest(type, Object.keys(builtInTypes))}`);
}

/** The built-in type that a driver should use; none for a custom type that keeps the column's own. */
export function baseTypeOf(type: NonNullable<ColumnRules["type"]>): TypeName | undefined {
  const { base, name } = valueTypeOf(type);
  return base ?? (Object.hasOwn(builtInTypes, name) ? (name as TypeName) : undefined);
}

export function overridesOf(models: readonly Model[]): TypeOverride[] {
  return models.flatMap((model) =>
    Object.entries(model.columns ?? {}).flatMap(([column, rules]): TypeOverride[] => {
      const type = rules?.type ? baseTypeOf(rules.type) : rules?.storage && "datetime";
      if (!type) return [];
      const table = typeof model.table === "string" ? { name: model.table } : model.table;
      return [{ table: { schema: table.schema, name: table.name }, column, type, storage: rules?.storage }];
    }),
  );
}

export interface ModelledCatalogue {
  readonly catalogue: Catalogue;
  readonly models: ReadonlyMap<string, Model>;
}

/**
 * Adds the models' keys to the catalogue. A model whose table is missing is passed over unless its name looks mistyped,
 * for the table may be created later. Behind a server (`partial`), whatever is missing may be hidden from this user.
 */
export function applyModels(read: Catalogue, models: readonly Model[], partial: boolean): ModelledCatalogue {
  const lenient = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (partial && error instanceof RowboundError && error.code.startsWith("unknown-")) return undefined;
      throw error;
    }
  };
  const byTable = new Map<string, Model>();
  for (const model of models) {
    checkModelKeys(model);
    const table = lenient(() => findIfThere(read, model, models));
    if (!table) continue;
    if (byTable.has(tableId(table)))
      throw new RowboundError("invalid-model", `two models for ${table.name}; merge them`);
    byTable.set(tableId(table), { ...model, columns: withDeclaredComputed(model.columns, model.table) });
  }
  const each = (catalogue: Catalogue, apply: (table: TableSchema, model: Model) => TableSchema): Catalogue => ({
    ...catalogue,
    tables: catalogue.tables.map((table) => {
      const model = byTable.get(tableId(table));
      return model && !table.unreadableReason ? apply(table, model) : table;
    }),
  });
  const keyed = each(read, (table, model) => {
    lenient(() => requireColumns(table, columnsNamedBy(model)));
    return lenient(() => withPrimaryKey(table, model)) ?? table;
  });
  const linked = each(keyed, (table, model) =>
    (model.foreignKeys ?? []).reduce(
      (widened, key) => lenient(() => withForeignKey(widened, key, keyed)) ?? widened,
      table,
    ),
  );
  return { catalogue: withoutLooseKeys(linked), models: byTable };
}

function findIfThere(catalogue: Catalogue, model: Model, models: readonly Model[]): TableSchema | undefined {
  try {
    return findTable(catalogue, model.table);
  } catch (error) {
    if (!(error instanceof RowboundError) || error.code !== "unknown-table") throw error;
    const name = (ref: Model["table"]): string => (typeof ref === "string" ? ref : ref.name);
    const modelled = new Set(models.map((other) => name(other.table)));
    const free = catalogue.tables.map((table) => table.name).filter((other) => !modelled.has(other));
    if (typeof model.table === "string" && suggest(model.table, free).includes("did you mean")) throw error;
    return undefined;
  }
}

function requireColumns(table: TableSchema, names: readonly string[]): void {
  const known = table.columns.map((column) => column.name);
  for (const name of names) if (!known.includes(name)) throw unknownColumn(table.name, name, known);
}

function columnsNamedBy(model: Model): string[] {
  const ruled = Object.entries(model.columns ?? {}).flatMap(([name, rules]) => (rules?.compute ? [] : [name]));
  const described = describedBy(model).filter((name) => !model.columns?.[name]?.compute);
  return [...ruled, ...described, model.version, ...Object.values(model.audit ?? {}), ...(model.search ?? [])].filter(
    (name) => name !== undefined,
  );
}

function withPrimaryKey(table: TableSchema, { primaryKey }: Model): TableSchema {
  if (!primaryKey) return table;
  requireColumns(table, primaryKey);
  return { ...table, primaryKey };
}

function withForeignKey(table: TableSchema, key: ModelForeignKey, catalogue: Catalogue): TableSchema {
  const { columns, onDelete = "restrict" } = key;
  const target = findTable(catalogue, key.table);
  const references = key.references ?? target.primaryKey;
  requireColumns(table, columns);
  requireColumns(target, references);
  if (references.length !== columns.length) {
    const problem = `the foreign key (${columns.join(", ")}) of ${table.name} needs as many \`references\` as columns`;
    throw new RowboundError("invalid-model", problem);
  }
  const name = `${table.name}_${columns.join("_")}_model`;
  // A server's catalogue has its models' keys already; and the database's own word stands.
  const known = table.foreignKeys.find((other) => sameTable(other.table, target) && sameData(other.columns, columns));
  const foreignKey = known ?? { name, columns, table: nameOf(target), references, onDelete, onUpdate: "restrict" };
  if (foreignKey.name === name) declared.add(foreignKey);
  return known ? table : { ...table, foreignKeys: [...table.foreignKeys, foreignKey] };
}

/** SQLite lets a foreign key name a table or a column that is not there. Such a key leads nowhere. */
function withoutLooseKeys(catalogue: Catalogue): Catalogue {
  const byId = new Map(catalogue.tables.map((table) => [tableId(table), table]));
  const leads = ({ table, references, columns }: ForeignKey): boolean => {
    const target = byId.get(tableId(table));
    const has = (name: string): boolean => !!target?.columns.some((column) => column.name === name);
    return !target?.unreadableReason && references.length === columns.length && references.every(has);
  };
  const tables = catalogue.tables.map((table) =>
    table.foreignKeys.every(leads) ? table : { ...table, foreignKeys: table.foreignKeys.filter(leads) },
  );
  return { ...catalogue, tables };
}
