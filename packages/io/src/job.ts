import type { Locale } from "@rowbound/core";
import type { ImportFileOptions } from "./api/options.ts";
import type { FileDetails, ImportColumn, ImportReport, SampleRow } from "./api/report.ts";
import type { ImportPlan } from "./interpret/plan.ts";
import { type Settings, settingsOf } from "./options.ts";
import { Problems, Refusal } from "./problems.ts";
import { textOf } from "./read/sheet.ts";

const SAMPLE_ROWS = 20;

export interface Counts {
  added: number;
  updated: number;
  unchanged: number;
  skipped: number;
}

/** One import: its options, and all that its report will say. */
export class Job {
  readonly settings: Settings;
  problems: Problems;
  counts: Counts = { added: 0, updated: 0, unchanged: 0, skipped: 0 };
  /** The rows that were counted are stored, even if the import stops. */
  storesAsItGoes = false;
  file: FileDetails | undefined;
  #plan: ImportPlan | undefined;
  #sample: SampleRow[] = [];

  constructor(options: ImportFileOptions, locale: Locale) {
    this.settings = settingsOf(options);
    this.problems = new Problems(locale);
  }

  /** Nothing so far stands in the way of keeping the rows. */
  get ok(): boolean {
    return !this.problems.blocked && (this.counts.skipped === 0 || !!this.settings.skipBadRows);
  }

  /** Takes the plan into the report, with the file's first rows as it reads them. */
  async adopt(plan: ImportPlan): Promise<void> {
    this.#plan = plan;
    const fields = new Map(plan.fields.map((field) => [field.index, field]));
    for await (const rows of plan.sheet.rows()) {
      for (const { line, cells } of rows.slice(0, SAMPLE_ROWS - this.#sample.length)) {
        const texts = plan.matches.map(({ index }) => textOf(cells[index]));
        const values = plan.matches.map(({ index }) => {
          const field = fields.get(index);
          const read = field?.conventions.lookup === "labels" ? undefined : field?.read(cells[index]);
          return read?.ok ? read.value : undefined;
        });
        this.#sample.push({ line, texts, values });
      }
      if (this.#sample.length === SAMPLE_ROWS) break;
    }
  }

  /** Forgets what the writing of rows has found, for another attempt. */
  restart(): void {
    const { notes } = this.problems;
    this.problems = this.problems.scratch();
    this.problems.notes.push(...notes);
    this.counts = { added: 0, updated: 0, unchanged: 0, skipped: 0 };
  }

  /** Runs a part of the import. A refusal ends that part, and goes into the report. */
  async attempt(work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.problems.block(error.problem, error.place);
    }
    return this.ok;
  }

  get report(): ImportReport {
    const { ok, file, problems } = this;
    const { matches = [], fields = [], rows = 0 } = this.#plan ?? {};
    const columns = matches.map(({ index, header, column, ignored }): ImportColumn => {
      const conventions = fields.find((field) => field.index === index)?.conventions;
      return { header, into: column?.name, type: column?.type, ignored, ...conventions };
    });
    const counts = ok || this.storesAsItGoes ? this.counts : { ...this.counts, added: 0, updated: 0 };
    return {
      ok,
      file,
      columns,
      sample: this.#sample,
      rows,
      ...counts,
      problems: problems.list,
      problemCount: problems.count,
      notes: problems.notes,
    };
  }
}
