import type { Assignments, Plan, StepResult } from "../../query/plan.ts";
import { RowboundError } from "../../values/error.ts";

/** The key of every local table. */
export const ID = "$id";
/** In the table of a list: the key of the row that the list belongs to. */
export const OWNER = "$owner";

/** A row's cells, which are its values. A column that is left out is NULL. */
export type LocalRow = ReadonlyMap<string, unknown>;

/** The few rows behind a form that has no database, by table name. It is a value: a change gives another. */
export class LocalTables {
  readonly #tables: ReadonlyMap<string, readonly LocalRow[]>;
  /** The last key that was given out. */
  readonly lastId: number;

  constructor(tables: ReadonlyMap<string, readonly LocalRow[]> = new Map(), lastId = 0) {
    this.#tables = tables;
    this.lastId = lastId;
  }

  /** In the order of their keys, which is that in which they were added. */
  rows(table: string): readonly LocalRow[] {
    return this.#tables.get(table) ?? [];
  }

  /** Guards are not checked: the form is the only writer. Rows whose owner is gone are never read again. */
  after(plan: Plan): { readonly tables: LocalTables; readonly steps: readonly StepResult[] } {
    const tables = new Map(this.#tables);
    const written: (LocalRow | undefined)[] = [];
    let { lastId } = this;
    const assign = (row: LocalRow, values: Assignments): LocalRow =>
      new Map([
        ...row,
        ...values.map(([column, operand]): [string, unknown] => {
          if ("step" in operand) return [column, written[operand.step]?.get(operand.column)];
          return [column, "cell" in operand ? operand.cell : operand.value];
        }),
      ]);
    const steps = plan.steps.map((step, index): StepResult => {
      if (step.kind === "assert") return { count: step.count };
      if ("where" in step) throw new RowboundError("unsupported", "a form without a database has no writes by filter");
      const rows = tables.get(step.table.name) ?? [];
      const old = step.kind === "insert" ? undefined : rows.find((row) => row.get(ID) === step.key[0]?.[1]);
      const row = step.kind === "delete" ? undefined : assign(old ?? new Map([[ID, ++lastId]]), step.values);
      const next = [...rows.filter((other) => other !== old), ...(row ? [row] : [])];
      tables.set(
        step.table.name,
        next.sort((a, b) => Number(a.get(ID)) - Number(b.get(ID))),
      );
      written[index] = row;
      const columns = plan.readBack?.find(({ table }) => table.name === step.table.name)?.columns;
      return { count: 1, row: row && columns && cellsOf(row, columns) };
    });
    return { tables: new LocalTables(tables, lastId), steps };
  }
}

export function cellsOf(row: LocalRow, columns: readonly string[]): unknown[] {
  return columns.map((column) => row.get(column) ?? null);
}
