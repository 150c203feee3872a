import { type FieldView, isField, isView, type View } from "@rowbound/core/renderer";
import type { Screen } from "./screen.ts";
import type { FieldReading, TableReading } from "./ui.ts";

export function readField(screen: Screen, view: FieldView): FieldReading {
  const { text, issues, readOnly, enabled, required, dirty, style } = view.state;
  const labels = (items: readonly { readonly label: string }[]) => items.map(({ label }) => label);
  return {
    text,
    issues: issues.map((issue) => issue.message),
    readOnly,
    enabled,
    required,
    dirty,
    focused: screen.focused === view,
    ...(style?.tone && { tone: style.tone }),
    ...(isView(view, "check") && { text: "", checked: view.state.checked }),
    ...((isView(view, "choice") || isView(view, "combo")) && { options: labels(view.state.options) }),
    ...(isView(view, "combo") && view.state.tags && { tags: labels(view.state.tags) }),
    ...screen.widgetOf(view).read?.(view),
  };
}

/** A table with the views of its rows; `undefined` for any other view. */
export function readTable(
  screen: Screen,
  view: View,
): (TableReading & { readonly views: readonly View[] }) | undefined {
  const own = screen.widgetOf(view).table?.(view);
  if (own || !isView(view, "table")) return own;
  const { columns, rows } = view.state;
  const textOf = (cell: View) => {
    if (!cell.state.visible) return "";
    return isField(cell) ? readField(screen, cell).text : isView(cell, "text") ? cell.state.text : "";
  };
  return {
    columns: columns.map(({ label }) => label),
    rows: rows.map((row) => row.state.cells.map(textOf)),
    statuses: rows.map((row) => row.state.status),
    current: rows.findIndex((row) => row.state.current),
    views: rows,
  };
}

export function readTexts(screen: Screen, root: View): string[] {
  return screen.shown(root).flatMap((view) => (isView(view, "text") && view.state.text) || []);
}
