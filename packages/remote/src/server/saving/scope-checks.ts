// What the row scope asks of a step: of the rows that it is aimed at, of those it reaches, and of what it leaves behind.

import type {
  AssertStep,
  Assignments,
  Condition,
  ForeignKey,
  InsertStep,
  Step,
  UpdateStep,
  Violation,
} from "@rowbound/core/driver";
import { columnsIn } from "@rowbound/core/internal";
import type { Access, TableAccess } from "../policy/access.ts";
import { allOf, not, related } from "../policy/conditions.ts";
import { Refusal } from "../refusal.ts";
import { changeBy, strangersReached } from "./knock-on.ts";
import { leavesScope, refersToNothing, stillReferenced } from "./violations.ts";

/** An assertion, and how its failure is told: as a conflict, if there is no violation. */
type Check = readonly [AssertStep, Violation?];

/** Rows that a write must not leave behind. */
export interface Fault {
  readonly id: string;
  readonly where: Condition;
  /** The part of `where` that holds even while rows that are referred to have yet to be inserted. */
  readonly early: Condition | undefined;
  readonly violation: Violation;
}

/** Whether like steps in a row can be checked together: not if one could move a row out of scope, and the next back. */
export function mayShareChecks(step: Step, access: Access): boolean {
  if (step.kind !== "update") return step.kind === "insert" || step.kind === "delete";
  const open = access.find(step.table);
  if (!open || step.inserted !== undefined) return false;
  const placing = [...columnsIn(open.scope), ...step.key.map(([column]) => column)];
  return (
    !step.values.some(([column]) => placing.includes(column)) && scopedKeys(step.values, open, access).length === 0
  );
}

/** The checks ahead of a run of like steps, the first of which is at `index`. */
export function* checksBefore(run: readonly [Step, ...Step[]], index: number, access: Access): Generator<Check> {
  const [step] = run;
  if (step.kind === "insert" || step.kind === "assert" || (step.kind === "update" && step.inserted !== undefined))
    return;
  const { table } = step;
  const open = access.find(table);
  const keys = run.flatMap((each) => ("key" in each ? [each.key.map(([, cell]) => cell)] : []));
  const rows: Condition =
    "where" in step ? step.where : { op: "keys", columns: step.key.map(([column]) => column), keys };
  // A row out of scope fails as one that is gone does. The lock keeps it in scope until it is written.
  if (open?.scope && "key" in step)
    yield [{ kind: "assert", table, where: allOf(rows, open.scope), count: run.length, lock: true }];
  if (open && step.kind === "update-where") yield* checksOfBulkUpdate(step.values, index, open, access);
  for (const strangers of strangersReached(access, table, rows, changeBy(step))) {
    yield [{ kind: "assert", ...strangers, count: 0 }, stillReferenced(strangers.table)];
  }
}

/** The rows of a bulk update cannot be picked out afterwards, so what it writes must be safe in any row. */
function* checksOfBulkUpdate(values: Assignments, step: number, open: TableAccess, access: Access): Generator<Check> {
  const assigned = new Map(values);
  const refuse = (among: readonly string[]) =>
    new Refusal("denied", "This field can only be changed one row at a time.", {
      step,
      columns: among.filter((column) => assigned.has(column)),
    });
  const scoping = [...new Set(columnsIn(open.scope))];
  if (scoping.some((column) => assigned.has(column))) throw refuse(scoping);
  for (const { key, scope } of scopedKeys(values, open, access)) {
    const operands = key.columns.map((column) => assigned.get(column));
    if (operands.some((operand) => operand && "value" in operand && operand.value === null)) continue;
    const tests = key.references.map((column, position): Condition => {
      const operand = operands[position];
      if (operand && "value" in operand) return { op: "eq", column, value: operand.value };
      throw refuse(key.columns);
    });
    yield [{ kind: "assert", table: key.table, where: allOf(...tests, scope), count: 1 }, refersToNothing(key.columns)];
  }
}

export function faultsOf({ table, values }: InsertStep | UpdateStep, access: Access): Fault[] {
  const open = access.find(table);
  if (!open) return [];
  const faults = scopedKeys(values, open, access).map(({ key, scope }): Fault => {
    const complete = key.columns.map((column) => not({ op: "null", column }));
    const where = allOf(...complete, not(related(key, scope)));
    return { id: `key ${key.name}`, where, early: related(key, not(scope)), violation: refersToNothing(key.columns) };
  });
  if (!open.scope) return faults;
  const scoping = columnsIn(open.scope);
  const violation = leavesScope(values.map(([column]) => column).filter((column) => scoping.includes(column)));
  const early = followsLinks(open.scope) ? undefined : not(open.scope);
  return [...faults, { id: "scope", where: not(open.scope), early, violation }];
}

/** The foreign keys that these values set, to tables of which this user sees only a part. */
function scopedKeys(
  values: Assignments,
  { table }: TableAccess,
  access: Access,
): { key: ForeignKey; scope: Condition }[] {
  return table.foreignKeys.flatMap((key) => {
    const scope = values.some(([column]) => key.columns.includes(column)) && access.find(key.table)?.scope;
    return scope ? [{ key, scope }] : [];
  });
}

function followsLinks(condition: Condition): boolean {
  if ("conditions" in condition) return condition.conditions.some(followsLinks);
  return condition.op === "not" ? followsLinks(condition.condition) : condition.op === "related";
}
