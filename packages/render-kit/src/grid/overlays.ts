import type { GridView } from "@rowbound/core";
import { live } from "@rowbound/core/renderer";
import { activeElement } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { isRtl, onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { popoverPart } from "../parts/popover.ts";
import type { Drawing } from "./drawing.ts";
import type { Pointing } from "./pointer.ts";

/**
 * What lies over the active cell: the editor, the cell's messages, and the context menu. None is inside a line, so
 * scrolling never takes them away, nor hands them to another row.
 */
export function overlayParts(host: Host, view: GridView, { scrolling, state, selection }: Drawing, pointing: Pointing) {
  const [focused, setFocused] = host.signal(false);
  const spot = host.follow(
    live(() => {
      const { line, column } = view.selection.state.active;
      const { row, body } = scrolling.extent.state;
      const { x = 0, width = 0, pinned } = scrolling.track(column) ?? {};
      const left = scrolling.left.value;
      const y = line < 0 ? 0 : row + line * row - scrolling.y;
      const isAside =
        !pinned && (x + width <= left + scrolling.tracks.state.fixed || x >= left + scrolling.size.value.width);
      const away = isAside || (line >= 0 && (y <= row / 2 || y >= body + row / 2));
      // Out of sight it stays on the stage, or the browser would scroll to it at the next key.
      return { x: away ? left : x + (pinned ? left : 0), y: away ? row : y, width, away, low: y > body / 2 + row };
    }),
  );
  let box: HTMLElement | undefined;

  const cursor: Part = {
    attributes: () => ({ class: "rb-grid-cursor", "data-away": spot().away, "data-low": spot().low }),
    update() {
      const { x, y, width } = spot();
      return (element) => {
        box = element;
        Object.assign(element.style, { insetInlineStart: `${x}px`, top: `${y}px`, width: `${width}px` });
      };
    },
    on: { focusin: () => setFocused(true), focusout: () => setFocused(false) },
  };

  const editor: Part = {
    attributes: { class: "rb-grid-editor" },
    on: {
      input: () => scrolling.reveal(view.selection.state.active),
      keydown(event, element) {
        const { target } = event;
        if (!(target instanceof HTMLTextAreaElement)) return;
        const breakLine = () => {
          target.setRangeText("\n", target.selectionStart, target.selectionEnd, "end");
          target.dispatchEvent(new InputEvent("input", { bubbles: true }));
        };
        onKeys({ "Alt+Enter": breakLine })(event, element);
      },
    },
    mounted(element) {
      // Of several places that show the grid, the one that is in use takes the focus.
      if (!box?.contains(activeElement(element))) return undefined;
      const control = element.querySelector<HTMLElement>(".rb-input");
      control?.focus({ preventScroll: true });
      if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
        control.setSelectionRange(control.value.length, control.value.length);
      }
      return undefined;
    },
  };

  const menu: Part = {
    attributes: { class: "rb-grid-menu" },
    update: () => (element) => {
      const at = pointing.menuAt;
      pointing.menuAt = undefined;
      const [outer, cell] = [scrolling.element?.getBoundingClientRect(), box?.getBoundingClientRect()];
      if (!outer || !cell || !box) return;
      const left = at?.clientX ?? (isRtl(box) ? cell.right : cell.left);
      Object.assign(element.style, {
        left: `${left - outer.left}px`,
        top: `${(at?.clientY ?? cell.bottom) - outer.top}px`,
      });
    },
    // The menu gives the focus back to its button, which only stands in for the cell.
    on: {
      focusin: ({ target }) => (target as Element).matches(".rb-button") && pointing.focus(),
      contextmenu: (event) => event.preventDefault(),
    },
    mounted: (element) => () =>
      queueMicrotask(() => {
        const active = box && activeElement(box);
        if (!active || active === active.ownerDocument.body || element.contains(active)) pointing.focus();
      }),
  };

  return {
    cursor,
    editor,
    menu,
    /** A lookup's list takes the place of the messages. */
    issues: () => (focused() && !spot().away && state().editor?.kind !== "combo" ? selection().issues : []),
    note: [
      popoverPart(),
      { attributes: { class: "rb-popover rb-grid-note", id: host.id(view, "note"), role: "alert" } },
    ] satisfies Part[],
  };
}
