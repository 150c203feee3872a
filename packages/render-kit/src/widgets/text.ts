import type { TextView, View } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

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
