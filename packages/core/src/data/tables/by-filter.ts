import type { Where } from "../../query/filter.ts";
import type { Operand, Step, UpdateWhereStep } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { Condition } from "../../query/query.ts";
import type { RowInput } from "../../rules/model.ts";
import { nameOf } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { say } from "../../values/message.ts";
import type { Database, RowOf, TableOf } from "../api/database.ts";
import type { TableInfo } from "../api/table.ts";
import { internalsOf } from "../database.ts";
import { failure, failureOf, type TableFailure } from "./failure.ts";
import { planValue } from "./plan-value.ts";

/** `count` is the number of rows that passed the filter. */
export type WriteResult = { readonly ok: true; readonly count: number } | TableFailure;

/**
 * Sets columns in every row that passes the filter, at once and with no undo. `{}` passes all rows.
 * The values are checked against their columns. No row is read, so validators and hooks do not run.
 *
 * @example await updateWhere(db, "Track", { GenreId: 1 }, { UnitPrice: "1.29" });
 */
export async function updateWhere<S, T extends TableOf<S>>(
  db: Database<S>,
  table: T,
  where: Where<RowOf<S, T>>,
  values: RowInput<RowOf<S, T>>,
): Promise<WriteResult> {
  const info = db.table(table);
  const condition = targetOf(db, info, "update", where);
  const assignments: [string, Operand][] = [];
  for (const [name, value] of Object.entries(values)) {
    const column = info.column(name);
    if (value === undefined) continue;
    if (column.readOnly) throw new RowboundError("read-only", `${info.name}.${name} is read-only; leave it out`);
    const checked = await planValue(column.valueType, column, value);
    if (!checked.ok) return failure("invalid", `${column.label}: ${say(checked.problem, db.locale)}`);
    assignments.push([name, { value: checked.value }]);
  }
  if (assignments.length === 0) throw new RowboundError("no-values", "give `updateWhere` at least one column to set");
  const step: UpdateWhereStep = { kind: "update-where", table: nameOf(info), where: condition, values: assignments };
  const { version } = internalsOf(db).shape(info);
  return write(db, version ? await raisingVersion(db, step, version.name) : [step]);
}

/**
 * Deletes every row that passes the filter, at once and with no undo. `{}` passes all rows. Hooks do not run.
 *
 * @example await deleteWhere(db, "Session", lt("Expires", "2026-01-01"));
 */
export async function deleteWhere<S, T extends TableOf<S>>(
  db: Database<S>,
  table: T,
  where: Where<RowOf<S, T>>,
): Promise<WriteResult> {
  const info = db.table(table);
  return write(db, [{ kind: "delete-where", table: nameOf(info), where: targetOf(db, info, "delete", where) }]);
}

function targetOf<S>(db: Database<S>, table: TableInfo, action: "update" | "delete", where: unknown): Condition {
  if (typeof where !== "object" || where === null || Array.isArray(where)) {
    throw new RowboundError("invalid-filter", `give a filter; to ${action} every row, give \`{}\``);
  }
  if (table.kind === "view" || table.readOnlyReason || table.permissions?.[action] === false) {
    throw new RowboundError(
      "read-only",
      `cannot ${action} rows of ${table.name}. ${table.readOnlyReason ?? ""}`.trim(),
    );
  }
  return internalsOf(db).condition(table, where as Where);
}

/**
 * Where a version column alone finds conflicts, it must rise, or a pending edit would overwrite this write unseen.
 * A plan cannot add, so each version gets a step of its own: the highest first, so that no row is met twice.
 */
async function raisingVersion<S>(db: Database<S>, step: UpdateWhereStep, column: string): Promise<Step[]> {
  const { table, where } = step;
  const groups = await db.driver.aggregate({
    from: table,
    where,
    groupBy: [{ column, direction: "desc" }],
    measures: [{ fn: "count" }],
  });
  const versions = groups.map(({ keys: [version] }) => version).filter((version) => version !== null);
  const unset: Condition = { op: "null", column };
  const among = (test: Condition): Condition => ({ op: "and", conditions: [where, test] });
  const raise = (test: Condition, value: unknown): Step => ({
    ...step,
    where: among(test),
    values: [...step.values, [column, { value }]],
  });
  const known: Condition = { op: "or", conditions: [unset, { op: "in", column, values: versions }] };
  return [
    { kind: "assert", table, where: among({ op: "not", condition: known }), count: 0 },
    ...versions.map((value) =>
      raise({ op: "eq", column, value }, typeof value === "bigint" ? value + 1n : Number(value) + 1),
    ),
    raise(unset, 1),
  ];
}

async function write<S>(db: Database<S>, steps: readonly Step[]): Promise<WriteResult> {
  const result = await db.driver.commit({ id: newPlanId(), steps });
  // The actions of foreign keys, and triggers, may have reached any table.
  if (result.ok || result.reason === "unknown") await internalsOf(db).announce(undefined);
  if (!result.ok) return failureOf(result, db.locale);
  return { ok: true, count: result.steps.reduce((sum, { count }) => sum + count, 0) };
}
