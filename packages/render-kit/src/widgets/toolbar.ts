import type { ToolbarView } from "@rowbound/core/renderer";
import { activeElement } from "../parts/focus.ts";
import type { Host } from "../parts/host.ts";
import { moveKeys, onKeys, step } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { viewPart } from "../parts/view.ts";

const BUTTONS = ":scope > .rb-button, :scope > .rb-menu > .rb-button";

/** A toolbar is one stop for Tab, and the arrow keys go through its buttons. One or two buttons are plain stops. */
export function toolbarParts(host: Host, view: ToolbarView) {
  const state = host.follow(view);
  const roves = ({ children } = view.state) => children.length > 2;
  const buttons = (toolbar: Element) => [...toolbar.querySelectorAll<HTMLButtonElement>(BUTTONS)];
  const usable = (toolbar: Element) => buttons(toolbar).filter((button) => !button.disabled);
  let stop: HTMLElement | undefined;

  function markStop(toolbar: Element): void {
    const enabled = usable(toolbar);
    stop = enabled.find((button) => button === activeElement(toolbar)) ?? enabled.find((button) => button === stop);
    for (const button of buttons(toolbar)) button.tabIndex = !roves() || button === (stop ?? enabled[0]) ? 0 : -1;
  }

  const root: Part = {
    ...viewPart(host, view, "rb-toolbar", (now) => ({
      role: roves(now) ? "toolbar" : "group",
      "aria-label": now.label || undefined,
    })),
    on: {
      focusin: (_, toolbar) => markStop(toolbar),
      keydown(event, toolbar) {
        const items = usable(toolbar);
        const from = items.find((button) => button === event.target);
        if (from) onKeys(moveKeys("horizontal", (to) => step(items, from, to)?.focus()))(event, toolbar);
      },
    },
    mounted(toolbar) {
      markStop(toolbar);
      const observer = new MutationObserver(() => markStop(toolbar));
      observer.observe(toolbar, { subtree: true, childList: true, attributeFilter: ["disabled"] });
      return () => observer.disconnect();
    },
  };
  return { state, root };
}
