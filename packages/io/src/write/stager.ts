import { type Datasource, type Issue, type Row, RowboundError, type TableInfo } from "@rowbound/core";
import { findRows } from "@rowbound/core/internal";
import { message } from "@rowbound/core/renderer";
import type { Field, ImportPlan } from "../interpret/plan.ts";
import type { Job } from "../job.ts";
import { beyond } from "../limits.ts";
import { textOf } from "../read/sheet.ts";
import { SeenKeys } from "../seen-keys.ts";
import { drop, fail, type Incoming } from "./incoming.ts";
import { LabelIndex } from "./labels.ts";
import { type Lookup, lookupsOf } from "./lookups.ts";

/** Rows of the file, each with the stored row that has its key. */
export type Paired = readonly (readonly [Incoming, Row | undefined])[];

/** Takes rows of the file into a datasource, as a person would enter them. */
export class Stager {
  /** Rows that refer to one which has not come yet. */
  readonly waiting: Incoming[] = [];
  readonly #plan: ImportPlan;
  readonly #job: Job;
  readonly #lookups: readonly Lookup[];
  readonly #late: readonly Lookup[];
  readonly #keyAt: readonly number[];
  readonly #seen = new SeenKeys();

  constructor(plan: ImportPlan, table: TableInfo | undefined, job: Job) {
    this.#plan = plan;
    this.#job = job;
    this.#lookups = table ? lookupsOf(plan, table, job) : [];
    this.#late = this.#lookups.filter((lookup) => lookup.linksLate);
    this.#keyAt = plan.key.map((name) => plan.fields.findIndex((field) => field.column.name === name));
  }

  /** Rows may refer to each other. */
  get circular(): boolean {
    return this.#lookups.some((lookup) => lookup.circular);
  }

  /** They do so by label, which takes all of them at once. */
  get needsAll(): boolean {
    return this.#late.length > 0;
  }

  /** Resolves the lookups of a batch, and gives the rows that can go on. The `last` batch waits for no other. */
  async resolve(source: Datasource, batch: readonly Incoming[], last: boolean): Promise<Incoming[]> {
    const rows = [...(last ? this.waiting.splice(0) : []), ...batch].filter((row) => !row.failed);
    for (const lookup of this.#lookups) {
      await lookup.load(source, rows);
      for (const row of last ? rows : []) lookup.expect(row);
    }
    const ready = rows.filter((row) => {
      if (!last && this.#lookups.some((lookup) => lookup.waits(row))) return !this.waiting.push(row);
      for (const lookup of this.#lookups) lookup.expect(row);
      for (const lookup of this.#lookups) {
        const found = lookup.linksLate || lookup.isEmpty(row) ? undefined : lookup.resolve(row);
        if (found && "key" in found) row.values[lookup.at] = found.key;
      }
      if (row.failed) for (const lookup of this.#lookups) lookup.forget(row);
      else this.checkRepeat(row);
      return !row.failed;
    });
    const { limits } = this.#job.settings;
    if (this.waiting.length > limits.heldRows) throw beyond("heldRows", limits, this.waiting[0]?.line);
    return ready;
  }

  async pair(source: Datasource, rows: readonly Incoming[]): Promise<Paired> {
    const { key } = this.#plan;
    const found =
      key.length > 0
        ? await findRows(
            source,
            key,
            rows.map((row) => this.#keyOf(row)),
          )
        : [];
    return rows.map((row, index) => [row, found[index]]);
  }

  /** Makes the edits, and gives the file's row for each of the datasource's, by its id. Rows may fail on the way. */
  stage(source: Datasource, paired: Paired): Map<string, readonly [Incoming, Row]> {
    const staged = new Map<string, readonly [Incoming, Row]>();
    const added = new LabelIndex<Row>();
    for (const [row, stored] of paired) {
      const target = stored ? this.#update(stored, row) : this.#insert(source, row);
      if (target) staged.set(target.id, [row, target]);
      if (target && !stored && this.needsAll) added.add(target.state.label, target);
    }
    for (const lookup of this.#late) {
      for (const [row, target] of staged.values()) {
        const found = lookup.isEmpty(row) ? undefined : lookup.resolve(row, added);
        if (found && "key" in found) this.#set(target, row, lookup.field, found.key);
        else if (found) this.#heed(row, target.field(lookup.field.column.name).lookup?.choose(found.row));
      }
    }
    return staged;
  }

  /** Puts what a rule or the database said on the row's line, and on its cell if the file has it. */
  report(row: Incoming, { code, message: words, severity, column }: Issue): void {
    const field = this.#plan.fields.find((candidate) => candidate.column.name === column);
    const place = field ? { column: field.header, text: textOf(row.cells[field.index]) } : { column };
    this.#job.problems.add({ code, message: words, severity, line: row.line, ...place });
    if (severity === "error") drop(this.#job, row);
  }

  /** What a new row is given. An empty cell leaves a required column to its default. */
  valuesOf(row: Incoming): unknown[] {
    return this.#plan.fields.map(({ column, written }, at) => {
      const value = row.values[at];
      return !written || (value === null && !column.nullable) ? undefined : value;
    });
  }

  #insert(source: Datasource, row: Incoming): Row | undefined {
    const { fields } = this.#plan;
    if (this.#job.settings.mode === "update") {
      return void fail(
        this.#job,
        row,
        message("import-key-not-found", "No row has this key."),
        fields[this.#keyAt[0] ?? 0],
      );
    }
    if (!source.state.canInsert)
      return void fail(this.#job, row, message("import-no-adding", "Rows may not be added here."));
    const values = this.valuesOf(row);
    for (const lookup of this.#late) if (!lookup.isEmpty(row)) values[lookup.at] = undefined;
    const added = source.insert(Object.fromEntries(fields.map(({ column }, at) => [column.name, values[at]])));
    if (source.state.current === added) return added;
    for (const issue of added.state.issues) this.report(row, issue);
    return undefined;
  }

  #update(stored: Row, row: Incoming): Row {
    this.#plan.fields.forEach((field, at) => {
      const late = this.#late.some((lookup) => lookup.at === at && !lookup.isEmpty(row));
      if (field.written && !late && row.values[at] !== undefined) this.#set(stored, row, field, row.values[at]);
    });
    return stored;
  }

  #set(target: Row, row: Incoming, field: Field, value: unknown): void {
    const { name } = field.column;
    if (target.get(name) === value) return;
    try {
      this.#heed(row, target.set(name, value));
    } catch (error) {
      if (!(error instanceof RowboundError && error.code === "read-only")) throw error;
      fail(this.#job, row, message("read-only", "This field is read-only."), field);
    }
  }

  #heed(row: Incoming, outcome: ReturnType<Row["set"]> | undefined): void {
    if (outcome && !outcome.ok) this.report(row, outcome.issue);
  }

  #keyOf(row: Incoming): unknown[] {
    return this.#keyAt.map((at) => row.values[at]);
  }

  /** The second row with a key would otherwise overwrite the first, unseen. */
  checkRepeat(row: Incoming): void {
    const key = this.#keyOf(row);
    if (key.length === 0 || key.some((part) => part === null || part === undefined || typeof part === "object")) return;
    const line = this.#seen.add(key.join("\0"), row.line);
    if (line === 0) return;
    const problem = message("import-key-repeated", "Line {line} has the same key.", { line });
    fail(this.#job, row, problem, this.#plan.fields[this.#keyAt.at(-1) ?? 0]);
  }
}
