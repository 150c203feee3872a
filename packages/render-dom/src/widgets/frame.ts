import type { ActionView, DialogView, GroupView, TextView, ToolbarView } from "@rowbound/core/renderer";
import { actionParts, dialogParts, groupParts, textParts, toolbarParts } from "@rowbound/render-kit/internal";
import { each, h, icon, when } from "../markup.ts";
import { type DomHost, type DomPlugin, issues } from "../view.ts";

function group(view: GroupView, host: DomHost): Node {
  const p = groupParts(host, view);
  return h(
    "div",
    p.root,
    when(
      () => p.state().label,
      (label) => h("div", p.title, label),
    ),
    h(
      "div",
      p.body,
      each(() => p.state().children, host.draw),
    ),
    issues(view, host),
  );
}

function text(view: TextView, host: DomHost): Node {
  const p = textParts(host, view);
  const caption = when(p.captionText, (label) => h("div", p.caption, label));
  return h(
    "div",
    p.root,
    caption,
    h("div", p.words, () => p.state().text),
  );
}

export function action(view: ActionView, host: DomHost, inMenu = false): Node {
  const p = actionParts(host, view, inMenu);
  return h("button", p.root, when(p.icon, icon), p.text);
}

function toolbar(view: ToolbarView, host: DomHost): Node {
  const p = toolbarParts(host, view);
  return h(
    "div",
    p.root,
    each(() => p.state().children, host.draw),
  );
}

function dialog(view: DialogView, host: DomHost): Node {
  const p = dialogParts(host, view);
  return h(
    "dialog",
    p.root,
    when(
      () => p.state().label,
      (title) => h("h2", p.title, title),
    ),
    h(
      "div",
      p.body,
      when(() => p.state().body, host.draw),
    ),
    h(
      "div",
      p.footer,
      each(() => p.state().actions, host.draw),
    ),
  );
}

/** What every form is made of, and so every renderer has. */
export const frame: DomPlugin = { widgets: { group, text, action, toolbar, dialog } };
