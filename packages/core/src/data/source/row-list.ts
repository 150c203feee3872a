import { sameData } from "../../changes/same.ts";
import type { Condition } from "../../query/query.ts";
import { batch, type ReadonlySignal, type Signal, signal, snapshot } from "../../rules/live.ts";
import type { TableName } from "../../schema/catalogue.ts";
import type { LiveRow } from "../rows/row.ts";
import { MAX_PAGE, type Store } from "../rows/store.ts";
import type { Saved } from "../saving/settle.ts";
import { columnsIn } from "../shape/conditions.ts";
import type { Source } from "./source.ts";
import { type Pin, type RowSelection, RowWindow, type WindowOptions } from "./window.ts";

/** Past this many pinned rows, a save lets the rows fall into order instead. */
const MAX_PINS = 1000;

/** `select`: the filter, order or master changed. `refresh`: asked for. `live`: unasked, so no row may jump. */
export type Occasion = "select" | "refresh" | "live";

/** The rows of a datasource: a window on the stored ones, and the new ones after them. */
export class RowList {
  readonly loading = signal(false);
  readonly error: Signal<Error | undefined> = signal(undefined);
  readonly #source: Source;
  readonly #store: Store;
  readonly #options: WindowOptions;
  readonly #window: Signal<RowWindow>;
  readonly #ownNewRows: ReadonlySignal<readonly LiveRow[]>;
  /** What was last read, which a reload has ready before it shows anything. */
  #looking = { offset: 0, limit: 1 };
  #occasion: Occasion = "live";
  #turn = 0;
  #reloading: Promise<void> | undefined;

  constructor(source: Source) {
    this.#source = source;
    this.#store = source.store;
    const size = Math.min(source.options.windowSize ?? 100, MAX_PAGE);
    const loaded = (offset: number, rows: readonly LiveRow[]): void => source.emit({ type: "loaded", offset, rows });
    this.#options = { size, capacity: source.options.cacheSize ?? 2000, loaded };
    this.#window = signal(new RowWindow(this.#store, undefined, this.#options));
    this.#ownNewRows = snapshot(() => {
      this.#store.links.track();
      void source.master?.source.cursor.row;
      return this.#store.added.filter((row) => source.belongs(row));
    });
  }

  get window(): RowWindow {
    const window = this.#window.value;
    window.changed.track();
    return window;
  }

  get added(): readonly LiveRow[] {
    if (this.#source.master) return this.#ownNewRows.value;
    this.#store.membership.track();
    return this.#store.added;
  }

  get count(): number {
    return this.window.count + this.added.length;
  }

  peek(position: number): LiveRow | undefined {
    const { window } = this;
    return position < window.count ? window.peek(position) : this.added[position - window.count];
  }

  positionOf(row: LiveRow): number | undefined {
    if (row.exists) return this.window.positionOf(row);
    const place = this.#source.master ? this.added.indexOf(row) : this.#store.placeOf(row);
    return this.added[place] === row ? this.window.count + place : undefined;
  }

  /** Asks the database where a row is not in memory. */
  async locate(row: LiveRow, window = this.window): Promise<number | undefined> {
    const known = row.exists ? window.positionOf(row) : this.positionOf(row);
    if (known !== undefined || !row.exists || row.vanished || window.complete || row.table.key.length === 0)
      return known;
    return window.locate(this.#store.having([row]));
  }

  /** Resolves when no reload that someone asked for is under way. */
  async settled(): Promise<void> {
    while (this.loading.peek()) await this.#reloading?.catch(() => {});
  }

  async read(offset: number, limit: number): Promise<LiveRow[]> {
    for (;;) {
      if (this.loading.peek()) await this.settled();
      const window = this.#window.peek();
      this.#looking = { offset, limit: Math.min(limit, this.#options.size * 3) };
      const stored = await this.#noting(window.read(offset, limit));
      if (window !== this.#window.peek() || this.loading.peek()) continue;
      const from = Math.max(0, offset - window.count);
      return stored.length < limit && !window.counting
        ? [...stored, ...this.added.slice(from, from + limit - stored.length)]
        : stored;
    }
  }

  /** Every row, through a window of its own, so that it disturbs no one and no save shifts it. */
  async *scan(): AsyncGenerator<readonly LiveRow[]> {
    await this.settled();
    const { window } = this;
    const added = new Set(this.added);
    const own = window.complete
      ? undefined
      : new RowWindow(this.#store, window.selection, { size: MAX_PAGE, capacity: 0 }, window.pins);
    if (!own) yield await window.read(0, window.count);
    for (let offset = 0; own && (own.counting || offset < own.count); offset += MAX_PAGE) {
      const rows = await own.read(offset, MAX_PAGE);
      yield added.size > 0 ? rows.filter((row) => !added.has(row)) : rows;
    }
    yield [...added].filter((row) => row.present || row.exists);
  }

  /** Shows these rows, and asks the database nothing. */
  seed(selection: RowSelection | undefined, rows: readonly LiveRow[]): void {
    const window = new RowWindow(this.#store, selection, this.#options);
    window.seed(rows);
    this.#turn++;
    this.#looking = { offset: 0, limit: 1 };
    this.#window.value = window;
    this.loading.value = false;
  }

  /** The old rows stay in view until the new ones are there. A later reload supersedes an earlier one. */
  reload(occasion: Occasion, gone?: ReadonlySet<LiveRow>): Promise<void> {
    if (occasion !== "live" && this.#occasion !== "select") this.#occasion = occasion;
    if (occasion === "select") this.#looking = { offset: 0, limit: 1 };
    const turn = ++this.#turn;
    const work = this.#load(turn, gone).finally(() => {
      if (turn === this.#turn) this.loading.value = false;
    });
    this.#reloading = this.#store.unit.reads.add(work);
    if (occasion !== "live") this.loading.value = true;
    return work.then(() => (turn === this.#turn ? this.#source.cursor.arrived() : this.settled()));
  }

  /** The other tables that the filter and the order read. */
  reaches(): TableName[] {
    const { where, orderBy = [] } = this.#window.peek().selection ?? {};
    return [...tablesIn(where), ...orderBy.flatMap(({ via = [] }) => via.map((link) => link.table))];
  }

  /** Call before a save's rows are settled, and call the result after. That gives the reload, if one is needed. */
  beforeSave(): (saved: readonly Saved[]) => Promise<void> | undefined {
    const shownAsNew = new Set(this.added);
    return (saved) => {
      const window = this.#window.peek();
      if (this.#source.master && !this.loading.peek()) window.selection = this.#source.selection();
      const own = saved.filter(({ row }) => row.store === this.#store);
      if (own.length === 0) return undefined;
      const { cellNames } = this.#store.shape;
      const { where, orderBy = [] } = window.selection ?? {};
      const deciding = [...columnsIn(where), ...orderBy.flatMap(({ column, via }) => via?.[0]?.columns ?? column)];
      const places = deciding.map((name) => cellNames.indexOf(name));
      const removed: number[] = [];
      const moved: Pin[] = [];
      let unsure = false;
      for (const { row, before } of own) {
        if (!before) unsure ||= !row.present;
        if (!before || (row.cells && places.every((place) => sameData(before[place], row.cells?.[place])))) continue;
        const position = window.positionOf(row);
        if (position === undefined) unsure ||= row.exists || !window.complete;
        else if (row.exists) moved.push({ position, row });
        else removed.push(position);
      }
      window.rearrange(
        removed,
        moved,
        [...shownAsNew].filter((row) => row.exists),
      );
      const crowded = window.pins.length > MAX_PINS;
      const lost = !this.#source.cursor.relocate();
      return crowded || unsure || lost ? this.reload(crowded ? "refresh" : "live").catch(() => {}) : undefined;
    };
  }

  async #load(turn: number, gone: ReadonlySet<LiveRow> | undefined): Promise<void> {
    const source = this.#source;
    const { unit } = this.#store;
    let held: Pin | undefined;
    while (turn === this.#turn && !source.closed) {
      const [old, saves, current] = [this.#window.peek(), unit.saver.count, source.cursor.row];
      const at = source.cursor.position;
      const kept = this.#occasion === "live" ? old.pins.filter(({ row }) => row.dirty || !gone?.has(row)) : [];
      const pins = [...kept, ...(held && held.row === current ? [held] : [])].sort((a, b) => a.position - b.position);
      const next = new RowWindow(this.#store, source.selection(), this.#options, pins);
      const position = await this.#noting(this.#fill(next, current, this.#occasion === "select" ? 0 : at), turn);
      if (turn !== this.#turn || saves !== unit.saver.count || current !== source.cursor.row) continue;
      // The row that someone is editing stays before them, even if it has left the result.
      const stays = this.#occasion !== "select" || (source.options.onLeave ?? "keep") !== "keep";
      if (current?.exists && current.dirty && position === undefined && stays && held?.row !== current) {
        held = { position: Math.max(0, Math.min(at, next.count)), row: current };
        while (pins.some((pin) => pin.position === held?.position)) held.position++;
        continue;
      }
      if (next.counting && this.#occasion !== "select") next.count = Math.max(next.count, old.count);
      batch(() => {
        const fallback = this.#occasion === "select" ? 0 : at;
        this.#occasion = "live";
        this.#window.value = next;
        this.loading.value = false;
        source.cursor.settle(position, fallback);
      });
      if (next.counting) this.#countLater(next);
      return;
    }
  }

  /** Reads what is being looked at, and gives the position of the current row. */
  async #fill(window: RowWindow, current: LiveRow | undefined, near: number): Promise<number | undefined> {
    // A pinned row may lie beyond the end by now, and only the count can tell.
    if (window.pins.length > 0) await window.recount();
    await window.read(this.#looking.offset, this.#looking.limit);
    await window.read(Math.max(0, near), 1);
    if (this.#source.options.count !== "later") await window.recount();
    return current?.exists ? this.locate(current, window) : undefined;
  }

  #countLater(window: RowWindow): void {
    // A driver that counts synchronously would otherwise hold up the first paint.
    const later = new Promise((resolve) => setTimeout(() => resolve(undefined))).then(() => {
      return window === this.#window.peek() && !this.#source.closed ? this.#noting(window.recount()) : undefined;
    });
    this.#store.unit.reads.add(later);
  }

  async #noting<T>(read: Promise<T>, turn?: number): Promise<T> {
    try {
      const result = await this.#store.unit.reads.add(read);
      if (turn === this.#turn) this.error.value = undefined;
      return result;
    } catch (error) {
      if (turn === undefined || turn === this.#turn)
        this.error.value = error instanceof Error ? error : new Error(String(error));
      throw error;
    }
  }
}

function tablesIn(condition: Condition | undefined): TableName[] {
  if (condition?.op === "related") return [condition.link.table, ...tablesIn(condition.condition)];
  if (condition?.op === "not") return tablesIn(condition.condition);
  return condition && "conditions" in condition ? condition.conditions.flatMap(tablesIn) : [];
}
