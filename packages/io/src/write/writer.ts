import type { Datasource, Issue } from "@rowbound/core";
import type { Bulk } from "@rowbound/core/internal";
import { heldBytes } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import { isBytes } from "../bytes-value.ts";
import type { ImportPlan } from "../interpret/plan.ts";
import type { Job } from "../job.ts";
import { Refusal } from "../problems.ts";
import { pace } from "../progress.ts";
import { batchesOf, fail, type Incoming } from "./incoming.ts";
import { Stager } from "./stager.ts";

/** Below this many rows, it is cheaper to take out the one at fault than to try each half. */
const FEW = 16;
/** The rows between two reports of progress. */
const PACE = 500;

/** Rows that went past the engine were refused, which ended the transaction. The engine can say more about them. */
export class ShortcutRefused {
  readonly line: number;

  constructor(line: number) {
    this.line = line;
  }
}

/** Saves the rows of a file, batch by batch, and reports those that are refused. */
export class Writer {
  readonly stager: Stager;
  readonly #bulk: Bulk;
  readonly #plan: ImportPlan;
  readonly #job: Job;
  readonly #shortcutUntil: number;

  /** From the line `shortcutUntil` on, every row goes through the engine. */
  constructor(bulk: Bulk, plan: ImportPlan, job: Job, shortcutUntil = Number.POSITIVE_INFINITY) {
    this.stager = new Stager(plan, bulk.table, job);
    this.#bulk = bulk;
    this.#plan = plan;
    this.#job = job;
    this.#shortcutUntil = shortcutUntil;
  }

  async writeAll(): Promise<void> {
    const { stager } = this;
    const { commits } = this.#bulk;
    const { settings } = this.#job;
    const whole = stager.needsAll || commits === "none" || (commits === "each" && !settings.skipBadRows);
    const write = async (batch: readonly Incoming[], last: boolean): Promise<void> =>
      this.write(await this.#inBatch((source) => stager.resolve(source, batch, last)));
    let [rows, told] = [0, 0];
    // Small batches keep the heap small, but each that is committed alone costs a wait for the disk.
    const size = whole ? "all" : commits === "each" ? PACE : PACE / 5;
    for await (const batch of batchesOf(this.#plan, this.#job, size)) {
      await write(batch, whole);
      rows += batch.length;
      if (rows - told < PACE && batch.length === size) continue;
      told = rows;
      await pace(settings, { phase: "writing", rows, total: this.#plan.rows });
    }
    await write([], true);
  }

  /** Saves those of the rows that can be saved. */
  async write(given: readonly Incoming[]): Promise<void> {
    let rows = given;
    // Where every save stays, one bad row must keep out all the others.
    while (rows.length > 0 && (this.#job.ok || this.#bulk.commits !== "each")) {
      const some = rows;
      const outcome = await this.#inBatch((source) => this.#attempt(source, some));
      rows = rows.filter((row) => !row.failed);
      if (outcome === "saved") return;
      if (outcome === "halve") {
        await this.write(rows.slice(0, rows.length >> 1));
        rows = rows.slice(rows.length >> 1);
      }
    }
  }

  async #inBatch<T>(work: (source: Datasource) => Promise<T>): Promise<T> {
    const source = await this.#bulk.begin();
    return work(source).finally(() => source.close());
  }

  async #attempt(source: Datasource, rows: readonly Incoming[]): Promise<"saved" | "again" | "halve"> {
    const { stager } = this;
    const { counts, settings } = this.#job;
    const paired = await stager.pair(source, rows);
    const allNew = settings.mode !== "update" && paired.every(([, stored]) => !stored);
    const shortcut = allNew ? await this.#shortcut(rows) : undefined;
    if (shortcut) return shortcut;

    const staged = source.batch(() => stager.stage(source, paired));
    if (rows.some((row) => row.failed)) return "again";
    const kinds = [...staged.values()].map(([, row]) =>
      row.isNew ? "added" : row.state.dirty ? "updated" : "unchanged",
    );
    let warnings: readonly Issue[] = [];
    const confirm = (given: readonly Issue[]): boolean => {
      warnings = given;
      return true;
    };
    const result = await this.#bulk.save(source, { confirm });
    const tell = (issues: readonly Issue[]): void => {
      for (const issue of issues) {
        const [row] = staged.get(issue.row ?? "") ?? [];
        if (row) stager.report(row, issue);
      }
    };
    if (result.ok) {
      for (const kind of kinds) counts[kind]++;
      tell(warnings);
      return "saved";
    }

    const errors = result.issues.filter((issue) => issue.severity === "error");
    const words = errors.map((issue) => issue.message).join(" ");
    if (result.reason === "unavailable" || result.reason === "unknown") throw stopped(result.reason, words);
    const byDatabase = result.reason === "rejected" || result.reason === "conflict";
    const named = errors.some((issue) => staged.has(issue.row ?? "")) || result.conflicts.length > 0;
    if (this.#mayHalve(rows) && (!named || (byDatabase && rows.length > FEW && !stager.circular))) return "halve";
    tell(errors);
    for (const { row } of result.conflicts) {
      const [changed] = staged.get(row.id) ?? [];
      if (changed) fail(this.#job, changed, message("import-conflict", "Someone else changed this row meanwhile."));
    }
    if (!rows.some((row) => row.failed)) this.#blame(rows, words);
    if (byDatabase && this.#bulk.commits === "transaction") throw endedEarly();
    return "again";
  }

  /** New rows of a table without rules need no engine. Gives nothing if they need it after all. */
  async #shortcut(rows: readonly Incoming[]): Promise<"saved" | "again" | "halve" | undefined> {
    const bulk = this.#bulk;
    const line = rows[0]?.line ?? 0;
    if (!bulk.insert || this.stager.circular || line >= this.#shortcutUntil) return undefined;
    const { fields } = this.#plan;
    const held = (value: unknown): unknown => (isBytes(value) ? heldBytes(value) : value);
    const result = await bulk.insert(
      fields.map((field) => field.column.name),
      rows.map((row) => this.stager.valuesOf(row).map(held)),
    );
    if (result.ok) {
      this.#job.counts.added += rows.length;
      return "saved";
    }
    if ("message" in result) throw stopped(result.reason, result.message);
    if (bulk.table.readOnlyReason === undefined) {
      if (bulk.commits === "transaction") throw new ShortcutRefused(line);
      return undefined;
    }
    // The engine takes no table without a key, so the database's words are all there is.
    if (this.#mayHalve(rows)) return "halve";
    const [violation] = result.reason === "rejected" ? result.violations : [];
    this.#blame(
      violation?.step === undefined ? rows : rows.slice(violation.step, violation.step + 1),
      violation?.message ?? "",
    );
    if (bulk.commits === "transaction") throw endedEarly();
    return "again";
  }

  #mayHalve(rows: readonly Incoming[]): boolean {
    return rows.length > 1 && this.#bulk.commits === "each" && !!this.#job.settings.skipBadRows;
  }

  /** A refusal that names no row is that of the only one, or else of the import. */
  #blame([row, another]: readonly Incoming[], reason: string): void {
    const problem = message("refused", "This could not be saved: {reason}", { reason });
    if (!row || another) throw new Refusal(problem);
    fail(this.#job, row, problem);
  }
}

export function stopped(code: string, text: string): Refusal {
  return new Refusal({ code, text });
}

function endedEarly(): Refusal {
  return new Refusal(
    message("import-ended-early", "The database refused a row, so the rows after it were not checked."),
  );
}
