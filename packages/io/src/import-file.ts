import { createTables, type Database, dropTables, RowboundError, type TableInfo, type TableRef } from "@rowbound/core";
import { foldCase } from "@rowbound/core/driver";
import { writeInBulk } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import type { ImportFileOptions, ImportSource } from "./api/options.ts";
import type { ImportReport } from "./api/report.ts";
import type { NewName } from "./interpret/new-table.ts";
import { type ImportPlan, planImport, planNewTable } from "./interpret/plan.ts";
import { Job } from "./job.ts";
import { Refusal } from "./problems.ts";
import { batchesOf } from "./write/incoming.ts";
import { Stager } from "./write/stager.ts";
import { ShortcutRefused, stopped, Writer } from "./write/writer.ts";

/**
 * Streams a file of any length into a table, through its model's rules. It stores all the rows or none, unless it is
 * told to skip the bad ones.
 *
 * @example const report = await importFile(db, "Customer", await openFile("customers.csv"), { dryRun: true });
 */
export async function importFile<S>(
  db: Database<S>,
  table: TableRef,
  file: ImportSource,
  options: ImportFileOptions = {},
): Promise<ImportReport> {
  const job = new Job(options, db.locale);
  await job.attempt(async () => {
    if (options.create) return intoNewTable(db, typeof table === "string" ? { name: table } : table, file, job);
    const target = db.table(table);
    requireWritable(target);
    const plan = await planImport(file, { table: target, keepsKeys: !db.driver.runsSaveRules }, job);
    await job.adopt(plan);
    if (!job.problems.blocked) await write(db, target, plan, job);
  });
  return job.report;
}

/** A table without a key cannot be edited, but rows can be added to it. */
function requireWritable({ kind, primaryKey, readOnlyReason }: TableInfo): void {
  if (readOnlyReason !== undefined && (kind === "view" || primaryKey.length > 0))
    throw stopped("read-only", readOnlyReason);
}

async function intoNewTable<S>(
  db: Database<S>,
  { schema, name }: NewName,
  file: ImportSource,
  job: Job,
): Promise<void> {
  const table = { schema: schema ?? db.schema.defaultSchema, name };
  const exists = new Refusal(
    message("import-table-exists", "There is a table named {table} already.", { table: name }),
    {
      option: { name: "create", values: [false] },
    },
  );
  if (db.schema.tables.some((other) => other.schema === table.schema && foldCase(other.name) === foldCase(name)))
    throw exists;
  const plan = await planNewTable(file, table, job);
  await job.adopt(plan);
  if (job.problems.blocked) return;
  if (job.settings.dryRun) return checkOnly(plan, job);

  if ((await createTables(db, plan.declared).catch(refuseTable)).length === 0) throw exists;
  let filled = false;
  try {
    filled = await job.attempt(() => write(db, db.table(table), plan, job));
  } finally {
    const unsure = job.problems.list.some(({ code }) => code === "unknown");
    if (!filled && !unsure && job.report.added === 0) await dropTables(db, table);
  }
}

/** The file's headers may be too long or too many for the database. */
function refuseTable(error: unknown): never {
  if (!(error instanceof RowboundError) || !["sql-error", "unavailable"].includes(error.code)) throw error;
  throw stopped(error.code === "unavailable" ? error.code : "rejected", error.message);
}

/** A table that is not there has no rules but its types and its key. */
async function checkOnly(plan: ImportPlan, job: Job): Promise<void> {
  const stager = new Stager(plan, undefined, job);
  for await (const rows of batchesOf(plan, job, 100)) {
    for (const row of rows) if (!row.failed) stager.checkRepeat(row);
    job.counts.added += rows.filter((row) => !row.failed).length;
  }
}

async function write<S>(
  db: Database<S>,
  table: TableInfo,
  plan: ImportPlan,
  job: Job,
  shortcutUntil?: number,
): Promise<void> {
  const { dryRun, skipBadRows } = job.settings;
  const mode = dryRun ? "dry-run" : skipBadRows ? "each-batch" : "atomic";
  try {
    const failure = await writeInBulk(db, table, mode, (bulk) => {
      job.storesAsItGoes = bulk.commits === "each";
      return job.attempt(() => new Writer(bulk, plan, job, shortcutUntil).writeAll());
    });
    if (failure) throw stopped(failure.reason, failure.message);
  } catch (error) {
    if (!(error instanceof ShortcutRefused)) throw error;
    job.restart();
    await write(db, table, plan, job, error.line);
  }
}
