import { type Condition, RowboundError, type TableName } from "@rowbound/core/driver";
import { type CompiledQuery, createQueryId, type QueryCompiler, type RawBuilder, sql } from "kysely";
import type { Statement } from "../driver/job.ts";

/** A piece of SQL with its bound values. Names only ever enter through `sql.id`. */
export type Sql = RawBuilder<unknown>;

export type Comparison = Extract<Condition, { value: unknown }>["op"];
export type TextMatch = Extract<Condition, { op: "text" }>["match"];

// Not TRUE and FALSE: in SQLite, a column of that name takes the keyword's place.
export const ALWAYS: Sql = /* @__PURE__ */ sql.raw("1 = 1");
export const NEVER: Sql = /* @__PURE__ */ sql.raw("1 = 0");
export const NOTHING: Sql = /* @__PURE__ */ sql.raw("");

/** The lower of SQLite's limit and what PostgreSQL's clients can count in a signed 16-bit field. */
const MOST_PARAMS = 32_766;

const OPERATORS: Readonly<Record<Comparison, string>> = { eq: "=", lt: "<", le: "<=", gt: ">", ge: ">=" };

export function comparison(left: Sql, op: Comparison, right: Sql): Sql {
  return sql`${left} ${sql.raw(OPERATORS[op])} ${right}`;
}

export function tableRef({ schema, name }: TableName): Sql {
  return sql.id(schema, name);
}

export function nameList(names: readonly string[]): Sql {
  return sql.join(names.map((name) => sql.id(name)));
}

export function allOf(tests: readonly Sql[]): Sql {
  return balanced(tests, sql`and`) ?? ALWAYS;
}

export function anyOf(tests: readonly Sql[]): Sql {
  return balanced(tests, sql`or`) ?? NEVER;
}

/** SQLite refuses an expression more than 1,000 deep, which a plain chain of that many terms is. */
function balanced(tests: readonly Sql[], word: Sql): Sql | undefined {
  if (tests.length < 2) return tests[0] && sql`(${tests[0]})`;
  const half = tests.length >> 1;
  return sql`(${balanced(tests.slice(0, half), word)} ${word} ${balanced(tests.slice(half), word)})`;
}

export function compileWith(compiler: QueryCompiler, query: Sql, first: readonly unknown[]): Statement {
  const compiled: CompiledQuery = compiler.compileQuery(query.toOperationNode(), createQueryId());
  const params = [...first, ...compiled.parameters];
  if (params.length > MOST_PARAMS) {
    const message = `a statement takes at most ${MOST_PARAMS} values, not ${params.length}; put long lists in \`oneOf\``;
    throw new RowboundError("too-many-values", message);
  }
  return { text: compiled.sql, params };
}
