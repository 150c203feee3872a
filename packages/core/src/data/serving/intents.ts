// Reads a plan back into what its sender wants of each row. A plan may take several steps over one row, to loosen a
// circle or to check a guard early; the server's own planner does that again where it has to.

import { sameData } from "../../changes/same.ts";
import type { CellsByColumn, DeleteStep, Operand, Plan, Step, UpdateStep } from "../../query/plan.ts";
import type { Cells, Condition } from "../../query/query.ts";
import { message, say } from "../../values/message.ts";
import { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { allOf } from "../shape/conditions.ts";
import type { Unit } from "../unit/unit.ts";
import { conflictAt, rejection, type Sender } from "./sender.ts";

const KEYS_PER_QUERY = 500;

export interface Intent {
  readonly row: LiveRow;
  /** The step that the row's issues are told on. */
  readonly step: number;
  deletes: boolean;
  /** The last that the plan gives to each column, without the computed ones. */
  readonly values: Map<ColumnDef, Operand>;
  guard: CellsByColumn;
}

export interface Intents {
  readonly byRow: ReadonlyMap<LiveRow, Intent>;
  /** The rows of each step of the plan. */
  readonly rowsOfStep: readonly (readonly LiveRow[])[];
}

/** Reads the rows that a plan is aimed at. One that is gone, out of scope or not as its guard says is a conflict. */
export async function readIntents(unit: Unit, plan: Plan, sender: Sender): Promise<Intents> {
  const stored = await readAddressed(unit, plan, sender);
  const byRow = new Map<LiveRow, Intent>();
  const rowsOfStep: (readonly LiveRow[])[] = [];
  for (const [index, step] of plan.steps.entries()) {
    const store = unit.store(step.table);
    let rows: readonly LiveRow[] = [];
    if (step.kind === "insert") rows = [new LiveRow(store, undefined)];
    else if (step.kind === "update" && step.inserted !== undefined) rows = rowsOfStep[step.inserted] ?? [];
    else if (isAddressed(step)) {
      const row = store.byKey(keyIn(step, store, index));
      if (!row || !stored.has(row) || byRow.get(row)?.deletes || !holds(row, step.guard)) throw conflictAt(index);
      rows = [row];
    } else if (step.kind !== "assert") rows = await readMatching(store, step.where, index, byRow.size === 0, sender);
    rowsOfStep.push(rows);

    for (const row of rows) {
      const intent = byRow.get(row) ?? { row, step: index, deletes: false, values: new Map(), guard: [] };
      byRow.set(row, intent);
      if ("guard" in step) intent.guard = [...intent.guard, ...step.guard];
      intent.deletes = !("values" in step);
      if (intent.deletes) intent.values.clear();
      for (const [name, operand] of "values" in step ? step.values : []) {
        const column = store.shape.column(name);
        if (!column.compute) intent.values.set(column, operand);
      }
    }
  }
  return { byRow, rowsOfStep };
}

function isAddressed(step: Step): step is UpdateStep | DeleteStep {
  return step.kind === "delete" || (step.kind === "update" && step.inserted === undefined);
}

function holds({ table, cells }: LiveRow, guard: CellsByColumn): boolean {
  return guard.every(([column, cell]) => sameData(cells?.[table.cellNames.indexOf(column)], cell));
}

function keyIn({ key }: UpdateStep | DeleteStep, { shape }: Store, step: number): Cells {
  const given = new Map(key);
  if (given.size === shape.key.length && shape.key.every((name) => given.has(name))) {
    return shape.key.map((name) => given.get(name));
  }
  throw rejection({
    kind: "denied",
    step,
    message: shape.readOnlyReason ?? `Rows of ${shape.name} are written by their key.`,
  });
}

async function readAddressed(unit: Unit, { steps }: Plan, sender: Sender): Promise<Set<LiveRow>> {
  const wanted = new Map<Store, Cells[]>();
  for (const [index, step] of steps.entries()) {
    if (!isAddressed(step)) continue;
    const store = unit.store(step.table);
    const key = keyIn(step, store, index);
    if (!wanted.get(store)?.push(key)) wanted.set(store, [key]);
  }
  const found = new Set<LiveRow>();
  for (const [store, all] of wanted) {
    for (let start = 0; start < all.length; start += KEYS_PER_QUERY) {
      const keys = all.slice(start, start + KEYS_PER_QUERY);
      const where = allOf({ op: "keys", columns: store.shape.key, keys }, sender.reach(store.shape)?.scope);
      for (const row of (await store.read({ where, limit: keys.length })).rows) found.add(row);
    }
  }
  return found;
}

/** Rules are about rows, so a write by filter becomes one to each row that it matches. */
async function readMatching(
  store: Store,
  where: Condition,
  step: number,
  isFirst: boolean,
  { mostRows }: Sender,
): Promise<LiveRow[]> {
  // The rows are read now, which is too early for a filter that earlier steps bear on.
  if (!isFirst) throw rejection({ kind: "denied", step, message: "A write by filter must come first in its plan." });
  const rows = await store.readAll(where, mostRows);
  if (rows.length <= mostRows) return rows;
  const problem = message("too-many-rows-at-once", "At most {most} of these rows can be changed at once.", {
    most: mostRows,
  });
  throw rejection({ kind: "denied", step, message: say(problem, store.unit.locale) });
}
