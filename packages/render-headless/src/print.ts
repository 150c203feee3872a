import { type FieldView, isField, isView, type View } from "@rowbound/core/renderer";
import { readField, readTable } from "./reading.ts";
import type { Screen } from "./screen.ts";

const MARKS: Record<string, string> = { changed: "~", new: "+", deleted: "-", conflict: "!" };

/** The form and its dialogs as text, for a snapshot. It holds no ids and no focus. */
export function print(screen: Screen): string {
  const { title, dialogs, closed } = screen.form.state;
  if (closed) return "(closed)";
  const views = [screen.form.root, ...dialogs].flatMap((view) => linesOf(screen, view));
  return [...(title ? [`# ${title}`] : []), ...views].map((line) => line.trimEnd()).join("\n");
}

function linesOf(screen: Screen, view: View): string[] {
  const { visible, label, enabled } = view.state;
  if (!visible) return [];
  const own = screen.widgetOf(view).print?.(view);
  if (own !== undefined) return [...own.split("\n"), ...indent(issuesOf(view))];
  const inner = () => screen.inner(view).flatMap((child) => (child.kind === "row" ? [] : linesOf(screen, child)));
  if (isField(view)) return [fieldLine(screen, view), ...indent(issuesOf(view))];
  if (isView(view, "text")) return view.state.text ? view.state.text.split("\n") : [];
  if (isView(view, "action")) return [enabled ? `[${label}]` : `(${label})`];
  if (isView(view, "menu")) return [[`[${label} v]`, ...inner()].join(" ")];
  if (isView(view, "toolbar")) return [inner().join(" ")];
  if (isView(view, "canvas")) return [`<${label}>`];
  if (isView(view, "dialog")) {
    const buttons = view.state.actions.flatMap((action) => linesOf(screen, action)).join(" ");
    return [`Dialog: ${label}`, ...indent([...linesOf(screen, view.state.body), buttons])];
  }
  if (isView(view, "tabs")) {
    const heads = view.state.tabs.map((tab, index) => {
      const head = tab.errors ? `${tab.label} (${tab.errorText})` : tab.label;
      return index === view.state.selected ? `*${head}*` : head;
    });
    return [heads.join(" | "), ...indent(inner())];
  }
  const content = [...tableLines(screen, view), ...inner()];
  return label ? [label, ...indent(content)] : content;
}

function fieldLine(screen: Screen, view: FieldView): string {
  const { required, dirty, readOnly, enabled } = view.state;
  const notes = [dirty && "changed", readOnly && "read-only", !enabled && "disabled"].filter(Boolean).join(", ");
  return [`${view.state.label}${required ? "*" : ""}:`, shownValue(screen, view), notes && `(${notes})`]
    .filter(Boolean)
    .join(" ");
}

function shownValue(screen: Screen, view: FieldView): string {
  const { text, checked, tags } = readField(screen, view);
  if (checked !== undefined) return checked === null ? "[-]" : checked ? "[x]" : "[ ]";
  if (isView(view, "input") && view.state.secret) return text && "••••••••";
  return [...(tags ?? []).map((tag) => `{${tag}}`), text.replaceAll("\n", "\\n")].filter(Boolean).join(" ");
}

function tableLines(screen: Screen, view: View): string[] {
  const table = readTable(screen, view);
  if (!table) return [];
  const rows = table.rows.map((texts, index) => {
    const row = table.views[index];
    const cells = row && isView(row, "row") ? row.state.cells : [];
    return texts.map((text, column) => {
      const cell = cells[column];
      return cell?.state.visible && isField(cell) ? shownValue(screen, cell) : text.replaceAll("\n", "\\n");
    });
  });
  const widths = table.columns.map((head, column) =>
    Math.max(head.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (mark: string, texts: readonly string[]) =>
    `${mark} ${texts.map((text, column) => text.padEnd(widths[column] ?? 0)).join(" | ")}`;
  const body = rows.flatMap((texts, index) => {
    const mark = (index === table.current ? ">" : " ") + (MARKS[table.statuses[index] ?? ""] ?? " ");
    const row = table.views[index];
    const issues = row ? [row, ...row.state.children].flatMap((part) => issuesOf(part, part !== row)) : [];
    return [line(mark, texts), ...indent(indent(issues))];
  });
  const empty = isView(view, "table") && view.state.emptyText;
  return [line("  ", table.columns), ...body, ...(empty ? [`   ${empty}`] : [])];
}

function issuesOf({ state }: View, named = false): string[] {
  return state.issues.map(
    ({ severity, message }) => `${severity === "error" ? "!" : "?"} ${named ? `${state.label}: ` : ""}${message}`,
  );
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
