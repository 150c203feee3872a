import type { Issue } from "../../rules/issue.ts";
import { groupBy } from "../../values/group-by.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { fits, matchKey } from "../shape/column-values.ts";
import { holding, tuplesPerQuery } from "../shape/conditions.ts";
import { type Outgoing, type Sent, touches } from "./outgoing.ts";
import { duplicateIssue } from "./violations.ts";

/** Finds every clash with a unique key at once, where the database would name only the first. It has the last word. */
export async function findDuplicates(outgoing: Outgoing): Promise<Issue[]> {
  const issues: Issue[] = [];
  for (const [store, rows] of groupBy(outgoing.sents, (sent) => sent.row.store)) {
    const { shape } = store;
    for (const key of [shape.primaryKey, ...shape.uniqueKeys].filter((names) => names.length > 0)) {
      const columns = shape.columnsNamed(key);
      for (const sent of await clashing(outgoing, store, rows, columns)) issues.push(duplicateIssue(sent.row, columns));
    }
  }
  return issues;
}

async function clashing(
  outgoing: Outgoing,
  store: Store,
  rows: readonly Sent[],
  columns: readonly ColumnDef[],
): Promise<Set<Sent>> {
  const clashes = new Set<Sent>();
  const wanted = new Map<string, { sent: Sent; values: unknown[] }>();
  for (const sent of rows.filter((other) => other.kind !== "delete" && touches(other, columns))) {
    const values = outgoing.newValues(sent, columns);
    if (!values || columns.some((column, index) => column.type === "json" || !fits(column, values[index]))) continue;
    const key = matchKey(values);
    if (wanted.has(key)) clashes.add(sent);
    else wanted.set(key, { sent, values });
  }
  const tuples = [...wanted.values()].map(({ values }) => values);
  const names = columns.map((column) => column.name);
  for (let start = 0; start < tuples.length; start += tuplesPerQuery(names)) {
    for (const holder of await store.readAll(holding(names, tuples.slice(start, start + tuplesPerQuery(names))))) {
      const own = outgoing.rows.get(holder);
      const taker = wanted.get(matchKey(columns.map((column) => holder.storedValue(column))));
      if (taker && !(own && outgoing.freed(own, columns))) clashes.add(taker.sent);
    }
  }
  return clashes;
}
