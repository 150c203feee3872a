/**
 * Writing more rows than fit in memory. Each batch is a unit of work of its own, on a second connection whose reads and
 * commits go through one transaction, so that the models' rules hold exactly as they do in a form.
 */
import type { Driver, DriverTransaction } from "../../query/driver.ts";
import type { CommitResult, Plan, Step } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { TableSchema } from "../../schema/catalogue.ts";
import { sameTable, type TableRef } from "../../schema/names.ts";
import type { Database } from "../api/database.ts";
import type { Datasource } from "../api/datasource.ts";
import type { SaveOptions, SaveResult } from "../api/saving.ts";
import type { TableInfo } from "../api/table.ts";
import { Connection, internalsOf } from "../database.ts";
import { failureOf, type TableFailure } from "../tables/failure.ts";
import { advanceSequences } from "../tables/new-tables.ts";
import { emptySource, rehearsalOn } from "./rehearsal.ts";
import { AfterSaves } from "./save-hooks.ts";

/** Writes rows of one table, a batch at a time. */
export interface Bulk {
  /** Its always-generated key, if it has one, takes values. */
  readonly table: TableInfo;
  /** `transaction`: what the database refuses ends it. `each`: every save stays. `none`: a save only checks. */
  readonly commits: "transaction" | "each" | "none";
  /** Starts a batch: a datasource that shows no stored row. Close it when it is done. */
  begin(): Promise<Datasource>;
  save(batch: Datasource, options: SaveOptions): Promise<SaveResult>;
  /** Inserts values that have been checked, many times faster. Only a table without a model has it. */
  insert?(columns: readonly string[], rows: readonly (readonly unknown[])[]): Promise<CommitResult>;
}

/** With `atomic` and `dry-run`, on a driver that has no transactions, `work` must put all its rows in one batch. */
export type BulkMode = "atomic" | "each-batch" | "dry-run";

const ROLL_BACK = Symbol("roll back");

/** Runs `work`, and keeps what it wrote if it gives `true`. Gives the failure if the database then refuses. */
export async function writeInBulk<S>(
  database: Database<S>,
  ref: TableRef,
  mode: BulkMode,
  work: (bulk: Bulk) => Promise<boolean>,
): Promise<TableFailure | undefined> {
  const db = internalsOf(database);
  const { driver } = db;
  const target = db.shape(ref);
  if (mode === "dry-run" && !driver.transaction) return void (await work(rehearsalOn(db, target)));

  const transaction = mode === "each-batch" ? undefined : driver.transaction?.bind(driver);
  const afterSaves = new AfterSaves(db.options.models, !transaction ? "now" : mode === "atomic" ? "later" : "never");
  const fixedKeys = driver.runsSaveRules ? [] : target.columns.filter((c) => c.generated === "always-identity");
  const overridden = fixedKeys.map((column) => column.name);
  let channel: DriverTransaction = driver;
  let written = false;
  const commit = async (plan: Plan): Promise<CommitResult> => {
    const steps = overridden.length > 0 ? plan.steps.map((step) => overriding(step, target, overridden)) : plan.steps;
    const result = await channel.commit({ ...plan, steps });
    written ||= result.ok;
    return result;
  };
  const tables = db.schema.tables.map((table) => (sameTable(table, target) ? loosened(table, overridden) : table));
  const inner = new Connection(
    through(driver, () => channel, commit),
    { ...db.schema, tables },
    { ...db.options, models: afterSaves.models, live: false },
  );
  const ruled = target.model || target.parts.table.permissions?.insert === false;
  const bulk: Bulk = {
    table: inner.shape(ref),
    commits: transaction ? "transaction" : "each",
    begin: () => emptySource(inner, ref),
    save: (batch, options) => batch.save(options),
    insert: ruled ? undefined : (columns, rows) => commit(insertions(target, columns, rows)),
  };

  try {
    const result = await (transaction
      ? transaction(async (open) => {
          channel = open;
          if (!(await work(bulk)) || mode === "dry-run") throw ROLL_BACK;
        })
      : work(bulk).then(() => undefined));
    if (result && !result.ok) return failureOf(result, db.locale);
  } catch (error) {
    if (error === ROLL_BACK) return undefined;
    throw error;
  }
  channel = driver;
  if (written && target.columns.some((column) => column.hasDefault)) await advanceSequences(db, [target]);
  await afterSaves.run(db.report);
  await db.announce(undefined);
  return undefined;
}

function through(driver: Driver, channel: () => DriverTransaction, commit: Driver["commit"]): Driver {
  return {
    runsSaveRules: driver.runsSaveRules,
    catalogue: (overrides) => driver.catalogue(overrides),
    decoder: (from, column) => driver.decoder(from, column),
    select: (query) => channel().select(query),
    aggregate: (aggregation) => channel().aggregate(aggregation),
    readBytes: async (from, key, column) => (await channel().readBytes?.(from, key, column)) ?? null,
    commit,
    close: async () => {},
  };
}

/** Rows that come with their keys must keep them, or what refers to them would go astray. */
function loosened(table: TableSchema, keys: readonly string[]): TableSchema {
  const columns = table.columns.map((column) =>
    keys.includes(column.name) ? { ...column, generated: "identity" as const } : column,
  );
  return { ...table, columns };
}

function overriding(step: Step, table: TableInfo, keys: readonly string[]): Step {
  if (step.kind !== "insert" || !sameTable(step.table, table)) return step;
  const values = step.values.map(
    ([name, operand]) => [name, keys.includes(name) ? { ...operand, override: true } : operand] as const,
  );
  return { ...step, values };
}

function insertions(
  { schema, name }: TableInfo,
  columns: readonly string[],
  rows: readonly (readonly unknown[])[],
): Plan {
  const table = { schema, name };
  const steps = rows.map((row): Step => {
    const values = columns.map((column, index) => [column, { value: row[index] }] as const);
    return { kind: "insert", table, values: values.filter(([, { value }]) => value !== undefined) };
  });
  return { id: newPlanId(), steps };
}
