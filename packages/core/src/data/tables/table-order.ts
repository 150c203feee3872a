import type { TableSchema } from "../../schema/catalogue.ts";
import { tableId } from "../../schema/names.ts";

/** Puts each table after those that it refers to, as far as circles allow. */
export function parentsFirst<T>(items: readonly T[], tableOf: (item: T) => TableSchema): T[] {
  const byTable = new Map<string, T[]>();
  for (const item of items) {
    const id = tableId(tableOf(item));
    byTable.set(id, [...(byTable.get(id) ?? []), item]);
  }
  const ordered: T[] = [];
  const seen = new Set<T>();
  const visit = (item: T) => {
    if (seen.has(item)) return;
    seen.add(item);
    for (const key of tableOf(item).foreignKeys) byTable.get(tableId(key.table))?.forEach(visit);
    ordered.push(item);
  };
  items.forEach(visit);
  return ordered;
}
