import type { SplitterView } from "@rowbound/core/renderer";
import type { Host } from "../parts/host.ts";
import { isRtl, moveKeys, onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

const STEP = 5;

/** Two panes, and a handle that is dragged or moved by the arrow keys. */
export function splitterParts(host: Host, view: SplitterView) {
  const state = host.follow(view);
  const handle: Part = {
    attributes: () => ({
      class: "rb-splitter-handle",
      role: "separator",
      tabindex: 0,
      "aria-label": state().label,
      "aria-controls": host.id(view, "pane-0"),
      "aria-orientation": state().direction === "horizontal" ? "vertical" : "horizontal",
      "aria-valuenow": Math.round(state().position),
      "aria-valuemin": state().min,
      "aria-valuemax": state().max,
    }),
    on: {
      keydown(event, element) {
        const { direction, position, min, max } = view.state;
        const to = { previous: position - STEP, next: position + STEP, first: min, last: max };
        onKeys(moveKeys(direction, (move) => view.resize(to[move])))(event, element);
      },
      pointerdown: ({ pointerId, button }, element) => button === 0 && element.setPointerCapture(pointerId),
      pointermove({ pointerId, clientX, clientY }, element) {
        const box = element.hasPointerCapture(pointerId) && element.parentElement?.getBoundingClientRect();
        if (!box) return;
        const across = (isRtl(element) ? box.right - clientX : clientX - box.left) / box.width;
        view.resize(100 * (view.state.direction === "horizontal" ? across : (clientY - box.top) / box.height));
      },
    },
  };
  return {
    state,
    root: viewPart(host, view, "rb-splitter", ({ direction }) => ({ "data-direction": direction })),
    panes: {
      attributes: () => ({
        class: "rb-panes",
        "--_first": `${state().position}fr`,
        "--_second": `${100 - state().position}fr`,
      }),
    } satisfies Part,
    pane: (index: number): Part => ({ attributes: { class: "rb-pane", id: host.id(view, `pane-${index}`) } }),
    handle,
  };
}
