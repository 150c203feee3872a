import type { ColumnSchema, Driver, Source } from "@rowbound/core/driver";
import type { Access } from "../policy/access.ts";
import type { User } from "../policy/policy.ts";
import { Refusal } from "../refusal.ts";

/** A SELECT that clients open by its name. No scope applies to its rows: narrow them by the user in its text. */
export interface NamedQuery {
  readonly sql: string;
  /** One for each placeholder, in order: the name of a parameter that the client gives, or a function of the user. */
  readonly params?: readonly (string | { from(user: User | undefined): unknown }["from"])[];
}

type Select = Extract<Source, { sql: string }>;

/** Binds and describes the handler's named queries, for as long as one reading of the catalogue lasts. */
export class NamedQueries {
  readonly #driver: Driver;
  readonly #queries: ReadonlyMap<string, NamedQuery>;
  readonly #columns = new Map<string, readonly ColumnSchema[]>();

  constructor(driver: Driver, queries: Readonly<Record<string, NamedQuery>> = {}) {
    this.#driver = driver;
    this.#queries = new Map(Object.entries(queries));
  }

  async open(
    { query: name, params }: Extract<Source, { query: string }>,
    { policy }: Access,
  ): Promise<{ from: Select; columns: readonly ColumnSchema[] }> {
    const query = policy.queries === "all" || policy.queries?.includes(name) ? this.#queries.get(name) : undefined;
    if (!query) throw new Refusal("unknown-query", `no query \`${name}\` is open to this user`);
    if (!this.#driver.describe) throw new Refusal("unsupported", "the server's driver runs no SQL");
    const { sql, params: wanted = [] } = query;
    const unknown = Object.keys(params).find((given) => !wanted.includes(given));
    if (unknown !== undefined)
      throw new Refusal("bad-request", `the query \`${name}\` takes no parameter \`${unknown}\``);
    const bind = (parameter: string): unknown => {
      const value = Object.hasOwn(params, parameter) ? params[parameter] : undefined;
      if (value === null || value instanceof Uint8Array || (value !== undefined && typeof value !== "object"))
        return value;
      throw new Refusal(
        "bad-request",
        `the query \`${name}\` needs one plain value for its parameter \`${parameter}\``,
      );
    };
    const from = { sql, params: wanted.map((each) => (typeof each === "string" ? bind(each) : each(policy.user))) };
    const columns = this.#columns.get(name) ?? (await this.#driver.describe(from));
    this.#columns.set(name, columns);
    return { from, columns };
  }
}
