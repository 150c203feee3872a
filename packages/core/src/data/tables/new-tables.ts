import type { SchemaChange } from "../../query/driver.ts";
import type { Plan } from "../../query/plan.ts";
import type { TableName, TableSchema } from "../../schema/catalogue.ts";
import { nameOf } from "../../schema/names.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import type { Database } from "../api/database.ts";
import { internalsOf } from "../database.ts";
import { able } from "./capability.ts";
import { failureOf, type TableFailure } from "./failure.ts";
import { parentsFirst } from "./table-order.ts";

/** Applies the changes, all or none, and brings `db.schema` up to date. */
export async function alter<S>(db: Database<S>, changes: readonly SchemaChange[]): Promise<void> {
  if (changes.length === 0) return;
  await able(db.driver, "alter", "change the schema").alter(changes);
  await internalsOf(db).reload();
}

export function drops(tables: readonly TableSchema[]): SchemaChange[] {
  return parentsFirst(tables, (table) => table)
    .reverse()
    .map((table) => ({ kind: "drop-table", table: nameOf(table) }));
}

export async function advanceSequences<S>(db: Database<S>, tables: readonly TableName[]): Promise<void> {
  await db.driver.alter?.(advances(tables));
}

function advances(tables: readonly TableName[]): SchemaChange[] {
  return tables.map((table) => ({ kind: "advance-sequences", table: nameOf(table) }));
}

function creations(tables: readonly TableSchema[]): SchemaChange[] {
  return tables.map((table) => ({ kind: "create-table", table }));
}

/**
 * Creates tables with the rows of a plan, in one transaction where the driver can. A program that is killed between the
 * two would leave empty tables, which its next start takes for finished ones.
 */
export async function createFilled<S>(
  db: Database<S>,
  tables: readonly TableSchema[],
  plan: Plan,
): Promise<TableFailure | undefined> {
  if (plan.steps.length === 0) return withNewTables(db, tables, async () => undefined);
  let unable = false;
  const whole = await db.driver.transaction?.(async (transaction) => {
    unable = !transaction.alter;
    if (!transaction.alter) return;
    await transaction.alter(creations(tables));
    if ((await transaction.commit(plan)).ok) await transaction.alter(advances(tables));
  });
  if (whole && !unable) {
    if (!whole.ok) return failureOf(whole, db.locale);
    await internalsOf(db).reload();
    return undefined;
  }
  return withNewTables(db, tables, async () => {
    const result = await db.driver.commit(plan);
    if (!result.ok) return failureOf(result, db.locale);
    await advanceSequences(db, tables);
    return undefined;
  });
}

/** Creates tables and fills them. A change of schema is a transaction of its own, so a failure drops them again. */
export async function withNewTables<S>(
  db: Database<S>,
  tables: readonly TableSchema[],
  fill: () => Promise<TableFailure | undefined>,
): Promise<TableFailure | undefined> {
  const creates = creations(tables);
  if (creates.length > 0) await able(db.driver, "alter", "create tables").alter(creates);
  const dropAgain = (why: string) =>
    alter(db, drops(tables)).catch((cause) => {
      const names = tables.map((table) => table.name).join(", ");
      throw new RowboundError("tables-left", `${why} The new tables (${names}) could not be dropped again.`, { cause });
    });
  let failed: TableFailure | undefined;
  try {
    if (creates.length > 0) await internalsOf(db).reload();
    failed = await fill();
  } catch (error) {
    await dropAgain(reasonOf(error));
    throw error;
  }
  // After a lost answer the rows may be there.
  if (failed && failed.reason !== "unknown") await dropAgain(failed.message);
  return failed;
}
