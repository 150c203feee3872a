import { and } from "../../query/filter.ts";
import type { Condition } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import type { Datasource } from "../api/datasource.ts";
import type { Row } from "../api/row.ts";
import { labelOfField, labelOfRow } from "../rows/label.ts";
import type { LiveRow } from "../rows/row.ts";
import { matchKey } from "../shape/column-values.ts";
import { allOf, holding, isComplete, tuplesPerQuery } from "../shape/conditions.ts";
import { sourceOf } from "../source/source.ts";

/** A column's value; the label of the row that a foreign key refers to; or with no column, the row's own label. */
export type Reading = { readonly column: string; readonly label?: boolean } | { readonly column?: undefined };

/**
 * Reads what a datasource shows, a page at a time and with no live objects: pending changes are in, rows that are marked
 * for deletion are out, and a field whose text does not parse gives that text.
 */
export async function* readPages<R, S>(
  datasource: Datasource<R, S>,
  readings: readonly Reading[],
): AsyncGenerator<unknown[][]> {
  const source = sourceOf(datasource);
  const readers = readings.map((reading): ((row: LiveRow) => unknown) => {
    if (reading.column === undefined) return (row) => labelOfRow(row);
    const column = source.table.column(reading.column);
    return (row) => {
      const value = row.read(column);
      if (reading.label && value !== null) return labelOfField(row, column) || null;
      return value === undefined ? row.text(column) || null : value;
    };
  });
  const { unit } = source.store;
  for await (const rows of source.list.scan()) {
    let page: unknown[][] = [];
    await unit.whenLoaded(() => {
      page = rows.filter((row) => row.present).map((row) => readers.map((read) => read(row)));
    });
    if (unit.related.failure) throw unit.related.failure.error;
    yield page;
    // Rows are held weakly, and a runtime lets go of those only between tasks.
    await new Promise<void>((resolve) => setTimeout(resolve, 0));
  }
}

/**
 * For each tuple, the row whose columns hold it. Pending rows count, and the datasource's own filter does not. With a
 * `table`, it looks among all the rows of that one, in the same unit of work.
 */
export async function findRows<R, S>(
  datasource: Datasource<R, S>,
  names: readonly string[],
  tuples: readonly (readonly unknown[])[],
  table?: TableName,
): Promise<(Row | undefined)[]> {
  const source = sourceOf(datasource);
  const store = table ? source.store.unit.store(table) : source.store;
  const selection: { where?: Condition } | undefined = table ? {} : source.selection(and());
  const columns = store.shape.columnsNamed(names);
  const found = new Map<string, LiveRow>();
  const take = (row: LiveRow): void => {
    const values = columns.map((column) => row.read(column));
    if (isComplete(values) && (table || source.belongs(row))) found.set(matchKey(values), row);
  };
  const wanted = selection ? tuples.filter(isComplete) : [];
  for (let start = 0; start < wanted.length; start += tuplesPerQuery(names)) {
    const condition = holding(names, wanted.slice(start, start + tuplesPerQuery(names)));
    for (const row of await store.readAll(allOf(selection?.where, condition) ?? condition)) take(row);
  }
  for (const row of store.added) take(row);
  return tuples.map((tuple) => (found.size > 0 && isComplete(tuple) ? found.get(matchKey(tuple)) : undefined));
}
