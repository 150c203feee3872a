import type { ReportBlock, ReportCell, ReportGroup, ReportRow, ReportSection, TableBlock } from "../api/report.ts";
import { type Child, type Classes, element, type MarkupElement } from "./element.ts";

/** Past these numbers of columns, the type gets smaller; and then anything may wrap, so that nothing is cut off. */
const DENSE = 7;
const CROWDED = 14;

export function cellContent({ image, text }: ReportCell, label: string): Child {
  return image ? { ...element("img", { class: "thumbnail", alt: label }), image } : text;
}

export function tableMarkup(
  table: TableBlock,
  classes: Classes,
  draw: (block: ReportBlock) => MarkupElement,
): MarkupElement {
  const { columns } = table;
  const whole = columns.length;
  const kinds = columns.map(({ align, wraps }) => classes.of(undefined, align !== "start" && align, !wraps && "whole"));
  const firstTotal = table.totals.findIndex(Boolean);
  /** The columns before the first total, which the words beside the totals span. */
  const lead = firstTotal < 0 ? whole : firstTotal;
  const lines: MarkupElement[] = [];

  const cell = (content: ReportCell | null, index: number) =>
    element("td", { class: classes.of(content?.style, kinds[index]) }, [
      content ? cellContent(content, columns[index]?.label ?? "") : "",
    ]);
  const across = (kind: string, tag: string, children: readonly Child[]) =>
    lines.push(
      element("tr", kind, [element(tag, { colspan: whole, scope: tag === "th" ? "row" : undefined }, children)]),
    );
  const stripe = (index: number) => table.striped && index % 2 === 1 && "shaded";

  function totalsLine(kind: string, words: string, { totals }: ReportSection): void {
    if (lead === 0) across(`${kind} above`, "th", [words]);
    const heading = lead > 0 && element("th", { scope: "row", colspan: lead > 1 ? lead : undefined }, [words]);
    lines.push(element("tr", lead === 0 ? `${kind} continued` : kind, [heading, ...totals.map(cell).slice(lead)]));
  }

  function rowLines({ cells, style, below }: ReportRow, index: number): void {
    const kind = classes.of(style, below ? "master" : stripe(index));
    lines.push(element("tr", { class: kind }, cells.map(cell)));
    if (below) across("below", "td", below.map(draw));
  }

  function groupLines(group: ReportGroup, index: number, depth: number): void {
    const level = `level-${Math.min(depth, 3)}`;
    const start = group.newPage && "new-page";
    if (group.groups.length === 0 && group.rows.length === 0) {
      totalsLine(`${classes.of(undefined, "line", stripe(index), start)}`, group.header, group);
      return;
    }
    across(`${classes.of(undefined, "group-header", level, start)}`, "th", [group.header]);
    sectionLines(group, depth + 1);
    if (group.footer !== undefined) totalsLine(`subtotal ${level}`, group.footer, group);
  }

  function sectionLines({ groups, rows }: ReportSection, depth: number): void {
    for (const [index, group] of groups.entries()) groupLines(group, index, depth);
    rows.forEach(rowLines);
  }

  sectionLines(table, 1);
  if (table.emptyText) across("empty", "td", [table.emptyText]);
  // Not in a `tfoot`, which a browser repeats on every page.
  if (table.footer !== undefined) totalsLine("total", table.footer, table);

  const headings = columns.map(({ label, align, width }) => {
    const kind = classes.of(undefined, align !== "start" && align, classes.length("width", width));
    return element(label ? "th" : "td", { scope: label ? "col" : undefined, class: kind }, [label]);
  });
  return element("table", { class: classes.of(table.style, whole > DENSE && "dense", whole > CROWDED && "crowded") }, [
    table.label && element("caption", "title", [table.label]),
    element("thead", "", [element("tr", "", headings)]),
    element("tbody", "", lines),
  ]);
}
