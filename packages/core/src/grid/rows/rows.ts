import { sameData } from "../../changes/same.ts";
import { ask } from "../../data/rows/field-rules.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import type { RowWindow } from "../../data/source/window.ts";
import { derive, signal, untracked, watch } from "../../rules/live.ts";
import { compareValues } from "../columns/column.ts";
import type { Grid } from "../grid.ts";

/** The stored rows of a window, after the criteria that the database could not apply. */
interface Arranged {
  readonly window: RowWindow;
  readonly all: readonly LiveRow[];
  readonly rows: readonly LiveRow[];
  readonly criteria: readonly unknown[];
}

/**
 * A grid's rows by index: the stored ones, and the new ones after them. They are the datasource's, position for
 * position, unless it is small enough to hold whole and there is a filter or an order that only memory can apply.
 */
export class Rows {
  readonly #grid: Grid;
  /** Rises when the related rows that local criteria read have loaded. */
  readonly #readied = signal(0);
  #last: Arranged | undefined;
  #all: readonly LiveRow[] = [];

  readonly #whole = derive(() => {
    const { window } = this.#grid.source.list;
    if (!window.complete || !this.small) return undefined;
    const all = Array.from({ length: window.count }, (_, position) => window.peek(position) ?? []).flat();
    if (all.length !== this.#all.length || all.some((row, index) => row !== this.#all[index])) this.#all = all;
    return this.#all;
  });
  readonly #small = derive(() => {
    const { list, options } = this.#grid.source;
    return list.window.count <= (options.cacheSize ?? 2000);
  });
  readonly #window = derive(() => this.#grid.source.list.window);
  readonly #local = derive(() => (this.#grid.criteria.local && this.small ? this.#arrange() : undefined));

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  start(): void {
    const { context, source, criteria, summary } = this.#grid;
    const { unit } = source.store;
    const wantsAll = () => (criteria.local || summary.local) && this.small && !source.list.error.value;
    const readAll = async () => {
      const { window } = source.list;
      await source.list.read(0, (source.options.cacheSize ?? 2000) + (window.counting ? 1 : 0));
    };
    const loadRelated = async (rows: readonly LiveRow[]) => {
      let waited = false;
      await unit.whenLoaded(() => {
        this.#sorted(this.#filtered(rows));
        waited ||= unit.loads.busy;
      });
      if (waited) this.#readied.value++;
    };
    context.onClose(
      watch(
        () => wantsAll() && !this.#whole.value && this.window,
        (window) => void (window && unit.reads.add(readAll())),
      ),
    );
    context.onClose(
      watch(
        () =>
          criteria.local ? { rows: this.#whole.value, by: [criteria.filters.value, criteria.wholeOrder] } : undefined,
        (wanted) => void (wanted?.rows && unit.reads.add(loadRelated(wanted.rows))),
      ),
    );
  }

  /** The datasource's window. It is another one after each reload. */
  get window(): RowWindow {
    return this.#window.value;
  }

  /** Whether the datasource is small enough to hold whole, as far as is known. */
  get small(): boolean {
    return this.#small.value;
  }

  /** Every stored row of the grid, if all are in memory. */
  get held(): readonly LiveRow[] | undefined {
    return this.#local.value ?? this.#whole.value;
  }

  /** Local criteria are waiting for their rows. */
  get waiting(): boolean {
    return this.#local.value !== undefined && !this.#whole.value;
  }

  get stored(): number {
    return this.#local.value?.length ?? this.#grid.source.list.window.count;
  }

  get count(): number {
    return this.stored + this.#grid.source.list.added.length;
  }

  get counting(): boolean {
    return this.#grid.source.list.window.counting;
  }

  /** The index of the datasource's current row. */
  get current(): number | undefined {
    const { cursor } = this.#grid.source;
    return cursor.row && this.indexOf(cursor.row, cursor.position);
  }

  /** `position` is the row's in the datasource. */
  indexOf(row: LiveRow, position: number | undefined): number | undefined {
    const local = this.#local.value;
    if (position === undefined || position < 0) return undefined;
    if (!local) return position;
    if (!row.exists) return position - this.#grid.source.list.window.count + local.length;
    return local.includes(row) ? local.indexOf(row) : undefined;
  }

  peek(index: number): LiveRow | undefined {
    const { list } = this.#grid.source;
    const local = this.#local.value;
    return local ? (local[index] ?? list.added[index - local.length]) : list.peek(index);
  }

  async read(index: number, length: number): Promise<LiveRow[]> {
    const { list } = this.#grid.source;
    const local = this.#local.value;
    return local ? [...local, ...list.added].slice(index, index + length) : list.read(index, length);
  }

  moveTo(index: number): Promise<boolean> {
    return this.#grid.source.moveTo((this.#local.value && this.peek(index)) ?? index);
  }

  /** As in the database, rows are arranged when they are read or the criteria change: an edit or a save moves none. */
  #arrange(): readonly LiveRow[] {
    const { criteria } = this.#grid;
    const [window, all, last] = [this.window, this.#whole.value, this.#last];
    if (!all) return last && sameData(last.window.selection?.where, window.selection?.where) ? last.rows : [];
    const now = [criteria.filters.value, criteria.wholeOrder, this.#readied.value];
    let rows: readonly LiveRow[];
    if (last?.window === window && now.every((part, index) => part === last.criteria[index])) {
      const [before, still] = [new Set(last.all), new Set(all)];
      rows = [...last.rows.filter((row) => still.has(row)), ...all.filter((row) => !before.has(row))];
    } else rows = untracked(() => this.#sorted(this.#filtered(all)));
    this.#last = { window, all, rows, criteria: now };
    return rows;
  }

  #filtered(rows: readonly LiveRow[]): readonly LiveRow[] {
    const tests = this.#grid.criteria.filters.value.flatMap(({ test }) => test ?? []);
    return rows.filter((row) => tests.every((test) => ask(row, test).value));
  }

  #sorted(rows: readonly LiveRow[]): readonly LiveRow[] {
    const { criteria, source } = this.#grid;
    const order = criteria.wholeOrder;
    if (order.every(({ column }) => column.def.queryable)) return rows;
    const { compare } = new Intl.Collator(source.db.locale.tag, { numeric: true });
    const terms = order.map(({ column, direction, by }) => {
      const { def } = column;
      const byLabel = def.foreignKey && by !== "value";
      const values = new Map(rows.map((row) => [row, row.read(def)]));
      const labels = new Map(byLabel || def.type === "text" ? rows.map((row) => [row, column.text(row)]) : []);
      return (a: LiveRow, b: LiveRow) =>
        (compare(labels.get(a) ?? "", labels.get(b) ?? "") || compareValues(def, values.get(a), values.get(b))) *
        (direction === "asc" ? 1 : -1);
    });
    return rows.toSorted((a, b) => terms.reduce((result, term) => result || term(a, b), 0));
  }
}
