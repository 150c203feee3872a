import type { GroupView, TextView, View } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { titledBy, titlePart, viewPart } from "../parts/view.ts";

/** A group: its title, and the box that lays out its children. */
export function groupParts(host: Host, view: GroupView) {
  const state = host.follow(view);
  return {
    state,
    root: viewPart(host, view, "rb-group", (now) => ({
      ...titledBy(host, view, now),
      "data-direction": now.direction,
    })),
    title: titlePart(host, view),
    body: {
      attributes: () => ({ class: "rb-group-body", "--_columns": state().columns, "data-fine": state().columns > 6 }),
    } satisfies Part,
  };
}

/** The views that are cells of a table. A cell's label is its column's heading, and is not shown again. */
export const cells = new WeakSet<View>();

/** Words, a heading or a status line, with a caption if it has a label. */
export function textParts(host: Host, view: TextView) {
  const state = host.follow(view);
  const form = host.follow(host.form);
  return {
    state,
    captionText: () => (cells.has(view) ? "" : state().label),
    root: viewPart(host, view, "rb-text"),
    caption: { attributes: { class: "rb-label" } } satisfies Part,
    words: {
      attributes() {
        const heading = view.widget === "heading" && state().text !== "";
        return {
          class: "rb-words",
          role: heading ? "heading" : view.widget === "status" ? "status" : undefined,
          "aria-level": heading ? (form().title ? 3 : 2) : undefined,
        };
      },
    } satisfies Part,
  };
}
