import type { AnyRow, RowReader } from "../../rules/model.ts";
import { findTable, sameTable } from "../../schema/names.ts";
import type { TypedTable } from "../../schema/typed-table.ts";
import { LiveRow } from "./row.ts";

/**
 * Whether a row is one of this table's, which gives it that table's row type. Throws if there is no such table.
 *
 * @example
 * hooks: { choose: (line, { chosen }) => isRowOf(chosen, products) && line.set("price", chosen.get("price")) }
 */
export function isRowOf<R = AnyRow>(row: object, table: string | TypedTable<R>): row is RowReader<R> {
  return row instanceof LiveRow && sameTable(row.table, findTable(row.store.unit.db.schema, table));
}
