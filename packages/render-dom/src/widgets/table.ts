import type { RowView, TableView } from "@rowbound/core/renderer";
import { tableParts, tableStyles } from "@rowbound/render-kit/internal";
import { each, h, icon, when } from "../markup.ts";
import { type DomHost, type DomPlugin, issues } from "../view.ts";

function table(view: TableView, host: DomHost): Node {
  const p = tableParts(host, view);

  function heading(key: string): Node {
    const label = () => p.columns.label(key);
    const button = () =>
      h(
        "button",
        p.sortButton(key),
        label,
        when(() => p.columns.get(key)?.sort, icon),
      );
    const sortable = () => p.columns.get(key)?.sortable;
    return h("th", p.heading(key), when(sortable, button), () => (sortable() ? "" : label()));
  }

  function row(rowView: RowView): Node {
    const r = p.rowParts(rowView);
    const line = h(
      "tr",
      r.root,
      h(
        "td",
        p.gutter,
        when(r.icon, (name) => h("span", r.mark, icon(name))),
      ),
      each(r.cells, (cell) => h("td", r.cell(cell), host.draw(cell))),
      when(
        () => p.state().actionsLabel,
        () =>
          h(
            "td",
            p.actions,
            each(() => r.state().actions, host.draw),
          ),
      ),
    );
    const messages = () => h("tr", undefined, h("td", p.wholeRow, issues(rowView, host)));
    return h(
      "tbody",
      undefined,
      line,
      when(() => r.state().issues.length > 0, messages),
    );
  }

  const headings = h(
    "tr",
    undefined,
    h("td", p.gutter),
    each(p.columns.keys, heading),
    when(
      () => p.state().actionsLabel,
      (label) => h("th", undefined, h("span", "rb-unseen", label)),
    ),
  );
  return h(
    "div",
    p.root,
    h(
      "div",
      p.head,
      when(
        () => p.state().label,
        (label) => h("div", p.title, label),
      ),
      when(() => p.state().header, host.draw),
    ),
    h(
      "div",
      p.frame,
      h(
        "table",
        p.table,
        h("thead", undefined, headings),
        each(() => p.state().rows, row),
      ),
      when(p.emptyText, (text) => h("div", p.empty, text)),
    ),
    issues(view, host),
    when(() => p.state().footer, host.draw),
  );
}

/** Detail tables and lists, which the dialogs for lookups, differences and conflicts use too. */
export const tables: DomPlugin = { widgets: { table }, styles: tableStyles };
