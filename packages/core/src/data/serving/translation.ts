import type { AssertStep, CommitResult, Plan, Step, StepResult, Violation } from "../../query/plan.ts";
import type { Cells } from "../../query/query.ts";
import { sameTable } from "../../schema/names.ts";
import { keyOf } from "../rows/decode.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Intents } from "./intents.ts";

/** The plan that a server runs in place of a client's. */
export interface Enforced {
  readonly plan: Plan;
  /** The steps that write rows which the client's plan does not: a master's total, or a cascade. */
  readonly added: ReadonlySet<number>;
  /** Puts this plan's result in terms of the client's. */
  answer(result: CommitResult): CommitResult;
}

export interface Translation extends Enforced {
  /** Puts this plan's result in terms of the engine's. */
  forEngine(result: CommitResult): CommitResult;
}

/** Gives the steps of a plan that others have been put between the places that those now have. */
export function renumber(step: Step, place: (index: number) => number): Step {
  if (step.kind === "assert") return step.steps ? { ...step, steps: step.steps.map(place) } : step;
  if (!("values" in step)) return step;
  const values = step.values.map(
    ([column, operand]) => [column, "step" in operand ? { ...operand, step: place(operand.step) } : operand] as const,
  );
  return step.kind === "update" && step.inserted !== undefined
    ? { ...step, values, inserted: place(step.inserted) }
    : { ...step, values };
}

/** Adds the client's guards and assertions to the plan that the engine made, whose steps are for `rowOfStep`. */
export function translate(sent: Plan, intents: Intents, made: Plan, rowOfStep: readonly LiveRow[]): Translation {
  const steps: Step[] = [];
  /** For each step: the engine's, or else the client's, which only checks. */
  const origins: ({ made: number; row: LiveRow | undefined } | { sent: number })[] = [];
  const places: number[] = [];
  const written = new Map<LiveRow | undefined, number>();
  const planned = new Set(rowOfStep);
  const assertions = assertionsByRow(sent, intents, planned);
  for (const { row, step, guard } of intents.byRow.values()) {
    if (planned.has(row) || guard.length === 0) continue;
    // The rules left nothing to write in this row, but the rest of the plan still depends on its guard.
    steps.push({ kind: "update", table: row.table.tableName, key: keyOf(row), guard: [...new Map(guard)], values: [] });
    origins.push({ sent: step });
  }
  const addAssertions = (row: LiveRow | undefined): void => {
    for (const [index, step] of assertions.get(row) ?? []) {
      const narrowed = step.steps?.flatMap((at) => written.get(intents.rowsOfStep[at]?.[0]) ?? []);
      steps.push({ ...step, steps: narrowed });
      origins.push({ sent: index });
    }
    assertions.delete(row);
  };
  for (const [index, step] of made.steps.entries()) {
    const row = rowOfStep[index];
    const guard = row && !written.has(row) ? (intents.byRow.get(row)?.guard ?? []) : [];
    if (step.kind === "delete" || !row || row.present) addAssertions(row);
    if (step.kind !== "assert") written.set(row, steps.length);
    places.push(steps.length);
    const guarded = "guard" in step ? { ...step, guard: [...new Map([...step.guard, ...guard])] } : step;
    steps.push(renumber(guarded, (at) => places[at] ?? -1));
    origins.push({ made: index, row });
  }
  addAssertions(undefined);

  const sentStep = (step: number | undefined): number | undefined => {
    const origin = origins[step ?? -1];
    return origin && ("sent" in origin ? origin.sent : origin.row && intents.byRow.get(origin.row)?.step);
  };
  const isEngines = (step: number): boolean => "made" in (origins[step] ?? {});
  const cellsAfter = (row: LiveRow, results: readonly StepResult[]): Cells | undefined =>
    written.has(row) ? results[written.get(row) ?? -1]?.row : row.cells;

  return {
    plan: { ...made, steps },
    added: new Set([...steps.keys()].filter((step) => sentStep(step) === undefined)),
    answer(result) {
      if (result.ok) return { ok: true, steps: resultsFor(sent, intents, (row) => cellsAfter(row, result.steps)) };
      if (result.reason === "rejected") {
        return { ...result, violations: result.violations.map((each) => onStep(each, sentStep(each.step))) };
      }
      if (result.reason !== "conflict") return result;
      const failed = steps[result.step];
      if (failed?.kind !== "assert" || !isEngines(result.step)) return { ...result, step: sentStep(result.step) ?? 0 };
      const violation = { kind: "referenced", table: failed.table, message: "Other rows refer to this one." } as const;
      return { ok: false, reason: "rejected", violations: [onStep(violation, sentStep(result.step))] };
    },
    forEngine(result) {
      if (result.ok) return { ok: true, steps: places.map((place) => result.steps[place] ?? { count: 0 }) };
      const origin = result.reason === "conflict" ? origins[result.step] : undefined;
      if (result.reason === "conflict" && origin && "made" in origin) return { ...result, step: origin.made };
      if ("message" in result) return result;
      // The engine can mend only a swap of unique values. Anything else is for the client to hear.
      const clashes = result.reason === "rejected" ? result.violations.filter(({ kind }) => kind === "unique") : [];
      return { ok: false, reason: "rejected", violations: clashes.map(({ kind, message }) => ({ kind, message })) };
    },
  };
}

/** Columns mean nothing without the step whose table they are in. */
function onStep({ columns, ...violation }: Violation, step: number | undefined): Violation {
  return step === undefined ? { ...violation, step } : { ...violation, step, columns };
}

/** An assertion stays ahead of the row that followed it. One that names steps, or that no row follows, goes last. */
function assertionsByRow(
  { steps }: Plan,
  { rowsOfStep }: Intents,
  planned: ReadonlySet<LiveRow>,
): Map<LiveRow | undefined, [number, AssertStep][]> {
  const byRow = new Map<LiveRow | undefined, [number, AssertStep][]>();
  let next: LiveRow | undefined;
  for (const [index, step] of [...steps.entries()].reverse()) {
    next = rowsOfStep[index]?.find((row) => planned.has(row)) ?? next;
    if (step.kind !== "assert") continue;
    const row = step.steps ? undefined : next;
    if (!byRow.get(row)?.unshift([index, step])) byRow.set(row, [[index, step]]);
  }
  return byRow;
}

function resultsFor(sent: Plan, { rowsOfStep }: Intents, cellsOf: (row: LiveRow) => Cells | undefined): StepResult[] {
  return sent.steps.map((step, index) => {
    const rows = rowsOfStep[index] ?? [];
    const [row] = step.kind === "insert" || step.kind === "update" ? rows : [];
    const cells = row && cellsOf(row);
    const asked = sent.readBack?.find(({ table }) => sameTable(table, step.table));
    if (!row || !cells || !asked) return { count: step.kind === "assert" ? step.count : rows.length };
    return { count: 1, row: asked.columns.map((name) => cells[row.table.cellNames.indexOf(name)] ?? null) };
  });
}
