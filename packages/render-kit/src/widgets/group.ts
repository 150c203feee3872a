import type { GroupView } from "@rowbound/core/renderer";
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
