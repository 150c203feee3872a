/**
 * The stored rows of one selection, by position. It reads them a window at a time and keeps a bounded number.
 *
 * A row that a save has added or changed must stay in its place, though the database would now sort it elsewhere or
 * filter it out. Such a row is pinned: queries leave it out, and it is put back at its position between their rows.
 */
import type { Cells, Condition, Ordering, Search } from "../../query/query.ts";
import { Pulse } from "../../rules/live.ts";
import type { LiveRow } from "../rows/row.ts";
import { MAX_PAGE, type Store } from "../rows/store.ts";
import { allOf } from "../shape/conditions.ts";

export interface RowSelection {
  readonly where: Condition | undefined;
  readonly orderBy: readonly Ordering[];
}

export interface Pin {
  position: number;
  readonly row: LiveRow;
}

export interface WindowOptions {
  readonly size: number;
  readonly capacity: number;
  loaded?(offset: number, rows: readonly LiveRow[]): void;
}

/** From here on, the far half of the rows is cheaper to read from the end. */
const FAR = 5000;

export class RowWindow {
  readonly store: Store;
  /** None for the details of a master that is not stored yet. */
  selection: RowSelection | undefined;
  /** By position. */
  pins: Pin[];
  count = 0;
  /** `count` is only what is known so far. */
  counting: boolean;
  readonly changed = new Pulse();
  readonly #options: WindowOptions;
  #rows = new Map<number, LiveRow>();
  /** The sort cells of the rows at the ends of each read, as they were read, to go on from by keyset. */
  readonly #edges = new Map<number, Cells>();
  readonly #flights = new Set<{ start: number; end: number; done: Promise<unknown> }>();
  #positions: Map<LiveRow, number> | undefined;
  #generation = 0;

  constructor(store: Store, selection: RowSelection | undefined, options: WindowOptions, pins: readonly Pin[] = []) {
    this.store = store;
    this.selection = selection;
    this.#options = options;
    this.pins = pins.map((pin) => ({ ...pin }));
    this.counting = selection !== undefined;
  }

  get complete(): boolean {
    return !this.counting && this.#rows.size >= this.count;
  }

  peek(position: number): LiveRow | undefined {
    return this.#rows.get(position);
  }

  positionOf(row: LiveRow): number | undefined {
    if (!this.#positions) {
      this.#positions = new Map(this.pins.map((pin) => [pin.row, pin.position]));
      for (const [position, other] of this.#rows) this.#positions.set(other, position);
    }
    return this.#positions.get(row);
  }

  /** Takes all the rows of the selection, which are already at hand. */
  seed(rows: readonly LiveRow[]): void {
    this.#rows = new Map(rows.map((row, position) => [position, row]));
    this.#setCount(rows.length);
  }

  async read(offset: number, limit: number): Promise<LiveRow[]> {
    const { size } = this.#options;
    let generation = this.#generation;
    let found: LiveRow[] = [];
    while (found.length < limit && (this.counting || offset + found.length < this.count)) {
      const at = offset + found.length;
      const cached = this.#rows.get(at);
      if (cached) {
        found.push(cached);
        continue;
      }
      const flight = [...this.#flights].find(({ start, end }) => start <= at && at < end);
      let start = at;
      while (start % size > 0 && !this.#rows.has(start - 1)) start--;
      let end = at + 1;
      const most = Math.min(
        Math.ceil((offset + limit) / size) * size,
        start + MAX_PAGE,
        this.counting ? Infinity : this.count,
      );
      while (end < most && !this.#rows.has(end)) end++;
      // Of a long read, only the last rows would stay in the cache.
      const kept =
        Math.min(offset + limit, this.counting ? Infinity : this.count) - end <= this.#options.capacity ||
        end - start < MAX_PAGE;
      const rows = await (flight ? flight.done.then(() => undefined) : this.#fly(start, end, kept));
      if (generation !== this.#generation) [generation, found] = [this.#generation, []];
      else if (rows) {
        found.push(...rows.slice(at - start, offset + limit - start));
        if (rows.length < end - start) break;
      }
    }
    return found;
  }

  async recount(): Promise<void> {
    while (this.counting && this.selection) {
      const generation = this.#generation;
      const { host, source } = this.store.shape;
      const [group] = await host.driver.aggregate({ from: source, where: this.#where(), measures: [{ fn: "count" }] });
      if (generation === this.#generation && this.counting)
        this.#setCount(Number(group?.values[0] ?? 0) + this.pins.length);
    }
  }

  /** The position of the nearest row that the database finds to match, pins aside. `undefined` too if it cannot search. */
  async locate(
    match: Condition,
    { start, backwards }: Pick<Search, "start" | "backwards"> = {},
  ): Promise<number | undefined> {
    const { host, source } = this.store.shape;
    if (!this.selection) return undefined;
    const from = start === undefined ? undefined : start - this.#pinsBefore(backwards ? start + 1 : start);
    if (from !== undefined && from < 0) return undefined;
    const search = {
      from: source,
      where: this.#where(),
      orderBy: this.selection.orderBy,
      match,
      start: from,
      backwards,
    };
    const found = await host.driver.locate?.(search);
    return found === undefined
      ? undefined
      : this.pins.reduce((position, pin) => position + (pin.position <= position ? 1 : 0), found);
  }

  /** Applies a save: closes the gaps of the rows at `removed`, pins the `moved` ones, and appends the new ones. */
  rearrange(removed: readonly number[], moved: readonly Pin[], appended: readonly LiveRow[]): void {
    const gaps = new Set(removed);
    const pinned = new Map([...this.pins, ...moved].map(({ position, row }) => [position, row]));
    const shifted = new Map<number, number>();
    let passed = 0;
    for (const position of [...new Set([...this.#rows.keys(), ...pinned.keys()])].sort((a, b) => a - b)) {
      if (gaps.has(position)) passed++;
      else shifted.set(position, position - passed);
    }
    const move = (rows: ReadonlyMap<number, LiveRow>): [number, LiveRow][] =>
      [...rows].flatMap(([position, row]) => (shifted.has(position) ? [[shifted.get(position) ?? 0, row]] : []));
    this.count -= gaps.size;
    const tail = appended.map((row): [number, LiveRow] => [this.count++, row]);
    this.#rows = new Map([...move(this.#rows), ...tail]);
    this.pins = [...move(pinned), ...tail].sort(([a], [b]) => a - b).map(([position, row]) => ({ position, row }));
    this.#invalidate();
    this.#moved();
  }

  #invalidate(): void {
    this.#edges.clear();
    this.#flights.clear();
    this.#generation++;
  }

  #moved(): void {
    this.#positions = undefined;
    this.changed.fire();
  }

  #where(): Condition | undefined {
    const pinned = this.pins.map((pin) => pin.row).filter((row) => row.exists && !row.vanished);
    return allOf(
      this.selection?.where,
      pinned.length > 0 ? { op: "not", condition: this.store.having(pinned) } : undefined,
    );
  }

  #pinsBefore(position: number): number {
    return this.pins.filter((pin) => pin.position < position).length;
  }

  #setCount(count: number): void {
    this.count = count;
    this.counting = false;
    for (const [index, pin] of this.pins.entries()) {
      const last = count - this.pins.length + index;
      if (pin.position <= last) continue;
      // Rows before it have gone, so whatever was read around it is out of place.
      pin.position = last;
      this.#rows.clear();
      this.#invalidate();
    }
    this.#moved();
  }

  #fly(start: number, end: number, kept: boolean): Promise<LiveRow[]> {
    const done = this.#fetch(start, end, kept).finally(() => this.#flights.delete(flight));
    const flight = { start, end, done };
    this.#flights.add(flight);
    return done;
  }

  async #fetch(start: number, end: number, kept: boolean): Promise<LiveRow[]> {
    const generation = this.#generation;
    const pins = this.pins.filter((pin) => pin.position >= start);
    const limit = end - start - pins.filter((pin) => pin.position < end).length;
    const { rows: read, cells } = await this.#query(start, end, limit);
    if (generation !== this.#generation) return [];

    const rows = [...read];
    const short = read.length < limit;
    // Where the rows have run out early, the pins beyond close up to them.
    for (const pin of pins)
      if (pin.position < end || (short && read.length > 0)) rows.splice(pin.position - start, 0, pin.row);
    if (kept) this.#keep(start, rows);
    if (this.#edges.size > this.#options.capacity) this.#edges.clear();
    if (cells[0] && !short) this.#edges.set(-start - 1, cells[0]).set(end, cells.at(-1) as Cells);
    if (short && (read.length > 0 || start <= this.count)) {
      this.#setCount(Math.max(start + rows.length, start - this.#pinsBefore(start) + read.length + this.pins.length));
    } else if (this.counting && !short) this.count = Math.max(this.count, end);
    this.#moved();
    this.#options.loaded?.(start, rows);
    return rows;
  }

  /** The rows that were read first make room. */
  #keep(start: number, rows: readonly LiveRow[]): void {
    for (const [index, row] of rows.entries()) this.#rows.set(start + index, row);
    for (const position of this.#rows.keys()) {
      if (this.#rows.size <= Math.max(this.#options.capacity, rows.length)) break;
      this.#rows.delete(position);
    }
  }

  async #query(start: number, end: number, limit: number): ReturnType<Store["read"]> {
    if (!this.selection || limit === 0) return { rows: [], cells: [] };
    const { orderBy } = this.selection;
    const where = this.#where();
    const after = this.#keyset(this.#edges.get(start));
    if (after) return this.store.read({ where, orderBy, after, limit });

    const before = this.#keyset(this.#edges.get(-end - 1));
    if (this.store.shape.key.length > 0 && (before || (!this.counting && start > FAR && start > this.count / 2))) {
      const reversed = orderBy.map((by): Ordering => ({ ...by, direction: by.direction === "asc" ? "desc" : "asc" }));
      const offset = before ? 0 : this.count - end - (this.pins.length - this.#pinsBefore(end));
      const { rows, cells } = await this.store.read({ where, orderBy: reversed, after: before, offset, limit });
      if (rows.length === limit) return { rows: rows.reverse(), cells: [...cells].reverse() };
    }
    return this.store.read({ where, orderBy, offset: start - this.#pinsBefore(start), limit });
  }

  #keyset(cells: Cells | undefined): Cells | undefined {
    const { shape } = this.store;
    const orderBy = this.selection?.orderBy ?? [];
    const comparable = ({ column, via }: Ordering): boolean =>
      !via && (shape.key.includes(column) || !["bytes", "json", "other"].includes(shape.column(column).type));
    if (!cells || shape.key.length === 0 || !orderBy.every(comparable)) return undefined;
    return orderBy.map(({ column }) => cells[shape.cellNames.indexOf(column)]);
  }
}
