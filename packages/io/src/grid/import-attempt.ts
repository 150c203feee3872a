import { signal, type ViewContext } from "@rowbound/core/renderer";
import type { ImportOptions } from "../api/options.ts";
import type { ImportReport, SettlingOption } from "../api/report.ts";
import { importRows, previewImport } from "../import-rows.ts";
import { amendOptions } from "../options.ts";

/** An option that a problem has asked for. It stays on offer once it is answered, so that the answer can be changed. */
export interface Question extends SettlingOption {
  readonly values: NonNullable<SettlingOption["values"]>;
}

/** The state of an import's dialog: a file, its options, and what importing it that way would do. */
export class Attempt {
  readonly file = signal<File | undefined>(undefined);
  readonly options = signal<ImportOptions>({});
  readonly report = signal<ImportReport | undefined>(undefined);
  readonly questions = signal<ReadonlyMap<string, Question>>(new Map());
  /** The rows read so far, while the file is being read. */
  readonly progress = signal<number | undefined>(undefined);
  /** Why the last reading failed, where the file was not at fault. */
  readonly failure = signal("");
  readonly #context: ViewContext;
  readonly #initial: ImportOptions;
  #running = new AbortController();

  constructor(context: ViewContext, initial: ImportOptions) {
    this.#context = context;
    this.#initial = initial;
  }

  get ready(): boolean {
    const report = this.report.value;
    return this.progress.value === undefined && !!report?.ok && report.added + report.updated > 0;
  }

  /** What was settled for one file says nothing about the next. */
  pick(file: File | undefined): void {
    this.report.value = undefined;
    this.questions.value = new Map();
    this.file.value = file;
    this.#preview(this.#initial);
  }

  amend(option: SettlingOption, value: unknown): void {
    // Another sheet, or another way to split the lines, is as good as another file.
    const afresh = option.name === "sheet" || option.name === "delimiter";
    if (afresh) this.questions.value = new Map([...this.questions.value].filter(([, { name }]) => name === "encoding"));
    const { encoding = this.#initial.encoding } = this.options.value;
    this.#preview(amendOptions(afresh ? { ...this.#initial, encoding } : this.options.value, option, value));
  }

  /** Gives the report if the rows were taken. If not, the dialog shows why. */
  async apply(): Promise<ImportReport | undefined> {
    const report = await this.#run(importRows);
    return report?.ok ? report : undefined;
  }

  stop(): void {
    this.#running.abort();
  }

  #preview(options: ImportOptions): void {
    this.options.value = options;
    void this.#run(previewImport);
  }

  #run(work: typeof importRows): Promise<ImportReport | undefined> {
    this.stop();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const file = this.file.value;
    const onProgress = ({ rows }: { rows: number }) => {
      if (!signal.aborted) this.progress.value = rows;
    };
    this.progress.value = file && 0;
    return this.#context.track(async () => {
      try {
        const report = file && (await work(this.#context.source, file, { ...this.options.value, signal, onProgress }));
        if (!signal.aborted) this.#show(report);
        return report;
      } catch (error) {
        if (signal.aborted) return undefined;
        this.failure.value = error instanceof Error ? error.message : String(error);
        this.report.value = undefined;
        this.progress.value = undefined;
        throw error;
      }
    });
  }

  #show(report: ImportReport | undefined): void {
    const questions = new Map(this.questions.value);
    for (const { option } of report?.problems ?? []) {
      // The mapping and the sheet have controls of their own.
      if (!option?.values || option.name === "columns" || option.name === "sheet") continue;
      const key = JSON.stringify([option.name, option.column, option.name === "nulls" && option.values]);
      if (!questions.has(key)) questions.set(key, { ...option, values: option.values });
    }
    this.questions.value = questions;
    this.failure.value = "";
    this.report.value = report;
    this.progress.value = undefined;
  }
}
