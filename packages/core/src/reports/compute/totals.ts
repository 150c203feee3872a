import type { ColumnInfo } from "../../data/api/table.ts";
import { isEmpty, textOf } from "../../data/shape/column-values.ts";
import type { TotalKind } from "../../grid/api/options.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { decimal } from "../../values/decimal-math.ts";
import { decimalText } from "../../values/decimal-text.ts";
import { RowboundError } from "../../values/error.ts";
import { message } from "../../values/message.ts";
import type { ReportField, ReportTotal } from "../api/definition.ts";
import type { ReportCell } from "../api/report.ts";
import { bindField, type Field, looseColumn } from "./field.ts";
import type { Scope, Subject } from "./scope.ts";

/** A total that has been checked against its table. */
export interface Total {
  readonly name: TotalKind;
  /** The same for totals of the same values. */
  readonly identity: unknown;
  readonly field: Field;
  /** The type and format of its result. */
  readonly column: ColumnInfo;
  over(scope: Scope): unknown;
}

const NAMES: readonly TotalKind[] = ["count", "sum", "avg", "min", "max"];

export function isTotalName(name: unknown): name is TotalKind {
  return NAMES.some((known) => known === name);
}

export function bindTotal(total: ReportTotal, subject: Subject): Total {
  const [name, field]: readonly [string?, ReportField?] =
    total === "count" ? [total, {}] : (Object.entries(total)[0] ?? []);
  const spec = typeof field === "string" ? { column: field } : field;
  return totalOfField(name, bindField({ ...spec, total: isTotalName(name) ? name : "count" }, subject));
}

export function totalOfField(name: unknown, field: Field): Total {
  if (!isTotalName(name))
    throw new RowboundError("invalid-report", `\`${String(name)}\` is no total; use ${NAMES.join(", ")}`);
  const { spec, column } = field;
  if ((name === "sum" || name === "avg") && !["integer", "float", "decimal"].includes(column.type)) {
    const advice = "if it holds numbers, give the field the type `decimal`";
    throw new RowboundError("invalid-report", `cannot take the ${name} of ${column.name}, a ${column.type}; ${advice}`);
  }
  const identity = spec.compute ?? (spec.column === undefined ? undefined : `${column.type} ${spec.column}`);
  return {
    name,
    identity,
    field,
    column: resultColumn(name, column),
    over(scope) {
      if (identity === undefined) return scope.rows.length;
      const values = scope.rows.map((row) => field.read(row, scope)).filter((value) => !isEmpty(value));
      if (name === "count") return values.length;
      const isSum = name === "sum" || name === "avg";
      const sign = name === "min" ? -1 : 1;
      if (field.untyped && values.length > 0 && numeralsIn(values).length === values.length)
        return values.reduce((best, value) => (decimal.compare(String(value), String(best)) * sign > 0 ? value : best));
      const usable = isSum ? numeralsIn(values) : canonical(values, column);
      if (usable.length < values.length) scope.subject.run.notes.add(scope.subject.run.say(leftOut(column)));
      if (usable.length === 0 && name !== "sum") return null;
      if (isSum) return added(name, usable.map(String), column);
      return usable.reduce((best, value) => (column.valueType.compare(value, best) * sign > 0 ? value : best));
    },
  };
}

export function totalCell(total: Total, scope: Scope): ReportCell {
  const { run } = scope.subject;
  const { totalStyle } = total.field.spec;
  const value = scope.totalOf(total);
  const style = typeof totalStyle === "function" ? run.ask(() => totalStyle(value)) : totalStyle;
  return { value, text: textOf(total.column, value, run.locale), ...(style && { style }) };
}

function leftOut({ label }: ColumnInfo) {
  return message("report.left-out", "The totals of {field} leave out values that cannot be read.", { field: label });
}

function numeralsIn(values: readonly unknown[]): string[] {
  return values.flatMap((value) => decimalText(value) ?? []);
}

function canonical(values: readonly unknown[], { valueType }: ColumnInfo): unknown[] {
  return values.flatMap((value) => {
    const checked = valueType.check(value, {});
    return checked.ok ? [checked.value] : [];
  });
}

/** Floats are added as the decimals that they show as, so that a column adds up to what a reader would make it. */
function added(name: "sum" | "avg", numerals: readonly string[], { type, scale = 0 }: ColumnInfo): unknown {
  const sum = decimal.sum([decimal.round(0, Math.max(scale, 0)), ...numerals]);
  const result = name === "sum" ? sum : decimal.divide(decimal.divide(sum, numerals.length, 10), 1);
  if (type === "float") return Number(result);
  const whole = type === "integer" && name === "sum" ? builtInTypes.integer.check(result, {}) : undefined;
  return whole?.ok ? whole.value : result;
}

function resultColumn(name: TotalKind, column: ColumnInfo): ColumnInfo {
  const { label, format = {}, scale = 0, type } = column;
  if (name === "count") return { ...looseColumn(label, "integer"), format: { grouping: true } };
  if (name === "sum") return { ...column, format: { grouping: true, ...format } };
  if (name !== "avg") return column;
  const digits = format.digits ?? (format.currency ? undefined : Math.max(scale, 2));
  return { ...looseColumn(label, type === "float" ? type : "decimal"), format: { ...format, digits } };
}
