import type { TableSchema } from "../../../schema/catalogue.ts";
import { findTable, sameTable } from "../../../schema/names.ts";
import { type Message, message, say } from "../../../values/message.ts";
import type { Database } from "../../api/database.ts";
import { internalsOf } from "../../database.ts";
import { advanceSequences, withNewTables } from "../new-tables.ts";
import { parentsFirst } from "../table-order.ts";
import { invalidCopy, type Job, jobsOf, pick } from "./jobs.ts";
import type { CopyOptions, CopyResult } from "./options.ts";
import { runTransfers } from "./run.ts";
import { countRows } from "./source-rows.ts";
import { targetSchemas } from "./target-schema.ts";
import type { Transfer } from "./transfer.ts";

/**
 * Copies tables, or the results of queries, from one database into another, all or nothing. A table that is not there
 * is created, with its keys and foreign keys; one that is there gains the rows.
 *
 * @example await copy(sqliteDb, postgresDb, { tables: ["Artist", "Album"], onProgress: console.log });
 */
export async function copy<From, To>(
  from: Database<From>,
  to: Database<To>,
  options: CopyOptions = {},
): Promise<CopyResult> {
  const { batchSize = 1000, atomic = true } = options;
  if (!Number.isInteger(batchSize) || batchSize < 1) throw invalidCopy("`batchSize` must be a whole number above 0");
  await internalsOf(from).reload();
  await internalsOf(to).reload();
  const jobs = await jobsOf(from, to.schema, options.tables);
  const { tables: created, notes } = targetSchemas(jobs, to.schema);
  const isNew = (job: Job) => created.some((table) => sameTable(table, job.into));
  const targetOf = (job: Job) => findTable(to.schema, job.into);
  for (const job of jobs) if (!isNew(job)) checkTarget(job, targetOf(job), from.driver === to.driver);
  const totals = new Map<Job, number>();
  for (const job of jobs) totals.set(job, await countRows(from.driver, job));

  const transfer = () => {
    const transfers = parentsFirst(jobs, targetOf).map((job, index, ordered): Transfer => {
      const target = targetOf(job);
      const forward = target.foreignKeys
        .filter((key) => ordered.slice(index).some((other) => sameTable(other.into, key.table)))
        .flatMap((key) => key.columns);
      // The foreign keys of a new table can wait for the end of the transaction. Those of another may not.
      const late = atomic && isNew(job) ? [] : lateColumns(job, target, forward);
      return { ...job, target, total: totals.get(job) ?? 0, circular: forward.length > 0, late };
    });
    return runTransfers(from.driver, to, transfers, { ...options, batchSize, atomic });
  };
  // Batches that are committed one by one stay after a failure, and so must their tables.
  const failed = atomic
    ? await withNewTables(to, created, transfer)
    : await withNewTables(to, created, async () => undefined).then(transfer);

  const written = jobs.map((job) => job.into);
  if (!failed || !atomic) await advanceSequences(to, written);
  for (const { name: table, columns } of to.driver.alter ? [] : jobs.map(targetOf)) {
    if (!columns.some(({ generated }) => generated && generated !== "expression")) continue;
    notes.push(
      message("copy-sequence-left", "This driver cannot move the sequence of {table} past its keys.", { table }),
    );
  }
  await internalsOf(to).announce(written);
  return (
    failed ?? {
      ok: true,
      tables: jobs.map((job) => ({ table: job.into, rows: totals.get(job) ?? 0, created: isNew(job) })),
      notes: [...(options.tables ? [] : leftOut(from.schema.tables)), ...notes].map((note) => say(note, to.locale)),
    }
  );
}

function checkTarget(job: Job, target: TableSchema, sameDatabase: boolean): void {
  if (sameDatabase && "name" in job.from && sameTable(job.from, target)) {
    throw invalidCopy(`\`${target.name}\` cannot be copied into itself; give it another \`into\``);
  }
  if (target.kind === "view") throw invalidCopy(`\`${target.name}\` is a view; copy into a table`);
  const names = job.columns.map((column) => column.name);
  pick(target.name, target.columns, names);
}

/** Those of the columns that refer to later rows which can be NULL for a while. */
function lateColumns(job: Job, target: TableSchema, forward: readonly string[]): string[] {
  const { primaryKey, columns } = target;
  const copied = (name: string) => job.columns.some((column) => column.name === name);
  if (primaryKey.length === 0 || !primaryKey.every(copied)) return [];
  return columns
    .filter(({ name, nullable, generated }) => nullable && !generated && !primaryKey.includes(name))
    .map((column) => column.name)
    .filter((name) => forward.includes(name) && copied(name));
}

function leftOut(tables: readonly TableSchema[]): Message[] {
  return tables.flatMap(({ name: table, kind, unreadableReason: reason }) => {
    if (kind === "view") return message("copy-view-left-out", "The view {table} was not copied.", { table });
    return reason ? message("copy-unreadable", "{table} was not copied. {reason}", { table, reason }) : [];
  });
}
