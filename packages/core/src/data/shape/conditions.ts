import { type Filter, toFilter } from "../../query/filter.ts";
import type { ColumnPath, Condition, Ordering, TextMatch } from "../../query/query.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { RowboundError } from "../../values/error.ts";
import { say } from "../../values/message.ts";
import type { OrderBy, Sort } from "../api/datasource.ts";
import type { ColumnDef } from "./column.ts";
import { isEmpty, textOf, toPlain } from "./column-values.ts";
import { labelPaths } from "./label-paths.ts";
import { foreignKeyOf, linkOf } from "./relations.ts";
import type { Shape } from "./shape.ts";

/** Well within what SQLite parses, which is the least of the databases. */
const MAX_DEPTH = 100;

/** Checks a filter against the table, and puts it as a driver takes it. */
export function conditionOf(shape: Shape, where: object, depth = 0): Condition {
  if (depth > MAX_DEPTH) {
    throw new RowboundError("invalid-filter", `a filter may be nested ${MAX_DEPTH} deep; put long lists in \`oneOf\``);
  }
  const filter: Filter = toFilter(where);
  switch (filter.$op) {
    case "and":
    case "or":
      return { op: filter.$op, conditions: partsOf(filter).map((part) => conditionOf(shape, part, depth + 1)) };
    case "not":
      return { op: "not", condition: conditionOf(shape, filter.filter, depth + 1) };
    case "through": {
      const foreignKey = foreignKeyOf(shape, filter.via);
      const condition = conditionOf(shape.host.shape(foreignKey.table), filter.filter, depth + 1);
      return { op: "related", link: linkOf(foreignKey), condition };
    }
    default:
      return columnCondition(shape, filter);
  }
}

/** A filter that was built up a test at a time is a long chain of one operator, which is no deeper than a list. */
function partsOf(whole: Extract<Filter, { filters: unknown }>): Filter[] {
  const parts: Filter[] = [];
  const waiting: Filter[] = [whole];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.$op !== whole.$op) parts.push(next);
    else for (const part of next.filters) waiting.push(toFilter(part));
  }
  return parts.reverse();
}

function columnCondition(shape: Shape, filter: Extract<Filter, { column: string }>): Condition {
  const target = shape.column(filter.column);
  const path = pathOf(shape, target);
  const { column } = path;
  // A joined column is NULL, too, where there is no related row.
  const isNull: Condition = path.via
    ? { op: "not", condition: along(path, { op: "not", condition: { op: "null", column } }) }
    : { op: "null", column };
  switch (filter.$op) {
    case "null":
      return isNull;
    case "text":
      return along(path, {
        op: "text",
        column,
        text: String(filter.text),
        match: filter.match,
        matchCase: filter.matchCase,
      });
    case "in": {
      const values = filter.values.filter((value) => value !== null).map((value) => operand(shape, target, value));
      const listed = along(path, { op: "in", column, values });
      return filter.values.includes(null) ? { op: "or", conditions: [listed, isNull] } : listed;
    }
    default:
      if (filter.value === null) return filter.$op === "eq" ? isNull : { op: "or", conditions: [] };
      return along(path, { op: filter.$op, column, value: operand(shape, target, filter.value) });
  }
}

function operand(shape: Shape, column: ColumnDef, value: unknown): unknown {
  const checked = value === undefined ? undefined : column.valueType.check(value, { element: column.element });
  if (checked?.ok) return toPlain(checked.value);
  const why = checked ? say(checked.problem, { ...shape.host.locale, messages: {} }) : "Use null for NULL.";
  const shown = value === undefined ? value : textOf(column, value, shape.host.locale);
  throw new RowboundError("invalid-filter", `cannot compare ${shape.name}.${column.name} with \`${shown}\`. ${why}`);
}

export function pathOf(shape: Shape, column: ColumnDef): ColumnPath {
  if (column.path) return column.path;
  const problem = `${shape.name}.${column.name} is computed and not stored, so the database cannot filter, sort or total by it`;
  throw new RowboundError("not-queryable", problem);
}

/** Applies a condition to the row at the end of a path. */
export function along({ via = [] }: Pick<ColumnPath, "via">, condition: Condition): Condition {
  return via.reduceRight<Condition>((inner, link) => ({ op: "related", link, condition: inner }), condition);
}

export function allOf(...parts: readonly (Condition | undefined)[]): Condition | undefined {
  const conditions = parts.filter((part) => part !== undefined);
  return conditions.length > 1 ? { op: "and", conditions } : conditions[0];
}

/** The rows whose columns hold one of these tuples of values, none of which is empty. */
export function holding(columns: readonly string[], tuples: readonly (readonly unknown[])[]): Condition {
  const [only] = columns;
  if (only !== undefined && columns.length === 1) {
    return { op: "in", column: only, values: tuples.map(([value]) => toPlain(value)) };
  }
  const equal = (tuple: readonly unknown[]): Condition => ({
    op: "and",
    conditions: columns.map((column, index) => ({ op: "eq", column, value: toPlain(tuple[index]) })),
  });
  return { op: "or", conditions: tuples.map(equal) };
}

/** How many tuples go into one `holding`: each composite one costs several nodes, and servers limit those. */
export function tuplesPerQuery(columns: readonly unknown[]): number {
  return columns.length === 1 ? 500 : 50;
}

export function isComplete(values: readonly unknown[]): boolean {
  return !values.some(isEmpty);
}

function labelPathsOf(shape: Shape, before: readonly ForeignKey[] = []): ColumnPath[] {
  return labelPaths(shape, (table) => shape.host.shape(table)).map(({ via, column }) => ({
    column,
    via: [...before, ...via].map(linkOf),
  }));
}

/** The order of a lookup's choices. */
export function labelOrder(shape: Shape): Sort[] {
  return shape.labelColumns.map((column) => ({
    column,
    direction: "asc",
    ...(shape.column(column).foreignKey && { by: "label" }),
  }));
}

/** The rows whose label matches typed text. A label may span columns, so its words are matched one by one as well. */
export function labelMatching(shape: Shape, text: string, match: TextMatch | "words", matchCase?: boolean): Condition {
  const paths = labelPathsOf(shape);
  const anyColumn = (part: string, how: TextMatch): Condition => ({
    op: "or",
    conditions: paths.map((path) =>
      along(path, { op: "text", column: path.column, text: part, match: how, matchCase }),
    ),
  });
  const how = match === "words" ? "part" : match;
  const words = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .slice(0, 12);
  const byWords: Condition = { op: "and", conditions: words.map((word) => anyColumn(word, how)) };
  if (match === "words") return byWords;
  const whole = anyColumn(text.trim(), how);
  return paths.length > 1 && words.length > 1 ? { op: "or", conditions: [whole, byWords] } : whole;
}

/** Expands the shorthands of an order. A column whose own name starts with a minus is taken as that column. */
export function sortsOf(shape: Shape, orderBy: OrderBy): Sort[] {
  return [orderBy].flat().map((sort) => {
    if (typeof sort !== "string") return { ...sort, column: shape.column(sort.column).name };
    const descending = sort.startsWith("-") && !shape.has(sort);
    return { column: shape.column(descending ? sort.slice(1) : sort).name, direction: descending ? "desc" : "asc" };
  });
}

/** The order for the driver, with the key as the tie-break. */
export function orderingsOf(shape: Shape, sorts: readonly Sort[]): Ordering[] {
  const orderings = sorts.flatMap(({ column: name, direction, by }): Ordering[] => {
    const column = shape.column(name);
    const own = { ...pathOf(shape, column), direction };
    if (by !== "label" || !column.foreignKey) return [own];
    const labels = labelPathsOf(shape.host.shape(column.foreignKey.table), [column.foreignKey]);
    return [...labels.map((path) => ({ ...path, direction })), own];
  });
  const used = new Set(orderings.flatMap(({ column, via }) => (via ? [] : [column])));
  return [
    ...orderings,
    ...shape.key.flatMap((column): Ordering[] => (used.has(column) ? [] : [{ column, direction: "asc" }])),
  ];
}

/** The source's own columns that a condition reads. */
export function columnsIn(condition: Condition | undefined): readonly string[] {
  if (!condition) return [];
  if ("conditions" in condition) return condition.conditions.flatMap(columnsIn);
  if (condition.op === "not") return columnsIn(condition.condition);
  if (condition.op === "related") return condition.link.columns;
  return condition.op === "keys" ? condition.columns : [condition.column];
}
