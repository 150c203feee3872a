import { type Filter, through } from "../../query/filter.ts";
import type { ColumnSchema, TableSchema } from "../../schema/catalogue.ts";
import { type TableRef, unknownColumn } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { message, say } from "../../values/message.ts";
import type { OpenQueryOptions, QuerySource } from "../api/database.ts";
import type { DetailOptions, OpenOptions } from "../api/datasource.ts";
import { hookContext, Veto } from "../editing/veto.ts";
import type { Store } from "../rows/store.ts";
import { foreignKeyTo, withJoins } from "../shape/relations.ts";
import { Shape } from "../shape/shape.ts";
import type { Unit } from "../unit/unit.ts";
import { Source } from "./source.ts";

function joined(store: Store, { join }: OpenOptions): Store {
  if (join) store.shape = withJoins(store.shape, join);
  return store;
}

export async function openTable(unit: Unit, table: TableRef, options: OpenOptions): Promise<Source> {
  return unit.open(joined(unit.store(table), options), options);
}

export async function openDetail(master: Source, table: TableRef, options: DetailOptions): Promise<Source> {
  const store = joined(master.store.unit.store(table), options);
  return new Source(store, options, {
    source: master,
    foreignKey: foreignKeyTo(master.table, store.shape, options.via),
  }).start();
}

/** The filters that inner joins and the model's `open` hook add to a datasource. */
export async function openFilters({ options, table, store }: Source): Promise<object[]> {
  const inner = Object.values(options.join ?? {}).filter((join) => join.inner);
  const anyRow: Filter = { $op: "and", filters: [] };
  const filters = inner.map(({ via }) => [via].flat().reduceRight<Filter>((rest, step) => through(step, rest), anyRow));
  try {
    const where = await table.hooks.open?.(hookContext(store.unit.user));
    return where ? [...filters, where] : filters;
  } catch (error) {
    throw error instanceof Veto ? new RowboundError("vetoed", error.message) : error;
  }
}

export async function openQuery(unit: Unit, source: QuerySource, options: OpenQueryOptions): Promise<Source> {
  const { db } = unit;
  if (!db.driver.describe)
    throw new RowboundError("unsupported", "this driver runs no queries of your own; open a table");
  const columns = await db.driver.describe(source);
  const names = columns.map((column) => column.name);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice)
    throw new RowboundError("invalid-query", `the query has two columns named \`${twice}\`; rename one with AS`);
  const base = options.table === undefined ? undefined : db.shape(options.table);
  const key = options.key ?? base?.primaryKey ?? [];
  for (const name of key)
    if (!names.includes(name)) throw unknownColumn("the query, which must select its key", name, names);

  const selected = (wanted: readonly string[]): boolean => wanted.every((name) => names.includes(name));
  const own = (column: ColumnSchema): ColumnSchema | undefined =>
    base?.parts.table.columns.find(({ name }) => name === column.name);
  const table: TableSchema = {
    schema: db.schema.defaultSchema,
    name: "query" in source ? source.query : "query",
    kind: "view",
    readOnlyReason: base
      ? undefined
      : say(message("read-only-query", "The result of a query cannot be edited."), db.locale),
    ...base?.parts.table,
    rowId: undefined,
    columns: columns.map((column) => own(column) ?? { ...column, nullable: true, readOnly: true }),
    primaryKey: key,
    foreignKeys: base?.foreignKeys.filter((foreignKey) => selected(foreignKey.columns)) ?? [],
    uniqueKeys: base?.uniqueKeys.filter(selected) ?? [],
  };
  const targetNames = columns.filter(own).map((column) => column.name);
  const store = unit.addStore(new Shape(db, { table, model: base?.model, source, targetNames }), "query");
  return unit.open(joined(store, options), options);
}
