import type { Row } from "../../data/api/row.ts";
import { labelOfValue } from "../../data/rows/label.ts";
import { LiveRow } from "../../data/rows/row.ts";
import { message } from "../../values/message.ts";
import type { TableView } from "../api/layout-views.ts";
import { optionsFor, valueText } from "../fields/display.ts";
import type { Context } from "../runtime/context.ts";
import { openDialog } from "./dialog.ts";
import { type Line, sheetView } from "./sheet.ts";

export function rowName(row: Row): string {
  const { label } = row.state;
  if (label.startsWith(row.table.label)) return label;
  // A key reads on from its table's name, as in "Invoice 7". A name does not.
  return `${row.table.label}${/^\d*$/.test(label) ? "" : ":"} ${label}`.trim();
}

export function fieldName(context: Context, row: Row, column: string): string {
  const info = row.table.column(column);
  const { label } = optionsFor(context, info);
  return (typeof label !== "function" && context.say(label)) || info.label;
}

/** How one side of a difference or a conflict reads. A foreign key reads as the row that it refers to. */
export function sideText(context: Context, row: Row, column: string, value: unknown, plain: string): string {
  const label = row instanceof LiveRow ? labelOfValue(row, row.table.column(column), value) : undefined;
  return valueText(context, row.table.column(column), value, label ?? plain);
}

/** The pending changes of the form's unit of work. */
export function differencesView(context: Context): TableView {
  const headings = [
    message("form.row", "Row"),
    message("form.field", "Field"),
    message("form.before", "Before"),
    message("form.after", "After"),
  ];
  return sheetView(context.within(), message("form.changes", "Changes"), headings, () => {
    const lines = new Map<string, Line>();
    for (const { row, kind, column, before, after, beforeText, afterText } of context.source.differences()) {
      const text = (value: unknown, plain: string) => sideText(context, row, column, value, plain);
      const key = kind === "delete" ? row.id : `${row.id} ${column}`;
      const texts =
        kind === "delete"
          ? ["", "", context.say(message("form.status-deleted", "Deleted"))]
          : [fieldName(context, row, column), text(before, beforeText), text(after, afterText)];
      lines.set(key, { key, texts: [rowName(row), ...texts] });
    }
    return [...lines.values()];
  });
}

export async function showDifferences(owner: Context): Promise<void> {
  const title = message("form.pending-changes", "Pending changes");
  const body = (context: Context) => [differencesView(context)];
  await openDialog({ title, size: "large", body, buttons: [], dismiss: message("form.close", "Close") }, owner);
}
