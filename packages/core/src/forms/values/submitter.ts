import type { StandardSchemaV1 } from "@standard-schema/spec";
import { sameData } from "../../changes/same.ts";
import type { Datasource } from "../../data/api/datasource.ts";
import type { SaveOptions, SaveResult } from "../../data/api/saving.ts";
import type { LocalUnit } from "../../data/local/local-unit.ts";
import type { LocalTables } from "../../data/local/tables.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { sourceOf } from "../../data/source/source.ts";
import { errorIssue, type Issue } from "../../rules/issue.ts";
import { signal } from "../../rules/live.ts";
import type { Finding, Verdict } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import { reasonOf } from "../../values/error.ts";
import type { Submission } from "../runtime/session.ts";
import type { Converter } from "./convert.ts";

export interface SubmitterParts {
  readonly converter: Converter;
  readonly schema: StandardSchemaV1 | undefined;
  /** What the form goes back to after each submit, if it is a creation form. */
  readonly defaults: object | undefined;
  local(): LocalUnit;
  submit(values: unknown): unknown;
}

/** A save under way: whether `onSubmit` was asked, what it said, and what was loaded meanwhile. */
interface Run {
  asked: boolean;
  failure?: SaveResult;
  next?: object;
}

type Checked = StandardSchemaV1.Result<unknown>;

/** Saves a form that has no database, by handing its values to `onSubmit`. */
export class Submitter implements Submission {
  readonly busy = signal(false);
  readonly #parts: SubmitterParts;
  #checked: { readonly values: object; readonly result: Checked | Promise<Checked> } | undefined;
  #run: Run | undefined;
  /** A creation form holds other values than its defaults as saved. */
  #strayed = false;

  constructor(parts: SubmitterParts) {
    this.#parts = parts;
  }

  detail(master: Datasource, table: TableRef): Datasource {
    return this.#parts.local().detail(sourceOf(master), table);
  }

  reset(): void {
    const { defaults } = this.#parts;
    this.#parts.local().hideIssues();
    if (defaults && this.#strayed) this.load(defaults);
  }

  load(values: object): void {
    const local = this.#parts.local();
    this.#strayed = values !== this.#parts.defaults;
    if (this.#run) this.#run.next = values;
    else local.load(this.#parts.converter.toTables(values, local.tables.lastId));
  }

  async save(options: SaveOptions): Promise<SaveResult> {
    const { converter, defaults } = this.#parts;
    const local = this.#parts.local();
    const run: Run = { asked: false };
    this.#run = run;
    this.busy.value = true;
    try {
      local.scrutinise(converter.rows(local).map(([, row]) => row));
      let result = await local.source.save(options);
      // The engine sends nothing when nothing has changed, but a form is submitted all the same.
      if (result.ok && !run.asked) {
        const warnings = await local.source.validate();
        if (warnings.length === 0 || (await options.confirm?.(warnings))) await this.accept(local.tables);
        else result = { ok: false, reason: "cancelled", issues: warnings, conflicts: [] };
      }
      result = run.failure ?? result;
      if (result.ok) local.hideIssues();
      this.#strayed ||= result.ok;
      // What was typed during the submit is the start of the next entry, and stays.
      if (result.ok && !local.source.state.dirty) run.next ??= defaults;
      return result;
    } finally {
      this.#run = undefined;
      this.busy.value = false;
      if (run.next) this.load(run.next);
    }
  }

  /** Gives the values that a save would leave to `onSubmit`, and says whether it took them. */
  async accept(tables: LocalTables): Promise<boolean> {
    const { converter, schema, submit } = this.#parts;
    const local = this.#parts.local();
    const run: Run = this.#run ?? { asked: false };
    const rows = converter.rows(local);
    const values = converter.fromTables(tables);
    run.asked = true;
    let problems: (readonly [path: string, message: string])[];
    try {
      const checked = (await schema?.["~standard"].validate(values)) ?? { value: values };
      problems = checked.issues
        ? checked.issues.map((issue) => [pathOf(issue), issue.message])
        : problemsIn(await submit(checked.value));
    } catch (error) {
      const issues = [errorIssue({ code: "submit-failed", text: reasonOf(error) }, local.source.db.locale)];
      run.failure = { ok: false, reason: "unavailable", issues, conflicts: [] };
      return false;
    }
    const issues = problems.map(([path, message]): Issue => {
      const { row, column } = locate(rows, path) ?? { row: local.root };
      const issue = Object.freeze({
        code: "rule",
        message,
        severity: "error",
        row: row.id,
        ...(column && { column }),
      } as const);
      row.checks.refuse(issue);
      return issue;
    });
    if (issues.length > 0) run.failure = { ok: false, reason: "rejected", issues, conflicts: [] };
    return issues.length === 0;
  }

  /** A record validator: what the schema says about one row's part of the values. */
  check(row: LiveRow): Verdict | Promise<Verdict> {
    const { converter, schema } = this.#parts;
    if (!schema) return undefined;
    const local = this.#parts.local();
    const values = converter.fromRows(local);
    if (!this.#checked || !sameData(this.#checked.values, values)) {
      this.#checked = { values, result: schema["~standard"].validate(values) };
    }
    const rows = converter.rows(local);
    const tried = row.checks.scrutiny !== "none";
    // Until a save, only a field that was edited has an issue. One that is unreadable or missing has its own already.
    const heard = new Set(
      row.table.columns.flatMap((column) => {
        const change = row.pending.get(column)?.after;
        const isMissing = column.rules.required === true && (row.read(column) ?? "") === "";
        return (tried || change) && !isMissing && !(change && "text" in change) ? column.name : [];
      }),
    );
    const findings = ({ issues = [] }: Checked): Finding[] =>
      issues.flatMap((issue) => {
        const at = locate(rows, pathOf(issue));
        const isHeard = at?.row === row && (at.column === undefined ? tried : heard.has(at.column));
        return isHeard ? { message: issue.message, column: at.column } : [];
      });
    const { result } = this.#checked;
    return result instanceof Promise ? result.then(findings) : findings(result);
  }
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): string {
  return [...path].map((step) => String(typeof step === "object" ? step.key : step)).join(".");
}

/** The row that a path leads into, and the field of it that holds what the path names. */
function locate(
  rows: readonly (readonly [string, LiveRow])[],
  given: string,
): { row: LiveRow; column?: string } | undefined {
  const path = given.replace(/\[(\d+)\]/g, ".$1");
  const leadsTo = (start: string, whole: string) => whole === start || whole.startsWith(`${start}.`);
  const [start, row] = rows.findLast(([start]) => start === "" || leadsTo(start, path)) ?? [];
  if (start === undefined || !row) return undefined;
  const rest = start ? path.slice(start.length + 1) : path;
  return { row, column: row.table.columns.find(({ name }) => leadsTo(name, rest))?.name };
}

function problemsIn(answer: unknown): [path: string, message: string][] {
  // Only a plain `errors` object counts, so that `onSubmit` may pass on whatever its request gave.
  if (typeof answer !== "object" || answer === null || !("errors" in answer)) return [];
  const errors = typeof answer.errors === "object" ? Object.entries(answer.errors ?? {}) : [];
  return errors.flatMap(([path, messages]) =>
    [messages]
      .flat()
      .flatMap((text): [string, string][] =>
        text ? [[path, typeof text === "object" && "message" in text ? String(text.message) : String(text)]] : [],
      ),
  );
}
