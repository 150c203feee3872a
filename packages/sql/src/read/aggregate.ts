import {
  type Aggregation,
  type Cell,
  type ColumnSchema,
  type Group,
  type Measure,
  RowboundError,
} from "@rowbound/core/driver";
import { sql } from "kysely";
import { compileCondition } from "../compile/condition.ts";
import { NOTHING, type Sql } from "../compile/fragments.ts";
import { directed, windowClause } from "../compile/order.ts";
import { type Context, Scope } from "../compile/scope.ts";
import type { Job } from "../driver/job.ts";
import type { Column } from "../driver/relation.ts";
import { averageOf, decimalOf, narrowInteger } from "../stored/numbers.ts";

/** One key or measure: what the grouping query computes for it, and how that becomes its value. */
interface Output {
  readonly computed: readonly Sql[];
  /** Set when the one computed expression is in the column's own form, and is read as its cells are. */
  readonly column?: Column;
  value(cells: readonly Cell[]): unknown;
}

export function* aggregate(context: Context, aggregation: Aggregation): Job<Group[]> {
  const { groupBy = [], measures, offset, limit } = aggregation;
  const scope = new Scope(context, aggregation.from);
  const keys = groupBy.map((ordering) => {
    const { ref, column } = scope.fieldAt(ordering);
    return asColumn(column.comparable(ref), column);
  });
  const outputs = [...keys, ...measures.map((measure) => outputOf(scope, measure))];
  const parts = outputs.flatMap(({ computed, column }) => computed.map((expression) => ({ expression, column })));

  const name = (index: number): Sql => sql.id(`c${index}`);
  // The count makes this an aggregate query even when nothing is measured.
  const inner = [...parts.map(({ expression }, index) => sql`${expression} as ${name(index)}`), sql`count(*) as n`];
  const outer = parts.map(({ column }, index) =>
    column && !column.digested ? column.read(name(index), true) : name(index),
  );
  const where = compileCondition(scope, aggregation.where);
  const clause = (word: Sql, terms: readonly Sql[]): Sql =>
    terms.length > 0 ? sql` ${word} ${sql.join(terms)}` : NOTHING;
  const grouping = clause(
    sql`group by`,
    keys.map((_, index) => sql.lit(index + 1)),
  );
  const order = clause(
    sql`order by`,
    groupBy.map((ordering, index) => directed(sql.id("g", `c${index}`), ordering)),
  );
  const groups = sql`select ${sql.join(inner)} from ${scope.from()} where ${where}${grouping}`;
  const query = sql`select ${sql.join([...outer, sql`n`])} from (${groups}) as g${order}${windowClause(scope, offset, limit)}`;

  const { rows } = yield { ...scope.compile(query), bigints: true };
  return rows.map((row) => {
    const values = outputs.map((output) => output.value(row.splice(0, output.computed.length)));
    return { keys: values.slice(0, keys.length), values: values.slice(keys.length) };
  });
}

function asColumn(expression: Sql, column: Column): Output {
  return {
    computed: [expression],
    column,
    value: ([selected]) => (selected === null ? null : column.decode(column.toCell(selected, !column.digested))),
  };
}

function outputOf(scope: Scope, measure: Measure): Output {
  const counted = (what: Sql): Output => ({ computed: [sql`count(${what})`], value: ([count]) => Number(count) });
  if (measure.column === undefined) return counted(sql`*`);
  const { dialect } = scope.context;
  const field = scope.fieldAt(measure);
  const { ref, column } = field;
  const { fn } = measure;
  if (fn === "count") return counted(ref);
  if (fn === "min" || fn === "max") return asColumn(dialect.extreme(fn, column.comparable(ref), column.schema), column);

  const { name, type } = column.schema;
  if (!["integer", "decimal", "float", "other"].includes(type)) {
    throw new RowboundError("invalid-query", `\`${name}\` holds ${type} values, which have no sum or average`);
  }
  return {
    computed: dialect.total(field),
    value: ([sum, count]) => (Number(count) === 0 ? null : totalOf(fn, sum, Number(count), column.schema)),
  };
}

function totalOf(fn: "sum" | "avg", sum: unknown, count: number, { type, scale }: ColumnSchema): unknown {
  // SQLite gives NULL for the sum of both infinities.
  if (type === "float") return Number(sum ?? Number.NaN) / (fn === "avg" ? count : 1);
  const text = String(sum);
  if (!Number.isFinite(Number(text))) return text;
  if (fn === "avg") return averageOf(text, count, scale);
  if (type === "decimal") return decimalOf(text, scale);
  return /^-?\d+$/.test(text) ? narrowInteger(BigInt(text)) : Number(text);
}
