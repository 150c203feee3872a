import type { MenuEntry } from "@rowbound/core";
import { type Move, message } from "@rowbound/core/renderer";
import { activeElement, drawn } from "../parts/focus.ts";
import { localShortcut, shortcutText } from "../parts/key-names.ts";
import { moveKeys, onKeys, step } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import type { AppHost } from "./host.ts";
import { appIcon } from "./icons.ts";
import { reveal } from "./reveal.ts";

async function activate(host: AppHost, entry: MenuEntry): Promise<void> {
  const wasOpen = host.app.menu.state.open;
  const done = entry.activate();
  if (entry.kind === "submenu" || (entry.kind === "action" && !wasOpen)) return;
  await host.focusScreen();
  await done;
  // The person may have gone on to something else while the screen loaded.
  const screen = host.element("screen");
  if (screen && activeElement(screen) === screen) await host.focusScreen();
}

/** Draws the menu out if it is a drawer, and focuses its search box, or else its current entry. */
export async function focusMenu({ app, element }: AppHost, searching: boolean): Promise<void> {
  if (element("toggle")?.offsetParent) app.menu.setOpen(true);
  await drawn();
  const find = (selector: string) => element("menu")?.querySelector<HTMLElement>(selector);
  ((searching && find("input")) || find("[aria-current]") || find(".rb-app-entry"))?.focus();
}

/** The side bar, which is a drawer where there is no room for it. */
export function menuParts(host: AppHost) {
  const { menu } = host.app;
  const state = host.follow(menu);
  const shut = async () => {
    menu.setOpen(false);
    await drawn();
    host.element("toggle")?.focus();
  };
  const move = (to: Move) => {
    const side = host.element("menu");
    const stops = [...(side?.querySelectorAll<HTMLElement>("input, .rb-app-entry") ?? [])];
    if (side) step(stops, activeElement(side) ?? undefined, to)?.focus();
  };
  const root: Part = {
    ...host.mark("menu"),
    attributes: { class: "rb-app-side", id: host.id("menu"), "aria-label": host.say(message("app.menu", "Menu")) },
    on: { keydown: onKeys({ Escape: () => menu.state.open && shut() }) },
    mounted(side) {
      if (typeof ResizeObserver === "undefined" || !side.parentElement) return undefined;
      // A drawer that has become a side bar again must not keep the screen inert.
      const observer = new ResizeObserver(() => host.element("toggle")?.offsetParent || menu.setOpen(false));
      observer.observe(side.parentElement);
      return () => observer.disconnect();
    },
  };
  const shortcut = localShortcut("Control+K");
  const find = host.say(message("app.search", "Go to…"));
  const search: Part<HTMLInputElement> = {
    attributes: {
      type: "search",
      placeholder: find,
      autocomplete: "off",
      spellcheck: "false",
      "aria-label": find,
      "aria-keyshortcuts": shortcut,
    },
    update() {
      const { search: text } = state();
      return (input) => {
        if (input.value !== text) input.value = text;
      };
    },
    on: {
      input: (_, input) => menu.search(input.value),
      keydown: onKeys({
        Enter: () => menu.state.best && activate(host, menu.state.best),
        ArrowDown: () => move("next"),
        Escape: () => menu.state.search !== "" && menu.search(""),
      }),
    },
  };
  return {
    state,
    logo: appIcon("app"),
    emptyText: () => (state().empty ? host.say(message("app.nothing-found", "Nothing found")) : ""),
    root,
    searchBox: {
      attributes: { class: "rb-app-search", "data-hint": shortcutText(shortcut, host.app.db.locale) },
    } satisfies Part,
    search,
    list: { attributes: { class: "rb-app-menu" }, on: { keydown: onKeys(moveKeys("vertical", move)) } } satisfies Part,
    empty: { attributes: { class: "rb-app-none", "aria-live": "polite" } } satisfies Part,
    close: {
      attributes: {
        type: "button",
        class: "rb-button rb-app-shut",
        "data-icon-only": true,
        "aria-label": host.say(message("app.close-menu", "Close the menu")),
      },
      on: { click: shut },
    } satisfies Part,
    scrim: { attributes: { class: "rb-app-scrim" }, on: { click: shut } } satisfies Part,
  };
}

/** One entry. Its control is a link if it has an `href`, and else a button. */
export function entryParts(host: AppHost, entry: MenuEntry, best: () => MenuEntry | undefined) {
  const state = host.follow(entry);
  const href = host.ownsPage && entry.address !== undefined ? `#${entry.address}` : undefined;
  const control: Part = {
    attributes: () => ({
      class: "rb-app-entry",
      href,
      type: href ? undefined : "button",
      title: state().label.length > 22 ? state().label : undefined,
      "data-kind": entry.kind,
      "data-dirty": state().dirty,
      "data-best": best() === entry,
      "aria-current": state().current ? "page" : undefined,
      "aria-expanded": entry.kind === "submenu" ? state().expanded : undefined,
      "aria-disabled": state().enabled ? undefined : true,
      "aria-busy": state().busy || undefined,
    }),
    update() {
      const { current } = state();
      return (element) => current && queueMicrotask(() => reveal(element, element.closest(".rb-app-menu")));
    },
    on: {
      click(event) {
        // With a modifier, the browser opens the link in a window of its own.
        if (href && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
        event.preventDefault();
        void activate(host, entry);
      },
    },
  };
  return { state, href, icon: entry.kind === "submenu" ? "down" : appIcon(entry.icon), control };
}
