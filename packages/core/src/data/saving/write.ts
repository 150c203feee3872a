import type { CommitResult } from "../../query/plan.ts";
import { type Issue, OK } from "../../rules/issue.ts";
import type { Conflict, SaveResult } from "../api/saving.ts";
import { reconsider } from "../editing/roll-up.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Shape } from "../shape/shape.ts";
import type { Unit } from "../unit/unit.ts";
import { conflictOf, differing, findConflicts } from "./conflicts.ts";
import { readContents } from "./contents.ts";
import { failed, refused, troubled } from "./failures.ts";
import type { Outgoing } from "./outgoing.ts";
import { type PlanInputs, type Planned, planOf } from "./planner.ts";
import { giveUpTakenKeys } from "./restored-keys.ts";
import { stamper } from "./stamps.ts";
import { findDuplicates } from "./uniqueness.ts";
import { issueOf, referencedIssue, suggestsDrift } from "./violations.ts";

/**
 * Writes changes that have passed review, and makes sense of a failure. It gives "again", if it may, when the rules must
 * look once more: a cell that they read has changed, or the table has.
 */
export async function write(
  unit: Unit,
  outgoing: Outgoing,
  absences: PlanInputs["absences"],
  send: (planned: Planned) => Promise<CommitResult>,
  mayRepeat: boolean,
): Promise<SaveResult | "again"> {
  const { sents } = outgoing;
  const conflicted = (conflicts: readonly Conflict[]): SaveResult => {
    unit.saver.conflicts.replace(conflicts);
    return failed("conflict", [], conflicts);
  };
  if (sents.some(({ row }) => row.vanished)) return conflicted(await currentConflicts(unit, outgoing));
  const duplicates = await findDuplicates(outgoing);
  if (duplicates.length > 0) {
    return mayRepeat && giveUpTakenKeys(unit, outgoing, duplicates) ? "again" : refused(unit, "invalid", duplicates);
  }
  const contents = await readContents(outgoing, unit.editor.history.limit > 0);
  const guardedFirst = new Set<Shape>();
  /** What the database said to a swap of unique values that was tried without stand-ins. */
  let clash: Issue[] | undefined;
  for (;;) {
    const { schema } = unit.db;
    const planned = planOf(outgoing, { stamp: stamper(unit), contents, absences, guardedFirst, makeWay: !!clash });
    const rowAt = (step: number | undefined): LiveRow | undefined => planned.rowOfStep[step ?? -1]?.row;
    const result = await send(planned);
    if (result.ok) return OK;
    if (result.reason === "rejected") {
      if (
        mayRepeat &&
        result.violations.some((each) => suggestsDrift(each, rowAt(each.step))) &&
        (await unit.db.hasMovedOn(schema))
      )
        return "again";
      const issues = result.violations.map((violation) => issueOf(unit, violation, rowAt(violation.step)));
      if (planned.swaps && !clash && result.violations.some(({ kind }) => kind === "unique")) {
        clash = issues;
        continue;
      }
      // Nobody typed a stand-in, so what is wrong with one would only puzzle.
      const overStandIn = result.violations.some(({ step }) => step !== undefined && step < planned.standIns);
      return refused(unit, "rejected", clash && overStandIn ? clash : issues);
    }
    if (result.reason !== "conflict") return troubled(unit, result.reason, result.message);

    const [step, row] = [planned.plan.steps[result.step], rowAt(result.step)];
    if (row && step?.kind === "assert") return refused(unit, "rejected", [referencedIssue(row, step.table)]);
    const conflicts = await currentConflicts(unit, outgoing);
    if (conflicts.length > 0 || !row) return conflicted(conflicts);
    const outdated = sents.some((sent) => differing(sent.row, sent.inputs).length > 0);
    if (outdated && mayRepeat) return "again";
    if (outdated || guardedFirst.has(row.table)) return conflicted([conflictOf(row, "changed", [])]);
    // Every row is as it was read, so the plan tripped over its own triggers.
    guardedFirst.add(row.table);
  }
}

/** Whoever changed a total has changed its details too, so "mine" is worked out again from those. */
async function currentConflicts(unit: Unit, outgoing: Outgoing): Promise<Conflict[]> {
  if (unit.stores.some(({ shape }) => shape.storedComputed.length > 0)) {
    for (const store of unit.stores) unit.related.refresh(store);
    await unit.loads.idle();
    reconsider(unit);
  }
  return findConflicts(outgoing);
}
