import type { Datasource } from "@rowbound/core";
import { rehearse } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import type { ImportOptions, ImportSource } from "./api/options.ts";
import type { ImportReport } from "./api/report.ts";
import { planImport } from "./interpret/plan.ts";
import { Job } from "./job.ts";
import { Refusal } from "./problems.ts";
import { pace } from "./progress.ts";
import { batchesOf } from "./write/incoming.ts";
import { stopped, Writer } from "./write/writer.ts";

/**
 * Says what `importRows` would do, and changes nothing: how the file is read, where its columns go, and every problem,
 * with the option that settles it.
 *
 * @example const { ok, columns, sample, problems } = await previewImport(customers, file);
 */
export function previewImport<R, S>(
  source: Datasource<R, S>,
  file: ImportSource,
  options: ImportOptions = {},
): Promise<ImportReport> {
  return run(untyped(source), file, options, false);
}

/**
 * Adds the rows of a file to a datasource, or updates those whose key it has. They stay pending, as one undo step.
 * Unless the report is `ok`, nothing has changed.
 *
 * @example if ((await importRows(customers, file, { dateOrder: "dmy" })).ok) await customers.save();
 */
export function importRows<R, S>(
  source: Datasource<R, S>,
  file: ImportSource,
  options: ImportOptions = {},
): Promise<ImportReport> {
  return run(untyped(source), file, options, true);
}

/** A file's columns are known only when it is read. */
function untyped(source: unknown): Datasource {
  return source as Datasource;
}

async function run(
  source: Datasource,
  file: ImportSource,
  options: ImportOptions,
  apply: boolean,
): Promise<ImportReport> {
  const job = new Job(options, source.db.locale);
  await job.attempt(async () => {
    const { readOnlyReason } = source.state;
    if (readOnlyReason !== undefined) throw stopped("read-only", readOnlyReason);
    const rehearsal = rehearse(source);
    const plan = await planImport(file, { table: source.table, fromMaster: rehearsal.fromMaster }, job);
    await job.adopt(plan);
    if (job.problems.blocked) return;
    const writer = new Writer(rehearsal, plan, job);
    const { stager } = writer;
    for await (const all of batchesOf(plan, job, "all")) {
      const rows = await stager.resolve(source, all, true);
      await writer.write(rows);
      await pace(options, { phase: "writing", rows: plan.rows, total: plan.rows });
      if (!apply || !job.ok) return;
      const paired = await stager.pair(
        source,
        rows.filter((row) => !row.failed),
      );
      source.batch(() => {
        stager.stage(source, paired);
        if (paired.some(([row]) => row.failed)) {
          throw new Refusal(
            message("import-not-taken", "The datasource did not take every row, so none was imported."),
          );
        }
      });
    }
  });
  return job.report;
}
