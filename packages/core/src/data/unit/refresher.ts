import type { TableName } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { reconsider } from "../editing/roll-up.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { Source } from "../source/source.ts";
import type { Unit } from "./unit.ts";

/** Reads again what a unit of work shows, under its pending changes. */
export class Refresher {
  readonly #unit: Unit;
  readonly #stale = new Set<TableName>();
  #everything = false;
  #running: Promise<void> | undefined;

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** Someone wrote to these tables, or to any. Notices that come during a refresh are answered by one more. */
  notice(tables: readonly TableName[] | undefined): Promise<void> {
    if (tables) for (const table of tables) this.#stale.add(table);
    else this.#everything = true;
    this.#running ??= this.#unit.reads.add(Promise.resolve().then(() => this.#catchUp()));
    return this.#running;
  }

  /** Reads everything again for these datasources, and lets their rows fall into order. */
  async refresh(sources: readonly Source[]): Promise<void> {
    const unit = this.#unit;
    unit.related.retry();
    const gone = await this.#reread(unit.stores);
    for (const source of sources) await source.list.reload("refresh", gone);
    await unit.loads.idle();
    if (!unit.closed) reconsider(unit);
  }

  async #catchUp(): Promise<void> {
    const unit = this.#unit;
    while ((this.#everything || this.#stale.size > 0) && !unit.closed) {
      const [everything, stale] = [this.#everything, [...this.#stale]];
      this.#everything = false;
      this.#stale.clear();
      const isStale = (table: TableName): boolean => everything || stale.some((other) => sameTable(other, table));
      // A view or a query may show any table.
      const affected = ({ shape }: Store): boolean =>
        shape.kind === "view" || shape.source !== shape.tableName || isStale(shape);
      try {
        const gone = await this.#reread(unit.stores.filter(affected));
        for (const source of [...unit.sources]) {
          if (affected(source.store) || source.list.reaches().some(isStale)) await source.list.reload("live", gone);
        }
        await unit.loads.idle();
        if (!unit.closed) reconsider(unit);
      } catch (error) {
        if (!unit.closed) unit.report(error);
      }
    }
    this.#running = undefined;
  }

  async #reread(stores: readonly Store[]): Promise<Set<LiveRow>> {
    const gone = new Set<LiveRow>();
    for (const store of stores) {
      this.#unit.related.refresh(store);
      const pinned = [...this.#unit.sources].flatMap((source) =>
        source.store === store ? source.list.window.pins : [],
      );
      const rows = new Set([...store.alive().filter((row) => row.inUse), ...pinned.map((pin) => pin.row)]);
      for (const row of await store.reread([...rows])) gone.add(row);
    }
    return gone;
  }
}
