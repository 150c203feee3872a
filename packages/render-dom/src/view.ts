import type { Issue } from "@rowbound/core";
import type { FieldView, View } from "@rowbound/core/renderer";
import type { Host, RenderPlugin } from "@rowbound/render-kit";
import { fieldParts, issuePart, issuesParts } from "@rowbound/render-kit/internal";
import { type Child, each, h, icon, when } from "./markup.ts";

/** What a widget is given besides its view. */
export interface DomHost extends Host {
  /** Draws a view with its widget, for as long as it is visible. */
  draw(view: View): Node;
}

/** Draws one view. It runs once; what changes afterwards goes through parts, `when`, `each` and functions as text. */
export type DomWidget<V extends View = View> = { draw(view: V, host: DomHost): Node }["draw"];

/** Widgets for plain DOM, with their styles. */
export type DomPlugin = RenderPlugin<DomWidget>;

export function issueLine(issue: Issue): Node {
  return h("div", issuePart(issue), icon(issue.severity), issue.message);
}

/** The messages at a view. */
export function issues(view: View, host: DomHost): Node {
  const p = issuesParts(host, view);
  return h("div", p.list, each(p.issues, issueLine));
}

/** Puts a field's label, marks, buttons, help and issues around its control. */
export function fieldFrame(view: FieldView, host: DomHost, ...control: readonly Child[]): Node {
  const p = fieldParts(host, view);
  return h(
    "div",
    p.root,
    h("label", p.label, () => p.state().label, h("span", p.mark)),
    h(
      "div",
      p.box,
      ...control,
      each(() => p.state().actions, host.draw),
    ),
    issues(view, host),
    when(
      () => p.state().help,
      (help) => h("div", p.help, help),
    ),
  );
}
