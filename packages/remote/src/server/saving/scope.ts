// Holds a plan to the row scope by weaving assertions into it, so that the checks share the writes' transaction.

import {
  type AssertStep,
  type Assignments,
  type CommitResult,
  type Condition,
  type ForeignKey,
  type Plan,
  type Step,
  type TableName,
  tableId,
  type Violation,
} from "@rowbound/core/driver";
import type { Access, TableAccess } from "../policy/access.ts";
import { allOf, hasKey, not, related } from "../policy/conditions.ts";
import { Refusal } from "../refusal.ts";
import { strangersReached } from "./knock-on.ts";
import { leavesScope, refersToNothing, stillReferenced } from "./violations.ts";

/** A plan made from another, and the way back from its result to one for the other. */
export interface Rewritten {
  readonly plan: Plan;
  answer(result: CommitResult): CommitResult;
}

/** What a step of the woven plan stands for. An assertion with no `violation` fails as a conflict. */
interface Origin {
  readonly step: number | undefined;
  readonly violation?: Violation;
}

/** Rows that a write must not leave behind. */
interface Fault {
  readonly id: string;
  readonly where: Condition;
  /** The part of `where` that holds even while rows that are referred to have yet to be inserted. */
  readonly early: Condition | undefined;
  readonly violation: Violation;
}

export function withinScope(plan: Plan, access: Access): Rewritten {
  const steps: Step[] = [];
  const origins: Origin[] = [];
  const moved: number[] = [];
  const atEnd = new Map<string, { table: TableName; fault: Fault; written: number[] }>();
  const place = (index: number) => moved[index] ?? -1;
  const add = (step: Step, origin: Origin): void => {
    steps.push(step);
    origins.push(origin);
  };
  const none = (table: TableName, where: Condition, only?: number[]): AssertStep => ({
    kind: "assert",
    table,
    where,
    steps: only,
    count: 0,
  });

  for (const [index, step] of plan.steps.entries()) {
    const open = access.find(step.table);
    for (const [check, violation] of checksBefore(step, index, access)) add(check, { step: index, violation });
    moved.push(steps.length);
    add(renumber(step, place), { step: index });
    if (!open || (step.kind !== "insert" && step.kind !== "update")) continue;
    for (const fault of faultsOf(step.values, open, access)) {
      // At once, since triggers act on a row even if a later step mends it; and at the end, since they may move it.
      const now = plan.deferred ? fault.early : fault.where;
      if (now) add(none(step.table, now, [place(index)]), { step: index, violation: fault.violation });
      const id = `${tableId(step.table)}\0${fault.id}`;
      if (!atEnd.has(id)) atEnd.set(id, { table: step.table, fault, written: [] });
      atEnd.get(id)?.written.push(index);
    }
  }
  for (const { table, fault, written } of atEnd.values()) {
    const step = written.length === 1 ? written[0] : undefined;
    add(none(table, fault.where, written.map(place)), { step, violation: fault.violation });
  }

  return {
    plan: { ...plan, steps },
    answer(result) {
      if (result.ok) return { ok: true, steps: moved.map((index) => result.steps[index] ?? { count: 0 }) };
      if (result.reason === "rejected") {
        const violations = result.violations.map((each) => ({ ...each, step: origins[each.step ?? -1]?.step }));
        return { ...result, violations };
      }
      if (result.reason !== "conflict") return result;
      const { step, violation } = origins[result.step] ?? {};
      return violation
        ? { ok: false, reason: "rejected", violations: [{ ...violation, step }] }
        : { ...result, step: step ?? 0 };
    },
  };
}

function renumber(step: Step, place: (index: number) => number): Step {
  if (step.kind === "assert") return step.steps ? { ...step, steps: step.steps.map(place) } : step;
  if (!("values" in step)) return step;
  const values: Assignments = step.values.map(([column, operand]) => [
    column,
    "step" in operand ? { ...operand, step: place(operand.step) } : operand,
  ]);
  return step.kind === "update" && step.inserted !== undefined
    ? { ...step, values, inserted: place(step.inserted) }
    : { ...step, values };
}

function* checksBefore(step: Step, index: number, access: Access): Generator<[AssertStep, Violation?]> {
  if (step.kind === "insert" || step.kind === "assert" || (step.kind === "update" && step.inserted !== undefined))
    return;
  const { table } = step;
  const open = access.find(table);
  const rows = "where" in step ? step.where : hasKey(step.key);
  // A row out of scope fails as one that is gone does.
  if (open?.scope && "key" in step) yield [{ kind: "assert", table, where: allOf(rows, open.scope), count: 1 }];
  if (open && step.kind === "update-where") yield* checksOfBulkUpdate(step.values, index, open, access);
  const change = "values" in step ? step.values.map(([column]) => column) : "delete";
  for (const strangers of strangersReached(access, table, rows, change)) {
    yield [{ kind: "assert", ...strangers, count: 0 }, stillReferenced(strangers.table)];
  }
}

/** The rows of a bulk update cannot be picked out afterwards, so what it writes must be safe in any row. */
function* checksOfBulkUpdate(
  values: Assignments,
  step: number,
  open: TableAccess,
  access: Access,
): Generator<[AssertStep, Violation]> {
  const refuse = (columns: readonly string[]) =>
    new Refusal("denied", "This field can only be changed one row at a time.", { step, columns });
  const assigned = new Map(values);
  const scoping = columnsOf(open.scope).filter((column) => assigned.has(column));
  if (scoping.length > 0) throw refuse(scoping.filter((column) => open.readable.has(column)));
  for (const { key, scope } of scopedKeys(values, open, access)) {
    const operands = key.columns.map((column) => assigned.get(column));
    if (operands.some((operand) => operand && "value" in operand && operand.value === null)) continue;
    const tests = key.references.map((column, position): Condition => {
      const operand = operands[position];
      if (operand && "value" in operand) return { op: "eq", column, value: operand.value };
      throw refuse(key.columns.filter((name) => assigned.has(name)));
    });
    yield [{ kind: "assert", table: key.table, where: allOf(...tests, scope), count: 1 }, refersToNothing(key.columns)];
  }
}

/** The foreign keys that these values set, to tables of which this user sees only a part. */
export function scopedKeys(
  values: Assignments,
  { table }: TableAccess,
  access: Access,
): { key: ForeignKey; scope: Condition }[] {
  return table.foreignKeys.flatMap((key) => {
    const scope = values.some(([column]) => key.columns.includes(column)) && access.find(key.table)?.scope;
    return scope ? [{ key, scope }] : [];
  });
}

function faultsOf(values: Assignments, open: TableAccess, access: Access): Fault[] {
  const faults = scopedKeys(values, open, access).map(({ key, scope }): Fault => {
    const complete = key.columns.map((column) => not({ op: "null", column }));
    const where = allOf(...complete, not(related(key, scope)));
    return { id: `key ${key.name}`, where, early: related(key, not(scope)), violation: refersToNothing(key.columns) };
  });
  if (!open.scope) return faults;
  const columns = columnsOf(open.scope).filter((column) => values.some(([name]) => name === column));
  const violation = leavesScope(columns);
  const early = followsLinks(open.scope) ? undefined : not(open.scope);
  return [...faults, { id: "scope", where: not(open.scope), early, violation }];
}

function columnsOf(condition: Condition | undefined): readonly string[] {
  if (!condition) return [];
  if ("conditions" in condition) return [...new Set(condition.conditions.flatMap(columnsOf))];
  if (condition.op === "not") return columnsOf(condition.condition);
  if (condition.op === "related") return condition.link.columns;
  return condition.op === "keys" ? condition.columns : [condition.column];
}

function followsLinks(condition: Condition): boolean {
  if ("conditions" in condition) return condition.conditions.some(followsLinks);
  return condition.op === "not" ? followsLinks(condition.condition) : condition.op === "related";
}
