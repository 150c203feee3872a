import type { ColumnInfo } from "../../data/api/table.ts";
import { labelOf } from "../../schema/labels.ts";
import { builtInTypes } from "../../values/built-in.ts";
import type { FieldNode } from "../api/definition.ts";
import type { FieldView } from "../api/field-views.ts";
import type { Context } from "../runtime/context.ts";
import { arrayView } from "./array.ts";
import { FieldBinding } from "./binding.ts";
import { checkView, choiceView } from "./choice.ts";
import { fileView } from "./file.ts";
import { inputView } from "./input.ts";
import { lookupView } from "./lookup.ts";

/** A text column's widget, by the last words of its name. */
const BY_NAME = [
  ["password", /\b(password|passphrase)$/],
  ["email", /\b(email|e mail)( address)?$/],
  ["url", /\b(url|website|homepage)$/],
  ["longText", /\b(notes?|description|comments?|remarks?|body|bio|message|summary)$/],
] as const;

const wordsOf = (column: ColumnInfo): string => labelOf(column.name).toLowerCase();

export function isNumeric({ type, foreignKey, choices }: ColumnInfo): boolean {
  return (type === "integer" || type === "float" || type === "decimal") && !foreignKey && !choices;
}

/** The built-in widget that suits a column. */
export function builtInWidget(column: ColumnInfo): string {
  const { type, length = 0 } = column;
  if (column.foreignKey) return "lookup";
  if (type === "boolean") return "check";
  if (column.choices) return "select";
  if (isNumeric(column)) return column.format?.currency ? "money" : "number";
  if (type === "bytes") {
    const { name } = column.valueType;
    const pictured = /\b(image|photo|picture|logo|avatar|icon|thumbnail)\b/.test(wordsOf(column));
    return name === "image" || (name !== "file" && pictured) ? "image" : "file";
  }
  if (type === "array") return !column.element || ["json", "bytes"].includes(column.element.type) ? "json" : "array";
  if (type === "text") {
    const words = wordsOf(column);
    return BY_NAME.find(([, name]) => name.test(words))?.[0] ?? (length > 500 ? "longText" : "text");
  }
  if (type === "timetz") return "time";
  return type === "uuid" || type === "enum" || type === "other" ? "text" : type;
}

/** The name of a field's widget: its own, a plugin's choice, its own type's name, or the built-in one. */
export function widgetOf(node: Pick<FieldNode, "widget" | "options">, column: ColumnInfo, context: Context): string {
  if (node.widget) return node.widget;
  for (const plugin of context.session.options.plugins?.toReversed() ?? []) {
    const chosen = plugin.widgetFor?.(column);
    if (chosen) return chosen;
  }
  if (node.options) return "select";
  return Object.hasOwn(builtInTypes, column.valueType.name) ? builtInWidget(column) : column.valueType.name;
}

type Builder = (binding: FieldBinding, widget: string) => FieldView;

function builderOf(widget: string): Builder | undefined {
  if (widget === "check") return checkView;
  if (widget === "select" || widget === "radio") return choiceView;
  if (widget === "lookup") return lookupView;
  if (widget === "array") return arrayView;
  if (widget === "file" || widget === "image") return fileView;
  return /^(text|longText|password|email|url|number|money|json)$/.test(widget) ? inputView : undefined;
}

/** A widget that core does not know gets the view of the column's built-in one, under its own name. */
export function fieldView(node: FieldNode, context: Context): FieldView {
  const binding = new FieldBinding(node, context);
  const widget = widgetOf(node, binding.column, context);
  const own = context.session.options.plugins?.findLast(({ fields = {} }) => Object.hasOwn(fields, widget));
  // A plugin's view may be built on the plain field of the same column, which must not come back to the plugin.
  const nested = context.parent?.column === binding.column;
  const custom = !nested && own?.fields?.[widget];
  if (custom) return custom(node, context);
  const fallback = node.options ? "select" : builtInWidget(binding.column);
  return (builderOf(widget) ?? builderOf(fallback) ?? inputView)(binding, widget);
}
