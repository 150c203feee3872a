import { type Cells, type Ordering, RowboundError } from "@rowbound/core/driver";
import { sql } from "kysely";
import { allOf, anyOf, comparison, NEVER, NOTHING, type Sql } from "./fragments.ts";
import type { Scope } from "./scope.ts";

export function directed(expression: Sql, { direction }: Ordering): Sql {
  return direction === "desc" ? sql`${expression} desc` : expression;
}

/** NULLs stay where the database puts them, so that its indexes serve the order in both directions. */
export function orderClause(scope: Scope, orderBy: readonly Ordering[] = []): Sql {
  const terms = orderBy.map((ordering) => {
    const { ref, column } = scope.fieldAt(ordering);
    return directed(column.sortable(ref), ordering);
  });
  return terms.length > 0 ? sql` order by ${sql.join(terms)}` : NOTHING;
}

export function windowClause(scope: Scope, offset = 0, limit?: number): Sql {
  for (const count of [offset, limit ?? 0]) {
    if (!Number.isSafeInteger(count) || count < 0) {
      throw new RowboundError("invalid-query", `an offset or a limit is a whole number from 0 up, not ${count}`);
    }
  }
  if (limit === undefined && offset === 0) return NOTHING;
  const bound = (count: number): Sql => sql`cast(${String(count)} as bigint)`;
  return sql` limit ${limit === undefined ? scope.context.dialect.noLimit : bound(limit)} offset ${bound(offset)}`;
}

/** One column of an order, and where a given row stands in it. */
interface Bound {
  readonly subject: Sql;
  /** Left out when the row has a NULL here. */
  readonly at?: Sql;
  readonly op: "gt" | "lt";
  /** The column may be NULL, and its NULLs come after its values. */
  readonly nullsFollow: boolean;
}

/**
 * The rows that come after a given one, as stretches that follow each other. Each is one range of an index on the
 * order; a single test that also took in the NULLs of the first column would be none.
 */
export function stretchesAfter(scope: Scope, orderBy: readonly Ordering[], after: Cells): Sql[] {
  const [first, ...rest] = orderBy.map((ordering, index): Bound => {
    const { ref, column } = scope.fieldAt(ordering);
    const cell = after[index] ?? null;
    const ascending = ordering.direction !== "desc";
    return {
      subject: column.sortable(ref),
      at: cell === null ? undefined : column.sortableCell(sql.val(column.param(cell)), cell),
      op: ascending ? "gt" : "lt",
      nullsFollow: column.holdsNulls && ascending !== scope.context.dialect.nullsFirst,
    };
  });
  if (!first || after.length !== orderBy.length) {
    throw new RowboundError("invalid-query", "`after` takes one cell for each column of `orderBy`");
  }
  const { subject, at, op, nullsFollow } = first;
  if (!at) {
    const amongNulls = allOf([sql`${subject} is null`, beyond(rest)]);
    return nullsFollow ? [amongNulls] : [amongNulls, sql`${subject} is not null`];
  }
  const amongValues = rest.every((bound) => bound.at && bound.op === op && !bound.nullsFollow)
    ? comparison(tuple([first, ...rest], "subject"), op, tuple([first, ...rest], "at"))
    : allOf([comparison(subject, op === "gt" ? "ge" : "le", at), beyond([{ ...first, nullsFollow: false }, ...rest])]);
  return nullsFollow ? [amongValues, sql`${subject} is null`] : [amongValues];
}

function tuple(bounds: readonly Bound[], part: "subject" | "at"): Sql {
  return sql`(${sql.join(bounds.map((bound) => bound[part]))})`;
}

function beyond([first, ...rest]: readonly Bound[]): Sql {
  if (!first) return NEVER;
  const { subject, at, op, nullsFollow } = first;
  const tests = [allOf([at ? sql`${subject} = ${at}` : sql`${subject} is null`, beyond(rest)])];
  if (at) tests.push(comparison(subject, op, at));
  if (at && nullsFollow) tests.push(sql`${subject} is null`);
  if (!at && !nullsFollow) tests.push(sql`${subject} is not null`);
  return anyOf(tests);
}
