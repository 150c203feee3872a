import {
  type CanvasView,
  isView,
  type MenuView,
  type SplitterView,
  type TabsView,
  type View,
} from "@rowbound/core/renderer";
import * as kit from "@rowbound/render-kit/internal";
import { each, h, icon, when } from "../markup.ts";
import type { DomHost, DomPlugin } from "../view.ts";
import { action } from "./frame.ts";

function menuItem(view: View, host: DomHost): Node {
  const state = host.follow(view);
  const draw = () =>
    isView(view, "menu") ? menu(view, host, true) : isView(view, "action") && action(view, host, true);
  return when(() => state().visible, draw);
}

function menu(view: MenuView, host: DomHost, nested = false): Node {
  const p = kit.menuParts(host, view, nested);
  const items = () =>
    h(
      "div",
      p.menu,
      each(
        () => p.state().children,
        (item) => menuItem(item, host),
      ),
    );
  return h(
    "div",
    p.root,
    h("button", p.button, icon(p.icon), () => p.state().label),
    when(() => p.state().open, items),
  );
}

function tabSet(view: TabsView, host: DomHost): Node {
  const p = kit.tabsParts(host, view);
  const tab = (panel: View) => h("button", p.tab(panel), () => p.labelOf(panel));
  return h("div", p.root, h("div", p.list, each(p.panels, tab)), h("div", p.panel, when(p.selected, host.draw)));
}

function splitter(view: SplitterView, host: DomHost): Node {
  const p = kit.splitterParts(host, view);
  const pane = (index: number) =>
    h(
      "div",
      p.pane(index),
      when(() => p.state().children[index], host.draw),
    );
  return h("div", p.root, h("div", p.panes, pane(0), h("div", p.handle), pane(1)));
}

function canvas(view: CanvasView, host: DomHost): Node {
  return h("canvas", kit.canvasPart(host, view));
}

/** Menu buttons, with submenus. */
export const menus: DomPlugin = { widgets: { menu }, styles: kit.menuStyles };
/** Tabs that count their errors. */
export const tabSets: DomPlugin = { widgets: { tabs: tabSet }, styles: kit.tabsStyles };
/** Two panes with a handle between them. */
export const splitters: DomPlugin = { widgets: { splitter }, styles: kit.splitterStyles };
/** Pictures that a function paints. */
export const canvases: DomPlugin = { widgets: { canvas }, styles: kit.canvasStyles };
