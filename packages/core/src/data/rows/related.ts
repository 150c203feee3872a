import { note } from "../../rules/observe.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { matchKey } from "../shape/column-values.ts";
import { isComplete } from "../shape/conditions.ts";
import type { Unit } from "../unit/unit.ts";
import { targetOf } from "./reference.ts";
import type { LiveRow } from "./row.ts";
import { RowIndex, type Slot } from "./row-index.ts";
import type { Store } from "./store.ts";

export const NOT_LOADED: unique symbol = Symbol("not loaded");
export type Loadable<T> = T | typeof NOT_LOADED;

/**
 * Follows foreign keys both ways, through pending changes. What is not in memory is asked for, together with all else
 * that is asked for in the same tick, so that a page of rows costs one query for each foreign key.
 */
export class Related {
  readonly #unit: Unit;
  readonly #indexes = new Map<Store, Map<string, RowIndex>>();
  readonly #held = new WeakMap<LiveRow, Map<string, Slot>>();
  readonly #wanted = new Map<Slot, RowIndex>();
  readonly #failed = new Map<Slot, RowIndex>();
  #loading = false;
  /** Why rows that rules are waiting for did not load. */
  failure: { readonly error: unknown } | undefined;

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** The row that `row` refers to; with `as`, the one that it refers to in the database. */
  parent(row: LiveRow, foreignKey: ForeignKey, as?: "stored"): Loadable<LiveRow | undefined> {
    const columns = row.table.columnsNamed(foreignKey.columns);
    const values = columns.map((column) => (as ? row.storedValue(column) : row.read(column)));
    const targets = as ? [] : columns.map((column) => targetOf(row.pending.get(column)?.after));
    const target = targets.findLast((other) => other && sameTable(other.table, foreignKey.table));
    if (target || !isComplete(values)) return target;
    const index = this.index(this.#unit.store(foreignKey.table), foreignKey.references);
    const pending = as ? undefined : index.moved.value.get(matchKey(values))?.[0];
    if (pending) return pending;
    const rows = this.#rowsOf(row, `${as ?? "parent"}:${foreignKey.name}`, index, values);
    return rows === NOT_LOADED ? rows : rows[0];
  }

  /** The stored row that a foreign key of `holder` would refer to, if it held these values. */
  parentBy(holder: LiveRow, foreignKey: ForeignKey, values: readonly unknown[]): Loadable<LiveRow | undefined> {
    if (!isComplete(values)) return undefined;
    const index = this.index(this.#unit.store(foreignKey.table), foreignKey.references);
    const rows = this.#rowsOf(holder, `${matchKey(values)}:${foreignKey.name}`, index, values);
    return rows === NOT_LOADED ? rows : rows[0];
  }

  /** The rows of `store` that refer to `master` now. */
  children(master: LiveRow, store: Store, foreignKey: ForeignKey): Loadable<LiveRow[]> {
    const index = this.index(store, foreignKey.columns);
    const values = this.storedKeyOf(master, foreignKey);
    const stored = values ? this.#rowsOf(master, `${store.shape.name}:${foreignKey.name}`, index, values) : [];
    if (stored === NOT_LOADED) return stored;
    const arrived = this.arrivals(master, store, foreignKey).filter((row) => row.present);
    const staying = stored.filter((row) => row.present && !index.isMoved(row));
    if (arrived.length > 0 || staying.length < stored.length) note("changed");
    return [...staying, ...arrived];
  }

  /** The pending rows of `store` that refer to `master`, and do not yet do so in the database. */
  arrivals(master: LiveRow, store: Store, foreignKey: ForeignKey): LiveRow[] {
    const moved = this.index(store, foreignKey.columns).moved.value;
    if (moved.size === 0) return [];
    master.trackStatus();
    const values = master.table.columnsNamed(foreignKey.references).map((column) => master.read(column));
    const byValue = (master.exists || master.present) && isComplete(values) ? moved.get(matchKey(values)) : undefined;
    return [...(moved.get(master.id) ?? []), ...(byValue ?? [])].sort((a, b) => a.sequence - b.sequence);
  }

  /** The rows in memory that refer to `master` now. */
  knownChildren(master: LiveRow, store: Store, foreignKey: ForeignKey, among: readonly LiveRow[]): LiveRow[] {
    const index = this.index(store, foreignKey.columns);
    const values = this.storedKeyOf(master, foreignKey);
    const key = values && matchKey(values);
    const stored = key === undefined ? [] : among.filter((row) => !index.isMoved(row) && index.storedKey(row) === key);
    return [...stored, ...this.arrivals(master, store, foreignKey)].filter((row) => row.present);
  }

  /** The values by which stored rows refer to `master`. */
  storedKeyOf(master: LiveRow, foreignKey: ForeignKey): readonly unknown[] | undefined {
    master.trackStatus();
    const values = master.table.columnsNamed(foreignKey.references).map((column) => {
      master.trackCell(column);
      return master.storedValue(column);
    });
    return isComplete(values) ? values : undefined;
  }

  index(store: Store, columns: readonly string[]): RowIndex {
    const indexes = this.#indexes.get(store) ?? new Map<string, RowIndex>();
    const name = columns.join("\0");
    const index = indexes.get(name) ?? new RowIndex(store, columns);
    this.#indexes.set(store, indexes.set(name, index));
    return index;
  }

  indexesOf(store: Store): RowIndex[] {
    return [...(this.#indexes.get(store)?.values() ?? [])];
  }

  /** A row that has just been inserted has no stored details but those of the same save, so none need be read. */
  startChildless(master: LiveRow): void {
    for (const { table, foreignKey } of master.table.referrers) {
      const store = this.#unit.openStore(table);
      const index = store && this.#indexes.get(store)?.get(foreignKey.columns.join("\0"));
      const values = index && this.storedKeyOf(master, foreignKey);
      if (index && values) this.#hold(master, `${table.name}:${foreignKey.name}`, index, values).rows.value ??= [];
    }
  }

  /** Reads again what was loaded from a store. */
  refresh(store: Store): void {
    for (const index of this.indexesOf(store)) for (const slot of index.loadedSlots()) this.#want(slot, index);
  }

  retry(): void {
    this.failure = undefined;
    const failed = [...this.#failed];
    this.#failed.clear();
    for (const [slot, index] of failed) this.#want(slot, index);
  }

  #hold(holder: LiveRow, role: string, index: RowIndex, values: readonly unknown[]): Slot {
    const slot = index.slot(values);
    this.#held.set(holder, (this.#held.get(holder) ?? new Map<string, Slot>()).set(role, slot));
    return slot;
  }

  #rowsOf(holder: LiveRow, role: string, index: RowIndex, values: readonly unknown[]): Loadable<readonly LiveRow[]> {
    const slot = this.#hold(holder, role, index, values);
    const rows = slot.rows.value;
    if (!rows && !this.#failed.has(slot)) this.#want(slot, index);
    return rows ?? NOT_LOADED;
  }

  #want(slot: Slot, index: RowIndex): void {
    if (this.#unit.closed && !this.#unit.saver.saving.peek()) return;
    this.#wanted.set(slot, index);
    if (this.#loading) return;
    this.#loading = true;
    this.#unit.loads.add(Promise.resolve().then(() => this.#load()));
  }

  async #load(): Promise<void> {
    for (const [, index] of this.#wanted) {
      const slots = [...this.#wanted].flatMap(([slot, owner]) => (owner === index ? [slot] : []));
      for (const slot of slots) this.#wanted.delete(slot);
      try {
        const saves = this.#unit.saver.count;
        const apply = await index.load(slots);
        if (saves === this.#unit.saver.count) apply();
        else for (const slot of slots) this.#wanted.set(slot, index);
        this.#unit.editor.resume();
      } catch (error) {
        this.failure = { error };
        for (const slot of slots) this.#failed.set(slot, index);
        if (!this.#unit.closed) this.#unit.report(error);
      }
    }
    this.#loading = false;
  }
}
