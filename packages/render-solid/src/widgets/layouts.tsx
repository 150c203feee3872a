import {
  type CanvasView,
  isView,
  type MenuView,
  type SplitterView,
  type TabsView,
  type View,
} from "@rowbound/core/renderer";
import * as kit from "@rowbound/render-kit/internal";
import { For, Show } from "solid-js";
import { bind, useHost } from "../primitives.ts";
import type { Markup, SolidPlugin } from "../types.ts";
import { Draw, Icon, WhileVisible } from "../view.tsx";
import { Action } from "./frame.tsx";

function menuItem(view: View): Markup {
  return (
    <WhileVisible view={view}>
      {isView(view, "menu") ? <Menu view={view} nested /> : isView(view, "action") && <Action view={view} inMenu />}
    </WhileVisible>
  );
}

function Menu(props: { view: MenuView; nested?: boolean }) {
  const p = kit.menuParts(useHost(), props.view, props.nested);
  return (
    <div ref={bind(p.root)}>
      <button ref={bind(p.button)}>
        <Icon name={p.icon} />
        {p.state().label}
      </button>
      <Show when={p.state().open}>
        <div ref={bind(p.menu)}>
          <For each={p.state().children}>{menuItem}</For>
        </div>
      </Show>
    </div>
  );
}

function Tabs(props: { view: TabsView }) {
  const p = kit.tabsParts(useHost(), props.view);
  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.list)}>
        <For each={p.panels()}>{(panel) => <button ref={bind(p.tab(panel))}>{p.labelOf(panel)}</button>}</For>
      </div>
      <div ref={bind(p.panel)}>
        <Draw view={p.selected()} />
      </div>
    </div>
  );
}

function Splitter(props: { view: SplitterView }) {
  const p = kit.splitterParts(useHost(), props.view);
  const pane = (index: number) => (
    <div ref={bind(p.pane(index))}>
      <Draw view={p.state().children[index]} />
    </div>
  );
  const [first, second] = [pane(0), pane(1)];
  return (
    <div ref={bind(p.root)}>
      <div ref={bind(p.panes)}>
        {first}
        <div ref={bind(p.handle)} />
        {second}
      </div>
    </div>
  );
}

function Canvas(props: { view: CanvasView }) {
  return <canvas ref={bind(kit.canvasPart(useHost(), props.view))} />;
}

/** Menu buttons, with submenus. */
export const menus: SolidPlugin = { widgets: { menu: Menu }, styles: kit.menuStyles };
/** Tabs that count their errors. */
export const tabSets: SolidPlugin = { widgets: { tabs: Tabs }, styles: kit.tabsStyles };
/** Two panes with a handle between them. */
export const splitters: SolidPlugin = { widgets: { splitter: Splitter }, styles: kit.splitterStyles };
/** Pictures that a function paints. */
export const canvases: SolidPlugin = { widgets: { canvas: Canvas }, styles: kit.canvasStyles };
