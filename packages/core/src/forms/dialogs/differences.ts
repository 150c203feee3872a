import { message } from "../../values/message.ts";
import type { TableView } from "../api/layout-views.ts";
import { fieldName, rowName, sideText } from "../fields/naming.ts";
import type { Context } from "../runtime/context.ts";
import { openDialog } from "./dialog.ts";
import { type Line, sheetView } from "./sheet.ts";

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
