import type { Message } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { SettlingOption } from "../api/report.ts";
import type { Field, ImportPlan } from "../interpret/plan.ts";
import type { Job } from "../job.ts";
import { beyond } from "../limits.ts";
import { Refusal } from "../problems.ts";
import { type FileRow, isBlank, textOf, widthOf } from "../read/sheet.ts";

/** A row of the file on its way into the table. */
export interface Incoming extends FileRow {
  /** By the plan's fields. */
  readonly values: unknown[];
  /** It has an error, and goes no further. */
  failed: boolean;
}

/** A batch ends early once it has so many characters. */
const MOST_CHARACTERS = 2_000_000;

/** Reports an error in a row, or in one of its cells. */
export function fail(job: Job, row: Incoming, problem: Message, field?: Field, option?: SettlingOption): void {
  const cell = field && { column: field.header, text: textOf(row.cells[field.index]) };
  job.problems.add(job.problems.of(problem, { line: row.line, ...cell, ...(option && { option }) }));
  drop(job, row);
}

export function drop(job: Job, row: Incoming): void {
  if (!row.failed) job.counts.skipped++;
  row.failed = true;
}

/** The file's rows with their values, in batches of a size, or all in one. Rows that failed are among them. */
export async function* batchesOf(plan: ImportPlan, job: Job, size: number | "all"): AsyncGenerator<Incoming[]> {
  const { limits } = job.settings;
  if (size === "all" && plan.rows > limits.heldRows) throw beyond("heldRows", limits);
  let batch: Incoming[] = [];
  let [characters, count] = [0, 0];
  for await (const rows of plan.sheet.rows()) {
    for (const row of rows) {
      count++;
      for (const cell of row.cells) characters += textOf(cell).length;
      batch.push(incoming(row, plan, job));
      if (size === "all" || (batch.length < size && characters < MOST_CHARACTERS)) continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
  }
  if (count !== plan.rows) throw new Refusal(message("import-file-changed", "The file changed while it was read."));
  yield batch;
}

function incoming(given: FileRow, { fields, sheet }: ImportPlan, job: Job): Incoming {
  const { line, cells, fault } = given;
  const row: Incoming = { line, cells, values: [], failed: false };
  const { format, delimiter = " " } = sheet.details;
  const expected = sheet.headers.length;
  const isShort = format === "csv" && cells.length < expected && !job.settings.shortRows;
  if (fault || isShort || (cells.length > expected && widthOf(given) > expected)) {
    const found = isShort ? cells.length : widthOf(given);
    const problem =
      fault ??
      message("import-cell-count", "Cells in this row: {found}. In the header: {expected}.", { found, expected });
    const option = isShort && !fault ? ({ name: "shortRows", values: [true] } as const) : undefined;
    job.problems.add(job.problems.of(problem, { line, text: cells.map(textOf).join(delimiter), option }));
    drop(job, row);
    return row;
  }
  for (const field of fields) {
    const cell = format === "json" ? cells[field.index] : (cells[field.index] ?? null);
    const read = field.read(cell);
    row.values.push(read.ok ? read.value : undefined);
    if (read.ok || (field.refers && field.conventions.lookup !== "keys" && !isBlank(cell))) continue;
    const text = textOf(cell).trim();
    const placeholder = /^(#?n\/?a|nan|null|none|nil|[-–—?.]+|#.*[!?])$/i.test(text);
    fail(job, row, read.problem, field, placeholder ? { name: "nulls", values: [text] } : undefined);
  }
  return row;
}
