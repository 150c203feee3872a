import type { ColumnInfo } from "../../../data/api/table.ts";
import { builtInWidget } from "../../../forms/fields/widget.ts";
import { type Message, message } from "../../../values/message.ts";

/** A widget of your own, for design mode to offer. */
export interface WidgetChoice {
  readonly widget: string;
  readonly label: string | Message;
  suits(column: ColumnInfo): boolean;
}

/** The widgets that can show and edit every value of a column, its usual one first. */
export function widgetsFor(column: ColumnInfo, own: readonly WidgetChoice[] = []): string[] {
  const added = own.filter((choice) => choice.suits(column)).map(({ widget }) => widget);
  return [...new Set([builtInWidget(column), ...alternatives(column), ...added])];
}

function alternatives(column: ColumnInfo): string[] {
  if (column.foreignKey || column.choices || column.type === "boolean") return ["select", "radio"];
  if (column.type === "bytes") return ["file", "image"];
  if (column.type === "text") return ["text", "longText", "email", "url", "password"];
  return column.type === "array" ? ["json"] : [];
}

export function widgetLabel(widget: string, own: readonly WidgetChoice[] = []): string | Message {
  const labels = new Map<string, string | Message>([
    ["text", message("design.widget.text", "Text")],
    ["longText", message("design.widget.long-text", "Long text")],
    ["email", message("design.widget.email", "Email")],
    ["url", message("design.widget.url", "Web address")],
    ["password", message("design.widget.password", "Password")],
    ["number", message("design.widget.number", "Number")],
    ["money", message("design.widget.money", "Money")],
    ["check", message("design.widget.check", "Check box")],
    ["select", message("design.widget.select", "Drop-down list")],
    ["radio", message("design.widget.radio", "Radio buttons")],
    ["lookup", message("design.widget.lookup", "Lookup")],
    ["date", message("design.widget.date", "Date")],
    ["time", message("design.widget.time", "Time")],
    ["datetime", message("design.widget.datetime", "Date and time")],
    ["instant", message("design.widget.datetime", "Date and time")],
    ["interval", message("design.widget.interval", "Duration")],
    ["array", message("design.widget.array", "List")],
    ["tags", message("design.widget.tags", "Tags")],
    ["json", "JSON"],
    ["file", message("form.file", "File")],
    ["image", message("design.widget.image", "Image")],
    ...own.map((choice) => [choice.widget, choice.label] as const),
  ]);
  return labels.get(widget) ?? widget;
}
