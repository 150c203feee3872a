import { sameData } from "../../changes/same.ts";
import type { Sort } from "../../data/api/datasource.ts";
import { conditionOf } from "../../data/shape/conditions.ts";
import type { Source } from "../../data/source/source.ts";
import { and, type Filter, toFilter } from "../../query/filter.ts";
import { batch, derive, signal, snapshot, watch } from "../../rules/live.ts";
import type { GridFilter } from "../api/options.ts";
import type { Column } from "../columns/column.ts";
import { searchFilter } from "../finding/matching.ts";
import type { Grid } from "../grid.ts";

export interface Order {
  readonly column: Column;
  readonly direction: Sort["direction"];
  /** A foreign key sorts by its label unless this says otherwise. */
  readonly by?: Sort["by"];
}

/** Past this many rows, finding the current row again in a new order costs more than it is worth. */
const MANY = 50_000;

const shared = new WeakMap<Source, Criteria>();

/**
 * The search, filters, order and groups of a datasource. The database applies what it can, on top of the datasource's
 * own filter. Since that changes the datasource, all the grids that show it have one set of criteria.
 */
export class Criteria {
  readonly search = signal("");
  readonly filters = signal<readonly GridFilter[]>([]);
  readonly order = signal<readonly Order[]>([]);
  readonly groupBy = signal<readonly Column[]>([]);
  /** Rises when rows have been read by new criteria. */
  readonly applied = signal(0);
  /** The datasource is being told. */
  applying = false;
  /** Resolves when that is done. */
  settled: Promise<void> = Promise.resolve();
  readonly #source: Source;
  readonly #grids = signal<readonly Grid[]>([]);
  readonly #base = signal<Filter | undefined>(undefined);
  readonly #stops: (() => void)[] = [];
  #given: { where?: Filter; orderBy?: readonly Sort[] } = {};

  readonly #wholeOrder = derive((): readonly Order[] => {
    const [order, groupBy] = [this.order.value, this.groupBy.value];
    const leading = groupBy.map(
      (column): Order => ({ column, direction: order.find((by) => by.column.key === column.key)?.direction ?? "asc" }),
    );
    return [...leading, ...order.filter((by) => !groupBy.some(({ key }) => key === by.column.key))];
  });

  readonly #wanted = snapshot(() => {
    const text = this.search.value.trim();
    const searched = text ? this.#grids.value.flatMap((grid) => grid.columns.shown) : [];
    const parts = [
      this.#base.value ?? [],
      this.filters.value.flatMap(({ where }) => (where ? toFilter(where) : [])),
      text ? searchFilter(this.#source, [...new Set(searched)], text.split(/\s+/)) : [],
    ].flat();
    const order = this.wholeOrder.filter(({ column }) => column.def.queryable);
    return { where: parts.length > 1 ? and(...parts) : parts[0], orderBy: order.map(sortOf) };
  });

  private constructor(source: Source) {
    this.#source = source;
  }

  /** The criteria of a grid's datasource. They end with the last grid, and leave the datasource its own filter. */
  static of(grid: Grid): Criteria {
    const criteria = shared.get(grid.source) ?? new Criteria(grid.source);
    shared.set(grid.source, criteria);
    criteria.#grids.value = [...criteria.#grids.peek(), grid];
    if (criteria.#stops.length === 0) criteria.#start(grid);
    grid.context.onClose(() => criteria.#leave(grid));
    return criteria;
  }

  /** The groups' columns, and then the order within a group. */
  get wholeOrder(): readonly Order[] {
    return this.#wholeOrder.value;
  }

  /** Whether some of the criteria can only be applied to rows in memory. */
  get local(): boolean {
    return this.filters.value.some(({ test }) => test) || this.wholeOrder.some(({ column }) => !column.def.queryable);
  }

  add(filter: GridFilter): void {
    // A wrong column throws here, before anything has changed.
    if (filter.where) conditionOf(this.#source.table, filter.where);
    if (!this.filters.value.includes(filter)) this.filters.value = [...this.filters.value, filter];
  }

  remove(filter: GridFilter): void {
    this.filters.value = this.filters.value.filter((other) => other !== filter);
  }

  /** Upwards, downwards, and then not at all. */
  cycle(column: Column, add: boolean): void {
    const order = this.order.value;
    const now = order.find((by) => by.column.key === column.key);
    const next: Order[] = now?.direction === "desc" ? [] : [{ column, direction: now ? "desc" : "asc" }];
    if (!add) this.order.value = next;
    else this.order.value = now ? order.flatMap((by) => (by === now ? next : by)) : [...order, ...next];
  }

  #start({ columns }: Grid): void {
    const source = this.#source;
    // What anyone else gives the datasource is what the grid goes on from.
    const adoptFilter = (where: Filter | undefined) => {
      if (where !== this.#given.where) this.#base.value = where;
    };
    const adoptOrder = (orderBy: readonly Sort[]) => {
      if (orderBy === this.#given.orderBy) return;
      this.order.value = orderBy.map((sort) => ({
        ...sort,
        by: sort.by ?? "value",
        column: columns.named(sort.column),
      }));
    };
    this.#stops.push(
      watch(() => source.where.value, adoptFilter),
      watch(() => source.orderBy.value, adoptOrder),
      watch(
        () => [this.#wanted.value, source.where.value, source.orderBy.value],
        () => {
          if (!this.applying) this.settled = source.store.unit.reads.add(this.#apply());
        },
      ),
    );
  }

  #leave(grid: Grid): void {
    const others = this.#grids.peek().filter((other) => other !== grid);
    if (others.length === 0) for (const stop of this.#stops.splice(0)) stop();
    this.#grids.value = others;
    if (others.length > 0) return;
    const source = this.#source;
    shared.delete(source);
    // Later, since the datasource may be about to close too.
    void Promise.resolve()
      .then(() => {
        const base = this.#base.peek();
        const narrowed = source.where.peek() === this.#given.where && !sameData(this.#given.where, base);
        return narrowed && !source.closed ? source.filter(base) : undefined;
      })
      .catch(() => {});
  }

  /** One read is out at a time. Whatever changes meanwhile is applied once, afterwards. */
  async #apply(): Promise<void> {
    const source = this.#source;
    this.applying = true;
    await undefined;
    while (!source.closed && this.#stops.length > 0) {
      const { where, orderBy } = this.#wanted.value;
      const sorts = source.orderBy.peek().map((sort) => ({ ...sort, by: sort.by ?? "value" }));
      const same = (by: Sort, index: number) => sameData({ ...by, by: by.by ?? "value" }, sorts[index]);
      if (sameData(where, source.where.peek()) && orderBy.length === sorts.length && orderBy.every(same)) break;
      this.#given = { where, orderBy };
      const reading = batch(() => {
        source.where.value = where;
        source.orderBy.value = orderBy;
        if (source.list.window.count > MANY && !source.hasChangesUnderCursor()) source.cursor.place(undefined);
        return source.list.reload("select");
      });
      // The datasource's state tells of a failure.
      await reading.catch(() => {});
      this.applied.value++;
    }
    this.applying = false;
  }
}

export function sortOf({ column, direction, by = "label" }: Order): Sort {
  return { column: column.key, direction, ...(column.def.foreignKey && by === "label" && { by }) };
}
