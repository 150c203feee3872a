// Holds a plan to the row scope by weaving assertions into it, so that the checks share the writes' transaction.

import type { CommitResult, Plan, ReadBack, Step, TableName, Violation } from "@rowbound/core/driver";
import { REACHES_STRANGERS, renumber, tableId } from "@rowbound/core/internal";
import type { Access } from "../policy/access.ts";
import { ALWAYS, not } from "../policy/conditions.ts";
import { checksBefore, type Fault, faultsOf, mayShareChecks } from "./scope-checks.ts";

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

/** Checking each step by itself tells which is at fault. A long run of like steps gives that up for speed. */
const RUN = { least: 100, most: 5_000 };

/** `added`: the steps that the client did not send, and so cannot be told of as conflicts. */
export function withinScope(plan: Plan, added: ReadonlySet<number>, access: Access): Rewritten {
  const steps: Step[] = [];
  const origins: Origin[] = [];
  const moved: number[] = [];
  const atEnd = new Map<string, { table: TableName; fault: Fault; written: number[] }>();
  const place = (index: number) => moved[index] ?? -1;
  const add = (step: Step, origin: Origin): void => {
    steps.push(step);
    origins.push(origin);
  };
  const sole = (indexes: readonly number[]) => (indexes.length === 1 ? indexes[0] : undefined);

  for (const run of runsOf(plan.steps, access)) {
    const [first] = run;
    const start = moved.length;
    const indexes = run.map((_, offset) => start + offset);
    const unasked = indexes.some((index) => added.has(index)) ? REACHES_STRANGERS : undefined;
    for (const [check, violation = unasked] of checksBefore(run, start, access)) {
      add(check, { step: violation ? sole(indexes) : start, violation });
    }
    for (const step of run) add(renumber(step, place), { step: moved.push(steps.length) - 1 });
    if (first.kind !== "insert" && first.kind !== "update") continue;
    const { table } = first;
    for (const fault of faultsOf(first, access)) {
      // At once, since triggers act on a row even if a later step mends it; and at the end, since they may move it.
      // Counting the sound rows also refuses one that the driver cannot find again.
      const now = plan.deferred ? fault.early : fault.where;
      const sound = { kind: "assert", table, where: now ? not(now) : ALWAYS, steps: indexes.map(place) } as const;
      add({ ...sound, count: run.length }, { step: sole(indexes), violation: fault.violation });
      const id = `${tableId(table)}\0${fault.id}`;
      if (!atEnd.has(id)) atEnd.set(id, { table, fault, written: [] });
      atEnd.get(id)?.written.push(...indexes);
    }
  }
  for (const { table, fault, written } of atEnd.values()) {
    const origin = { step: sole(written), violation: fault.violation };
    add({ kind: "assert", table, where: fault.where, steps: written.map(place), count: 0 }, origin);
  }

  const readBack = withKeysOf(
    [...atEnd.values()].map(({ table }) => table),
    plan.readBack,
    access,
  );
  return { plan: { ...plan, steps, readBack }, answer: (result) => answer(result, moved, origins) };
}

function answer(result: CommitResult, moved: readonly number[], origins: readonly Origin[]): CommitResult {
  if (result.ok) return { ok: true, steps: moved.map((index) => result.steps[index] ?? { count: 0 }) };
  if (result.reason === "rejected") {
    return {
      ...result,
      violations: result.violations.map((each) => ({ ...each, step: origins[each.step ?? -1]?.step })),
    };
  }
  if (result.reason !== "conflict") return result;
  const { step, violation } = origins[result.step] ?? {};
  return violation
    ? { ok: false, reason: "rejected", violations: [{ ...violation, step }] }
    : { ...result, step: step ?? 0 };
}

function* runsOf(steps: readonly Step[], access: Access): Generator<readonly [Step, ...Step[]]> {
  const likeness = (step: Step) =>
    JSON.stringify([
      step.kind,
      tableId(step.table),
      ...("key" in step ? [step.key.map(([name]) => name)] : []),
      ...("values" in step ? step.values.map(([name]) => name) : []),
    ]);
  const likenesses = steps.map(likeness);
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    while (end - start < RUN.most && likenesses[end] === likenesses[start]) end++;
    const [first, ...rest] = steps.slice(start, end);
    if (!first) return;
    if (end - start >= RUN.least && mayShareChecks(first, access)) yield [first, ...rest];
    else for (const step of [first, ...rest]) yield [step];
  }
}

/** A driver finds the rows that it wrote to a view only by the key that `readBack` names. */
function withKeysOf(tables: readonly TableName[], given: Plan["readBack"] = [], access: Access): ReadBack[] {
  const all = new Map(given.map((each) => [tableId(each.table), each]));
  for (const table of tables) {
    const key = access.table(table).table.primaryKey;
    if (key.length > 0 && !all.has(tableId(table))) all.set(tableId(table), { table, key, columns: key });
  }
  return [...all.values()];
}
