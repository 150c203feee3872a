import type { Driver, DriverTransaction } from "../../../query/driver.ts";
import type { CellsByColumn } from "../../../query/plan.ts";
import type { Cells, Condition, Ordering } from "../../../query/query.ts";
import type { ColumnSchema } from "../../../schema/catalogue.ts";
import { RowboundError } from "../../../values/error.ts";
import type { Job } from "./jobs.ts";

/** Reads may have to go through a transaction, which has no decoders of its own. */
export interface Reader {
  readonly driver: Driver;
  readonly reads: Omit<DriverTransaction, "commit">;
  readonly batchSize: number;
}

/** A batch ends early once it holds this many bytes of files. */
const MOST_BYTES = 8_000_000;

/** Without a key each page costs a sort of the whole source, so pages are this many batches long. */
const UNKEYED_BATCHES = 20;

export async function countRows(driver: Driver, { from, where }: Job): Promise<number> {
  const [group] = await driver.aggregate({ from, where, measures: [{ fn: "count" }] });
  return Number(group?.values[0]);
}

/** The values of some columns in a job's rows, a batch at a time, with the content of bytes. */
export async function* batchesOf(
  reader: Reader,
  job: Job,
  columns: readonly ColumnSchema[],
  where: Condition | undefined,
): AsyncGenerator<unknown[][]> {
  const { from, source } = job;
  const key = source.primaryKey.length > 0 ? source.primaryKey : source.rowId === undefined ? [] : [source.rowId];
  const names = [...new Set([...columns.map((column) => column.name), ...key])];
  const decoders = columns.map((column) => reader.driver.decoder(from, column.name));
  // Rows that have the same cells throughout are as good as each other.
  const identifying = key.length > 0 ? key : names;
  const identity = (cells: Cells): CellsByColumn => identifying.map((name) => [name, cells[names.indexOf(name)]]);

  for await (const page of pagesOf(reader, job, where, names, key)) {
    let [batch, bytes]: [unknown[][], number] = [[], 0];
    for (const cells of page) {
      const row = decoders.map((decode, index) => (cells[index] === null ? null : decode(cells[index])));
      for (const [index, column] of columns.entries()) {
        if (standsForBytes(column, row[index])) row[index] = await contentOf(reader, job, identity(cells), column);
        const value = row[index];
        if (value instanceof Uint8Array) bytes += value.length;
      }
      if (batch.push(row) < reader.batchSize && bytes < MOST_BYTES) continue;
      yield batch;
      [batch, bytes] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }
}

async function* pagesOf(
  { reads, batchSize }: Reader,
  { from }: Job,
  where: Condition | undefined,
  columns: readonly string[],
  key: readonly string[],
): AsyncGenerator<readonly Cells[]> {
  const keyed = key.length > 0;
  const orderBy = (keyed ? key : columns).map((column): Ordering => ({ column, direction: "asc" }));
  const limit = keyed ? batchSize : batchSize * UNKEYED_BATCHES;
  let [after, offset]: [Cells | undefined, number] = [undefined, 0];
  while (true) {
    const page: readonly Cells[] = await reads.select({
      from,
      where,
      columns,
      orderBy,
      limit,
      ...(keyed ? { after } : { offset }),
    });
    // Only an empty page is the end: a server may give fewer rows than were asked for.
    const last = page.at(-1);
    if (!last) return;
    yield page;
    after = key.map((name) => last[columns.indexOf(name)]);
    offset += page.length;
  }
}

function standsForBytes({ type }: ColumnSchema, value: unknown): boolean {
  return type !== "json" && typeof value === "object" && value !== null && "size" in value;
}

async function contentOf({ reads }: Reader, job: Job, key: CellsByColumn, column: ColumnSchema): Promise<Uint8Array> {
  const content = await reads.readBytes?.(job.from, key, column.name);
  if (content) return content;
  throw new RowboundError(
    "gone",
    `the bytes in ${job.source.name}.${column.name} could not be read; was the row changed?`,
  );
}
