import type { GridView } from "@rowbound/core";
import type { Host } from "../parts/host.ts";
import type { Part } from "../parts/part.ts";
import { drag } from "./dragging.ts";
import type { Scrolling } from "./scrolling.ts";

export interface Pointing {
  focus(touched?: boolean): void;
  /** Where the pointer last asked for a menu. */
  menuAt: MouseEvent | undefined;
}

/** The mouse on the cells. One listener serves them all, so that a cell costs none. */
export function pointerPart(host: Host, view: GridView, scrolling: Scrolling, pointing: Pointing): Part {
  let stop: (() => void) | undefined;
  let touched = false;
  host.onCleanup(() => stop?.());
  const within = (event: Event, selector: string) => (event.target as Element).closest(selector);

  /** Extends the range while the button is held, and scrolls while the pointer is past an edge. */
  function sweep(start: MouseEvent, wholeLines: boolean): void {
    let [last, frame] = [start, 0];
    const extend = () => {
      const cell = scrolling.cellAt(last);
      const { first, count } = scrolling.window.state;
      const line = Math.max(first, Math.min(cell.line, first + count - 1));
      if (wholeLines) view.selectLine(line, true);
      else view.select(view.selection.state.active, { ...cell, line }, { reveal: false });
    };
    const scroll = () => {
      const { y, inView } = scrolling.pointOf(last);
      const { row, body } = scrolling.extent.state;
      const past = (at: number, from: number, to: number) => (at < from ? at - from : Math.max(0, at - to)) / 2;
      const [down, along] = [past(y, row, row + body), past(inView, 0, scrolling.size.value.width)];
      if (down || along) {
        scrolling.scrollTo(scrolling.y + down, scrolling.left.value + along);
        extend();
      }
      frame = requestAnimationFrame(scroll);
    };
    const move = (event: MouseEvent) => {
      if (Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < 4 && !frame) return;
      last = event;
      extend();
      frame ||= requestAnimationFrame(scroll);
    };
    stop = drag(start, move, () => cancelAnimationFrame(frame));
  }

  function isSelected(event: MouseEvent): boolean {
    return within(event, "[aria-selected=true], .rb-grid-gutter[data-selected]") !== null;
  }

  return {
    on: {
      pointerdown({ pointerType }) {
        touched = pointerType === "touch";
      },
      mousedown(event) {
        if (within(event, ".rb-grid-editor")) return;
        // The focus stays in the grid, and in its editor while the scroll bar is dragged.
        event.preventDefault();
        if (!within(event, ".rb-grid-line")) return void (view.state.editor || pointing.focus(touched));
        const cell = scrolling.cellAt(event);
        const { kind } = view.line(cell.line);
        const gutter = kind !== "group" && within(event, ".rb-grid-gutter") !== null;
        pointing.focus(touched);
        if (event.button !== 0 && isSelected(event)) return;
        if (gutter) view.selectLine(cell.line, event.shiftKey);
        else if (event.shiftKey) view.select(view.selection.state.active, cell);
        else view.select(cell);
        if (event.button !== 0 || event.shiftKey) return;
        const toggles = kind === "group" || (within(event, ".rb-grid-check") && !within(event, "[aria-readonly]"));
        if (toggles) view.activate();
        else sweep(event, gutter);
      },
      dblclick(event) {
        if (within(event, ".rb-grid-editor")) return;
        // Only a double click on a row is one for the form's handlers.
        if (!within(event, ".rb-grid-line:not([data-kind=group])")) event.stopPropagation();
        else if (within(event, ".rb-grid-gutter")) view.openRow();
        else if (!within(event, ".rb-grid-check")) view.activate();
      },
      contextmenu(event) {
        if (within(event, ".rb-grid-editor")) return;
        event.preventDefault();
        const onLine = within(event, ".rb-grid-line");
        if (!onLine && !within(event, ".rb-grid-heading")) return;
        // A long press comes with no `mousedown`.
        if (!isSelected(event)) view.select({ ...scrolling.cellAt(event), ...(!onLine && { line: -1 }) });
        pointing.menuAt = event;
        view.openMenu();
      },
    },
  };
}
