import { SqliteQueryCompiler } from "kysely";
import { compileWith, type Sql } from "../compile/fragments.ts";
import type { Statement } from "../driver/job.ts";

export function compile(query: Sql, first: readonly unknown[] = []): Statement {
  return compileWith(new SqliteQueryCompiler(), query, first);
}
