import type { App } from "@rowbound/core";
import { message, watch } from "@rowbound/core/renderer";
import type { Reactivity } from "../parts/host.ts";
import { consume, isComposing, keyPress } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import { adoptStyles } from "../parts/stylesheets.ts";
import { baseStyles } from "../styles/base.ts";
import { hashHistory } from "./history.ts";
import { type AppHost, type AppRenderOptions, createAppHost } from "./host.ts";
import { appIcon } from "./icons.ts";
import { focusMenu } from "./menu.ts";
import { appStyles } from "./styles.ts";
import { tabId } from "./tabs.ts";

/** Ties an application to the page: its address, its title, and the question before unsaved work is left. */
function pagePart({ app, ownsPage }: AppHost, { history = hashHistory() }: AppRenderOptions<unknown>): Part {
  return {
    mounted() {
      const leaving = (event: Event) => app.state.dirty && event.preventDefault();
      addEventListener("beforeunload", leaving);
      const stops = [() => removeEventListener("beforeunload", leaving)];
      if (history) stops.push(app.follow(history));
      else void app.go(app.state.address);
      if (ownsPage) {
        const before = document.title;
        const title = () => [app.state.active?.state.label, app.state.title].filter(Boolean).join(" – ");
        const entitle = (text: string) => {
          document.title = text;
        };
        stops.push(watch(title, entitle), () => entitle(before));
      }
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}

/** Control+K goes to the menu. The shortcuts of the screen on show work wherever the focus is. */
function keysPart(host: AppHost): Part {
  return {
    mounted(root) {
      const page = root.ownerDocument;
      const onKey = (event: KeyboardEvent) => {
        const inside = event.composedPath().includes(root) || (host.ownsPage && event.target === page.body);
        if (!inside || !event.key || event.defaultPrevented || isComposing(event)) return;
        const press = keyPress(event);
        if (!(press.ctrl || press.alt) || root.querySelector("dialog[open]")) return;
        const letter = press.ctrl && !press.alt && !press.shift && press.key.toLowerCase();
        // The form has had its own keys already, and the menu's search box needs those that edit text.
        const isSpokenFor = event
          .composedPath()
          .some((target) => target instanceof Element && target.matches(".rb-app-screen > .rb, input"));
        const pass = () => host.app.state.active?.state.form?.root.emit({ type: "key", ...press });
        if (letter === "k") void focusMenu(host, true);
        else if (letter === "s") pass();
        else if (isSpokenFor || !pass()) return;
        consume(event);
      };
      page.addEventListener("keydown", onKey);
      return () => page.removeEventListener("keydown", onKey);
    },
  };
}

/** Starts a showing of an application, and gives the parts around its menu, tabs and screens. */
export function appParts(app: App<unknown>, reactivity: Reactivity, options: AppRenderOptions<unknown>) {
  const host = createAppHost(app, reactivity, options.history === undefined);
  const { state, say } = host;
  const menu = host.follow(app.menu);
  const { lang, dir } = app.frame.state;
  const look: Part = {
    attributes: () => ({
      class: "rb rb-app",
      lang,
      dir,
      hidden: state().closed,
      "data-theme": options.theme,
      "data-drawer": menu().open,
    }),
    mounted: (element) => adoptStyles(element, options.styles === false ? [] : [baseStyles, appStyles]),
  };
  const toggle: Part = {
    ...host.mark("toggle"),
    attributes: () => ({
      type: "button",
      class: "rb-button rb-app-toggle",
      "data-icon-only": true,
      "aria-label": say(message("app.menu", "Menu")),
      "aria-expanded": menu().open,
      "aria-controls": host.id("menu"),
    }),
    on: { click: () => focusMenu(host, false) },
  };
  const tabs: Part = {
    ...host.mark("tabs"),
    attributes: () => ({
      class: "rb-app-tabs",
      role: "tablist",
      hidden: state().tabs.length === 0,
      "aria-label": say(message("app.open-screens", "Open screens")),
    }),
    // Most mice have no wheel for sideways.
    on: { wheel: ({ deltaY }, list) => list.scrollBy({ left: dir === "rtl" ? -deltaY : deltaY }) },
  };
  const screen: Part = {
    ...host.mark("screen"),
    attributes() {
      const { active } = state();
      return {
        class: "rb-app-screen",
        id: host.id("screen"),
        tabindex: -1,
        role: active && "tabpanel",
        "aria-labelledby": active && tabId(host, active),
      };
    },
  };
  const readOnly: Part = {
    attributes: () => ({
      type: "button",
      class: "rb-app-switch",
      role: "switch",
      "aria-checked": state().readOnly,
      "aria-disabled": state().locked || undefined,
    }),
    on: { click: () => app.setReadOnly(!app.state.readOnly) },
  };
  const nothing = () =>
    app.menu.entries.length > 0
      ? message("app.choose", "Choose from the menu to begin.")
      : message("app.empty", "There are no tables yet.");
  return {
    host,
    state,
    texts: {
      skip: say(message("app.skip", "Skip the menu")),
      readOnly: say(message("app.read-only", "Read-only")),
      nothing: say(nothing()),
    },
    icons: { menu: appIcon("menu"), nothing: appIcon("table") },
    root: [look, pagePart(host, options), keysPart(host)],
    skip: { attributes: { type: "button", class: "rb-app-skip" }, on: { click: host.focusScreen } } satisfies Part,
    main: { attributes: () => ({ class: "rb-app-main", inert: menu().open }) } satisfies Part,
    toggle,
    tabs,
    screen,
    status: {
      attributes: () => ({ class: "rb-app-said", role: "status", "data-tone": state().tone }),
    } satisfies Part,
    readOnly,
  };
}
