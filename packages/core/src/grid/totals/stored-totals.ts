/** Asks the database for the groups and totals of stored rows. */
import { labelOfRow } from "../../data/rows/label.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { MAX_PAGE } from "../../data/rows/store.ts";
import { isEmpty, matchKey } from "../../data/shape/column-values.ts";
import { allOf, holding, orderingsOf } from "../../data/shape/conditions.ts";
import type { Source } from "../../data/source/source.ts";
import type { Pin } from "../../data/source/window.ts";
import type { Condition, Group as DriverGroup, Measure } from "../../query/query.ts";
import type { Column } from "../columns/column.ts";
import { type Order, sortOf } from "../rows/criteria.ts";
import { GroupTree, pathOf } from "./groups.ts";
import { combine, EMPTY, type Measured, type Tally } from "./tally.ts";

export const MOST_GROUPS = 10_000;
const KEYS_PER_QUERY = 500;

export interface Question {
  readonly where: Condition | undefined;
  readonly groupBy: readonly Order[];
  readonly measures: readonly Measured[];
}

/** An innermost group. */
export interface Leaf {
  readonly values: readonly unknown[];
  readonly tally: Tally;
}

/** The groups of the rows that match, but for some. Gives `undefined` if there are too many. */
export async function readLeaves(
  source: Source,
  question: Question,
  except: readonly LiveRow[],
): Promise<Leaf[] | undefined> {
  const { table, store } = source;
  const { measures } = question;
  // The rows' own order, without the key that breaks its ties. A foreign key's labels come before its value.
  const orderings = question.groupBy.map((order) => {
    const all = orderingsOf(table, [sortOf(order)]);
    return all.slice(0, 1 + (order.column.def.foreignKey ? all.findIndex(({ via }) => !via) : 0));
  });
  let place = -1;
  const places = orderings.map(({ length }) => (place += length));
  const asked = measures.flatMap(({ column: { def }, kind }): Measure[] => {
    const path = def.path ?? { column: def.name };
    return [
      { fn: "count", ...path },
      { fn: kind === "avg" ? "sum" : kind, ...path },
    ];
  });
  const page = (offset: number, limit: number) =>
    table.host.driver.aggregate({
      from: table.source,
      where: allOf(question.where, except.length > 0 ? { op: "not", condition: store.having(except) } : undefined),
      measures: [{ fn: "count" }, ...asked],
      ...(places.length > 0 && { groupBy: orderings.flat(), offset, limit }),
    });

  const groups: DriverGroup[] = [...(await page(0, MAX_PAGE))];
  if (groups.length === MAX_PAGE && (await page(MOST_GROUPS, 1)).length > 0) return undefined;
  for (let offset = MAX_PAGE; groups.length === offset; offset += MAX_PAGE)
    groups.push(...(await page(offset, MAX_PAGE)));
  return groups.map(({ keys, values }) => ({
    values: places.map((at) => keys[at]),
    tally: {
      rows: Number(values[0]),
      parts: measures.map((_, index) => ({ count: Number(values[index * 2 + 1]), value: values[index * 2 + 2] })),
    },
  }));
}

/** The tally of each group at every level, by its id. */
export function rollUp(leaves: readonly Leaf[], measures: readonly Measured[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const { values, tally } of leaves) {
    for (const id of pathOf(values)) tallies.set(id, combine(measures, tallies.get(id) ?? EMPTY, tally));
  }
  return tallies;
}

/** The tree of the groups. The database left out the pinned rows, which are listed between the others. */
export async function treeOf(
  source: Source,
  leaves: readonly Leaf[],
  groupBy: readonly Order[],
  pins: readonly Pin[],
): Promise<GroupTree> {
  const labels = await Promise.all(
    groupBy.map(({ column }, level) =>
      labeller(
        source,
        column,
        leaves.map(({ values }) => values[level]),
      ),
    ),
  );
  const tree = new GroupTree();
  let pinned = 0;
  for (const leaf of leaves) {
    let size = leaf.tally.rows;
    for (
      ;
      pinned < pins.length && (leaf === leaves.at(-1) || (pins[pinned]?.position ?? 0) <= tree.root.size + size);
      pinned++
    )
      size++;
    tree.append(pathOf(leaf.values), size, (level) => labels[level]?.(leaf.values[level]) ?? "");
  }
  return tree;
}

async function labeller({ store: { unit } }: Source, column: Column, values: readonly unknown[]) {
  const { foreignKey } = column.def;
  const labels = new Map<string, string>();
  if (foreignKey?.references.length === 1) {
    const store = unit.store(foreignKey.table);
    const keys = [...new Set(values)].flatMap((value) => (isEmpty(value) ? [] : [[value]]));
    for (let start = 0; start < keys.length; start += KEYS_PER_QUERY) {
      const rows = await store.readAll(holding(foreignKey.references, keys.slice(start, start + KEYS_PER_QUERY)));
      await unit.whenLoaded(() => rows.map((row) => labelOfRow(row)));
      for (const row of rows) labels.set(matchKey(foreignKey.references.map((name) => row.get(name))), labelOfRow(row));
    }
  }
  return (value: unknown): string => labels.get(matchKey([value])) ?? column.textOf(value);
}

/** Those of the rows that match by their stored values. */
export async function readMembers(
  { store }: Source,
  where: Condition | undefined,
  rows: readonly LiveRow[],
): Promise<Set<LiveRow>> {
  const members = new Set<LiveRow>();
  for (let start = 0; start < rows.length; start += KEYS_PER_QUERY) {
    const some = store.having(rows.slice(start, start + KEYS_PER_QUERY));
    for (const row of (await store.read({ where: allOf(where, some), limit: KEYS_PER_QUERY })).rows) members.add(row);
  }
  return members;
}
