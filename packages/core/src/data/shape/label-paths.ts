import { type Filter, through } from "../../query/filter.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import type { TableRef } from "../../schema/names.ts";
import type { TableInfo } from "../api/table.ts";

/** A label may name a foreign key, whose row's label may name another: this far, and no further. */
export const MAX_LABEL_DEPTH = 3;

type TableOf = (table: TableRef) => TableInfo;

export interface LabelPath {
  readonly via: readonly ForeignKey[];
  readonly column: string;
}

/** The stored columns that a row's label shows. A foreign key shows, and so stands for, those of the row that it refers to. */
export function labelPaths(table: TableInfo, tableOf: TableOf, via: readonly ForeignKey[] = []): LabelPath[] {
  return table.labelColumns.flatMap((column) => {
    const { foreignKey, queryable } = table.column(column);
    const further =
      foreignKey && via.length < MAX_LABEL_DEPTH
        ? labelPaths(tableOf(foreignKey.table), tableOf, [...via, foreignKey])
        : [];
    return further.length > 0 || !queryable ? further : [{ via, column }];
  });
}

/** A filter for each of those columns. */
export function labelFilters(db: { table: TableOf }, table: TableRef, test: (column: string) => Filter): Filter[] {
  return labelPaths(db.table(table), (other) => db.table(other)).map(({ via, column }) =>
    via.reduceRight<Filter>((inner, key) => through(key.name, inner), test(column)),
  );
}
