// SQLite says only that some foreign key failed. The transaction is still open, so the rows can tell which.
import type { Condition, ForeignKey, Step, TableName, Violation } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { type Job, statement } from "../driver/job.ts";
import { select } from "../read/select.ts";
import { PlanRun } from "../write/run-plan.ts";
import { type Trail, withKey } from "../write/trail.ts";

type Finding = Omit<Violation, "message">;

/** How far to follow deletes that cascade. */
const MOST_CASCADES = 5;
const ANY_ROW: Condition = { op: "and", conditions: [] };

export function* explainForeignKey(trail: Trail): Job<Finding> {
  const { current, steps } = trail;
  const step = steps[current ?? -1];
  const unsure: Finding = { kind: step?.kind.startsWith("delete") ? "referenced" : "foreign-key" };
  try {
    if (current === undefined || !step) return (yield* explainAtCommit(trail)) ?? unsure;
    const referenced = yield* referrer(trail, step);
    if (referenced || !("values" in step)) return referenced ?? unsure;
    // Writing the row after all, with the check put off, brings in its defaults and its untouched columns.
    yield statement("savepoint rowbound_explain");
    const deferred = (yield statement("pragma defer_foreign_keys")).rows[0]?.[0];
    try {
      yield statement("pragma defer_foreign_keys = on");
      yield* new PlanRun(trail, { id: "", steps }).steps(current, current + 1);
      return (
        (yield* dangling(trail, step, step.kind === "update-where" ? ANY_ROW : trail.writtenBy([current]))) ?? unsure
      );
    } finally {
      yield statement("rollback to rowbound_explain");
      if (!deferred) yield statement("pragma defer_foreign_keys = off");
    }
  } catch {
    return unsure;
  }
}

function* explainAtCommit(trail: Trail): Job<Finding | undefined> {
  for (const [index, step] of trail.steps.entries()) {
    const found = trail.rows[index] ? yield* dangling(trail, step, trail.writtenBy([index])) : undefined;
    if (found) return { ...found, step: index };
  }
  const seen = new Set<string>();
  for (const [index, step] of trail.steps.entries()) {
    for (const [table, key] of step.kind === "insert" || step.kind === "assert" ? [] : keysInto(trail, step.table)) {
      const id = `${tableId(table)}\0${key.name}`;
      if (!touches(step, key.references)) continue;
      // With the parent gone, only its key can tie the orphans to this step.
      const cells = "key" in step ? key.references.map((name) => step.key.find(([column]) => column === name)) : [];
      const tied = cells.length > 0 && !cells.includes(undefined);
      if (!tied && seen.has(id)) continue;
      seen.add(id);
      const own: Condition = tied
        ? { op: "keys", columns: key.columns, keys: [cells.map((pair) => pair?.[1])] }
        : ANY_ROW;
      if (yield* exists(trail, table, [own, ...orphaned(key)]))
        return { ...referencedBy(table, key, step), step: index };
    }
  }
  return undefined;
}

/** A foreign key of the step's own table that leads nowhere from these rows. */
function* dangling(trail: Trail, step: Step, rows: Condition): Job<Finding | undefined> {
  for (const key of trail.context.relations.of(step.table).table.foreignKeys) {
    if (touches(step, key.columns) && (yield* exists(trail, step.table, [rows, ...orphaned(key)]))) {
      return { kind: "foreign-key", columns: key.columns, constraint: key.name };
    }
  }
  return undefined;
}

/** A table whose rows hold on to those that the step deletes or gives another key. */
function* referrer(trail: Trail, step: Step): Job<Finding | undefined> {
  if (step.kind === "insert" || step.kind === "assert") return undefined;
  const deletes = !("values" in step);
  let level: [TableName, Condition][] = [[step.table, "key" in step ? withKey(step.key) : step.where]];
  for (let depth = 0; depth < MOST_CASCADES && level.length > 0; depth++) {
    const next: typeof level = [];
    for (const [parent, condition] of level) {
      for (const [table, key] of keysInto(trail, parent)) {
        const action = deletes ? key.onDelete : key.onUpdate;
        const children: Condition = { op: "related", link: key, condition };
        if (action === "set-null" || !touches(step, key.references) || !(yield* exists(trail, table, [children])))
          continue;
        if (action !== "cascade") return referencedBy(table, key, step);
        if (deletes) next.push([table, children]);
      }
    }
    level = next;
  }
  return undefined;
}

function referencedBy(table: TableName, key: ForeignKey, step: Step): Finding {
  return { kind: "referenced", table, constraint: key.name, ...("values" in step && { columns: key.references }) };
}

function touches(step: Step, columns: readonly string[]): boolean {
  return step.kind === "insert" || !("values" in step) || step.values.some(([name]) => columns.includes(name));
}

function orphaned(key: ForeignKey): Condition[] {
  const present = key.columns.map((column): Condition => ({ op: "not", condition: { op: "null", column } }));
  return [...present, { op: "not", condition: { op: "related", link: key, condition: ANY_ROW } }];
}

function keysInto({ context }: Trail, parent: TableName): (readonly [TableName, ForeignKey])[] {
  return context.relations.catalogue.tables.flatMap(({ schema, name, foreignKeys }) =>
    foreignKeys.filter((key) => tableId(key.table) === tableId(parent)).map((key) => [{ schema, name }, key] as const),
  );
}

function* exists({ context }: Trail, from: TableName, conditions: readonly Condition[]): Job<boolean> {
  return (yield* select(context, { from, columns: [], where: { op: "and", conditions }, limit: 1 })).length > 0;
}
