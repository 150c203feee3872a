import type { ColumnSchema, TableSchema } from "../../schema/catalogue.ts";
import { unknownColumn } from "../../schema/names.ts";
import { type CellCodec, codecOf } from "./cell-codec.ts";
import { RowIndex } from "./row-index.ts";
import { keyerOf, type ValueKey } from "./value-key.ts";
import { everySlot, firstPast, type View } from "./view.ts";

export type HeldRow = Readonly<Record<string, unknown>>;

export interface StoredColumn {
  readonly schema: ColumnSchema;
  readonly codec: CellCodec;
  /** What the row holds, or `null`. */
  held(slot: number): unknown;
  value(slot: number): unknown;
  key(slot: number): ValueKey;
  keyOf(value: unknown): ValueKey;
}

/** Beyond this many changed rows, it is as cheap to build a view again as to patch it. */
const MOST_STALE = 5000;

/**
 * The rows of one table. The array that it was given is neither copied nor changed: writes lie over it. A row is known
 * by its slot, which is its position in that array or, for a new row, beyond its end. Slots never shift.
 */
export class StoredTable {
  readonly schema: TableSchema;
  /** Filtered and sorted lists of slots, the one used last at the end. */
  readonly views = new Map<string, View>();
  /** Rises with each write. */
  version = 0;
  /** The slots, empty ones included. */
  length: number;
  /** The rows. */
  count: number;
  readonly #given: readonly object[];
  #written = new Map<number, HeldRow | null>();
  readonly #columns = new Map<string, StoredColumn>();
  readonly #indexes = new Map<string, RowIndex>();
  readonly #rising = new Map<string, boolean>();
  #identities: { readonly ofGiven: Map<number, number>; last: number | bigint } | undefined;

  constructor(schema: TableSchema, rows: readonly object[] = []) {
    this.schema = schema;
    this.#given = rows;
    this.length = this.count = rows.length;
  }

  /** A table with the same rows that can be written apart from this one. */
  fork(schema = this.schema): StoredTable {
    const fork = new StoredTable(schema, this.#given);
    fork.#written = new Map(this.#written);
    fork.#identities = this.#identities && { ...this.#identities };
    fork.length = this.length;
    fork.count = this.count;
    return fork;
  }

  row(slot: number): HeldRow | undefined {
    const written = this.#written.size > 0 ? this.#written.get(slot) : undefined;
    return (written === undefined ? (this.#given[slot] as HeldRow | undefined) : written) ?? undefined;
  }

  /** Writes a row, or with `undefined` empties its slot. An update says which columns it has `set`. */
  put(slot: number, row: HeldRow | undefined, set?: ReadonlyMap<string, unknown>): void {
    if (this.row(slot)) {
      for (const index of this.#indexes.values()) index.remove(slot);
      this.count--;
    }
    this.#written.set(slot, row ?? null);
    this.length = Math.max(this.length, slot + 1);
    if (row) {
      for (const index of this.#indexes.values()) index.add(slot);
      this.count++;
    }
    this.version++;
    for (const name of this.#rising.keys()) if (!set || set.has(name)) this.#rising.set(name, false);
    for (const [name, view] of this.views) {
      if (set && !view.columns.some((column) => set.has(column))) continue;
      if (view.stale.add(slot).size > MOST_STALE) this.views.delete(name);
    }
  }

  column(name: string): StoredColumn {
    const known = this.#columns.get(name);
    if (known) return known;
    const { columns, rowId } = this.schema;
    const schema: ColumnSchema | undefined =
      name === rowId ? { name, type: "integer", nullable: false } : columns.find((column) => column.name === name);
    if (!schema) {
      const names = columns.map((column) => column.name);
      throw unknownColumn(this.schema.name, name, names);
    }
    const held = name === rowId ? (slot: number) => slot + 1 : this.#reader(schema);
    const [codec, keyOf] = [codecOf(schema), keyerOf(schema)];
    const value = (slot: number) => codec.value(held(slot));
    const column = { schema, codec, held, value, keyOf, key: (slot: number) => keyOf(value(slot)) };
    this.#columns.set(name, column);
    return column;
  }

  /** Whether each slot is known to hold a greater integer in this column than the last, as keys mostly do. */
  rises(name: string): boolean {
    const rising =
      this.#rising.get(name) ??
      (this.#written.size === 0 &&
        this.column(name).schema.type === "integer" &&
        risesIn(this.#given as readonly HeldRow[], name));
    this.#rising.set(name, rising);
    return rising;
  }

  /** The slots of the rows that hold these values. The first search by some columns builds their index. */
  find(names: readonly string[], values: readonly unknown[]): number[] {
    const columns = names.map((name) => this.column(name));
    const keys = columns.map(({ keyOf, codec }, index) => keyOf(codec.value(values[index])));
    if (keys.includes(null)) return [];
    if (names.length === 1 && names[0] === this.schema.rowId) {
      return typeof keys[0] === "number" && this.row(keys[0] - 1) ? [keys[0] - 1] : [];
    }
    const id = names.join("\0");
    const [[only], [wanted]] = [columns, keys];
    if (only && names.length === 1 && typeof wanted === "number" && this.rises(id)) {
      const slot = firstPast(everySlot(this.length), (other) => Number(only.key(other)) >= wanted);
      return slot < this.length && only.key(slot) === wanted ? [slot] : [];
    }
    let index = this.#indexes.get(id);
    if (!index) {
      index = new RowIndex(columns.map((column) => column.key));
      for (let slot = 0; slot < this.length; slot++) if (this.row(slot)) index.add(slot);
      this.#indexes.set(id, index);
    }
    return index.find(keys);
  }

  /** Gives a number that the identity column has never held, and notes one that it is given. */
  identity(column: string, given?: unknown): unknown {
    const identities = this.#numbering(column);
    if (given === undefined) {
      const { last } = identities;
      identities.last = last >= Number.MAX_SAFE_INTEGER ? BigInt(last) + 1n : Number(last) + 1;
      return identities.last;
    }
    identities.last = greater(identities.last, given);
    return given;
  }

  #reader({ name, generated, defaultValue = null }: ColumnSchema): (slot: number) => unknown {
    const inherited = name in Object.prototype;
    return (slot) => {
      const row = this.row(slot);
      const held = row && (!inherited || Object.hasOwn(row, name)) ? row[name] : undefined;
      if (held !== undefined) return held;
      return generated ? (this.#numbering(name).ofGiven.get(slot) ?? null) : defaultValue;
    };
  }

  /** Given rows that bring no number of their own follow, in their order, those that do. */
  #numbering(column: string) {
    if (!this.#identities) {
      const given = this.#given as readonly HeldRow[];
      let last = given.reduce<number | bigint>((most, row) => greater(most, row[column]), 0);
      const ofGiven = new Map<number, number>();
      given.forEach((row, slot) => {
        if (row[column] !== undefined) return;
        last = Number(last) + 1;
        ofGiven.set(slot, last);
      });
      this.#identities = { ofGiven, last };
    }
    return this.#identities;
  }
}

function risesIn(rows: readonly HeldRow[], column: string): boolean {
  let last = Number.NEGATIVE_INFINITY;
  for (let slot = 0; slot < rows.length; slot++) {
    const held = rows[slot]?.[column];
    if (typeof held !== "number" || !(held > last)) return false;
    last = held;
  }
  return true;
}

function greater(most: number | bigint, held: unknown): number | bigint {
  return (typeof held === "number" || typeof held === "bigint") && held > most ? held : most;
}
