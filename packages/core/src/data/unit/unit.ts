import { Subject } from "rxjs";
import type { ChangeSet } from "../../changes/change-set.ts";
import type { Driver } from "../../query/driver.ts";
import type { CheckRun, RunHost } from "../../rules/check-run.ts";
import type { Issue, Outcome } from "../../rules/issue.ts";
import { derive, Pulse, type ReadonlySignal, type Report, signal } from "../../rules/live.ts";
import { Tasks } from "../../rules/tasks.ts";
import type { TableName } from "../../schema/catalogue.ts";
import { type TableRef, tableId } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Locale } from "../../values/message.ts";
import type { DatasourceEvent, SourceOptions } from "../api/datasource.ts";
import type { Connection } from "../database.ts";
import { Editor } from "../editing/editor.ts";
import { Related } from "../rows/related.ts";
import type { LiveRow } from "../rows/row.ts";
import { Store } from "../rows/store.ts";
import { WeakValues } from "../rows/weak-values.ts";
import { Saver } from "../saving/saver.ts";
import type { Shape } from "../shape/shape.ts";
import { Source } from "../source/source.ts";
import { pendingChanges } from "./pending-changes.ts";
import { Refresher } from "./refresher.ts";

export interface UnitOptions {
  readonly historyLimit?: number;
  /** In place of the database's. */
  readonly user?: unknown;
  /** In place of the driver's. */
  readonly commit?: Driver["commit"];
}

/** A unit of work: the rows, pending changes and history that a datasource shares with its details. */
export class Unit implements RunHost {
  readonly db: Connection;
  readonly locale: Locale;
  readonly report: Report;
  readonly user: unknown;
  readonly editor: Editor;
  readonly saver: Saver;
  readonly related: Related = new Related(this);
  readonly refresher: Refresher = new Refresher(this);
  readonly checks = new Tasks();
  readonly loads = new Tasks();
  /** Reads of windows and choices, which a save need not wait for. */
  readonly reads = new Tasks();
  readonly debounced = new Set<CheckRun>();
  readonly events = new Subject<DatasourceEvent>();
  /** Masters before their details. */
  readonly sources = new Set<Source>();
  readonly dirtyRows = new Set<LiveRow>();
  /** Rows whose rules a save must consult though they may have no change themselves. */
  readonly involved = new Set<LiveRow>();
  /** While this holds a reason, as a sentence, nobody can edit, undo or redo. */
  readonly locked = signal<string | undefined>(undefined);
  readonly anyDirty = signal(false);
  /** Fires after each edit, undo, redo and save. */
  readonly edited = new Pulse();
  readonly changes: ReadonlySignal<ChangeSet> = derive(() => pendingChanges(this));
  readonly closers = new Set<() => Promise<void>>();
  /** Something that others wrote has been read since stored computed columns were last worked out. */
  merged = false;
  closed = false;
  #closing = Promise.resolve();
  readonly #stores = new Map<string, Store>();
  readonly #byId = new WeakValues<string, LiveRow>();

  constructor(db: Connection, options: UnitOptions = {}) {
    this.db = db;
    this.locale = db.locale;
    this.report = db.report;
    this.user = "user" in options ? options.user : db.options.user;
    this.editor = new Editor(this, options.historyLimit ?? 200);
    this.saver = new Saver(this, options.commit ?? ((plan) => db.driver.commit(plan)));
  }

  get stores(): Store[] {
    return [...this.#stores.values()];
  }

  store(table: TableRef): Store {
    const shape = this.db.shape(table);
    return this.openStore(shape) ?? this.addStore(shape, tableId(shape));
  }

  /** The store of a table, if any row of it has been read or made. */
  openStore(table: TableName): Store | undefined {
    return this.#stores.get(tableId(table));
  }

  addStore(shape: Shape, id: string): Store {
    const store = new Store(this, shape);
    this.#stores.set(id, store);
    return store;
  }

  /** `fixed` is a filter that `filter` does not replace. */
  open(store: Store, options: SourceOptions, fixed?: object): Promise<Source> {
    return new Source(store, options, undefined, fixed).start();
  }

  register(row: LiveRow): string {
    const id = `r${row.sequence}`;
    this.#byId.set(id, row);
    return id;
  }

  /** From now on, the id of `twin` stands for `row`. */
  forward(twin: LiveRow, row: LiveRow): void {
    this.#byId.set(twin.id, row);
  }

  rowById(id: string): LiveRow | undefined {
    return this.#byId.get(id);
  }

  account(row: LiveRow, dirty: boolean): void {
    if (dirty) this.dirtyRows.add(row);
    else this.dirtyRows.delete(row);
    this.saver.conflicts.account(row, dirty);
    this.anyDirty.value = this.dirtyRows.size > 0;
  }

  involve(row: LiveRow): void {
    this.involved.add(row);
    row.checks.arm();
    row.checks.start(undefined);
  }

  afterEdit(): void {
    this.edited.fire();
    this.saver.conflicts.dropCleaned();
    for (const source of this.sources) source.cursor.repair();
  }

  /** Moves the cursors to where an undo or a redo has acted, as far as those rows are at hand. */
  reveal(rows: ReadonlySet<LiveRow>): void {
    for (const source of this.sources) source.reveal(rows);
  }

  emit(event: DatasourceEvent): void {
    if (this.events.observed) this.events.next(Object.freeze(event));
  }

  refuse(issue: Issue): Outcome {
    this.emit({ type: "refused", issue });
    return { ok: false, issue };
  }

  /** Calls `ask` until the related rows that it asks for, and those that they lead to, have loaded or failed to. */
  async whenLoaded(ask: () => unknown): Promise<void> {
    if (this.related.failure) this.related.retry();
    for (ask(); this.loads.busy; ask()) await this.loads.idle();
  }

  async idle(): Promise<void> {
    const all = [this.loads, this.checks, this.reads, this.saver.tasks];
    while (all.some((tasks) => tasks.busy)) await Promise.all(all.map((tasks) => tasks.idle()));
  }

  requireOpen(): void {
    if (this.closed && !this.saver.saving.peek())
      throw new RowboundError("closed", "the datasource is closed; open a new one");
  }

  /** A save under way goes on, and tells of its end. */
  close(): Promise<void> {
    if (!this.closed) {
      this.closed = true;
      this.#closing = this.saver.whenDone().then(async () => {
        for (const run of [...this.debounced]) run.stop();
        this.events.complete();
        for (const closer of this.closers) await closer();
        this.db.forget(this);
      });
      for (const source of [...this.sources]) source.close();
    }
    return this.#closing;
  }
}
