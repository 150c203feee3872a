import type { GridView } from "@rowbound/core";
import type { GridLine, Live } from "@rowbound/core/renderer";
import { gridParts, gridStyles } from "@rowbound/render-kit/internal/grid";
import { each, h, icon, when } from "../markup.ts";
import { type DomHost, type DomPlugin, issueLine } from "../view.ts";

function grid(view: GridView, host: DomHost): Node {
  const p = gridParts(host, view);

  function heading(key: string): Node {
    const c = p.heading(key);
    const mark = (name: string) => h("span", c.mark, icon(name), c.rank);
    return h(
      "div",
      c.root,
      h("span", c.text, c.label),
      when(c.icon, mark),
      h("span", c.menu, icon("down")),
      h("span", c.edge),
    );
  }

  function line(slot: Live<GridLine>): Node {
    const l = p.line(slot);
    const cell = (key: string) => {
      const c = l.cell(key);
      const picture = c.kind === "check" ? h("span", c.check) : c.kind === "image" && h("canvas", c.image());
      return picture ? h("div", c.root, picture, c.text) : h("div", c.root, c.text);
    };
    const gutter = h(
      "div",
      l.gutter,
      when(l.icon, icon),
      h("span", "rb-grid-text", l.heading),
      h("span", "rb-grid-size", l.count),
    );
    return h("div", l.root, gutter, each(p.columns, cell));
  }

  function total(key: string): Node {
    const t = p.total(key);
    return h("div", t.root, h("span", "rb-grid-text", t.label), t.text);
  }

  const footer = () =>
    h(
      "div",
      p.footer,
      h(
        "div",
        p.footerCorner,
        h("span", "rb-grid-text", () => p.state().totalsLabel),
      ),
      each(p.columns, total),
    );
  const cells = h(
    "div",
    p.cells,
    h(
      "div",
      p.header,
      h(
        "div",
        p.corner,
        h("span", "rb-unseen", () => p.state().gutterLabel),
      ),
      each(p.columns, heading),
    ),
    h("div", p.body, h("div", p.lines, each(p.slots, line))),
    when(() => p.state().totals !== undefined, footer),
  );
  const note = () => h("div", p.note, each(p.issues, issueLine));
  const cursor = h(
    "div",
    p.cursor,
    h("textarea", p.keys),
    when(
      () => p.state().editor,
      (editor) => h("div", p.editor, host.draw(editor)),
    ),
    when(() => p.issues().length > 0, note),
  );
  return h(
    "div",
    p.root,
    h("div", p.scroller, h("div", p.spacer, h("div", p.stage, cells, cursor))),
    h("div", p.empty, () => p.state().emptyText),
    when(
      () => p.state().errorText,
      (text) => h("div", p.failure, text, host.draw(view.state.retry)),
    ),
    when(
      () => p.state().menu,
      (menu) => h("div", p.menu, host.draw(menu)),
    ),
  );
}

/**
 * Draws grids. Their editors, panels and menus need `inputs`, `choices`, `checkBoxes`, `combos` and `menus`.
 *
 * @example
 * mount(await openGrid(db, "Invoice"), element, { plugins: [grids] });
 */
export const grids: DomPlugin = { widgets: { grid }, styles: gridStyles };
