import type { Condition, ForeignKey, Step, TableName } from "@rowbound/core/driver";
import { type ServedModels, tableId } from "@rowbound/core/internal";
import type { Access } from "../policy/access.ts";
import { allOf, not, related } from "../policy/conditions.ts";

/** A delete, or an update of these columns. */
export type Change = "delete" | readonly string[];

export function changeBy(step: Step): Change {
  return "values" in step ? step.values.map(([column]) => column) : "delete";
}

interface KnockOn {
  readonly table: TableName;
  readonly foreignKey: ForeignKey;
  readonly change: Change;
}

/** What the database does, by its foreign keys, to the rows that refer to a changed one. */
function knockOns(served: ServedModels, table: TableName, change: Change): KnockOn[] {
  return served.referrersOf(table).flatMap(({ table, foreignKey }): KnockOn[] => {
    const deleting = change === "delete";
    const action = deleting ? foreignKey.onDelete : foreignKey.onUpdate;
    if (action === "restrict" || !(deleting || foreignKey.references.some((name) => change.includes(name)))) return [];
    return [{ table, foreignKey, change: deleting && action === "cascade" ? "delete" : foreignKey.columns }];
  });
}

/** The tables that a change may reach, beside its own. */
export function tablesReached(served: ServedModels, table: TableName, change: Change): TableName[] {
  const seen = new Map<string, TableName>();
  const visit = (from: TableName, what: Change): void => {
    for (const next of knockOns(served, from, what)) {
      const id = `${tableId(next.table)}\0${next.change}`;
      if (!seen.has(id) && seen.set(id, next.table)) visit(next.table, next.change);
    }
  };
  visit(table, change);
  return [...seen.values()];
}

/**
 * The rows out of scope that changing `rows` would delete or change in turn.
 *
 * A condition cannot follow a foreign key any number of times, as a tree needs. But a chain that leaves the scope does
 * so at some link, so a key that comes up again is followed from every row in scope: that may find too much, and never
 * too little.
 */
export function strangersReached(
  access: Access,
  table: TableName,
  rows: Condition,
  change: Change,
): { table: TableName; where: Condition }[] {
  const found: { table: TableName; where: Condition }[] = [];
  const visits = new Map<string, number>();
  const visit = (from: TableName, changed: Condition, what: Change): void => {
    for (const next of knockOns(access.served, from, what)) {
      const id = `${tableId(next.table)}\0${next.foreignKey.name}\0${next.change}`;
      const times = visits.get(id) ?? 0;
      if (times > 1) continue;
      visits.set(id, times + 1);
      const reached = related(next.foreignKey, times === 0 ? changed : allOf(access.find(from)?.scope));
      const scope = access.find(next.table)?.scope;
      if (scope) found.push({ table: next.table, where: allOf(reached, not(scope)) });
      visit(next.table, reached, next.change);
    }
  };
  visit(table, rows, change);
  return found;
}
