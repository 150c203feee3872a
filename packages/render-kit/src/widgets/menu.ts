import type { MenuView } from "@rowbound/core/renderer";
import { activeElement, drawn, focusView } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { consume, moveKeys, onKeys } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { popoverPart } from "../parts/popover.ts";
import { viewPart } from "../parts/view.ts";
import { disabledPart } from "./action.ts";

const TYPE_AHEAD_MS = 500;

/** A menu button and its menu. A `nested` one is an item of another menu. */
export function menuParts(host: Host, view: MenuView, nested = false) {
  const state = host.follow(view);
  const close = () => {
    focusView(host, view);
    view.close();
  };

  const root: Part = {
    ...viewPart(host, view, "rb-menu", () => ({ role: nested ? "none" : undefined })),
    on: {
      focusout({ relatedTarget }, element) {
        if (view.state.open && !element.contains(relatedTarget as Node | null)) view.close();
      },
    },
  };
  const button: Part = {
    attributes: () => ({
      type: "button",
      id: host.id(view),
      class: nested ? "rb-menu-item" : "rb-button",
      role: nested ? "menuitem" : undefined,
      tabindex: nested ? -1 : undefined,
      "aria-haspopup": "menu",
      "aria-expanded": state().open,
      "aria-controls": state().open ? host.id(view, "menu") : undefined,
    }),
    on: {
      // Safari does not focus a button that is clicked, so the menu would close, and the click open it again.
      mousedown: (event) => view.state.open && event.preventDefault(),
      click: () => (view.state.open ? close() : view.open()),
      keydown: onKeys(
        nested ? { ArrowRight: () => view.open() } : { ArrowDown: () => view.open(), ArrowUp: () => view.open("last") },
      ),
    },
  };

  const keys = onKeys({
    ...moveKeys("vertical", (to) => view.move(to)),
    Escape: close,
    ArrowLeft: nested ? close : undefined,
  });
  let typed = { letters: "", at: 0 };
  let focused: unknown;
  const menu: Part = {
    attributes: { class: "rb-popover", role: "menu", id: host.id(view, "menu"), "aria-labelledby": host.id(view) },
    update() {
      const { active } = state();
      return (element) => {
        if (active === focused) return;
        focused = active;
        void drawn().then(() => active && element.isConnected && active === focused && focusView(host, active));
      };
    },
    on: {
      keydown(event, element) {
        const { key, timeStamp, ctrlKey, metaKey, altKey } = event;
        // Tab goes on from the menu's button.
        if (key === "Tab") return close();
        if (!/^\S$/u.test(key) || ctrlKey || metaKey || altKey) return keys(event, element);
        const goesOn = timeStamp - typed.at < TYPE_AHEAD_MS && typed.letters !== key;
        typed = { letters: goesOn ? typed.letters + key : key, at: timeStamp };
        view.move({ startsWith: typed.letters });
        consume(event);
      },
    },
    mounted: (element) => () => {
      focused = undefined;
      const active = activeElement(host.elements.get(view) ?? element);
      if (!active || element.contains(active) || active === active.ownerDocument.body) focusView(host, view);
    },
  };
  return {
    state,
    root,
    icon: nested ? "next" : "down",
    button: [button, disabledPart(host, view)],
    menu: [popoverPart(nested ? "beside" : "below"), menu],
  };
}
