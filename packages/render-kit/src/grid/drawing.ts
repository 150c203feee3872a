import type { CellAddress, GridView } from "@rowbound/core";
import { live } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { keyed } from "../parts/keyed.ts";
import type { Part } from "../parts/part.ts";
import { Scrolling } from "./scrolling.ts";

export type Drawing = ReturnType<typeof startDrawing>;

/** The state that the parts of one grid follow. Each reader changes only when its own readers must run again. */
export function startDrawing(host: Host, view: GridView) {
  const scrolling = new Scrolling(view);
  const tracks = host.follow(scrolling.tracks);
  const { get: track } = keyed(() => tracks().list);
  return {
    scrolling,
    tracks,
    track,
    state: host.follow(view),
    selection: host.follow(view.selection),
    /** Where line 0 would be, and the height of a line. */
    origin: host.follow(live(() => ({ base: scrolling.base, row: scrolling.extent.state.row }))),
    cellId: ({ line, column }: CellAddress) => host.id(view, `cell${line}-${encodeURIComponent(column)}`),
    /** Puts an element of any line into a column. */
    placed: (key: string): Part => ({
      attributes() {
        const { place = 0, x, width, align, pinned, kind } = track(key) ?? {};
        return {
          "aria-colindex": place + 2,
          "data-align": kind === "text" ? align : "center",
          "data-pinned": pinned && (tracks().list[place + 1]?.pinned ? true : "last"),
          "--_x": `${x}px`,
          "--_width": `${width}px`,
        };
      },
    }),
  };
}
