import type { GridView } from "@rowbound/core";
import type { GridLine } from "@rowbound/core/renderer";
import type { CellReading, GridReading } from "./ui.ts";

/** The lines that a headless grid has room for. */
export const PAGE = 50;

export function linesFrom(view: GridView, first: number): GridLine[] {
  const length = Math.max(0, Math.min(PAGE, view.state.lineCount - first));
  return Array.from({ length }, (_, index) => view.line(first + index)).filter(({ kind }) => kind !== "blank");
}

export function readGrid(view: GridView, first: number): GridReading {
  const { columns, totals, editor, emptyText, errorText } = view.state;
  const { line, column } = view.selection.state.active;
  const lines = linesFrom(view, first);
  return {
    columns: columns.map(({ label }) => label),
    rows: lines.map(({ cells }) => columns.map(({ key }) => cells.get(key)?.text ?? "")),
    gutter: lines.map(({ group, heading, status }) => (group ? `${heading} (${group.count})` : status)),
    totals,
    active: [line, columns.find(({ key }) => key === column)?.label ?? ""],
    editing: editor !== undefined,
    notice: errorText || emptyText,
  };
}

export function readCell(view: GridView, line: number, column: string): CellReading {
  const { text = "", dirty = false, readOnly = false, issues = [], style } = view.line(line).cells.get(column) ?? {};
  const { top, bottom, start, end } = view.selection.state;
  const place = view.state.columns.findIndex(({ key }) => key === column);
  const selected = top <= line && line <= bottom && start <= place && place <= end;
  return {
    text,
    dirty,
    readOnly,
    selected,
    issues: issues.map(({ message }) => message),
    ...(style?.tone && { tone: style.tone }),
  };
}

const MARKS: Readonly<Record<string, string>> = { changed: "~", new: "+", deleted: "-", invalid: "!", conflict: "!" };

export function printGrid(view: GridView, first: number): string {
  const { columns, rows, gutter, totals, notice } = readGrid(view, first);
  const { current } = view.selection.state;
  const lines = linesFrom(view, first);
  const marks = lines.map(({ group, status, index }, at) =>
    group
      ? `${"  ".repeat(group.level)}${group.expanded ? "v" : ">"} ${gutter[at]}`
      : `${index === current ? ">" : " "}${MARKS[status] ?? ""}`,
  );
  const table = [
    ["", ...columns],
    ...rows.map((row, at) => [marks[at] ?? "", ...row]),
    ...(totals ? [["=", ...totals]] : []),
  ];
  const texts = table.map((row) => row.map((text) => text.replaceAll("\n", "\\n")));
  const width = (place: number) => Math.max(2, ...texts.map((row) => row[place]?.length ?? 0));
  const printed = texts.map((row) =>
    row
      .map((text, place) => text.padEnd(width(place)))
      .join(" | ")
      .trimEnd(),
  );
  return [...printed, ...(notice ? [notice] : [])].join("\n");
}
