import { batch, derive, type ReadonlySignal, type Signal, signal } from "../../rules/live.ts";
import type { ColumnDef } from "../shape/column.ts";
import { fits, matchKey } from "../shape/column-values.ts";
import { holding, isComplete, tuplesPerQuery } from "../shape/conditions.ts";
import { targetOf } from "./reference.ts";
import type { LiveRow } from "./row.ts";
import type { Store } from "./store.ts";
import { WeakValues } from "./weak-values.ts";

/** The stored rows that hold some values. It lives as long as a row that asked for it. */
export class Slot {
  readonly values: readonly unknown[];
  readonly key: string;
  readonly rows: Signal<readonly LiveRow[] | undefined> = signal(undefined);

  constructor(values: readonly unknown[]) {
    this.values = values;
    this.key = matchKey(values);
  }
}

/** Finds the rows of a table by the values in some of its columns, and loads them many at a time. */
export class RowIndex {
  readonly store: Store;
  readonly columns: readonly ColumnDef[];
  /** The pending rows whose values in the columns are not the stored ones, by `pendingKey`. */
  readonly moved: ReadonlySignal<ReadonlyMap<string, readonly LiveRow[]>> = derive(() => this.#findMoved());
  readonly #slots = new WeakValues<string, Slot>();

  constructor(store: Store, columns: readonly string[]) {
    this.store = store;
    this.columns = store.shape.columnsNamed(columns);
  }

  slot(values: readonly unknown[]): Slot {
    const known = this.#slots.get(matchKey(values));
    if (known) return known;
    const slot = new Slot(values);
    this.#slots.set(slot.key, slot);
    const { key } = this.store.shape;
    const byKey = key.length === 1 && this.columns.length === 1 && this.columns[0]?.name === key[0];
    // A driver may hold a key as it is, or as text.
    const row =
      byKey && typeof values[0] !== "object"
        ? (this.store.byKey(values) ?? this.store.byKey(values.map(String)))
        : undefined;
    if (row && this.storedKey(row) === slot.key) slot.rows.value = [row];
    return slot;
  }

  loadedSlots(): Slot[] {
    return this.#slots.values().filter((slot) => slot.rows.peek());
  }

  isMoved(row: LiveRow): boolean {
    return !row.exists || this.columns.some((column) => row.pending.has(column));
  }

  storedKey(row: LiveRow): string {
    return matchKey(this.columns.map((column) => row.storedValue(column)));
  }

  /** Moves a row that a save has changed from one loaded slot to another. */
  refile(moves: readonly { readonly row: LiveRow; readonly from: string | undefined }[]): void {
    const changed = new Map<Slot, Set<LiveRow>>();
    const rowsOf = (key: string | undefined): Set<LiveRow> | undefined => {
      const slot = key === undefined ? undefined : this.#slots.get(key);
      const rows = slot?.rows.peek();
      if (slot && rows && !changed.has(slot)) changed.set(slot, new Set(rows));
      return slot && changed.get(slot);
    };
    for (const { row, from } of moves) {
      const to = row.exists ? this.storedKey(row) : undefined;
      if (to === from) continue;
      rowsOf(from)?.delete(row);
      rowsOf(to)?.add(row);
    }
    for (const [slot, rows] of changed) slot.rows.value = [...rows];
  }

  /** Gives what to do with the answer, so that the caller can drop one that a save has overtaken. */
  async load(slots: readonly Slot[]): Promise<() => void> {
    const found = new Map<string, LiveRow[]>(slots.map((slot) => [slot.key, []]));
    const names = this.columns.map((column) => column.name);
    // A stray value in a foreign key, such as text among integers, refers to nothing and may not be sent.
    const askable = slots.filter((slot) =>
      this.columns.every((column, index) => this.#canAsk(column, slot.values[index])),
    );
    const size = tuplesPerQuery(names);
    for (let start = 0; start < askable.length; start += size) {
      const some = askable.slice(start, start + size);
      const rows = await this.store.readAll(
        holding(
          names,
          some.map((slot) => slot.values),
        ),
      );
      const strays = rows.filter((row) => !found.get(this.storedKey(row))?.push(row));
      // The database takes as equal what is spelled apart (by a collation, say): only it can tell which is whose.
      for (const slot of strays.length > 0 ? some : []) {
        found.set(slot.key, some.length === 1 ? rows : await this.store.readAll(holding(names, [slot.values])));
      }
    }
    return () =>
      batch(() => {
        for (const slot of slots) {
          const [old, read = []] = [slot.rows.peek(), found.get(slot.key)];
          // A row with pending changes counts until its conflict is settled, even if someone else has deleted it.
          const kept = old?.filter(
            (row) => row.exists && row.dirty && this.storedKey(row) === slot.key && !read.includes(row),
          );
          const rows = kept?.length ? [...read, ...kept] : read;
          if (old?.length === rows.length && rows.every((row, index) => row === old[index])) continue;
          this.store.unit.merged ||= old !== undefined;
          slot.rows.value = rows;
        }
      });
  }

  #canAsk(column: ColumnDef, value: unknown): boolean {
    return fits(column, value) || fits(column, String(value)) || (typeof value === "string" && /^-?\d+$/.test(value));
  }

  #findMoved(): Map<string, LiveRow[]> {
    this.store.links.track();
    const moved = new Map<string, LiveRow[]>();
    for (const row of this.store.dirty) {
      const key = this.isMoved(row) ? this.#pendingKey(row) : undefined;
      if (key !== undefined && !moved.get(key)?.push(row)) moved.set(key, [row]);
    }
    return moved;
  }

  /** The id of the row that the columns refer to, if they hold a reference; else their values. */
  #pendingKey(row: LiveRow): string | undefined {
    const entries = this.columns.map((column) => row.entry(column));
    const target = entries.map(targetOf).findLast(Boolean);
    if (target) return target.id;
    const values = entries.map((entry) => (entry && "value" in entry ? entry.value : undefined));
    return isComplete(values) ? matchKey(values) : undefined;
  }
}
