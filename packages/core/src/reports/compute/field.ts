import type { ColumnInfo } from "../../data/api/table.ts";
import { labelOfField } from "../../data/rows/label.ts";
import { NOT_LOADED } from "../../data/rows/related.ts";
import type { LiveRow } from "../../data/rows/row.ts";
import type { ColumnDef } from "../../data/shape/column.ts";
import { isBytes, isEmpty, sameValue, textOf } from "../../data/shape/column-values.ts";
import { foreignKeyOf } from "../../data/shape/relations.ts";
import type { Shape } from "../../data/shape/shape.ts";
import { builtInWidget } from "../../forms/fields/widget.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import type { TypeName } from "../../values/value-type.ts";
import type { ReportField, ReportFieldSpec } from "../api/definition.ts";
import type { ReportCell } from "../api/report.ts";
import { dayOf } from "./periods.ts";
import type { Scope, Subject } from "./scope.ts";

/** A field that has been checked against its table. */
export interface Field {
  readonly spec: ReportFieldSpec;
  /** The label, type and format that it is shown with. */
  readonly column: ColumnInfo;
  /** It reads otherwise than its value does, as a foreign key does, and so sorts by its text. */
  readonly labelled: boolean;
  readonly pictured: boolean;
  /** It is computed, and only its values can tell whether it is a number. */
  readonly untyped: boolean;
  read(row: LiveRow, scope: Scope): unknown;
  text(row: LiveRow, value: unknown): string;
}

const NUMBERS: readonly TypeName[] = ["integer", "float", "decimal"];

export function isNumeric({ column, labelled }: Field): boolean {
  return !labelled && NUMBERS.includes(column.type);
}

/** A column that no table has, for a computed value or a parameter. */
export function looseColumn(name: string, type: TypeName | "image"): ColumnInfo {
  return {
    name,
    label: name,
    type: type === "image" ? "bytes" : type,
    valueType: builtInTypes[type],
    nullable: true,
    help: undefined,
    origin: "computed",
    queryable: false,
    readOnly: true,
    sensitive: false,
    foreignKey: undefined,
  };
}

export function bindField(given: ReportField, { run, shape, fields }: Subject): Field {
  const own = typeof given === "string" ? { column: given } : given;
  const shared = own.column !== undefined && Object.hasOwn(fields, own.column) ? fields[own.column] : undefined;
  const spec: ReportFieldSpec = { ...shared, ...own, format: { ...shared?.format, ...own.format } };
  if (spec.column === undefined && !spec.compute && spec.total !== "count")
    throw new RowboundError("invalid-report", "a field needs a `column` or a `compute` function");
  const path = spec.column === undefined ? undefined : pathOf(shape, spec.column);
  const stored = spec.compute ? undefined : path?.column;
  const base = path?.column ?? looseColumn("", spec.type ?? typeFor(spec));
  const retyped = spec.type !== undefined && spec.type !== base.valueType.name;
  const column: ColumnInfo = {
    ...base,
    ...(retyped && spec.type && looseColumn(base.name, spec.type)),
    label: run.say(spec.label ?? base.label),
    format: { ...base.format, ...spec.format },
  };
  const asDay = column.type === "date" && base.type !== "date";
  const byLabel = stored?.foreignKey !== undefined && !spec.key;

  const holder = (row: LiveRow): LiveRow | undefined =>
    path?.via.reduce<LiveRow | undefined>((near, key) => {
      const parent = near && run.options.unit.related.parent(near, key);
      return parent === NOT_LOADED ? undefined : parent;
    }, row);
  const valueIn = (row: LiveRow | undefined): unknown => {
    if (!row || !stored) return null;
    const value = stored.compute ? run.ask(() => row.read(stored)) : row.read(stored);
    // A pending text that does not parse is shown as it is, as a stored value that does not fit would be.
    return value === undefined ? row.text(stored) || null : value;
  };

  return {
    spec,
    column,
    labelled: byLabel || spec.options !== undefined,
    pictured: builtInWidget(column) === "image",
    untyped: spec.compute !== undefined && !path && spec.type === undefined && column.type === "text",
    read(row, scope) {
      const value = spec.compute ? (scope.resolve(spec.compute, row) ?? null) : valueIn(holder(row));
      return asDay ? (dayOf(value, base, run.locale) ?? value) : value;
    },
    text(row, value) {
      if (spec.text) return run.ask(() => spec.text?.(row)) ?? "";
      for (const option of spec.options ?? [])
        if (typeof option === "object" && sameValue(column, option.value, value)) return run.say(option.label);
      const owner = byLabel ? holder(row) : undefined;
      return (owner && stored && labelOfField(owner, stored)) ?? textOf(column, value, run.locale);
    },
  };
}

export function cellOf(field: Field, row: LiveRow | undefined, scope: Scope): ReportCell {
  if (!row) return { value: null, text: "" };
  const value = field.read(row, scope);
  const style = scope.resolve(field.spec.style, row);
  const image = field.pictured && !isEmpty(value) && scope.subject.run.image(value);
  return {
    value: isBytes(value) ? value.size : value,
    text: field.text(row, value),
    ...(style && { style }),
    ...(image && { image }),
  };
}

function typeFor({ format, total }: ReportFieldSpec): TypeName {
  const isAmount = format?.currency || format?.percent || format?.grouping || format?.digits !== undefined;
  return isAmount || total === "sum" || total === "avg" ? "decimal" : "text";
}

/** A column whose own name has a dot is taken as that column. */
function pathOf(shape: Shape, name: string): { via: ForeignKey[]; column: ColumnDef } {
  const dot = name.indexOf(".");
  if (dot < 0 || shape.has(name)) return { via: [], column: shape.column(name) };
  const key = foreignKeyOf(shape, name.slice(0, dot));
  const { via, column } = pathOf(shape.host.shape(key.table), name.slice(dot + 1));
  return { via: [key, ...via], column };
}
