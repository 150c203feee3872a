import type {
  Aggregation,
  Cells,
  CellsByColumn,
  ColumnPath,
  ColumnSchema,
  Condition,
  Driver,
  Group,
  Query,
  Search,
  Selection,
  Source,
} from "@rowbound/core/driver";
import { toWire } from "../../protocol/cells.ts";
import { malformed } from "../http/calls.ts";
import { assertWithin, type HandlerLimits } from "../limits.ts";
import { type Access, assertReadable, isKey, type Readable } from "../policy/access.ts";
import { allOf, checkCondition, confine, followLink, hasKey, not, related } from "../policy/conditions.ts";
import { Refusal } from "../refusal.ts";
import type { NamedQueries } from "./named-queries.ts";

type Opened = Readable & { readonly from: Source };

/** Answers one request's reads within its policy. */
export class Reader {
  readonly #driver: Driver;
  readonly #access: Access;
  readonly #queries: NamedQueries;
  readonly #limits: HandlerLimits;

  constructor(driver: Driver, access: Access, queries: NamedQueries, limits: HandlerLimits) {
    this.#driver = driver;
    this.#access = access;
    this.#queries = queries;
    this.#limits = limits;
  }

  async select(query: Query): Promise<readonly Cells[]> {
    const { after, orderBy = [] } = query;
    if (after && (after.length !== orderBy.length || orderBy.some(({ via }) => via?.length))) {
      throw malformed("`after` needs one cell for each column of an order that follows no link");
    }
    const limit = this.#pageLimit(query);
    const source = await this.#open(query.from);
    assertReadable(source, query.columns);
    const rows = await this.#driver.select({ ...query, ...(await this.#selection(query, source)), limit });
    assertWithin(this.#limits, "rowsPerPage", rows.length);
    const decoders = query.columns.map((column) => this.#driver.decoder(source.from, column));
    return rows.map((row) => decoders.map((decode, index) => toWire(row[index], decode)));
  }

  async aggregate(aggregation: Aggregation): Promise<readonly Group[]> {
    const limit = this.#pageLimit(aggregation);
    const source = await this.#open(aggregation.from);
    let where = confine(aggregation.where, source, this.#access);
    for (const path of [...(aggregation.groupBy ?? []), ...aggregation.measures]) {
      const strays = path.column === undefined ? undefined : this.#strays(path, source);
      if (!strays) continue;
      if (await this.#any(source, allOf(where, strays))) {
        throw new Refusal("denied", "Some of these rows refer to rows that are not open to this user.");
      }
      where = allOf(where, not(strays));
    }
    const groups = await this.#driver.aggregate({ ...aggregation, from: source.from, where, limit });
    assertWithin(this.#limits, "rowsPerPage", groups.length);
    return groups;
  }

  async locate(search: Search): Promise<number | undefined> {
    if (!this.#driver.locate) throw new Refusal("unsupported", "the server's driver cannot locate rows");
    const source = await this.#open(search.from);
    const match = checkCondition(search.match, source, this.#access);
    return this.#driver.locate({ ...search, ...(await this.#selection(search, source)), match });
  }

  async describe(source: Source): Promise<readonly ColumnSchema[]> {
    if (!("query" in source)) throw malformed("only a named query can be described");
    return (await this.#queries.open(source, this.#access)).columns;
  }

  async bytes(from: Source, key: CellsByColumn, column: string): Promise<Uint8Array | null> {
    if (!this.#driver.readBytes) throw new Refusal("unsupported", "the server's driver cannot read bytes");
    const source = await this.#open(from);
    const keyColumns = key.map(([name]) => name);
    assertReadable(source, [column, ...keyColumns]);
    const { scope, table } = source;
    if (!scope || !table) return this.#driver.readBytes(source.from, key, column);
    if (!isKey(table, keyColumns)) throw new Refusal("denied", `Bytes of ${source.name} are read by a row's key.`);
    // The driver reads by key alone. Asking again afterwards keeps back a row that left the scope in between.
    const inScope = async () =>
      (await this.#any(source, allOf(hasKey(key), scope))) &&
      !(await this.#any(source, allOf(hasKey(key), not(scope))));
    const bytes = (await inScope()) ? await this.#driver.readBytes(source.from, key, column) : null;
    return bytes && (await inScope()) ? bytes : null;
  }

  async #open(from: Source): Promise<Opened> {
    if ("name" in from) return { ...this.#access.table(from), from };
    if ("sql" in from) throw new Refusal("unsupported", "SQL never crosses the wire.");
    const query = await this.#queries.open(from, this.#access);
    return { name: from.query, from: query.from, readable: new Set(query.columns.map(({ name }) => name)) };
  }

  /** With no limit of its own, a read gets one row more than is allowed: enough to refuse it rather than cut it short. */
  #pageLimit({ limit }: { readonly limit?: number }): number {
    assertWithin(this.#limits, "rowsPerPage", limit ?? 0);
    return limit ?? this.#limits.rowsPerPage + 1;
  }

  /** An order that would tell of rows out of scope falls back on the foreign key's own value. */
  async #selection(selection: Selection, source: Opened): Promise<Selection> {
    let where = confine(selection.where, source, this.#access);
    const orderBy = [...(selection.orderBy ?? [])];
    for (const [index, ordering] of orderBy.entries()) {
      const strays = this.#strays(ordering, source);
      const [ownColumn] = ordering.via?.[0]?.columns ?? [];
      if (!strays || ownColumn === undefined) continue;
      if (await this.#any(source, allOf(source.scope, strays))) {
        orderBy[index] = { column: ownColumn, direction: ordering.direction };
      } else {
        where = allOf(where, not(strays));
      }
    }
    return { from: source.from, where, orderBy };
  }

  /**
   * Checks a path, and gives the rows from which it meets a row out of scope, if it can. A driver joins a path's rows
   * whatever their scope, so a path is followed only when no row strays; those that start to are left out meanwhile.
   */
  #strays({ column, via = [] }: ColumnPath, source: Readable): Condition | undefined {
    const [link, ...rest] = via;
    if (!link) return void assertReadable(source, [column]);
    const target = followLink(link, source, this.#access);
    const ways = [target.scope && not(target.scope), this.#strays({ column, via: rest }, target)];
    const conditions = ways.filter((way) => way !== undefined);
    return conditions.length > 0 ? related(link, { op: "or", conditions }) : undefined;
  }

  async #any({ from, readable }: Opened, where: Condition): Promise<boolean> {
    return (await this.#driver.select({ from, where, columns: [...readable].slice(0, 1), limit: 1 })).length > 0;
  }
}
