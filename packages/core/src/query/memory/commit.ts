import { sameTable } from "../../schema/names.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import { say } from "../../values/message.ts";
import type { Assignments, CommitResult, DeleteStep, Operand, Plan, Step, StepResult, UpdateStep } from "../plan.ts";
import { compileCondition } from "./condition.ts";
import { cellReader, slotsWithKey } from "./reads.ts";
import { slotsOf } from "./selection.ts";
import type { Store } from "./store.ts";
import type { HeldRow, StoredColumn, StoredTable } from "./stored-table.ts";
import { slotsBetween } from "./view.ts";
import { type OpenCheck, Refusal, Writer } from "./writer.ts";

/** What a step did. An insert or an update also tells where its row is, and what it left there. */
interface Done {
  readonly table: StoredTable;
  readonly count: number;
  readonly slot?: number;
  readonly row?: HeldRow;
}

/** What the plans of one transaction leave for its end. */
export interface Ledger {
  readonly written: Set<StoredTable>;
  /** Takes the checks of deferred plans. Without it, they are made at the end of each plan. */
  readonly open?: OpenCheck[];
}

const ENGLISH = { tag: "en", timeZone: "UTC", messages: {} };

/** Runs a plan on a store, all or nothing. */
export function commit(store: Store, plan: Plan, ledger: Ledger): CommitResult {
  const writer = new Writer(store);
  let result: CommitResult | undefined;
  try {
    result = runSteps(store, plan, writer, ledger.open);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    result = { ok: false, reason: "rejected", violations: [{ ...error.violation, step: writer.step }] };
  } finally {
    if (result?.ok) for (const table of writer.written) ledger.written.add(table);
    else writer.rollBack();
  }
  return result;
}

/** The refusal for the first foreign key that is still broken. */
export function settle(open: readonly OpenCheck[]): CommitResult | undefined {
  for (const check of open) {
    const violation = check();
    if (violation) return { ok: false, reason: "rejected", violations: [{ ...violation, step: check.step }] };
  }
  return undefined;
}

function runSteps(store: Store, plan: Plan, writer: Writer, later: OpenCheck[] | undefined): CommitResult {
  const done: Done[] = [];
  for (const [index, step] of plan.steps.entries()) {
    writer.step = index;
    const outcome = runStep(store, step, writer, done);
    if (!outcome) return { ok: false, reason: "conflict", step: index };
    done.push(outcome);
    const refused = plan.deferred ? undefined : settle(writer.open.splice(0));
    if (refused) return refused;
  }
  if (later) for (const check of writer.open) later.push(check);
  const readBack = ({ table, count, slot }: Done): StepResult => {
    const wanted = plan.readBack?.find((request) => sameTable(request.table, table.schema));
    if (!wanted || slot === undefined || !table.row(slot)) return { count };
    return { count, row: cellReader(table, wanted.columns)(slot) };
  };
  return (!later && settle(writer.open)) || { ok: true, steps: done.map(readBack) };
}

/** Gives `undefined` for a conflict. */
function runStep(store: Store, step: Step, writer: Writer, done: readonly Done[]): Done | undefined {
  const table = store.table(step.table);
  const values = "values" in step ? resolve(table, step.values, done) : undefined;
  switch (step.kind) {
    case "insert":
    case "update":
    case "delete": {
      const slot = step.kind === "insert" ? freeSlot(table, values) : targetSlot(table, step, done);
      if (slot === undefined) return undefined;
      writer.write(table, slot, values);
      return values ? { table, count: 1, slot, row: table.row(slot) } : { table, count: 1 };
    }
    case "update-where":
    case "delete-where": {
      const slots = slotsBetween(slotsOf(store, { from: step.table, where: step.where }));
      for (const slot of slots) if (table.row(slot)) writer.write(table, slot, values);
      return { table, count: slots.length };
    }
    case "assert": {
      const { where, steps } = step;
      const meets = where ? compileCondition(where, store.access(table)) : () => true;
      const slots = new Set(steps?.map((index) => (done[index]?.table === table ? done[index].slot : undefined)));
      const { length: count } = steps
        ? [...slots].filter((slot) => slot !== undefined && table.row(slot) && meets(slot))
        : slotsOf(store, { from: step.table, where });
      return count === step.count ? { table, count } : undefined;
    }
  }
}

/** A deleted row that is put back with its row id takes its old slot. */
function freeSlot(table: StoredTable, values: ReadonlyMap<string, unknown> | undefined): number {
  const { rowId } = table.schema;
  const slot = rowId === undefined ? -1 : Number(values?.get(rowId)) - 1;
  return slot >= 0 && slot < table.length && !table.row(slot) ? slot : table.length;
}

function targetSlot(table: StoredTable, step: UpdateStep | DeleteStep, done: readonly Done[]): number | undefined {
  if (step.kind === "update" && step.inserted !== undefined) {
    const { slot } = rowOf(done, step.inserted);
    return table.row(slot) && slot;
  }
  const [slot, ...others] = slotsWithKey(table, step.key).filter((found) =>
    step.guard.every(([name, cell]) => {
      const column = table.column(name);
      return column.key(found) === column.keyOf(column.codec.decode(cell));
    }),
  );
  if (others.length > 0) throw new Refusal({ kind: "other", message: "Several rows have this key." });
  return slot;
}

function rowOf(done: readonly Done[], step: number) {
  const { table, slot, row } = done[step] ?? {};
  if (table && row && slot !== undefined) return { table, slot, row };
  throw new RowboundError("invalid-plan", `step ${step} is no earlier insert or update of the plan`);
}

function resolve(table: StoredTable, assignments: Assignments, done: readonly Done[]): Map<string, unknown> {
  return new Map(assignments.map(([name, operand]) => [name, heldFor(table.column(name), operand, done)]));
}

function heldFor({ schema, codec }: StoredColumn, operand: Operand, done: readonly Done[]): unknown {
  if ("cell" in operand) return codec.restore(operand.cell);
  if ("step" in operand) {
    const { table, slot, row } = rowOf(done, operand.step);
    const source = table.column(operand.column);
    return Object.hasOwn(row, operand.column) ? row[operand.column] : source.held(slot);
  }
  const { value = null } = operand;
  if (value === null) return null;
  if (schema.type === "bytes" && value instanceof Uint8Array) return codec.restore(value);
  const checked = builtInTypes[schema.type].check(value, schema);
  if (checked.ok) return codec.restore(codec.cell(checked.value));
  const kind = schema.choices ? "check" : "value";
  throw new Refusal({ kind, columns: [schema.name], message: say(checked.problem, ENGLISH) });
}
