import { sameData } from "../changes/same.ts";
import type { Driver } from "../query/driver.ts";
import type { Where } from "../query/filter.ts";
import type { Condition } from "../query/query.ts";
import { Pulse, type Report } from "../rules/live.ts";
import type { Model } from "../rules/model.ts";
import type { Catalogue, TableName, TableSchema } from "../schema/catalogue.ts";
import { findTable, nameOf, type TableRef, tableId } from "../schema/names.ts";
import { RowboundError } from "../values/error.ts";
import { resolveLocale } from "../values/locale.ts";
import type { Locale } from "../values/message.ts";
import type { AnySchema, ConnectOptions, Database, OpenQueryOptions } from "./api/database.ts";
import type { OpenOptions } from "./api/datasource.ts";
import type { Referrer } from "./api/table.ts";
import { applyModels, type ModelledCatalogue, overridesOf } from "./shape/apply-models.ts";
import { conditionOf } from "./shape/conditions.ts";
import { Shape, type ShapeHost } from "./shape/shape.ts";
import { openQuery, openTable } from "./source/opening.ts";
import type { Source } from "./source/source.ts";
import { Unit, type UnitOptions } from "./unit/unit.ts";

/**
 * Reads a database's catalogue and applies the models to it. Pass the types that `rowbound types` prints as `Schema`,
 * and wrong names and values no longer compile.
 *
 * @example
 * const db = await connect(sqlite("shop.sqlite"), { locale: "de-DE" });
 * const orders = await db.open("orders", { orderBy: ["-placed_on"] });
 */
export async function connect<Schema = AnySchema>(
  driver: Driver,
  options: ConnectOptions = {},
): Promise<Database<Schema>> {
  try {
    const catalogue = await driver.catalogue(overridesOf(modelsOf(options)));
    return new Connection(driver, catalogue, options) as Database as Database<Schema>;
  } catch (error) {
    // Nobody else could close it now, and an open connection would keep the program alive.
    await driver.close().catch(() => {});
    throw error;
  }
}

/** What core's own functions may use of a database. */
export function internalsOf<Schema>(db: Database<Schema>): Connection {
  if (db instanceof Connection) return db;
  throw new RowboundError("invalid-database", "pass the database that `await connect(driver)` gives");
}

/** A model's row type matters only to the compiler. */
function modelsOf(options: ConnectOptions): readonly Model[] {
  return options.models ?? [];
}

export class Connection implements Database, ShapeHost {
  readonly driver: Driver;
  readonly options: ConnectOptions;
  readonly locale: Locale;
  readonly report: Report;
  readonly reloaded = new Pulse();
  readonly #units = new Set<Unit>();
  readonly #shapes = new Map<string, Shape>();
  readonly #tables = new Map<string, TableSchema>();
  readonly #referrers = new Map<string, Referrer[]>();
  #modelled: ModelledCatalogue;
  #unwatch: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(driver: Driver, catalogue: Catalogue, options: ConnectOptions) {
    this.driver = driver;
    this.options = options;
    this.locale = resolveLocale(options);
    this.report = (error) => {
      try {
        (options.onError ?? console.error)(error);
      } catch (worse) {
        console.error(worse);
      }
    };
    this.#modelled = this.#adopt(catalogue, driver.runsSaveRules ?? false);
  }

  get schema(): Catalogue {
    return this.#modelled.catalogue;
  }

  table(table: TableRef): Shape {
    return this.shape(table);
  }

  shape(ref: TableRef): Shape {
    const { schema = this.schema.defaultSchema, name } =
      typeof ref === "string" ? { name: ref, schema: undefined } : ref;
    const table = this.#tables.get(tableId({ schema, name })) ?? findTable(this.schema, ref);
    const id = tableId(table);
    const shape = this.#shapes.get(id) ?? new Shape(this, { table, model: this.#modelled.models.get(id) });
    this.#shapes.set(id, shape);
    return shape;
  }

  referrersOf(table: TableName): readonly Referrer[] {
    return this.#referrers.get(tableId(table)) ?? [];
  }

  condition(table: TableRef, where: Where): Condition {
    return conditionOf(this.shape(table), where);
  }

  open = ((table: TableRef, options: OpenOptions = {}) =>
    this.#opening(options, (unit) => openTable(unit, table, options))) as Database["open"];

  openQuery = ((query: Parameters<Database["openQuery"]>[0], options: OpenQueryOptions = {}) => {
    const source =
      "sql" in query
        ? { sql: query.sql, params: query.params ?? [] }
        : { query: query.query, params: query.params ?? {} };
    return this.#opening(options, (unit) => openQuery(unit, source, options));
  }) as Database["openQuery"];

  /** Starts a unit of work that hears of other writes until it is closed. */
  begin(options?: UnitOptions): Unit {
    if (this.#closing) throw new RowboundError("closed", "the database is closed; connect again");
    const unit = new Unit(this, options);
    this.#units.add(unit);
    if (this.options.live !== false) {
      this.#unwatch ??= this.driver.watch?.({
        changed: (tables) => void this.announce(tables),
        tables: () => [
          ...new Set([...this.#units].flatMap((open) => open.stores.map((store) => store.shape.tableName))),
        ],
      });
    }
    return unit;
  }

  forget(unit: Unit): void {
    this.#units.delete(unit);
    if (this.#units.size > 0) return;
    this.#unwatch?.();
    this.#unwatch = undefined;
  }

  /** Tells the open datasources of a write. Resolves when they show it. */
  async announce(tables: readonly TableName[] | undefined, except?: Unit): Promise<void> {
    await Promise.all([...this.#units].map((unit) => (unit === except ? undefined : unit.refresher.notice(tables))));
  }

  /** Reads the catalogue again. Datasources that are open keep the columns that they have. */
  async reload(): Promise<void> {
    this.#readopt(await this.driver.catalogue(overridesOf(modelsOf(this.options))));
  }

  /** After an error that a changed table would explain: whether any has other columns than it had in `known`. */
  async hasMovedOn(known: Catalogue): Promise<boolean> {
    const now =
      known === this.schema &&
      (await this.driver.catalogue(overridesOf(modelsOf(this.options))).catch(() => undefined));
    const columnsIn = ({ tables }: Catalogue): string[][] =>
      tables.map((table) => [tableId(table), ...table.columns.map(({ name }) => name)]);
    if (now && !sameData(columnsIn(now), columnsIn(this.schema))) this.#readopt(now);
    return known !== this.schema;
  }

  /** A model may name what has gone since it was checked. */
  #readopt(catalogue: Catalogue): void {
    this.#modelled = this.#adopt(catalogue, true);
    this.reloaded.fire();
  }

  close(): Promise<void> {
    this.#closing ??= (async () => {
      await Promise.all([...this.#units].map((unit) => unit.close()));
      await this.driver.close();
    })();
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #opening(options: OpenOptions, open: (unit: Unit) => Promise<Source>): Promise<Source> {
    const unit = this.begin({ historyLimit: options.historyLimit });
    try {
      return await open(unit);
    } catch (error) {
      unit.close();
      throw error;
    }
  }

  #adopt(catalogue: Catalogue, partial: boolean): ModelledCatalogue {
    const modelled = applyModels(catalogue, modelsOf(this.options), partial);
    for (const map of [this.#shapes, this.#tables, this.#referrers]) map.clear();
    for (const table of modelled.catalogue.tables) {
      this.#tables.set(tableId(table), table);
      for (const foreignKey of table.unreadableReason ? [] : table.foreignKeys) {
        const [id, referrer] = [tableId(foreignKey.table), { table: nameOf(table), foreignKey }];
        if (!this.#referrers.get(id)?.push(referrer)) this.#referrers.set(id, [referrer]);
      }
    }
    return modelled;
  }
}
