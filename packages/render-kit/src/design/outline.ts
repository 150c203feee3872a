import type { OutlineItem, OutlineView } from "@rowbound/core/renderer";
import { drawn } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { titlePart, viewPart } from "../parts/view.ts";
import { type DropTarget, dragItems } from "./dragging.ts";

const ICONS: Record<OutlineItem["type"], string> = {
  field: "M2 5h12v6H2zM4.5 7v2",
  group: "M2.5 2.5h11v11h-11zM5 6.5h6M5 9.5h6",
  tabs: "M2 13V3h5.5v3H14v7zM7.5 3h4v3",
  tab: "M2 13V3h5.5v3H14v7z",
  table: "M2 3h12v10H2zM2 6.5h12M2 9.7h12M6.5 6.5V13",
};
const GRIP = "M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01";

/** Scrolls one box only. `scrollIntoView` would scroll the dialog too, and on a phone take the outline out of sight. */
function bringIntoView(box: Element | null | undefined, selector: string): void {
  const inner = box?.querySelector(selector)?.getBoundingClientRect();
  if (!box || !inner) return;
  const { top, bottom } = box.getBoundingClientRect();
  const [above, below] = [inner.top - top - 12, inner.bottom - bottom + 12];
  box.scrollTop += above < 0 ? above : Math.max(0, Math.min(above, below));
}

/** A tree that is one stop for Tab. Its lines are keyed by position, so a move changes no element and loses no focus. */
export function outlineParts(host: Host, view: OutlineView) {
  const state = host.follow(view);
  const [target, setTarget] = host.signal<DropTarget | undefined | false>(false);
  let stopDrag: (() => void) | undefined;
  let ended = false;
  host.onCleanup(() => {
    ended = true;
    stopDrag?.();
  });

  const tree: Part = {
    attributes: () => ({
      class: "rb-outline-tree",
      id: host.id(view),
      role: "tree",
      tabindex: 0,
      "aria-multiselectable": true,
      "aria-labelledby": host.id(view, "title"),
      "aria-describedby": host.id(view, "help"),
      "aria-activedescendant": host.id(view, state().active),
      "data-dragging": target() !== false,
    }),
    update() {
      const { active } = state();
      return async (element) => {
        await drawn();
        bringIntoView(element, `[id="${host.id(view, active)}"]`);
        bringIntoView(
          element.closest(".rb-designer")?.querySelector(".rb-designer-preview>.rb-group-body"),
          ".rb-designed",
        );
      };
    },
    mounted(element) {
      // After the dialog around it has given the focus to its first field, and scrolled there.
      void drawn()
        .then(drawn)
        .then(() => {
          if (ended) return;
          element.closest(".rb-dialog-body")?.scrollTo(0, 0);
          element.focus();
        });
      return undefined;
    },
  };

  function press(index: number, event: PointerEvent, row: HTMLElement): void {
    const element = row.closest<HTMLElement>("[role=tree]");
    if (event.button !== 0 || !element) return;
    // A finger scrolls the list, except on a grip.
    const scrolls = event.pointerType === "touch" && !(event.target as Element).closest(".rb-outline-grip");
    const drags = !event.shiftKey && !scrolls;
    if (!drags || !view.state.items[index]?.selected) view.select(index, event.shiftKey);
    if (!drags) return;
    stopDrag?.();
    stopDrag = dragItems(view, element, event, {
      show: (place) => ended || setTarget(place),
      click: () => view.select(index),
    });
  }

  function item(index: number) {
    const read = () => state().items[index];
    const root: Part = {
      attributes() {
        const [now, drop] = [read(), target()];
        return {
          class: "rb-outline-item",
          id: host.id(view, index),
          role: "treeitem",
          "aria-level": now?.level,
          "aria-posinset": now?.position,
          "aria-setsize": now?.siblings,
          "aria-selected": now?.selected,
          "data-type": now?.type,
          "data-hidden": now?.hidden,
          "data-active": index === state().active,
          "data-drop": drop && drop.index === index ? drop.side : undefined,
          "--_level": now?.level,
        };
      },
      on: {
        pointerdown: (event, row) => press(index, event, row),
        dblclick: () => view.emit({ type: "key", key: "F2" }),
      },
    };
    return {
      root,
      icon: () => (read()?.hidden ? "hide" : ICONS[read()?.type ?? "field"]),
      label: () => read()?.label ?? "",
      note: () => read()?.note ?? "",
    };
  }

  return {
    state,
    indexes: () => state().items.map((_, index) => index),
    root: viewPart(host, view, "rb-outline"),
    title: titlePart(host, view),
    tree,
    item,
    gripIcon: GRIP,
    help: { attributes: { class: "rb-help", id: host.id(view, "help") } } satisfies Part,
  };
}
