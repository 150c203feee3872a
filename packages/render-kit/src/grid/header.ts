import type { GridView } from "@rowbound/core";
import type { Host } from "../parts/host.ts";
import { isRtl } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { drag } from "./dragging.ts";
import type { Drawing } from "./drawing.ts";

/** A pointer that has moved this far is dragging, not clicking. */
const SLACK = 5;

/** The headings: a click sorts, a drag moves the column, and a drag of the edge resizes it. */
export function headingParts(host: Host, view: GridView, { scrolling, track, placed, selection, cellId }: Drawing) {
  const [moving, setMoving] = host.signal<{ from: string; to: string } | undefined>(undefined);
  let dragged = false;
  let stop: (() => void) | undefined;
  host.onCleanup(() => stop?.());

  function reorder(start: PointerEvent, from: string): void {
    let to = from;
    const move = (event: MouseEvent) => {
      dragged ||= Math.abs(event.clientX - start.clientX) > SLACK;
      if (!dragged) return;
      const { inView } = scrolling.pointOf(event);
      const edge = inView > scrolling.size.value.width - 24 ? 1 : inView < scrolling.tracks.state.gutter ? -1 : 0;
      if (edge) scrolling.scrollTo(scrolling.y, scrolling.left.value + edge * 24);
      to = scrolling.cellAt(event).column;
      setMoving({ from, to });
    };
    stop = drag(start, move, (dropped) => {
      setMoving(undefined);
      if (dropped && dragged) view.moveColumn(from, to);
    });
  }

  return (key: string) => {
    const own = () => track(key);
    const address = { line: -1, column: key };
    const root: Part = {
      attributes() {
        const { sort, sortRank, sortable, place = 0 } = own() ?? {};
        const { active, start, end } = selection();
        const isActive = active.line < 0 && active.column === key;
        const move = moving();
        return {
          class: "rb-grid-heading",
          role: "columnheader",
          id: isActive ? cellId(active) : undefined,
          // Only one column may say that it is sorted.
          "aria-sort": sort && (sortRank ?? 1) === 1 ? `${sort}ending` : sortable && !sort ? "none" : undefined,
          "data-sorted": Boolean(sort),
          "data-active": isActive,
          "data-selected": active.line >= 0 && start <= place && place <= end,
          "data-moving": move?.from === key,
          "data-drop":
            move?.to === key && move.from !== key && ((track(move.from)?.place ?? 0) < place ? "after" : "before"),
        };
      },
      on: {
        pointerdown(event) {
          dragged = false;
          if (event.button === 0 && event.pointerType !== "touch") reorder(event, key);
        },
        click(event) {
          if (dragged) return;
          view.select(address);
          view.sortBy(key, event.shiftKey);
        },
      },
    };
    const menu: Part = {
      attributes: { class: "rb-grid-more", "aria-hidden": true },
      on: {
        click(event) {
          event.stopPropagation();
          view.select(address);
          view.openMenu();
        },
      },
    };
    const edge: Part = {
      attributes: { class: "rb-grid-edge", "aria-hidden": true },
      on: {
        pointerdown(start, element) {
          start.stopPropagation();
          dragged = true;
          const [width, sign] = [scrolling.track(key)?.width ?? 0, isRtl(element) ? -1 : 1];
          stop = drag(start, ({ clientX }) => view.resize(key, width + (clientX - start.clientX) * sign));
        },
        dblclick: () => view.resize(key),
      },
    };
    return {
      root: [placed(key), root],
      label: () => own()?.label ?? "",
      icon: () => own()?.sort,
      rank: () => String(own()?.sortRank ?? ""),
      text: { attributes: () => ({ class: "rb-grid-text", title: own()?.label }) } satisfies Part,
      mark: { attributes: { class: "rb-grid-sort", "aria-hidden": true } } satisfies Part,
      menu,
      edge,
    };
  };
}
