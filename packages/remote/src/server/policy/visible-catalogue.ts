import type { ColumnSchema, TableSchema } from "@rowbound/core/driver";
import type { CatalogueAnswer } from "../../protocol/messages.ts";
import type { Access, TableAccess } from "./access.ts";

/** The catalogue as if the database held only what the policy opens. */
export function visibleCatalogue(access: Access): Omit<CatalogueAnswer, "capabilities" | "instance"> {
  const { catalogue, overrides } = access.served;
  const tables = catalogue.tables.flatMap((table) => {
    const open = access.find(table);
    return open ? [visibleTable(open, access)] : [];
  });
  const visible = overrides.flatMap((override) => {
    const table = { schema: override.table.schema ?? catalogue.defaultSchema, name: override.table.name };
    return access.find(table)?.readable.has(override.column) ? [{ ...override, table }] : [];
  });
  return { defaultSchema: catalogue.defaultSchema, tables, overrides: visible };
}

function visibleTable(open: TableAccess, access: Access): TableSchema {
  const { table, readable, permissions } = open;
  const allReadable = (columns: readonly string[]) => columns.every((column) => readable.has(column));
  const reveal = access.policy.revealErrors || table.unreadableReason === undefined;
  return {
    ...table,
    ...(reveal ? {} : { unreadableReason: "The server cannot read this table." }),
    columns: table.columns.filter(({ name }) => readable.has(name)).map((column) => visibleColumn(column, open)),
    uniqueKeys: table.uniqueKeys.filter(allReadable),
    foreignKeys: table.foreignKeys.filter((key) => {
      const target = access.find(key.table);
      return allReadable(key.columns) && target && key.references.every((column) => target.readable.has(column));
    }),
    permissions,
  };
}

function visibleColumn(column: ColumnSchema, { writable, pinned, computed }: TableAccess): ColumnSchema {
  return {
    ...column,
    ...(pinned.has(column.name) ? { hasDefault: true, defaultValue: pinned.get(column.name) } : {}),
    ...(computed.includes(column.name) ? { triggerFilled: true } : {}),
    ...(writable.has(column.name) ? {} : { readOnly: true }),
  };
}
