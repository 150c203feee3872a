import type { DropSide, OutlineView } from "@rowbound/core/renderer";
import { drag } from "../grid/dragging.ts";
import { consume } from "../parts/keys.ts";

export interface DropTarget {
  readonly index: number;
  readonly side: DropSide;
}

/** In pixels: how far a press must go to be a drag, and how near an edge the list scrolls. */
const SLACK = 4;
const EDGE = 28;

function targetAt(
  view: OutlineView,
  tree: HTMLElement,
  { clientX: x, clientY: y }: MouseEvent,
): DropTarget | undefined {
  const { left, right } = tree.getBoundingClientRect();
  if (x < left - EDGE || x > right + EDGE) return undefined;
  const boxes = [...tree.querySelectorAll("[role=treeitem]")].map((row) => row.getBoundingClientRect());
  const index = boxes.findIndex(({ bottom }) => y < bottom);
  const [box, item] = [boxes[index], view.state.items[index]];
  const holds = item && item.type !== "field" && item.type !== "table";
  const isAbove = box && y < box.top + box.height * (holds ? 0.35 : 0.5);
  const side = isAbove ? "before" : holds ? "into" : "after";
  const target: DropTarget = box ? { index, side } : { index: boxes.length - 1, side: "end" };
  return view.canDrop(target.index, target.side) ? target : undefined;
}

/**
 * Drags the selected items from a press on one of them. `show` is told where they would land, and `false` when the drag
 * is over. A press that goes nowhere is a click. Gives the function that calls the drag off.
 */
export function dragItems(
  view: OutlineView,
  tree: HTMLElement,
  press: PointerEvent,
  { show, click }: { show(target: DropTarget | undefined | false): void; click(): void },
): () => void {
  let pointer: MouseEvent | undefined;
  let frame = 0;

  function scrollNearEdge(): void {
    if (!pointer) return;
    const { top, bottom } = tree.getBoundingClientRect();
    const past = Math.min(0, pointer.clientY - top - EDGE) + Math.max(0, pointer.clientY - bottom + EDGE);
    const before = tree.scrollTop;
    tree.scrollTop += Math.max(-EDGE, Math.min(EDGE, past)) / 2;
    if (tree.scrollTop !== before) show(targetAt(view, tree, pointer));
    frame = requestAnimationFrame(scrollNearEdge);
  }

  // Escape ends the drag, and must not reach the dialog around it.
  const onEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || !pointer) return;
    consume(event);
    cancel();
  };
  tree.ownerDocument.addEventListener("keydown", onEscape, true);

  const cancel = drag(
    press,
    (event) => {
      if (!pointer && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLACK) return;
      pointer = event;
      frame ||= requestAnimationFrame(scrollNearEdge);
      show(targetAt(view, tree, event));
    },
    (dropped) => {
      cancelAnimationFrame(frame);
      tree.ownerDocument.removeEventListener("keydown", onEscape, true);
      if (!pointer) return dropped ? click() : undefined;
      const target = dropped && targetAt(view, tree, pointer);
      show(false);
      if (target) view.drop(target.index, target.side);
    },
  );
  return cancel;
}
