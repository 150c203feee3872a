import type { Field } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import { sameValue } from "../../data/shape/column-values.ts";
import type { FieldOptions } from "../api/definition.ts";
import type { Context } from "../runtime/context.ts";
import { widgetOf } from "./widget.ts";

/** The form's options for a column of the table that a place shows. */
export function optionsFor(context: Context, column: ColumnInfo): FieldOptions {
  const own = context.source.table.columns.includes(column) && Object.hasOwn(context.fields, column.name);
  return (own && context.fields[column.name]) || {};
}

/** How a value reads outside its control: an option by its label, and a password not at all. */
export function valueText(
  context: Context,
  column: ColumnInfo,
  value: unknown,
  text: string,
  node?: FieldOptions,
): string {
  const options = node ?? optionsFor(context, column);
  if (text && widgetOf(options, column, context) === "password") return "••••••••";
  for (const option of options.options ?? []) {
    if (typeof option === "object" && sameValue(column, option.value, value)) return context.say(option.label);
  }
  return text;
}

export function displayText(context: Context, field: Field | undefined, node?: FieldOptions): string {
  if (!field) return "";
  const { value, text, label } = field.state;
  return valueText(context, field.column, value, label ?? text, node);
}
