import { PostgresQueryCompiler } from "kysely";
import { compileWith, type Sql } from "../compile/fragments.ts";
import type { Job, Statement } from "../driver/job.ts";

class Compiler extends PostgresQueryCompiler {
  readonly #taken: number;

  constructor(taken: number) {
    super();
    this.#taken = taken;
  }

  protected override getCurrentParameterPlaceholder(): string {
    return `$${this.#taken + this.numParameters}`;
  }
}

export function compile(query: Sql, first: readonly unknown[] = []): Statement {
  return compileWith(new Compiler(first.length), query, first);
}

/** Gives the rows of a query of our own as objects. The caller vouches for their type. */
export function* records<T>(query: string, ...params: unknown[]): Job<T[]> {
  const { rows } = yield { text: `select coalesce(json_agg(r), '[]') from (${query}) as r`, params };
  return JSON.parse(String(rows[0]?.[0]));
}
