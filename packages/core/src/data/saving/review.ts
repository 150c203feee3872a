import type { Issue } from "../../rules/issue.ts";
import { batch } from "../../rules/live.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Unit } from "../unit/unit.ts";

export interface Review {
  readonly issues: readonly Issue[];
  /** Checks or related rows are still to come: wait for this, and review again. */
  readonly waiting: Promise<unknown> | undefined;
}

/** Forgets what the last save was told, and gives whatever failed then another try. */
export function beginReview(unit: Unit): void {
  batch(() => {
    unit.related.retry();
    for (const row of rowsUnderReview(unit)) {
      row.checks.forgetRefusals();
      row.checks.retryFailed();
    }
  });
}

/** Runs every check on these rows, as far as it can without waiting. */
export function review(unit: Unit, rows: readonly LiveRow[]): Review {
  const collect = (): Issue[] => rows.flatMap((row) => row.checks.ofRow().issues);
  const issues = batch(() => {
    for (const row of rows) if (row.checks.scrutiny === "none") row.checks.scrutinise("changes");
    const found = collect();
    if (unit.debounced.size === 0) return found;
    for (const run of [...unit.debounced]) run.runNow();
    return collect();
  });
  const busy = unit.checks.busy || unit.loads.busy;
  return { issues, waiting: busy ? Promise.all([unit.checks.idle(), unit.loads.idle()]) : undefined };
}

export async function validate(unit: Unit): Promise<readonly Issue[]> {
  beginReview(unit);
  for (;;) {
    const { issues, waiting } = review(unit, rowsUnderReview(unit));
    if (waiting) await waiting;
    else if (isStalled(unit)) throw unit.related.failure?.error;
    else return issues;
  }
}

export function rowsUnderReview(unit: Unit): LiveRow[] {
  return [...unit.dirtyRows, ...[...unit.involved].filter((row) => !unit.dirtyRows.has(row))];
}

/** Whether a rule has no answer because the rows that it needs could not be read. */
export function isStalled(unit: Unit): boolean {
  if (!unit.related.failure) return false;
  const unfinished = [...unit.editor.waiting].some((step) => step.place !== "undone" && step.unfinished.length > 0);
  return unfinished || rowsUnderReview(unit).some((row) => row.checks.ofRow().validating);
}
