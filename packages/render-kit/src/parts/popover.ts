import { isRtl } from "./keys.ts";
import type { Part } from "./part.ts";

const GAP = 4;
const MARGIN = 8;

function place(popover: HTMLElement, anchor: Element, side: "below" | "beside"): void {
  const { clientWidth: width } = popover.ownerDocument.documentElement;
  const height = popover.ownerDocument.defaultView?.innerHeight ?? 0;
  const box = anchor.getBoundingClientRect();
  const rtl = isRtl(popover);
  const set = (name: string, pixels: number) => popover.style.setProperty(name, `${pixels}px`);
  const [under, over] = [height - box.bottom - GAP - MARGIN, box.top - GAP - MARGIN];
  set("--_anchor-width", box.width);
  set("--_room", side === "below" ? Math.max(under, over) : height - 2 * MARGIN);

  const { offsetWidth: w, offsetHeight: h } = popover;
  const fitsAfter = box.right + w + MARGIN <= width;
  const toRight = rtl ? box.left - w < MARGIN : fitsAfter;
  const left = side === "beside" ? (toRight ? box.right : box.left - w) : rtl ? box.right - w : box.left;
  const top = side === "beside" ? box.top - GAP : h <= under || under >= over ? box.bottom + GAP : box.top - GAP - h;
  set("left", Math.max(Math.min(left, width - w - MARGIN), Math.min(MARGIN, box.left)));
  set("top", side === "beside" ? Math.max(MARGIN, Math.min(top, height - h - MARGIN)) : top);
}

/**
 * Shows an element in the top layer, where nothing clips it, next to an anchor: by default its parent. It flips and
 * shifts to stay in the window, and follows the anchor. Draw the element only while it is open.
 */
export function popoverPart(
  side: "below" | "beside" = "below",
  anchorOf: (popover: HTMLElement) => Element | null = (popover) => popover.parentElement,
): Part {
  return {
    attributes: { popover: "manual" },
    mounted(popover) {
      const anchor = anchorOf(popover);
      if (!anchor || !popover.isConnected || !popover.showPopover) return undefined;
      Object.assign(popover.style, { position: "fixed", inset: "auto", margin: "0" });
      popover.showPopover();
      // Scrolling is not heard across a shadow root, nor is an anchor that moves; each frame sees both.
      let frame = 0;
      let last = "";
      const follow = () => {
        const { x, y, width, height } = anchor.getBoundingClientRect();
        const now = [x, y, width, height, popover.offsetWidth, popover.offsetHeight, innerWidth, innerHeight].join();
        if (now !== last) place(popover, anchor, side);
        last = now;
        frame = requestAnimationFrame(follow);
      };
      follow();
      return () => cancelAnimationFrame(frame);
    },
  };
}
