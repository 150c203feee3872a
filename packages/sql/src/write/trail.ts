import type { Cell, Cells, CellsByColumn, Condition, Step } from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import type { Context } from "../compile/scope.ts";

/** A row that a step inserted or updated. */
export interface WrittenRow {
  /** Finds the row now, whatever later steps did to its key. Empty if nothing can; `undefined` once it is deleted. */
  locator: CellsByColumn | undefined;
  /** The cells that later steps take from it. */
  readonly handed?: CellsByColumn;
}

/** What a plan has done so far. */
export class Trail {
  /** Replaced when the transaction changes the schema. */
  context: Context;
  steps: readonly Step[] = [];
  rows: (WrittenRow | undefined)[] = [];
  /** The step that is running. `undefined` before the first and after the last. */
  current: number | undefined;
  /** The batches that were written, each under a savepoint. */
  batches = 0;
  /** The written rows by their locators. Most plans never move or delete a written row, so it is filled on demand. */
  #byLocator = new Map<string, WrittenRow[]>();
  #indexed = 0;

  constructor(context: Context) {
    this.context = context;
  }

  start(steps: readonly Step[]): void {
    this.steps = steps;
    this.rows = [];
    this.#byLocator.clear();
    this.#indexed = 0;
  }

  /** The step at `index` gave a row another locator, or deleted it. Earlier steps that wrote the row follow it. */
  move(index: number, from: CellsByColumn, to: CellsByColumn | undefined): void {
    for (; this.#indexed < index; this.#indexed++) {
      const row = this.rows[this.#indexed];
      if (row?.locator) this.#file(this.#idOf(this.#indexed, row.locator), [row]);
    }
    if (this.#byLocator.size === 0) return;
    const id = this.#idOf(index, from);
    const moved = this.#byLocator.get(id) ?? [];
    this.#byLocator.delete(id);
    for (const row of moved) row.locator = to;
    if (to) this.#file(this.#idOf(index, to), moved);
  }

  /** These steps' rows, in groups that are found by the same columns. */
  groups(indexes: Iterable<number>): { columns: string[]; keys: Cells[]; indexes: number[] }[] {
    const groups: ReturnType<Trail["groups"]> = [];
    let group: (typeof groups)[number] | undefined;
    for (const index of indexes) {
      const locator = this.rows[index]?.locator;
      if (!locator?.length) continue;
      if (!group || !hasColumns(locator, group.columns))
        group = groups.find(({ columns }) => hasColumns(locator, columns));
      if (!group) {
        group = { columns: locator.map(([name]) => name), keys: [], indexes: [] };
        groups.push(group);
      }
      group.keys.push(locator.map((pair) => pair[1]));
      group.indexes.push(index);
    }
    return groups;
  }

  /** Holds for the rows that these steps wrote. */
  writtenBy(indexes: Iterable<number>): Condition {
    return { op: "or", conditions: this.groups(indexes).map(({ columns, keys }) => ({ op: "keys", columns, keys })) };
  }

  #idOf(index: number, locator: CellsByColumn): string {
    const step = this.steps[index];
    return `${step && tableId(step.table)}\0${idOfCells(locator.flat())}`;
  }

  #file(id: string, rows: readonly WrittenRow[]): void {
    this.#byLocator.set(id, [...(this.#byLocator.get(id) ?? []), ...rows]);
  }
}

export function hasColumns(cells: CellsByColumn, columns: readonly string[]): boolean {
  return cells.length === columns.length && cells.every((pair, index) => pair[0] === columns[index]);
}

/** Holds for the row with these cells. */
export function withKey(key: CellsByColumn): Condition {
  return { op: "keys", columns: key.map(([name]) => name), keys: [key.map(([, cell]) => cell)] };
}

/** A map key that is the same for the same cells. */
export function idOfCells(cells: readonly Cell[]): string | number {
  const only = cells[0];
  if (cells.length === 1 && typeof only === "number") return only;
  return JSON.stringify(cells, (_, cell) => (typeof cell === "bigint" ? { bigint: String(cell) } : cell));
}
