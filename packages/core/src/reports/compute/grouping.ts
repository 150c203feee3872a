import type { ColumnInfo } from "../../data/api/table.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import { isEmpty, matchKey } from "../../data/shape/column-values.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { ReportGrouping } from "../api/definition.ts";
import { bindField, type Field } from "./field.ts";
import { dayOf, isMoment, periodNumber, periodOf } from "./periods.ts";
import type { Run } from "./run.ts";
import type { Scope, Subject } from "./scope.ts";
import { bindTotal } from "./totals.ts";

export interface Group {
  readonly value: unknown;
  readonly label: string;
  /** The number of its period. */
  readonly period?: number;
  readonly scope: Scope;
}

/** Empty values come last in either direction, after those that do not fit their type. */
type SortKey = readonly [rank: 0 | 1 | 2, value: unknown];

/** Groups are made here and not by the database, so that they can be by anything that a row can compute. */
export function bindGrouping(grouping: ReportGrouping, subject: Subject): (scope: Scope) => Group[] {
  const { run } = subject;
  const { period, orderBy, direction } = grouping;
  const field = bindField(grouping.by, subject);
  const { column } = field;
  if (period && column.type !== "date" && !isMoment(column))
    throw new RowboundError("invalid-report", `${column.name} holds no dates, so it cannot be grouped by ${period}`);
  const total = orderBy && bindTotal(orderBy, subject);
  const sign = direction === "desc" ? -1 : 1;

  return (scope) => {
    const found = new Map<unknown, Group & { readonly rows: LiveRow[] }>();
    for (const row of scope.rows) {
      const value = field.read(row, scope);
      const day = period && dayOf(value, column, run.locale);
      const number = period && day ? periodNumber(day, period) : undefined;
      const key = number ?? keyOf(value, field, row);
      if (found.get(key)?.rows.push(row)) continue;
      const rows = [row];
      const named =
        period && number !== undefined
          ? { ...periodOf(number, period, run.locale), period: number }
          : { value, label: field.text(row, value) || run.say(message("report.no-value", "(none)")) };
      found.set(key, { ...named, rows, scope: scope.narrow(rows) });
    }
    const byValue = (group: Group): SortKey =>
      group.period === undefined ? sortKey(field, group.value, () => group.label) : [0, group.value];
    const groups = sorted([...found.values()], byValue, comparing(column, total ? 1 : sign, run, field.labelled));
    if (!total) return groups;
    const byTotal = (group: Group) => sortKey({ column: total.column }, group.scope.totalOf(total));
    return sorted(groups, byTotal, comparing(total.column, sign, run));
  };
}

/** Sorts a sub-report's rows, which come in the order of their keys. */
export function bindOrder(orderBy: readonly string[], subject: Subject): (scope: Scope) => readonly LiveRow[] {
  const steps = orderBy.map((name) => {
    const descending = name.startsWith("-") && !subject.shape.has(name);
    const field = bindField(descending ? name.slice(1) : name, subject);
    return { field, compare: comparing(field.column, descending ? -1 : 1, subject.run, field.labelled) };
  });
  return (scope) =>
    steps.reduceRight((rows, { field, compare }) => {
      const key = (row: LiveRow) => {
        const value = field.read(row, scope);
        return sortKey(field, value, () => field.text(row, value));
      };
      return sorted(rows, key, compare);
    }, scope.rows);
}

function keyOf(value: unknown, field: Field, row: LiveRow): unknown {
  // A foreign key to a new row has no value yet, but it has a label.
  if (isEmpty(value)) return field.labelled ? `:${field.text(row, value)}` : null;
  const { type, foreignKey } = field.column;
  // The last column of a composite key does not tell its rows apart.
  if (field.labelled && foreignKey && foreignKey.columns.length > 1) return matchKey([value, field.text(row, value)]);
  return type === "decimal" ? String(value).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1") : matchKey([value]);
}

function sortKey(field: { column: ColumnInfo; labelled?: boolean }, value: unknown, text = () => ""): SortKey {
  if (isEmpty(value)) return [2, null];
  if (field.labelled) return [0, text()];
  const checked = field.column.valueType.check(value, {});
  return checked.ok ? [0, checked.value] : [1, String(value)];
}

function comparing({ type, valueType }: ColumnInfo, sign: number, run: Run, labelled = false) {
  const byText = (a: unknown, b: unknown) => run.collator.compare(String(a), String(b));
  const isOrdered = type === "date" || type === "datetime" || type === "instant";
  return ([rank, a]: SortKey, [otherRank, b]: SortKey): number => {
    if (rank !== otherRank || rank === 2) return rank - otherRank;
    // A period's value is a day, whatever the type of its column.
    if (rank === 1 || labelled || type === "text" || (isOrdered && String(a).length === 10)) return sign * byText(a, b);
    return sign * valueType.compare(a, b);
  };
}

function sorted<T>(items: readonly T[], key: (item: T) => SortKey, compare: (a: SortKey, b: SortKey) => number): T[] {
  return items
    .map((item) => [key(item), item] as const)
    .sort(([a], [b]) => compare(a, b))
    .map(([, item]) => item);
}
