/** What a datasource asks the database, beside its windows of rows. */
import { isPlain } from "../../changes/same.ts";
import type { Condition, Measure } from "../../query/query.ts";
import type { AnyRow } from "../../rules/model.ts";
import { RowboundError } from "../../values/error.ts";
import { foldCase } from "../../values/fold.ts";
import type { FindOptions, Total } from "../api/datasource.ts";
import { labelOfField } from "../rows/label.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isEmpty, parseText, sameValue, toPlain } from "../shape/column-values.ts";
import { allOf, along, conditionOf, labelMatching, pathOf } from "../shape/conditions.ts";
import { linkOf } from "../shape/relations.ts";
import type { Source } from "./source.ts";

export async function getByKey(source: Source, key: unknown): Promise<LiveRow | undefined> {
  const { store, table } = source;
  const names = table.primaryKey;
  const values = Array.isArray(key) ? key : isPlain(key) ? names.map((name) => key[name]) : [key];
  if (names.length === 0 || values.length !== names.length || values.some(isEmpty)) {
    const wanted =
      names.length > 0 ? `pass a value for each of ${names.join(", ")}` : "name one in its model's `primaryKey`";
    throw new RowboundError("invalid-key", `that is no key of ${table.name}; ${wanted}`);
  }
  const where = Object.fromEntries(names.map((name, index) => [name, values[index]]));
  const conditions = [where, ...source.fixed].map((filter) => conditionOf(table, filter));
  const hasKey = (row: LiveRow): boolean =>
    table.columnsNamed(names).every((column, index) => sameValue(column, row.read(column), values[index]));
  const row =
    [...store.dirty].find(hasKey) ??
    (await store.unit.reads.add(store.read({ where: allOf(...conditions), limit: 1 }))).rows[0];
  row?.markInUse();
  if (row) await source.prepare([row]);
  return row;
}

export async function aggregateRows<T>(
  source: Source,
  totals: Readonly<Record<string, Total>>,
  groupBy: readonly string[] = [],
): Promise<T[]> {
  const { table, store } = source;
  const measures = Object.values(totals).map((total): Measure => {
    if (total === "count") return { fn: "count" };
    const [fn, name] = Object.entries(total)[0] ?? [];
    if (fn !== "count" && fn !== "sum" && fn !== "avg" && fn !== "min" && fn !== "max") {
      throw new RowboundError(
        "invalid-total",
        'a total is "count", or one of count, sum, avg, min and max with a column',
      );
    }
    return { fn, ...pathOf(table, table.column(String(name))) };
  });
  const selection = source.selection();
  const groups = await store.unit.reads.add(
    table.host.driver.aggregate({
      from: table.source,
      where: selection ? selection.where : { op: "or", conditions: [] },
      groupBy: groupBy.map((name) => ({ ...pathOf(table, table.column(name)), direction: "asc" })),
      measures,
    }),
  );
  const names = [...groupBy, ...Object.keys(totals)];
  return groups.map(({ keys, values }) => {
    const parts = [...keys, ...values];
    return Object.fromEntries(names.map((name, index) => [name, parts[index]])) satisfies AnyRow as T;
  });
}

/** Matches what is shown, where the rows are in memory or pending, and what is stored, where the database must search. */
export async function findText(
  source: Source,
  name: string,
  text: string,
  options: FindOptions = {},
): Promise<number | undefined> {
  const { list, table, store } = source;
  const { backwards, wholeValue, matchCase } = options;
  const column = table.column(name);
  await list.settled();
  const step = backwards ? -1 : 1;
  const start = options.start ?? source.cursor.position + step;
  const fold = matchCase ? (part: string) => part : foldCase;
  const typed = column.type === "text" ? undefined : parseText(column, text, store.unit.locale);
  const matches = (row: LiveRow): boolean => {
    const shown = fold(labelOfField(row, column) ?? row.text(column));
    if (typed?.ok && sameValue(column, row.read(column), typed.value)) return true;
    return wholeValue ? shown === fold(text) : shown.includes(fold(text));
  };
  const nearest = (positions: readonly (number | undefined)[]): number | undefined =>
    positions
      .filter((at): at is number => at !== undefined && (at - start) * step >= 0)
      .sort((a, b) => (a - b) * step)[0];
  const among = async (rows: readonly LiveRow[]): Promise<LiveRow[]> => {
    await store.unit.whenLoaded(() => rows.map(matches));
    return rows.filter(matches);
  };

  if (list.window.complete || !table.host.driver.locate || !column.path) {
    let [offset, best]: [number, number | undefined] = [0, undefined];
    for await (const rows of list.scan()) {
      const found = new Set(await among(rows));
      best = nearest([best, ...rows.map((row, index) => (found.has(row) ? offset + index : undefined))]);
      offset += rows.length;
      if (backwards ? offset > start : best !== undefined) break;
    }
    return best;
  }
  const edited = [...store.dirty].filter((row) => row.exists && row.pending.has(column));
  const local = await among([...edited, ...list.window.pins.map((pin) => pin.row), ...list.added]);
  const unedited: Condition | undefined =
    edited.length > 0 ? { op: "not", condition: store.having(edited) } : undefined;
  const match = storedMatch(source, column, text, options, typed?.ok ? typed.value : undefined);
  const stored =
    start < 0 ? undefined : await list.window.locate(allOf(match, unedited) ?? match, { start, backwards });
  return nearest([stored, ...(await Promise.all(local.map((row) => list.locate(row))))]);
}

function storedMatch(
  { table }: Source,
  column: ColumnDef,
  text: string,
  options: FindOptions,
  value: unknown,
): Condition {
  const path = pathOf(table, column);
  const match = options.wholeValue ? "whole" : "part";
  const { foreignKey } = column;
  const byText: Condition = foreignKey
    ? {
        op: "related",
        link: linkOf(foreignKey),
        condition: labelMatching(table.host.shape(foreignKey.table), text, match, options.matchCase),
      }
    : { op: "text", column: path.column, text, match, matchCase: options.matchCase };
  const byValue: Condition[] =
    value === undefined || column.type === "json" ? [] : [{ op: "eq", column: path.column, value: toPlain(value) }];
  return along(path, { op: "or", conditions: [byText, ...byValue] });
}
