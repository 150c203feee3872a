import {
  type Cells,
  type CellsByColumn,
  type Query,
  RowboundError,
  type Search,
  type Source,
} from "@rowbound/core/driver";
import { sql } from "kysely";
import { compileCondition } from "../compile/condition.ts";
import { ALWAYS, allOf, anyOf, type Sql } from "../compile/fragments.ts";
import { orderClause, stretchesAfter, windowClause } from "../compile/order.ts";
import { type Context, Scope } from "../compile/scope.ts";
import type { Job } from "../driver/job.ts";

export function* select(context: Context, query: Query): Job<Cells[]> {
  const { orderBy = [], after, offset, limit } = query;
  const scope = new Scope(context, query.from);
  const fields = query.columns.map((name) => scope.field(name));
  const where = compileCondition(scope, query.where);
  const order = orderClause(scope, orderBy);
  const stretches = after ? stretchesAfter(scope, orderBy, after) : [ALWAYS];

  let rows: Cells[] = [];
  for (const stretch of offset ? [anyOf(stretches)] : stretches) {
    const window = windowClause(scope, offset, limit === undefined ? undefined : limit - rows.length);
    const found = yield* context.dialect.readCells(fields, (expressions) => {
      const list: Sql = expressions.length > 0 ? sql.join(expressions) : sql`null`;
      return scope.compile(sql`select ${list} from ${scope.from()} where ${allOf([where, stretch])}${order}${window}`);
    });
    rows = rows.length > 0 ? rows.concat(found) : found;
    if (rows.length === limit) break;
  }
  return fields.length > 0 ? rows : rows.map(() => []);
}

export function* locate(context: Context, search: Search): Job<number | undefined> {
  const scope = new Scope(context, search.from);
  const place = sql`row_number() over (${orderClause(scope, search.orderBy)}) - 1`;
  const hit = compileCondition(scope, search.match);
  const where = compileCondition(scope, search.where);
  const numbered = sql`select ${place} as place, ${hit} as hit from ${scope.from()} where ${where}`;
  const [nearest, side] = search.backwards ? [sql`max`, sql`<=`] : [sql`min`, sql`>=`];
  const inRange = search.start === undefined ? ALWAYS : sql`place ${side} cast(${String(search.start)} as bigint)`;
  const { rows } = yield scope.compile(sql`select ${nearest}(place) from (${numbered}) as n where hit and ${inRange}`);
  const position = rows[0]?.[0] ?? null;
  return position === null ? undefined : Number(position);
}

export function* readBytes(context: Context, from: Source, key: CellsByColumn, name: string): Job<Uint8Array | null> {
  const scope = new Scope(context, from);
  const content = context.dialect.content(scope.field(name));
  if (key.length === 0) throw new RowboundError("no-key", `the content of \`${name}\` can only be read by a key`);
  const columns = key.map(([column]) => column);
  const where = compileCondition(scope, { op: "keys", columns, keys: [key.map(([, cell]) => cell)] });
  const { rows } = yield scope.compile(sql`select ${content} from ${scope.from()} where ${where} limit 1`);
  const selected = rows[0]?.[0] ?? null;
  return selected === null ? null : context.dialect.toBytes(selected);
}
