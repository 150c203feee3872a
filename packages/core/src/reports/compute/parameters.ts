import type { Database } from "../../data/api/database.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import { isEmpty, sameValue, textOf } from "../../data/shape/column-values.ts";
import { and, contains, eq, type Filter, ge, gt, le, lt } from "../../query/filter.ts";
import type { AnyRow } from "../../rules/model.ts";
import { labelOf } from "../../schema/labels.ts";
import { RowboundError } from "../../values/error.ts";
import { type Locale, say } from "../../values/message.ts";
import type { ReportDefinition, ReportParameter } from "../api/definition.ts";
import { looseColumn } from "./field.ts";
import { isMoment, startOfDay } from "./periods.ts";
import { unknownParameter } from "./text.ts";

/** A parameter that has been checked against the report's table. */
export interface Parameter {
  readonly name: string;
  readonly spec: ReportParameter;
  /** Its label and type. */
  readonly column: ColumnInfo;
  /** The table's column that it tests. */
  readonly tested: ColumnInfo | undefined;
}

export function parametersOf(
  db: Database,
  { table, query, join = {}, parameters = {} }: ReportDefinition,
): Parameter[] {
  const info = table === undefined ? undefined : db.table(table);
  return Object.entries(parameters).map(([name, spec]) => {
    // The columns of a query, and joined ones, are known only once it is open. The filter checks those.
    const own = info?.columns.find((column) => column.name === spec.column);
    const isUnknown = spec.column !== undefined && !own && !query && !Object.hasOwn(join, spec.column);
    const tested = isUnknown ? info?.column(spec.column) : own;
    const type = spec.type ?? (spec.test === "contains" ? "text" : tested && isMoment(tested) ? "date" : undefined);
    const label = spec.label ?? (spec.test === undefined ? tested?.label : undefined) ?? labelOf(name, true);
    const base = tested && (type ?? tested.type) === tested.type ? tested : looseColumn(name, type ?? "text");
    const column = { ...base, name, label: typeof label === "string" ? label : say(label, db.locale) };
    return { name, spec, tested, column };
  });
}

/** Every parameter's value: the given one, or its default, or `null`. */
export function valuesOf(parameters: readonly Parameter[], given: Readonly<AnyRow>, locale: Locale): AnyRow {
  const names = parameters.map(({ name }) => name);
  for (const name of Object.keys(given)) if (!names.includes(name)) unknownParameter(name, names);
  const entries = parameters.map(({ name, spec, column }) => {
    const own = Object.hasOwn(given, name) ? given[name] : undefined;
    const value = own !== undefined ? own : typeof spec.default === "function" ? spec.default() : spec.default;
    if (isEmpty(value) || value === "") return [name, null];
    const checked = column.valueType.check(value, { scale: column.scale, element: column.element });
    if (checked.ok) return [name, checked.value];
    const why = say(checked.problem, { ...locale, messages: {} });
    throw new RowboundError("invalid-parameter", `the parameter \`${name}\` cannot be \`${String(value)}\`. ${why}`);
  });
  return Object.freeze(Object.fromEntries(entries));
}

export function missingAmong(parameters: readonly Parameter[], values: Readonly<AnyRow>): Parameter | undefined {
  return parameters.find(({ name, spec }) => spec.required && isEmpty(values[name]));
}

export function filterOf({ spec, column, tested }: Parameter, value: unknown, locale: Locale): Filter | undefined {
  const { column: name, test = "eq" } = spec;
  if (name === undefined || value === null) return undefined;
  if (test === "contains") return contains(name, String(value));
  if (!tested || !isMoment(tested) || column.type !== "date") return { eq, lt, le, gt, ge }[test](name, value);
  // "Until the 31st" takes in the whole of that day.
  const [start, end] = [0, 1].map((later) => startOfDay(String(value), later, tested, locale));
  const tests = { lt: lt(name, start), le: lt(name, end), gt: ge(name, end), ge: ge(name, start) };
  return test === "eq" ? and(tests.ge, tests.le) : tests[test];
}

/** How a parameter's value reads: an option by its label, and a foreign key as the row that it refers to. */
export async function parameterText(db: Database, { spec, column }: Parameter, value: unknown): Promise<string> {
  for (const option of spec.options ?? []) {
    if (typeof option === "object" && sameValue(column, option.value, value))
      return typeof option.label === "string" ? option.label : say(option.label, db.locale);
  }
  const [choice] = value === null ? [] : ((await choicesFor(db, column, 1, value)) ?? []);
  return choice?.label ?? textOf(column, value, db.locale);
}

/** The rows that a foreign key may refer to, or the one that it does; `undefined` if there are more than `most`. */
export async function choicesFor(db: Database, { foreignKey }: ColumnInfo, most: number, only?: unknown) {
  const [key, ...others] = foreignKey?.references ?? [];
  if (!foreignKey || key === undefined || others.length > 0) return undefined;
  const where = only === undefined ? undefined : eq(key, only);
  const source = await db.open(foreignKey.table, { where, windowSize: most });
  try {
    if (source.state.count > most) return undefined;
    const rows = await source.rows(0, most);
    await Promise.all(rows.map((row) => row.ready()));
    return rows.map((row) => ({ value: row.get(key), label: row.state.label }));
  } finally {
    source.close();
  }
}
