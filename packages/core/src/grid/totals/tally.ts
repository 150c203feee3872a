import type { ColumnDef } from "../../data/shape/column.ts";
import { fits, isEmpty } from "../../data/shape/column-values.ts";
import { isNumeric } from "../../forms/fields/widget.ts";
import { decimal } from "../../values/decimal-math.ts";
import { decimalText } from "../../values/decimal-text.ts";
import { type Message, message } from "../../values/message.ts";
import type { TotalKind } from "../api/options.ts";
import { type Column, compareValues } from "../columns/column.ts";

export interface Measured {
  readonly column: Column;
  readonly kind: TotalKind;
}

/** What a total is made from: the number of values, and their sum or their extreme. */
export interface Part {
  readonly count: number;
  readonly value: unknown;
}

/** The totals of some rows, in a form that can be added to and taken from. It has a part for each measure. */
export interface Tally {
  readonly rows: number;
  readonly parts: readonly Part[];
}

const NOTHING: Part = { count: 0, value: null };
export const EMPTY: Tally = { rows: 0, parts: [] };

export function totalsFor({ def, comparable }: Column): TotalKind[] {
  if (isNumeric(def)) return ["sum", "avg", "min", "max", "count"];
  const ordered = comparable && !def.foreignKey && !def.choices && !["boolean", "uuid", "other"].includes(def.type);
  return ordered ? ["min", "max", "count"] : ["count"];
}

export function totalWords(kind: TotalKind): Message {
  return {
    sum: message("grid.sum", "Sum"),
    avg: message("grid.avg", "Average"),
    min: message("grid.min", "Minimum"),
    max: message("grid.max", "Maximum"),
    count: message("grid.count", "Count"),
  }[kind];
}

export function isExtreme({ kind }: Measured): boolean {
  return kind === "min" || kind === "max";
}

/** The tally of one row. A value that is not of its column's type can be counted, and no more. */
export function tallyOf(measures: readonly Measured[], read: (column: ColumnDef) => unknown): Tally {
  const parts = measures.map(({ column: { def }, kind }) => {
    const value = read(def);
    return isEmpty(value) || (kind !== "count" && !fits(def, value)) ? NOTHING : { count: 1, value };
  });
  return { rows: 1, parts };
}

/** Adds a tally to another, or with -1 takes it away. An extreme cannot be taken away: see `holdsExtreme`. */
export function combine(measures: readonly Measured[], tally: Tally, other: Tally, sign: 1 | -1 = 1): Tally {
  const parts = measures.map((measure, index): Part => {
    const [a = NOTHING, b = NOTHING] = [tally.parts[index], other.parts[index]];
    if (b.count === 0) return a;
    const count = a.count + sign * b.count;
    if (count === 0) return NOTHING;
    if (measure.kind === "count") return { count, value: null };
    if (!isExtreme(measure)) return { count, value: plus(a.value ?? 0, b.value ?? 0, sign) };
    const order = compareValues(measure.column.def, b.value, a.value) * (measure.kind === "max" ? 1 : -1);
    return { count, value: sign > 0 && (a.count === 0 || order > 0) ? b.value : a.value };
  });
  return { rows: tally.rows + sign * other.rows, parts };
}

/** Whether a row's tally holds a minimum or maximum of the whole, so that only the other rows can tell the next. */
export function holdsExtreme(measures: readonly Measured[], whole: Tally, row: Tally): boolean {
  return measures.some((measure, index) => {
    const own = row.parts[index];
    return (
      isExtreme(measure) && !!own?.count && !compareValues(measure.column.def, own.value, whole.parts[index]?.value)
    );
  });
}

/** A total as a value of its column, except that a count is a number and an average has more digits. */
export function resultOf({ kind, column }: Measured, { count, value }: Part = NOTHING): unknown {
  if (kind === "count") return count;
  if (count === 0) return kind === "sum" ? decimal.round(0, column.def.scale) : null;
  if (kind !== "avg") return value;
  const sum = decimalText(value);
  if (sum === undefined || column.def.type === "float") return Number(value) / count;
  return decimal.divide(sum, count, Math.max(2, column.def.scale ?? 0, column.def.format?.digits ?? 0));
}

function plus(a: unknown, b: unknown, sign: 1 | -1): unknown {
  const [one, other] = [decimalText(a), decimalText(b)];
  // Infinity, or not a number.
  if (one === undefined || other === undefined) return Number(a) + sign * Number(b);
  return sign > 0 ? decimal.add(one, other) : decimal.subtract(one, other);
}
