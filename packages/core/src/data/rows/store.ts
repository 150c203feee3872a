import type { Cells, Condition, Query } from "../../query/query.ts";
import { batch, Pulse, type Signal, signal } from "../../rules/live.ts";
import type { Catalogue, Permissions } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { matchKey } from "../shape/column-values.ts";
import { orderingsOf } from "../shape/conditions.ts";
import type { Shape } from "../shape/shape.ts";
import type { Unit } from "../unit/unit.ts";
import { IdentityMap } from "./identity-map.ts";
import { LiveRow } from "./row.ts";

/** The most rows that one query asks for. Servers limit the size of a page. */
export const MAX_PAGE = 1000;
const KEYS_PER_QUERY = 500;

/** How the table in this catalogue differs from the one that a store was opened on. */
interface Drift {
  readonly schema: Catalogue;
  readonly dropped: readonly string[];
  readonly widened: boolean;
  readonly gone: boolean;
}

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
  #known: Drift;

  constructor(unit: Unit, shape: Shape) {
    this.unit = unit;
    this.shape = shape;
    this.#known = { schema: unit.db.schema, dropped: [], widened: false, gone: false };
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

  /** The columns that the table has lost since this store was opened. They read as NULL, and cannot be written. */
  get dropped(): readonly string[] {
    return this.#drift().dropped;
  }

  /** The table has gained columns since this store was opened, which its rows know nothing of. */
  get incomplete(): boolean {
    return this.#drift().widened;
  }

  /** The table has been dropped or renamed since this store was opened. */
  get gone(): boolean {
    return this.#drift().gone;
  }

  #drift(): Drift {
    const { db } = this.unit;
    db.reloaded.track();
    const { source, tableName, cellNames } = this.shape;
    if (this.#known.schema !== db.schema && source === tableName) {
      const gone = !db.schema.tables.some((table) => sameTable(table, tableName));
      const now = gone ? cellNames : db.shape(tableName).cellNames;
      const dropped = cellNames.filter((name) => !now.includes(name));
      this.#known = { schema: db.schema, dropped, widened: now.some((name) => !cellNames.includes(name)), gone };
    }
    return this.#known;
  }

  /** Reads cells and nothing more. */
  async select(query: Omit<Query, "from" | "columns">): Promise<readonly Cells[]> {
    const { db } = this.unit;
    const { source, cellNames } = this.shape;
    const { schema, dropped } = this.#drift();
    const columns = dropped.length > 0 ? cellNames.filter((name) => !dropped.includes(name)) : cellNames;
    try {
      const rows = await db.driver.select({ from: source, columns, ...query });
      return dropped.length > 0
        ? rows.map((cells) => cellNames.map((name) => cells[columns.indexOf(name)] ?? null))
        : rows;
    } catch (error) {
      const unfit = error instanceof RowboundError && error.code !== "unavailable" && source === this.shape.tableName;
      if (unfit && (await db.hasMovedOn(schema))) return this.select(query);
      throw error;
    }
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
    const saves = this.unit.saver.count;
    const asked = stored.filter((row) => !row.vanished);
    for (let start = 0; start < asked.length; start += KEYS_PER_QUERY) {
      const found = await this.read({
        where: this.having(asked.slice(start, start + KEYS_PER_QUERY)),
        limit: KEYS_PER_QUERY,
      });
      for (const row of found.rows) missing.delete(row);
    }
    // A row may also be missing because it has left a query's result, or because our own save has just moved it.
    const sure =
      this.shape.source === this.shape.tableName && saves === this.unit.saver.count && !this.unit.saver.sending;
    for (const row of sure ? missing : []) {
      row.vanished = true;
      this.#stored.delete(identity(row.keyCells), row);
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
    if (key !== oldKey || row.vanished) {
      row.vanished = false;
      if (oldKey !== undefined) this.#stored.delete(oldKey, row);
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
