import type { CommitResult, Plan } from "../../query/plan.ts";
import { batch } from "../../rules/live.ts";
import type { Catalogue } from "../../schema/catalogue.ts";
import type { TableRef } from "../../schema/names.ts";
import type { ConnectOptions } from "../api/database.ts";
import { Connection } from "../database.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import { foreignKeyTo } from "../shape/relations.ts";
import { refersTo } from "../source/following.ts";
import { Source } from "../source/source.ts";
import type { Unit } from "../unit/unit.ts";
import { localDriver } from "./local-driver.ts";
import { cellsOf, ID, type LocalRow, type LocalTables, OWNER } from "./tables.ts";

/** The table of the values themselves. No property has this name, so no list's table has either. */
export const ROOT = "the values";

/** A unit of work over one row and its lists, all of which are at hand, so that nothing needs to be awaited. */
export class LocalUnit {
  readonly source: Source;
  tables: LocalTables;
  readonly #unit: Unit;

  /** `accept` is given the rows as a save would leave them, and says whether they are to be kept. */
  constructor(
    catalogue: Catalogue,
    options: ConnectOptions,
    tables: LocalTables,
    accept: (next: LocalTables) => Promise<boolean>,
  ) {
    this.tables = tables;
    const commit = async (plan: Plan): Promise<CommitResult> => {
      const { tables: next, steps } = this.tables.after(plan);
      if (!(await accept(next))) return { ok: false, reason: "rejected", violations: [] };
      this.tables = next;
      return { ok: true, steps };
    };
    const driver = localDriver({ catalogue, tables: () => this.tables, commit });
    this.#unit = new Connection(driver, catalogue, { ...options, live: false }).begin();
    const permissions = { insert: false, delete: false };
    this.source = this.#seed(new Source(this.#unit.store(ROOT), { permissions }).attach());
  }

  get root(): LiveRow {
    const { row } = this.source.cursor;
    if (!row) throw new Error("the row of a form's values is gone");
    return row;
  }

  detail(master: Source, table: TableRef): Source {
    const store = this.#unit.store(table);
    return this.#seed(
      new Source(store, {}, { source: master, foreignKey: foreignKeyTo(master.table, store.shape, OWNER) }).attach(),
    );
  }

  /** The rows of a list now, pending changes applied. A rule that asks runs again when they change. */
  items(owner: LiveRow, table: string): LiveRow[] {
    const store = this.#unit.store(table);
    const foreignKey = foreignKeyTo(owner.table, store.shape, OWNER);
    store.membership.track();
    const rows = [...this.#stored(store, owner), ...store.added.filter((row) => refersTo(row, foreignKey, owner))];
    for (const row of rows) row.trackStatus();
    return rows.filter((row) => row.present);
  }

  /** Makes the next save check every field of these rows, changed or not. */
  scrutinise(rows: readonly LiveRow[]): void {
    batch(() => {
      for (const row of rows) {
        row.checks.scrutinise("everything");
        this.#unit.involved.add(row);
      }
    });
  }

  hideIssues(): void {
    batch(() => {
      for (const row of this.#unit.involved) row.checks.reset();
      if (this.#unit.dirtyRows.size === 0) this.#unit.involved.clear();
    });
  }

  /** Starts afresh from other rows, with no changes and no history. */
  load(tables: LocalTables): void {
    batch(() => {
      this.source.revert();
      this.hideIssues();
      const { done, undone } = this.#unit.editor.history;
      done.length = 0;
      undone.length = 0;
      this.tables = tables;
      for (const source of this.#unit.sources) this.#seed(source);
      for (const store of this.#unit.stores) store.membership.fire();
      this.#unit.afterEdit();
    });
  }

  #stored(store: Store, owner: LiveRow | undefined): LiveRow[] {
    const id = owner?.cells?.[owner.table.cellNames.indexOf(ID)];
    const rows = this.tables.rows(store.shape.name).filter((row) => row.get(OWNER) === id);
    // Only a row that is not known yet is taken in, so that a read changes nothing.
    return rows.flatMap((row) => store.byKey([row.get(ID)]) ?? this.#adopt(store, [row]));
  }

  #adopt(store: Store, rows: readonly LocalRow[]): LiveRow[] {
    return store.adopt(rows.map((row) => cellsOf(row, store.shape.cellNames)));
  }

  #seed(source: Source): Source {
    const { store, master } = source;
    const rows = master ? this.#stored(store, master.source.cursor.row) : this.#adopt(store, this.tables.rows(ROOT));
    source.list.seed(source.selection(), rows);
    source.cursor.place(rows[0], 0);
    source.cursor.repair();
    return source;
  }
}
