/** The conditions of the filter panel. */
import { isEmpty, parseText } from "../../data/shape/column-values.ts";
import type { Source } from "../../data/source/source.ts";
import { isNumeric } from "../../forms/fields/widget.ts";
import {
  and,
  contains,
  eq,
  type Filter,
  ge,
  gt,
  isNull,
  le,
  lt,
  not,
  or,
  startsWith,
  textEquals,
} from "../../query/filter.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { foldCase } from "../../values/fold.ts";
import { MIDNIGHT, shiftMoment } from "../../values/iso-time.ts";
import { type Locale, type Message, message, say } from "../../values/message.ts";
import { accept } from "../../values/parsed.ts";
import type { Parsed } from "../../values/value-type.ts";
import type { GridFilter } from "../api/options.ts";
import { type Column, compareValues } from "../columns/column.ts";
import { labelFilter } from "./matching.ts";

/** A value. A day among times is all that lies from `value` up to `until`. */
export interface Operand {
  readonly value: unknown;
  readonly until?: unknown;
  readonly text: string;
}

export interface Operator {
  readonly words: Message;
  readonly operands: 0 | 1 | 2;
  filter(a: Operand, b: Operand): Filter;
}

const DAY = 86_400;

function isTextual(column: Column): boolean {
  return (
    column.offers().length === 0 && (!!column.def.foreignKey || ["text", "uuid", "other"].includes(column.def.type))
  );
}

export function operatorsFor(source: Source, column: Column): Operator[] {
  const { key, def } = column;
  const one = (words: Message, filter: Operator["filter"]): Operator => ({ words, operands: 1, filter });
  const matching = (test: typeof contains) => (a: Operand) =>
    def.foreignKey ? labelFilter(source, column, a.text, test) : test(key, a.text);
  const upTo = ({ value, until }: Operand) => (until === undefined ? le(key, value) : lt(key, until));
  const is = isTextual(column)
    ? matching(textEquals)
    : (a: Operand) => (a.until === undefined ? eq(key, a.value) : and(ge(key, a.value), upTo(a)));
  const empty = () => (def.type === "text" ? or(isNull(key), eq(key, "")) : isNull(key));
  const equality = [one(message("grid.is", "is"), is), one(message("grid.is-not", "is not"), (a) => not(is(a)))];
  const emptiness: Operator[] = [
    { words: message("grid.is-empty", "is empty"), operands: 0, filter: empty },
    { words: message("grid.is-not-empty", "is not empty"), operands: 0, filter: () => not(empty()) },
  ];
  if (!column.comparable) return emptiness;
  if (column.offers().length > 0) return [...equality, ...emptiness];
  if (isTextual(column)) {
    return [
      one(message("grid.contains", "contains"), matching(contains)),
      one(message("grid.does-not-contain", "does not contain"), (a) => not(matching(contains)(a))),
      one(message("grid.starts-with", "starts with"), matching(startsWith)),
      ...equality,
      ...emptiness,
    ];
  }
  const amount = isNumeric(def) || def.type === "interval";
  return [
    ...equality,
    one(amount ? message("grid.less", "is less than") : message("grid.before", "is before"), (a) => lt(key, a.value)),
    one(amount ? message("grid.at-most", "is at most") : message("grid.until", "is on or before"), upTo),
    one(amount ? message("grid.more", "is more than") : message("grid.after", "is after"), (a) =>
      a.until === undefined ? gt(key, a.value) : ge(key, a.until),
    ),
    one(amount ? message("grid.at-least", "is at least") : message("grid.from", "is on or after"), (a) =>
      ge(key, a.value),
    ),
    { words: message("grid.between", "is between"), operands: 2, filter: (a, b) => and(ge(key, a.value), upTo(b)) },
    ...emptiness,
  ];
}

export function readOperand(column: Column, typed: string, locale: Locale): Parsed<Operand> {
  const text = typed.trim();
  if (text === "") return { ok: false, problem: message("required", "A value is required.") };
  if (isTextual(column)) return accept({ value: text, text });
  // A bound need not be a value that the column could hold.
  const def = { ...column.def, precision: undefined, scale: undefined };
  const day = def.type === "datetime" || def.type === "instant" ? builtInTypes.date.parse(text, {}, locale) : undefined;
  if (day?.ok) {
    const date = String(day.value);
    const [start, end] = [date, shiftMoment({ date, time: MIDNIGHT }, DAY)?.date ?? date].map((at) =>
      parseText(def, `${at} 00:00`, locale),
    );
    if (start?.ok && end?.ok) return accept({ value: start.value, until: end.value, text });
  }
  const parsed = parseText(def, text, locale);
  return parsed.ok ? accept({ value: parsed.value, text: column.textOf(parsed.value) }) : parsed;
}

/** The database applies it if it knows the column; else it becomes a test of rows in memory. */
export function columnFilter(
  column: Column,
  filter: Filter,
  words: Message,
  operands: readonly Operand[],
  locale: Locale,
): GridFilter {
  const label = [column.label, say(words, locale), operands.map(({ text }) => text).join(" – ")].join(" ").trim();
  if (column.def.queryable) return { label, where: filter };
  return { label, test: (row) => holds(filter, column, column.def.compute?.(row)) };
}

function holds(filter: Filter, column: Column, value: unknown): boolean {
  const { def } = column;
  if ("filters" in filter)
    return filter.filters[filter.$op === "and" ? "every" : "some"]((part) => holds(part, column, value));
  if ("filter" in filter) return !holds(filter.filter, column, value);
  if (isEmpty(value) || filter.$op === "null" || filter.$op === "in") return isEmpty(value) && filter.$op === "null";
  if (filter.$op === "text") {
    const [shown, wanted] = [foldCase(column.textOf(value)), foldCase(filter.text)];
    return { whole: shown === wanted, start: shown.startsWith(wanted), part: shown.includes(wanted) }[filter.match];
  }
  const order = compareValues(def, value, filter.value);
  return { eq: order === 0, lt: order < 0, le: order <= 0, gt: order > 0, ge: order >= 0 }[filter.$op];
}
