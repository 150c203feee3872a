import type { OutlineView, TextView } from "@rowbound/core/renderer";
import { codeParts, designStyles, outlineParts } from "@rowbound/render-kit/internal/design";
import { each, h, icon, when } from "../markup.ts";
import type { DomHost, DomPlugin } from "../view.ts";

function outline(view: OutlineView, host: DomHost): Node {
  const p = outlineParts(host, view);
  const line = (index: number) => {
    const item = p.item(index);
    return h(
      "div",
      item.root,
      when(item.icon, icon),
      h("span", "rb-outline-label", item.label),
      h("span", "rb-outline-note", item.note),
      h("span", "rb-outline-grip", icon(p.gripIcon)),
    );
  };
  return h(
    "div",
    p.root,
    h("div", p.title, () => p.state().label),
    h("div", p.tree, each(p.indexes, line)),
    h("div", p.help, () => p.state().help),
  );
}

function code(view: TextView, host: DomHost): Node {
  const p = codeParts(host, view);
  const source = h("pre", p.source, () => p.state().text);
  return h("div", p.root, h("button", p.copy, icon("duplicate"), p.copyLabel), h("div", p.status, p.outcome), source);
}

/** Draws design mode, together with `inputs`, `choices`, `checkBoxes` and `tabSets`. */
export const designer: DomPlugin = { widgets: { outline, "text.code": code }, styles: designStyles };
