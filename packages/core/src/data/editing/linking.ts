import type { FieldEntry } from "../../changes/change-set.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { referTo } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";

type Write = (row: LiveRow, column: ColumnDef, entry: FieldEntry) => void;

const plainly: Write = (row, column, entry) => row.store.unit.editor.write(row, column, entry);

/** Makes a foreign key refer to a row. */
export function link(row: LiveRow, foreignKey: ForeignKey, target: LiveRow, write = plainly): void {
  foreignKey.columns.forEach((name, index) => {
    write(row, row.table.column(name), referTo(target, foreignKey.references[index] ?? ""));
  });
}

/** Writes a field, and keeps hold of the pending rows that referred to the row by its old value. */
export function writeKeeping(
  row: LiveRow,
  column: ColumnDef,
  entry: FieldEntry | undefined,
  base?: FieldEntry,
  text?: string,
): void {
  const { unit } = row.store;
  const followers = (column.linking ? row.table.referrers : []).flatMap(({ table, foreignKey }) => {
    const store = foreignKey.references.includes(column.name) ? unit.openStore(table) : undefined;
    return store ? unit.related.arrivals(row, store, foreignKey).map((detail) => ({ detail, foreignKey })) : [];
  });
  unit.editor.write(row, column, entry, base, text);
  for (const { detail, foreignKey } of followers) link(detail, foreignKey, row);
}
