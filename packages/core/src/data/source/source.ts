import { Observable, Subject } from "rxjs";
import type { ChangeSet } from "../../changes/change-set.ts";
import { type Filter, toFilter, type Where } from "../../query/filter.ts";
import type { Issue, Outcome } from "../../rules/issue.ts";
import { batch, guarded, type Live, type Signal, signal } from "../../rules/live.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { ForeignKey, Permissions } from "../../schema/catalogue.ts";
import type { TableRef } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Database } from "../api/database.ts";
import type * as Api from "../api/datasource.ts";
import type { Row } from "../api/row.ts";
import type { Difference, SaveOptions, SaveResult } from "../api/saving.ts";
import { revertAll } from "../editing/deletion.ts";
import { travel } from "../editing/replay.ts";
import { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import { validate } from "../saving/review.ts";
import { allOf, conditionOf, holding, orderingsOf, sortsOf } from "../shape/conditions.ts";
import type { Shape } from "../shape/shape.ts";
import { differencesOf } from "../unit/pending-changes.ts";
import { duplicateRow, insertInto } from "./adding.ts";
import { editAsOne } from "./batch.ts";
import { Cursor } from "./cursor.ts";
import { refersTo, rowsLeadingTo } from "./following.ts";
import { openLinks } from "./links.ts";
import { openDetail, openFilters, openTable } from "./opening.ts";
import { aggregateRows, findText, getByKey } from "./questions.ts";
import { RowList } from "./row-list.ts";
import { columnOf, stateOf } from "./source-state.ts";
import type { RowSelection } from "./window.ts";

export interface Master {
  readonly source: Source;
  readonly foreignKey: ForeignKey;
}

/** What core's own functions may use of a datasource. */
export function sourceOf<R, S>(datasource: Api.Datasource<R, S>): Source {
  if (datasource instanceof Source) return datasource;
  throw new RowboundError("invalid-datasource", "pass the datasource that `await db.open(…)` gives");
}

/** A datasource: a thin front over its list of rows, its cursor, and the unit of work that it is part of. */
export class Source implements Api.Datasource {
  readonly store: Store;
  readonly options: Api.OpenOptions;
  readonly master: Master | undefined;
  readonly list: RowList;
  readonly cursor: Cursor;
  readonly details: Source[] = [];
  /** Whatever else loads rows for the current row. A move waits for these too. */
  readonly followers = new Set<() => Promise<void>>();
  readonly where: Signal<Filter | undefined>;
  readonly orderBy: Signal<readonly Api.Sort[]>;
  readonly events$: Observable<Api.DatasourceEvent>;
  /** Filters that `filter` does not replace. */
  fixed: readonly object[];
  closed = false;
  readonly #permissions: Signal<Partial<Permissions>>;
  readonly #events = new Subject<Api.DatasourceEvent>();
  readonly #columns = new Map<string, Api.Column>();
  readonly #live: Live<Api.DatasourceState>;

  constructor(store: Store, options: Api.OpenOptions, master?: Master, fixed?: object) {
    const { unit, shape } = store;
    unit.requireOpen();
    if (shape.unreadableReason)
      throw new RowboundError("unreadable", `${shape.name} cannot be read. ${shape.unreadableReason}`);
    this.store = store;
    this.options = options;
    this.master = master;
    this.fixed = fixed ? [fixed] : [];
    this.where = signal(options.where && toFilter(options.where));
    this.orderBy = signal(sortsOf(shape, options.orderBy ?? []));
    this.#permissions = signal(options.permissions ?? {});
    this.list = new RowList(this);
    this.cursor = new Cursor(this);
    this.#live = stateOf(this);
    // RxJS's `merge` would add 2 kB to every page.
    const events = new Observable<Api.DatasourceEvent>((subscriber) => {
      subscriber.add(unit.events.subscribe((event) => subscriber.next(event)));
      return this.#events.subscribe(subscriber);
    });
    this.events$ = guarded(events, unit.report);
  }

  /** Joins the unit of work, with no rows yet. */
  attach(): this {
    this.store.unit.sources.add(this);
    this.store.policies.value = [...this.store.policies.peek(), this];
    this.master?.source.details.push(this);
    return this;
  }

  async start(): Promise<this> {
    try {
      this.fixed = [...this.fixed, ...(await openFilters(this))];
      await this.attach().list.reload("select");
      const { error } = this.state;
      if (error) throw error;
      return this;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** What the database is asked for. There is nothing to ask while the master is not stored. */
  selection(where = this.where.peek(), orderBy = this.orderBy.peek()): RowSelection | undefined {
    const { shape, unit } = this.store;
    const conditions = [...this.fixed, where].map((filter) => filter && conditionOf(shape, filter));
    const orderings = orderingsOf(shape, orderBy);
    if (!this.master) return { where: allOf(...conditions), orderBy: orderings };
    const { source, foreignKey } = this.master;
    const key = source.cursor.row && unit.related.storedKeyOf(source.cursor.row, foreignKey);
    return key && { where: allOf(holding(foreignKey.columns, [key]), ...conditions), orderBy: orderings };
  }

  /** The master has moved. Its old details go at once: they must never show under another row. */
  follow(): void {
    const selection = this.selection();
    this.list.seed(undefined, []);
    this.cursor.place(undefined);
    if (selection) this.list.reload("select").catch(() => {});
    else this.cursor.repair();
  }

  /** Whether a row of the table is, by its pending values, one of this datasource's. */
  belongs(row: LiveRow): boolean {
    return !this.master || refersTo(row, this.master.foreignKey, this.master.source.cursor.row);
  }

  hasChangesUnderCursor(): boolean {
    if (!this.master) return this.store.unit.dirtyRows.size > 0;
    const pendingIn = (detail: Source): boolean =>
      [...detail.store.dirty].some((row) => detail.belongs(row)) || detail.hasChangesUnderCursor();
    return !!this.cursor.row?.dirty || this.details.some(pendingIn);
  }

  reveal(rows: ReadonlySet<LiveRow>): void {
    const candidates = rowsLeadingTo(this, rows);
    if (candidates.some((row) => row === this.cursor.row)) return;
    for (const row of candidates.slice(0, 10)) {
      const position = this.list.positionOf(row);
      if (position === undefined) continue;
      this.cursor.place(row, position);
      return;
    }
  }

  /** Loads what the computed and joined columns of these rows need. */
  prepare(rows: readonly LiveRow[]): Promise<void> | undefined {
    const { shownComputed } = this.table;
    if (shownComputed.length === 0) return undefined;
    return this.store.unit.whenLoaded(() => {
      for (const row of rows) for (const column of shownComputed) row.read(column);
    });
  }

  allows(action: keyof Permissions): boolean {
    return (
      this.store.unit.locked.value === undefined &&
      this.table.permissions[action] &&
      this.#permissions.value[action] !== false
    );
  }

  emit(event: Api.DatasourceEvent): void {
    this.#events.next(Object.freeze(event));
  }

  own(row: Row): LiveRow {
    if (row instanceof LiveRow && row.store === this.store) return row;
    throw new RowboundError(
      "wrong-row",
      `that is not a row of ${this.table.name} in this unit of work; read it through this datasource`,
    );
  }

  get db(): Database {
    return this.store.unit.db;
  }

  get table(): Shape {
    return this.store.shape;
  }

  get state(): Api.DatasourceState {
    return this.#live.state;
  }

  get state$(): Observable<Api.DatasourceState> {
    return this.#live.state$;
  }

  get changes(): ChangeSet {
    return this.store.unit.changes.value;
  }

  column(name: string): Api.Column {
    const column = this.#columns.get(name) ?? columnOf(this, this.table.column(name));
    this.#columns.set(name, column);
    return column;
  }

  async rows(offset: number, limit: number): Promise<LiveRow[]> {
    if (!(Number.isInteger(offset) && offset >= 0 && limit >= 0)) {
      throw new RowboundError("invalid-range", `rows(${offset}, ${limit}) needs an offset and a limit, both 0 or more`);
    }
    const rows = await this.#open().list.read(offset, Math.floor(limit));
    await this.prepare(rows);
    return rows;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<LiveRow> {
    for await (const rows of this.#open().list.scan()) {
      await this.prepare(rows);
      for (const row of rows) yield row;
    }
  }

  async filter(where: Where | undefined): Promise<void> {
    return this.#select(where && toFilter(where), this.orderBy.peek());
  }

  async sort(orderBy: Api.OrderBy): Promise<void> {
    return this.#select(this.where.peek(), sortsOf(this.table, orderBy));
  }

  #select(where: Filter | undefined, orderBy: readonly Api.Sort[]): Promise<void> {
    // A wrong column throws here, before anything has changed.
    this.#open().selection(where, orderBy);
    return batch(() => {
      this.where.value = where;
      this.orderBy.value = orderBy;
      return this.list.reload("select");
    });
  }

  async refresh(): Promise<void> {
    const family = (source: Source): Source[] => [source, ...source.details.flatMap(family)];
    const { refresher, reads } = this.#open().store.unit;
    return reads.add(refresher.refresh(family(this)));
  }

  async moveTo(target: number | Row): Promise<boolean> {
    return this.#open().cursor.moveTo(typeof target === "number" ? target : this.own(target));
  }

  async last(): Promise<boolean> {
    if (this.list.loading.peek()) await this.list.settled();
    if (this.list.window.counting) await this.list.window.recount();
    return this.moveTo(this.list.count - 1);
  }

  peek = (position: number): LiveRow | undefined => this.list.peek(position);
  first = (): Promise<boolean> => this.moveTo(0);
  previous = (): Promise<boolean> => this.cursor.step(-1);
  next = (): Promise<boolean> => this.cursor.step(1);
  get = (key: unknown): Promise<LiveRow | undefined> => getByKey(this, key);
  find: Api.Datasource["find"] = (column, text, options) => findText(this, column, text, options);
  aggregate: Api.Datasource["aggregate"] = (totals, options) => aggregateRows(this, totals, options?.groupBy);

  detail = ((table: TableRef, options = {}) => openDetail(this, table, options)) as Api.Datasource["detail"];
  include = ((table: TableRef, options = {}) =>
    openTable(this.store.unit, table, options)) as Api.Datasource["include"];
  links: Api.Datasource["links"] = async (junction, options) => openLinks(this, junction, options?.via);

  insert = (values?: Readonly<AnyRow>): LiveRow => insertInto(this, values);
  duplicate: Api.Datasource["duplicate"] = async (row, options) => duplicateRow(this, this.own(row), options?.details);
  differences = (): readonly Difference[] => differencesOf(this.store.unit);
  rowById = (id: string): LiveRow | undefined => this.store.unit.rowById(id);
  undo = (): Outcome => travel(this.store.unit, "undo");
  redo = (): Outcome => travel(this.store.unit, "redo");
  revert = (): void => revertAll(this.store.unit);
  validate = (): Promise<readonly Issue[]> => validate(this.store.unit);
  save = (options?: SaveOptions): Promise<SaveResult> => this.store.unit.saver.save(options);
  idle = (): Promise<void> => this.store.unit.idle();

  setPermissions(permissions: Partial<Permissions>): void {
    this.#permissions.value = { ...this.#permissions.peek(), ...permissions };
  }

  batch = <T>(edit: () => T): T => editAsOne(this.store.unit, edit);

  close(): void {
    if (this.closed) return;
    const { unit, policies } = this.store;
    const [first] = unit.sources;
    this.closed = true;
    for (const detail of [...this.details]) detail.close();
    const siblings = this.master?.source.details ?? [];
    if (siblings.includes(this)) siblings.splice(siblings.indexOf(this), 1);
    unit.sources.delete(this);
    policies.value = policies.peek().filter((policy) => policy !== this);
    this.#events.complete();
    if (first === this || !first) unit.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #open(): this {
    if (this.closed) throw new RowboundError("closed", "the datasource is closed; open a new one");
    return this;
  }
}
