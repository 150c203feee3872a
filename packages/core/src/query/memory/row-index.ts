import { joinKeys, type ValueKey } from "./value-key.ts";

/** Finds the slots of the rows that hold given keys in some columns. As in SQL, a NULL matches nothing. */
export class RowIndex {
  // Most keys have one row, and a bare number is far smaller than a set of one.
  readonly #slots = new Map<ValueKey, number | Set<number>>();
  readonly #columns: readonly ((slot: number) => ValueKey)[];

  constructor(columns: readonly ((slot: number) => ValueKey)[]) {
    this.#columns = columns;
  }

  find(keys: readonly ValueKey[]): number[] {
    const found = this.#slots.get(joinKeys(keys)) ?? [];
    return typeof found === "number" ? [found] : [...found];
  }

  add(slot: number): void {
    const key = this.#keyAt(slot);
    if (key === null) return;
    const found = this.#slots.get(key);
    if (found instanceof Set) found.add(slot);
    else this.#slots.set(key, found === undefined ? slot : new Set([found, slot]));
  }

  remove(slot: number): void {
    const key = this.#keyAt(slot);
    const found = this.#slots.get(key);
    if (found instanceof Set && found.size > 1) found.delete(slot);
    else this.#slots.delete(key);
  }

  #keyAt(slot: number): ValueKey {
    const [only] = this.#columns;
    if (only && this.#columns.length === 1) return only(slot);
    const keys = this.#columns.map((key) => key(slot));
    return keys.includes(null) ? null : joinKeys(keys);
  }
}
