/** What a save's changed and deleted keys do to the rows that refer to them. */
import type { ReferenceEntry } from "../../changes/change-set.ts";
import { sameData } from "../../changes/same.ts";
import type { Cells } from "../../query/query.ts";
import type { ForeignKey, TableName } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { groupBy } from "../../values/group-by.ts";
import { beyondRestoring } from "../editing/replay.ts";
import { referTo, targetOf } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey } from "../shape/column-values.ts";
import { type Sent, touches } from "./outgoing.ts";

/** The untouched foreign keys of a save's stored rows whose masters lose their keys in that save, and where they lead. */
export function carriedKeys(sents: readonly Sent[]): Map<LiveRow, Map<ColumnDef, ReferenceEntry>> {
  const carried = new Map<LiveRow, Map<ColumnDef, ReferenceEntry>>();
  // Two keys that refer to each other need one of them to keep its value.
  const leadsTo = (reference: ReferenceEntry | undefined, row: LiveRow, column: ColumnDef): boolean => {
    const target = targetOf(reference);
    if (!target || !reference) return false;
    const next = target.table.column(reference.column);
    return (target === row && next === column) || leadsTo(carried.get(target)?.get(next), row, column);
  };
  const stored = groupBy(
    sents.filter(({ row }) => row.exists),
    ({ row }) => row.table,
  );
  for (const [shape, details] of stored) {
    for (const foreignKey of shape.foreignKeys) {
      const masters = byOldKey(
        [...stored].filter(([other]) => sameTable(other, foreignKey.table)).flatMap(([, some]) => some),
        foreignKey,
      );
      const columns = shape.columnsNamed(foreignKey.columns);
      for (const { row } of masters.size > 0 ? details : []) {
        const master = masters.get(storedKey(row, columns));
        if (!master || columns.some((column) => row.pending.has(column))) continue;
        const links = carried.get(row) ?? new Map<ColumnDef, ReferenceEntry>();
        for (const [index, column] of columns.entries()) {
          const reference = referTo(master, foreignKey.references[index] ?? "");
          if (!leadsTo(reference, row, column)) links.set(column, reference);
        }
        carried.set(row, links);
      }
    }
  }
  return carried;
}

/** Those of these rows that are deleted, or whose referenced columns change. */
function byOldKey(masters: readonly Sent[], { references }: ForeignKey): Map<string, LiveRow> {
  const found = new Map<string, LiveRow>();
  for (const sent of masters) {
    const { row } = sent;
    const columns = references.every((name) => row.table.has(name)) ? row.table.columnsNamed(references) : [];
    if (columns.length > 0 && (sent.kind === "delete" || touches(sent, columns)))
      found.set(storedKey(row, columns), row);
  }
  return found;
}

function storedKey(row: LiveRow, columns: readonly ColumnDef[]): string {
  return matchKey(columns.map((column) => row.storedValue(column)));
}

/** Notes where a foreign key's rule has reached further, and carries a new key into the rows in memory. */
export function followInDatabase(row: LiveRow, before: Cells | undefined, stale: Set<TableName>): void {
  if (!before || row.table.referrers.length === 0) return;
  for (const { table, foreignKey } of row.table.referrers) {
    const action = row.exists ? foreignKey.onUpdate : foreignKey.onDelete;
    if (action === "restrict") continue;
    const places = row.table.columnsNamed(foreignKey.references).map((column) => column.cell);
    if (row.cells && places.every((place) => sameData(before[place], row.cells?.[place]))) continue;
    if (row.exists || beyondRestoring.has(row)) for (const reached of reachFrom(row, table)) stale.add(reached);
    const store = row.exists && action === "cascade" ? row.store.unit.openStore(table) : undefined;
    const columns = store?.shape.columnsNamed(foreignKey.columns) ?? [];
    for (const child of store?.alive() ?? []) {
      const old = child.cells;
      if (!old || !columns.every((column, index) => sameData(old[column.cell], before[places[index] ?? 0]))) continue;
      const cells = [...old];
      columns.forEach((column, index) => {
        cells[column.cell] = row.cells?.[places[index] ?? 0];
      });
      child.store.restate(child, cells, () => true);
      if (child.origin === old) child.origin = cells;
      followInDatabase(child, old, stale);
    }
  }
}

function reachFrom(row: LiveRow, table: TableName): TableName[] {
  const { host } = row.table;
  const reached = new Set([host.shape(table)]);
  for (const shape of reached) {
    for (const { table: next, foreignKey } of shape.referrers)
      if (foreignKey.onDelete !== "restrict") reached.add(host.shape(next));
  }
  return [...reached].map((shape) => shape.tableName);
}
