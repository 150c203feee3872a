import { type Answer, CheckRun } from "../../rules/check-run.ts";
import type { Issue } from "../../rules/issue.ts";
import { derive, Pulse, type ReadonlySignal } from "../../rules/live.ts";
import { observe } from "../../rules/observe.ts";
import { type Check, findingsOf } from "../../rules/validator.ts";
import { reasonOf } from "../../values/error.ts";
import { type Message, message } from "../../values/message.ts";
import type { ColumnDef } from "../shape/column.ts";
import { isEmpty } from "../shape/column-values.ts";
import { computedOf } from "./computed.ts";
import { entryProblem, isMissing } from "./field-rules.ts";
import type { LiveRow } from "./row.ts";

export interface Findings {
  readonly issues: Issue[];
  validating: boolean;
}

/** `changes`: a save or `validate` has looked at the row. `everything`: its unchanged fields count too. */
export type Scrutiny = "none" | "changes" | "everything";

/** The issues of one row. Only a row that has been edited, itself or in its details, has any. */
export class RowChecks {
  readonly #row: LiveRow;
  #fieldRuns: Map<ColumnDef, readonly CheckRun[]> | undefined;
  readonly #refusalsChanged = new Pulse();
  #recordRuns: readonly CheckRun[] | undefined;
  #record: ReadonlySignal<Findings> | undefined;
  #isActive: ReadonlySignal<boolean> | undefined;
  #refusals: readonly Issue[] = [];
  #armed = false;
  #scrutiny: Scrutiny = "none";

  constructor(row: LiveRow) {
    this.#row = row;
  }

  /** Lets the validators run, until the row is saved. They do not for a row that is only looked at. */
  arm(): void {
    if (this.#armed || !this.#row.table.hasChecks) return;
    this.#armed = true;
    this.#row.statusChanged();
  }

  /** Stops the validators, until the next edit or save. */
  disarm(): void {
    if (!this.#armed) return;
    this.#armed = false;
    this.#row.statusChanged();
  }

  scrutinise(scrutiny: Scrutiny): void {
    if (scrutiny !== "none") this.arm();
    if (scrutiny === this.#scrutiny) return;
    this.#scrutiny = scrutiny;
    this.#row.statusChanged();
  }

  get scrutiny(): Scrutiny {
    return this.#scrutiny;
  }

  reset(): void {
    this.scrutinise("none");
    this.forgetRefusals();
    if (!this.#row.dirty) this.disarm();
  }

  /** Keeps what the database or a hook said, until the field is edited or the next save. */
  refuse(issue: Issue): void {
    this.#refusals = [...this.#refusals, issue];
    this.#refusalsChanged.fire();
  }

  forgetRefusals(column?: ColumnDef): void {
    if (this.#refusals.length === 0) return;
    this.#refusals = this.#refusals.filter(
      (issue) => column && issue.column !== undefined && issue.column !== column.name,
    );
    this.#refusalsChanged.fire();
  }

  /** Starts the async checks that an edit calls for, whether or not anyone is looking. */
  start(column: ColumnDef | undefined): void {
    if (!this.#armed) return;
    for (const run of column?.checks.length ? this.#runsOf(column) : []) void run.answer;
    if (this.#row.table.checks.length > 0) this.#ofRecord();
  }

  /** Gives checks that could not be made another try. */
  retryFailed(): void {
    for (const run of this.#runs()) if (run.answer.kind === "failed") run.runNow();
  }

  /** The unchanged columns that the validators and the stored computed columns have read for the pending changes. */
  inputs(): string[] {
    const row = this.#row;
    const computed = row.table.storedComputed.flatMap((column) => {
      const { changed, reads } = computedOf(row, column);
      return changed ? [column.name, ...reads] : [];
    });
    return [...computed, ...this.#runs().flatMap((run) => run.reads)];
  }

  #runs(): CheckRun[] {
    return this.#armed ? [...(this.#recordRuns ?? []), ...[...(this.#fieldRuns?.values() ?? [])].flat()] : [];
  }

  ofField(column: ColumnDef): Findings {
    const found: Findings = { issues: [], validating: false };
    this.#addField(column, found);
    if (this.#row.table.checks.length > 0) {
      found.issues.push(...this.#ofRecord().issues.filter((issue) => issue.column === column.name));
    }
    return found;
  }

  ofRow(): Findings {
    const row = this.#row;
    row.trackAny();
    this.#refusalsChanged.track();
    const found: Findings = { issues: this.#refusals.filter((issue) => issue.column === undefined), validating: false };
    if (!row.dirty && !this.#armed && this.#scrutiny === "none" && this.#refusals.length === 0) return found;
    // With no model, only a field that was edited or left out can be at fault.
    const all = row.table.model || !row.exists || this.#refusals.length > 0;
    for (const column of all ? row.table.columns : row.pending.keys()) this.#addField(column, found);
    if (row.table.checks.length === 0) return found;
    const record = this.#ofRecord();
    return { issues: [...found.issues, ...record.issues], validating: found.validating || record.validating };
  }

  #addField(column: ColumnDef, found: Findings): void {
    const row = this.#row;
    row.trackStatus();
    row.trackCell(column);
    this.#refusalsChanged.track();
    const refusals = this.#refusals.length > 0 && this.#refusals.filter((issue) => issue.column === column.name);
    if (refusals && refusals.length > 0) found.issues.push(...refusals);
    else if (row.present) {
      const problem = entryProblem(row, column) ?? this.#computeProblem(column) ?? this.#requiredProblem(column);
      if (problem) found.issues.push(row.issue(problem, column));
      if (this.#armed && column.checks.length > 0) {
        for (const run of this.#runsOf(column)) this.#addAnswer(run.answer, found, column);
      }
    }
  }

  #requiredProblem(column: ColumnDef): Message | undefined {
    return isMissing(this.#row, column, this.#scrutiny) ? message("required", "A value is required.") : undefined;
  }

  #computeProblem(column: ColumnDef): Message | undefined {
    if (!column.compute || column.cell < 0 || this.#scrutiny === "none") return undefined;
    const { failure, changed, incomplete } = computedOf(this.#row, column);
    if (!failure || !(changed || !this.#row.exists)) return undefined;
    if (incomplete)
      return message("compute-incomplete", "This cannot be worked out until the fields that it needs are filled in.");
    return message("compute-failed", "This could not be worked out: {reason}", { reason: reasonOf(failure.error) });
  }

  #ofRecord(): Findings {
    this.#record ??= derive(() => {
      const found: Findings = { issues: [], validating: false };
      this.#recordRuns ??= this.#row.table.checks.map((check) => this.#recordRun(check));
      for (const run of this.#recordRuns) this.#addAnswer(run.answer, found, undefined);
      return found;
    });
    return this.#record.value;
  }

  #recordRun(check: Check): CheckRun {
    const row = this.#row;
    const edited = derive(() => {
      row.trackAny();
      return row.dirty || this.#scrutiny === "everything";
    });
    const applies = (): boolean => {
      if (check.debounce > 0) row.trackAny();
      return this.#active();
    };
    return new CheckRun(check, { row, applies, subject: () => row.values, edited: () => edited.value }, row.store.unit);
  }

  #runsOf(column: ColumnDef): readonly CheckRun[] {
    const known = this.#fieldRuns?.get(column);
    if (known) return known;
    const row = this.#row;
    // Derived, so that reformatting the text, or a save that looks at the row, does not ask a server again.
    const subject = derive(() => {
      const value = this.#active() ? row.read(column) : undefined;
      const restored = "cell" in (row.pending.get(column)?.after ?? {});
      const empty = isEmpty(value) || (value === "" && column.rules.allowBlank);
      return empty || restored || entryProblem(row, column) ? undefined : value;
    });
    const edited = derive(() => {
      row.trackStatus();
      return !row.exists || this.#scrutiny === "everything" || observe(() => row.read(column)).changed;
    });
    const runs = column.checks.map((check) => {
      const applies = (): boolean => subject.value !== undefined && (check.debounce === 0 || edited.value);
      return new CheckRun(
        check,
        { row, applies, subject: () => subject.value, edited: () => edited.value },
        row.store.unit,
      );
    });
    this.#fieldRuns ??= new Map();
    this.#fieldRuns.set(column, runs);
    return runs;
  }

  #active(): boolean {
    this.#isActive ??= derive(() => {
      this.#row.trackStatus();
      return this.#armed && this.#row.present;
    });
    return this.#isActive.value;
  }

  #addAnswer(answer: Answer, found: Findings, column: ColumnDef | undefined): void {
    const row = this.#row;
    if (answer.kind === "waiting") found.validating = true;
    else if (answer.kind === "failed") {
      const reason = reasonOf(answer.error);
      found.issues.push(row.issue(message("check-failed", "This could not be checked: {reason}", { reason }), column));
    } else if (answer.verdict) {
      for (const { message, code = "rule", severity = "error", column: named } of findingsOf(answer.verdict)) {
        const at = column?.name ?? (named !== undefined && row.table.has(named) ? named : undefined);
        found.issues.push(
          Object.freeze({ code, message, severity, row: row.id, ...(at !== undefined && { column: at }) }),
        );
      }
    }
  }
}
