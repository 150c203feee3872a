import type { Assignments, Plan, Step } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { malformed } from "../http/calls.ts";
import { type Access, assertReadable, isKey, type TableAccess } from "../policy/access.ts";
import { allOf, confine } from "../policy/conditions.ts";
import { Refusal } from "../refusal.ts";

const OPERATION = {
  insert: "insert",
  update: "update",
  "update-where": "update",
  delete: "delete",
  "delete-where": "delete",
} as const;

const REFUSED = {
  insert: "You may not add rows here.",
  update: "You may not change rows here.",
  delete: "You may not delete rows here.",
} as const;

/** Refuses a client's plan unless it keeps to the policy's tables, operations and columns. Its filters get the scope. */
export function checkRights(plan: Plan, access: Access): Plan {
  const steps = plan.steps.map((step, index) => {
    try {
      return checkStep(step, { earlier: (at) => (at < index ? plan.steps[at] : undefined), access });
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.code, error.message, { ...error.at, step: index }) : error;
    }
  });
  for (const { table, key, columns } of plan.readBack ?? []) {
    checkKey(access.table(table), key);
    assertReadable(access.table(table), columns);
  }
  if (new Set(plan.readBack?.map(({ table }) => tableId(table))).size < (plan.readBack?.length ?? 0)) {
    throw malformed("`readBack` names a table twice");
  }
  return { ...plan, steps };
}

interface Place {
  readonly access: Access;
  earlier(index: number): Step | undefined;
}

function checkStep(step: Step, place: Place): Step {
  const { access } = place;
  const open = access.table(step.table);
  if (step.kind === "assert") {
    for (const index of step.steps ?? []) writtenEarlier(index, place, step);
    return { ...step, where: confine(step.where, open, access) };
  }
  // Setting a column of a row that the plan has just inserted is part of the insert.
  const completes = step.kind === "update" && step.inserted !== undefined;
  const operation = completes ? "insert" : OPERATION[step.kind];
  const recomputes =
    step.kind === "update" && step.values.length > 0 && step.values.every(([name]) => open.computed.includes(name));
  if (!open.permissions[operation] && !recomputes) throw new Refusal("denied", REFUSED[operation]);
  if ("values" in step) checkValues(step.values, open, place);
  if ("where" in step) return { ...step, where: allOf(confine(step.where, open, access)) };
  if (completes) {
    if (writtenEarlier(step.inserted, place, step).kind !== "insert" || step.key.length + step.guard.length > 0) {
      throw malformed("`inserted` names an earlier insert, in place of a key and a guard");
    }
  } else if (step.kind !== "insert") {
    checkKey(
      open,
      step.key.map(([column]) => column),
    );
    assertReadable(
      open,
      step.guard.map(([column]) => column),
    );
  }
  return step;
}

function writtenEarlier(index: number, { earlier }: Place, sameTableAs?: Step): Step {
  const step = earlier(index);
  const wrote = step?.kind === "insert" || step?.kind === "update";
  if (wrote && (!sameTableAs || tableId(step.table) === tableId(sameTableAs.table))) return step;
  throw malformed(`step ${index} is no earlier insert or update of the right table`);
}

/** Columns that several rows share would reach into other scopes. */
function checkKey(open: TableAccess, columns: readonly string[]): void {
  assertReadable(open, columns);
  if (columns.length === 0) throw malformed("a key has no columns");
  if (open.scope && !isKey(open.table, columns))
    throw new Refusal("denied", `Rows of ${open.name} are written by their key.`);
}

function checkValues(values: Assignments, open: TableAccess, place: Place): void {
  for (const [column, operand] of values) {
    assertReadable(open, [column]);
    if (!open.writable.has(column)) throw new Refusal("denied", "You may not set this field.", { columns: [column] });
    // Else a hidden column could be copied into a readable one.
    if ("step" in operand)
      assertReadable(place.access.table(writtenEarlier(operand.step, place).table), [operand.column]);
  }
}
