import type { ColumnSchema, TableSchema, TypeOverride } from "../../schema/catalogue.ts";
import { RowboundError } from "../../values/error.ts";
import type { SchemaChange } from "../driver.ts";
import { DEFAULT_SCHEMA, Store } from "./store.ts";
import { StoredTable } from "./stored-table.ts";

/** A table as memory holds it: one without a key gets a row id, and columns keep no trace of another database. */
export function createTable(table: TableSchema, rows?: readonly object[]): StoredTable {
  return new StoredTable(withRowId({ ...table, kind: "table", columns: table.columns.map(plainColumn) }), rows);
}

/** The store after the changes. The one given stays as it is. */
export function alter(store: Store, changes: readonly SchemaChange[]): Store {
  const altered = changes.reduce(apply, store);
  for (const { schema } of altered.tables) {
    const missing = schema.foreignKeys.find((key) => !altered.has(key.table))?.table;
    if (missing) throw refused(`\`${schema.name}\` refers to \`${missing.name}\`, which would not be there`);
  }
  return altered;
}

/** An override stays once it is given, since another connection may share the store and count on it. */
export function override(store: Store, overrides: readonly TypeOverride[]): Store {
  return overrides.reduce((current, { table: { schema = DEFAULT_SCHEMA, name }, column, type }) => {
    const table = current.has({ schema, name }) ? current.table({ schema, name }) : undefined;
    const old = table?.schema.columns.find((other) => other.name === column);
    if (!table || !old || old.type === type) return current;
    const { bits: _, ...rest } = old;
    const columns = table.schema.columns.map((other) => (other === old ? { ...rest, type } : other));
    return replace(current, table, table.fork({ ...table.schema, columns }));
  }, store);
}

function apply(store: Store, change: SchemaChange): Store {
  if (change.kind === "create-table") {
    if (store.has(change.table)) throw refused(`the table \`${change.table.name}\` exists already`);
    return new Store([...store.tables, createTable(change.table)]);
  }
  const table = store.table(change.table);
  if (change.kind === "drop-table") return replace(store, table);
  // An identity in memory is always past the keys that it holds.
  if (change.kind === "advance-sequences") return store;
  const { name, nullable, defaultValue } = change.column;
  const { columns } = table.schema;
  if (columns.some((column) => column.name === name)) throw refused(`the column \`${name}\` exists already`);
  if (!nullable && defaultValue === undefined && table.count > 0) {
    throw refused(`the new column \`${name}\` must be nullable or have a default, since the table has rows`);
  }
  return replace(
    store,
    table,
    table.fork(withRowId({ ...table.schema, columns: [...columns, plainColumn(change.column)] })),
  );
}

function replace(store: Store, old: StoredTable, next?: StoredTable): Store {
  return new Store(store.tables.flatMap((table) => (table === old ? (next ?? []) : table)));
}

function plainColumn({ nativeType, exactDigits, triggerFilled, generated, ...column }: ColumnSchema): ColumnSchema {
  if (generated && generated !== "expression") return { ...column, generated: "identity", hasDefault: true };
  return { ...column, hasDefault: column.defaultValue !== undefined };
}

function withRowId({ rowId: _, ...table }: TableSchema): TableSchema {
  if (table.primaryKey.length > 0) return table;
  let rowId = "rowid";
  while (table.columns.some((column) => column.name === rowId)) rowId = `_${rowId}`;
  return { ...table, rowId };
}

function refused(reason: string): RowboundError {
  return new RowboundError("alter-refused", reason);
}
