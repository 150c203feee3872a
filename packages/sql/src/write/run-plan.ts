import type { Cells, CellsByColumn, CommitResult, Plan, ReadBack, Step, StepResult } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { sql } from "kysely";
import { compileCondition } from "../compile/condition.ts";
import { allOf } from "../compile/fragments.ts";
import { Scope } from "../compile/scope.ts";
import { type Job, type Result, statement } from "../driver/job.ts";
import { columnOf, type Relation } from "../driver/relation.ts";
import { select } from "../read/select.ts";
import { readBack } from "./read-back.ts";
import { assignmentsOf, batchStatement, onClash, RowStatements, returnsRows } from "./row-statements.ts";
import { type RowStep, type RowWrite, sameShape, setTerms, toRowWrite } from "./row-write.ts";
import { hasColumns, type Trail, withKey } from "./trail.ts";

export type Failure = Extract<CommitResult, { ok: false }>;

/** A batch costs two more statements for its savepoint, and a failed one is repeated row by row. */
const BATCH = { least: 4, most: 1000 };

/** Runs the steps of one plan in a transaction that is open. An error of the database is left to the caller. */
export class PlanRun {
  readonly #trail: Trail;
  readonly #plan: Plan;
  readonly #statements: RowStatements;
  readonly #counts: number[] = [];
  /** The steps that later steps refer to, with the columns that those take from them. */
  readonly #referred = new Map<number, Set<string>>();
  #target: { step: Step; relation: Relation; readBack: ReadBack | undefined } | undefined;

  constructor(trail: Trail, plan: Plan) {
    this.#trail = trail;
    this.#plan = plan;
    this.#statements = new RowStatements(trail.context.dialect);
    const note = (index: number, column?: string): void => {
      const columns = this.#referred.get(index) ?? new Set();
      this.#referred.set(index, column === undefined ? columns : columns.add(column));
    };
    for (const step of plan.steps) forEachReference(step, note);
  }

  *run(): Job<CommitResult> {
    const trail = this.#trail;
    const { steps } = this.#plan;
    trail.start(steps);
    const failure = yield* this.steps(0, steps.length);
    if (failure) return failure;
    trail.current = undefined;
    const rows = yield* readBack(trail, this.#plan.readBack ?? []);
    const results = this.#counts.map(
      (count, index): StepResult => (rows[index] ? { count, row: rows[index] } : { count }),
    );
    return { ok: true, steps: results };
  }

  /** Runs the steps from `start` up to `end`, after those that the trail knows of. */
  *steps(start: number, end: number): Job<Failure | undefined> {
    const trail = this.#trail;
    /** The steps before this one were in a batch that failed. */
    let singlyUntil = 0;
    for (let index = start; index < end; index = this.#counts.length) {
      const step = this.#plan.steps[index];
      if (!step) break;
      trail.current = index;
      if (!isRowStep(step)) {
        const failure = yield* this.#runOnMany(index, step);
        if (failure) return failure;
        continue;
      }
      const write = this.#prepare(index, step);
      if (index >= singlyUntil && canBatch(write)) {
        const writes = this.#runOfLike(write, end);
        if (writes.length >= BATCH.least && (yield* this.#batch(write, writes))) continue;
        singlyUntil = index + writes.length;
      }
      let locator = write.key;
      if (write.kind === "update" && write.terms[0]?.role !== "set") {
        const found = yield* this.#count(write);
        if (found !== 1) return missed(write, found);
      } else {
        const result = yield this.#statements.of(write);
        const count = returnsRows(write) ? result.rows.length : result.count;
        if (count !== 1) return missed(write, count);
        locator = locatorAfter(write, result, 0);
      }
      this.#record(write, locator);
      if (this.#referred.has(index)) yield* this.#handDown(write, locator);
    }
    return undefined;
  }

  #prepare(index: number, step: RowStep): RowWrite {
    if (this.#target?.step.table !== step.table) {
      const id = tableId(step.table);
      const asked = this.#plan.readBack?.find(({ table }) => tableId(table) === id);
      this.#target = { step, relation: this.#trail.context.relations.of(step.table), readBack: asked };
    }
    const { relation, readBack: asked } = this.#target;
    // A check that is put off until the end needs the rows, to tell which of them is at fault.
    const tracked = asked !== undefined || this.#referred.has(index) || Boolean(relation.reportsId);
    this.#trail.current = index;
    return toRowWrite(this.#trail, index, step, relation, tracked, asked?.key.length ? asked.key : undefined);
  }

  #runOfLike(first: RowWrite, end: number): RowWrite[] {
    const writes = [first];
    for (let index = first.index + 1; index < end && writes.length < BATCH.most; index++) {
      const step = this.#plan.steps[index];
      if (!step || !isRowStep(step) || step.kind !== first.kind) break;
      let waits = false;
      forEachReference(step, (referred) => {
        waits ||= referred >= first.index;
      });
      const write = waits ? undefined : this.#prepare(index, step);
      if (!write || !sameShape(first, write)) break;
      writes.push(write);
    }
    this.#trail.current = first.index;
    return writes;
  }

  /** Gives `false`, with nothing written, unless each write hit exactly one row: only single steps can tell the fault. */
  *#batch(first: RowWrite, writes: readonly RowWrite[]): Job<boolean> {
    const { dialect } = this.#trail.context;
    yield statement("savepoint rowbound_batch");
    let result: Result | undefined;
    try {
      result = yield batchStatement(dialect, first, writes);
    } catch (error) {
      if (dialect.trouble(error)) throw error;
    }
    const distinct = first.kind === "insert" || new Set(result?.rows.map(([n]) => n)).size === writes.length;
    if (result?.count !== writes.length || !distinct) {
      yield statement("rollback to savepoint rowbound_batch");
      return false;
    }
    yield statement("release savepoint rowbound_batch");
    this.#trail.batches++;
    for (const write of writes) {
      const locator = locatorAfter(write, result, write.index - first.index);
      this.#record(write, locator);
      if (this.#referred.has(write.index)) yield* this.#handDown(write, locator);
    }
    return true;
  }

  #record({ index, kind, key, returning }: RowWrite, locator: CellsByColumn): void {
    const trail = this.#trail;
    this.#counts[index] = 1;
    if (kind === "delete") trail.move(index, key, undefined);
    else {
      if (kind === "update" && returning) trail.move(index, key, locator);
      trail.rows[index] = { locator, handed: locator };
    }
  }

  /** Reads the cells that later steps take from a row, unless its locator holds them. */
  *#handDown({ index, kind, relation }: RowWrite, locator: CellsByColumn): Job<void> {
    const trail = this.#trail;
    const columns = [...(this.#referred.get(index) ?? [])];
    if (kind === "delete" || columns.length === 0 || locator.length === 0 || hasColumns(locator, columns)) return;
    const [cells] = yield* select(trail.context, { from: relation.table, columns, where: withKey(locator), limit: 1 });
    trail.rows[index] = { locator, handed: cells && columns.map((name, at) => [name, cells[at]]) };
  }

  /** How many rows pass the key and the guard of an update that sets nothing. */
  *#count({ relation, terms, key }: RowWrite): Job<number> {
    const scope = new Scope(this.#trail.context, relation.table);
    const guards = terms
      .filter(({ role }) => role === "guard")
      .map(({ column, param, cell }) => column.holds(scope.field(column.schema.name).ref, sql.val(param), cell));
    const where = allOf([compileCondition(scope, withKey(key)), ...guards]);
    const { rows } = yield scope.compile(sql`select count(*) from ${scope.from()} where ${where}`);
    return Number(rows[0]?.[0]);
  }

  *#runOnMany(index: number, step: Exclude<Step, RowStep>): Job<Failure | undefined> {
    const trail = this.#trail;
    const scope = new Scope(trail.context, step.table);
    const where = compileCondition(scope, step.where);
    if (step.kind === "assert") {
      const narrowed = allOf([where, compileCondition(scope, step.steps && trail.writtenBy(step.steps))]);
      const lock = step.lock && scope.relation.table.kind === "table" && trail.context.dialect.lockRows;
      const found = sql`${scope.from()} where ${narrowed}`;
      const { rows } = yield scope.compile(
        sql`select count(*) from ${lock ? sql`(select 1 from ${found} ${lock}) as q` : found}`,
      );
      this.#counts[index] = Number(rows[0]?.[0]);
      return this.#counts[index] === step.count ? undefined : { ok: false, reason: "conflict", step: index };
    }
    let query = sql`delete from ${scope.from()} where ${where}`;
    if (step.kind === "update-where") {
      const terms = setTerms(trail, scope.relation, step.values);
      const assignments = assignmentsOf(terms, (at) => sql.val(terms[at]?.param));
      query = sql`update${onClash(scope.relation)} ${scope.from()} set ${assignments} where ${where}`;
    }
    const isView = scope.relation.table.kind === "view";
    const { count, rows } = yield scope.compile(isView ? sql`${query} returning 1` : query);
    this.#counts[index] = isView ? rows.length : count;
    return undefined;
  }
}

function isRowStep(step: Step): step is RowStep {
  return step.kind === "insert" || step.kind === "update" || step.kind === "delete";
}

/** An update of a key is left out, because the next one may be meant for the row under its new key. */
function canBatch({ kind, relation, terms, returning }: RowWrite): boolean {
  if (!relation.batches || terms.length === 0) return false;
  return kind !== "update" || (!returning && terms[0]?.role === "set");
}

function forEachReference(step: Step, visit: (index: number, column?: string) => void): void {
  if (step.kind === "assert") for (const index of step.steps ?? []) visit(index);
  if (step.kind === "update" && step.inserted !== undefined) visit(step.inserted);
  if (!("values" in step)) return;
  for (const [, operand] of step.values) if ("step" in operand) visit(operand.step, operand.column);
}

function locatorAfter(write: RowWrite, result: Result, row: number): CellsByColumn {
  const { returning, relation, key } = write;
  if (!returning) return key;
  const selected: Cells | undefined = returnsRows(write) ? result.rows[row] : [result.lastId];
  return returning.map((name, at) => {
    const cell = selected?.[at] ?? null;
    return [name, cell === null ? null : columnOf(relation, name).toCell(cell, true)];
  });
}

function missed({ index, kind }: RowWrite, count: number): Failure {
  if (kind !== "insert" && count === 0) return { ok: false, reason: "conflict", step: index };
  const message =
    kind === "insert"
      ? "The database passed over the new row: a trigger or a rule kept it from being stored."
      : `The key matches ${count} rows, not one, so none was changed.`;
  return { ok: false, reason: "rejected", violations: [{ kind: "other", step: index, message }] };
}
