import type { Cells, Condition, Query } from "../../query/query.ts";
import { batch, Pulse, type Signal, signal } from "../../rules/live.ts";
import type { Permissions } from "../../schema/catalogue.ts";
import { matchKey } from "../shape/column-values.ts";
import { orderingsOf } from "../shape/conditions.ts";
import type { Shape } from "../shape/shape.ts";
import type { Unit } from "../unit/unit.ts";
import { IdentityMap } from "./identity-map.ts";
import { LiveRow } from "./row.ts";

/** The most rows that one query asks for. Servers limit the size of a page. */
export const MAX_PAGE = 1000;
const KEYS_PER_QUERY = 500;

export interface Policy {
  allows(action: keyof Permissions): boolean;
}

/** The rows of one table in one unit of work. It gives each stored row one identity, and knows the pending ones. */
export class Store {
  readonly unit: Unit;
  shape: Shape;
  readonly dirty = new Set<LiveRow>();
  /** The new rows, in the order in which they were made. */
  readonly added: LiveRow[] = [];
  /** Fires when `added` changes. */
  readonly membership = new Pulse();
  /** Fires when pending changes may have altered which row refers to which. */
  readonly links = new Pulse();
  /** The open datasources on this table. */
  readonly policies: Signal<readonly Policy[]> = signal([]);
  lastEntered: LiveRow | undefined;
  readonly #stored = new IdentityMap<LiveRow>();
  #clock = 0;

  constructor(unit: Unit, shape: Shape) {
    this.unit = unit;
    this.shape = shape;
  }

  /** Rows are shared, so an action is allowed if any datasource on the table allows it. */
  allows(action: keyof Permissions): boolean {
    if (this.unit.locked.value !== undefined) return false;
    const policies = this.policies.value;
    return (
      this.shape.permissions[action] && (policies.length === 0 || policies.some((policy) => policy.allows(action)))
    );
  }

  byKey(key: Cells): LiveRow | undefined {
    return this.#stored.get(identity(key));
  }

  alive(): LiveRow[] {
    return this.#stored.values();
  }

  /** Reads cells and nothing more. */
  select(query: Omit<Query, "from" | "columns">): Promise<readonly Cells[]> {
    const { host, source, cellNames } = this.shape;
    return host.driver.select({ from: source, columns: cellNames, ...query });
  }

  async read(query: Omit<Query, "from" | "columns">): Promise<{ rows: LiveRow[]; cells: readonly Cells[] }> {
    const askedAt = ++this.#clock;
    const cells = await this.select(query);
    this.unit.saver.noteRead();
    return { rows: batch(() => cells.map((row) => this.#take(row, askedAt))), cells };
  }

  /** Every row that meets a condition; or, if there are more than `most`, a few more than that. */
  async readAll(where: Condition, most = Number.POSITIVE_INFINITY): Promise<LiveRow[]> {
    const orderBy = orderingsOf(this.shape, []);
    const all: LiveRow[] = [];
    for (let last: Cells | undefined; all.length <= most; ) {
      const after = last && orderBy.length > 0 ? this.shape.keyCells.map((index) => last?.[index]) : undefined;
      const { rows, cells } = await this.read({
        where,
        orderBy,
        after,
        offset: after ? 0 : all.length,
        limit: MAX_PAGE,
      });
      all.push(...rows);
      if (rows.length < MAX_PAGE) break;
      last = cells.at(-1);
    }
    return all;
  }

  /** Reads these rows again by their keys, and gives those that are gone. */
  async reread(rows: readonly LiveRow[]): Promise<Set<LiveRow>> {
    const stored = this.shape.key.length > 0 ? rows.filter((row) => row.exists && !row.hasNullKey) : [];
    const missing = new Set(stored);
    for (let start = 0; start < stored.length; start += KEYS_PER_QUERY) {
      const some = stored.slice(start, start + KEYS_PER_QUERY);
      const found = await this.read({ where: this.having(some), limit: KEYS_PER_QUERY });
      for (const row of found.rows) missing.delete(row);
    }
    return missing;
  }

  having(rows: readonly LiveRow[]): Condition {
    return { op: "keys", columns: this.shape.key, keys: rows.map((row) => row.keyCells) };
  }

  #take(cells: Cells, askedAt: number): LiveRow {
    const key = this.#identityOf(cells);
    let row = key === undefined ? undefined : this.#stored.get(key);
    if (!row) {
      row = new LiveRow(this, cells);
      if (key !== undefined) this.#stored.set(key, row);
    } else if (row.readAt > askedAt || this.unit.saver.isSending(row)) return row;
    else row.replaceCells(cells);
    row.readAt = askedAt;
    return row;
  }

  /** Takes in rows that are already at hand. */
  adopt(rows: readonly Cells[]): LiveRow[] {
    const now = ++this.#clock;
    return batch(() => rows.map((cells) => this.#take(cells, now)));
  }

  /** Records what a save made of a row. `undefined` means that the database no longer has it. */
  restate(row: LiveRow, cells: Cells | undefined, ours?: Parameters<LiveRow["replaceCells"]>[1]): void {
    const existed = row.exists;
    const oldKey = row.cells && this.#identityOf(row.cells);
    const key = cells && this.#identityOf(cells);
    if (key !== oldKey) {
      this.#stored.delete(oldKey, row);
      if (key !== undefined) this.#stored.set(key, row);
    }
    row.replaceCells(cells, ours);
    row.readAt = ++this.#clock;
    if (existed !== row.exists) row.statusChanged();
  }

  /** Call after anything that may change whether a row is pending or new. */
  account(row: LiveRow): void {
    const dirty = row.dirty;
    if (dirty !== this.dirty.has(row)) {
      if (dirty) this.dirty.add(row);
      else this.dirty.delete(row);
      row.origin = dirty ? (row.origin ?? row.cells) : undefined;
    }
    this.unit.account(row, dirty);
    const place = this.placeOf(row);
    const listed = this.added[place] === row;
    if (listed === (row.present && !row.exists)) return;
    if (listed) this.added.splice(place, 1);
    else this.added.splice(place, 0, row);
    this.membership.fire();
    this.links.fire();
  }

  /** Where a row is, or would go, in `added`. */
  placeOf(row: LiveRow): number {
    let [low, high] = [0, this.added.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.added[middle]?.sequence ?? 0) < row.sequence) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #identityOf(cells: Cells): unknown {
    const { keyCells } = this.shape;
    if (keyCells.length === 1) {
      const cell = cells[keyCells[0] ?? 0];
      return typeof cell === "object" ? (cell === null ? undefined : identity([cell])) : cell;
    }
    const key = keyCells.map((index) => cells[index]);
    return key.length === 0 || key.includes(null) ? undefined : identity(key);
  }
}

/** A plain cell is its own map key, which spares a string for each row. */
function identity(key: Cells): unknown {
  if (key.length === 1 && typeof key[0] !== "object") return key[0];
  return `\0${matchKey(key.map((cell) => (typeof cell === "string" ? `'${cell}` : cell)))}`;
}
