import type { AppTab } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import { drawn } from "../parts/focus.ts";
import { moveKeys, onKeys, step } from "../parts/keys.ts";
import type { Part } from "../parts/part.ts";
import type { AppHost } from "./host.ts";
import { appIcon } from "./icons.ts";
import { reveal } from "./reveal.ts";

export function tabId(host: AppHost, tab: AppTab): string {
  return host.id(`tab-${encodeURIComponent(tab.id)}`);
}

async function focusTab(host: AppHost): Promise<void> {
  await drawn();
  (host.element("tabs")?.querySelector<HTMLElement>("[aria-selected=true]") ?? host.element("screen"))?.focus();
}

/** A screen's tab. A tab may hold no button, so its cross is for the pointer alone, and Delete closes it too. */
export function tabParts(host: AppHost, tab: AppTab) {
  const { app } = host;
  const state = host.follow(tab);
  const selected = () => host.state().active === tab;
  const close = async () => (await tab.requestClose()) && focusTab(host);
  const root: Part = {
    attributes: () => ({
      type: "button",
      class: "rb-app-tab",
      role: "tab",
      id: tabId(host, tab),
      tabindex: selected() ? 0 : -1,
      "aria-selected": selected(),
      "aria-controls": selected() ? host.id("screen") : undefined,
      "aria-description": state().dirty ? host.say(message("form.unsaved", "Unsaved changes")) : undefined,
      "aria-keyshortcuts": "Delete",
      "data-dirty": state().dirty,
    }),
    update() {
      const shown = selected();
      return (element) => shown && queueMicrotask(() => reveal(element, element.parentElement));
    },
    on: {
      click: () => tab.select(),
      auxclick: ({ button }) => button === 1 && close(),
      keydown: onKeys({
        Delete: close,
        ...moveKeys("horizontal", (to) => {
          step(app.state.tabs, tab, to)?.select();
          return focusTab(host);
        }),
      }),
    },
  };
  const cross: Part = {
    attributes: { class: "rb-app-cross", "aria-hidden": true, title: host.say(message("form.close", "Close")) },
    on: {
      click(event) {
        event.stopPropagation();
        void close();
      },
    },
  };
  return { state, icon: appIcon(tab.icon), root, cross };
}

/** What a tab shows in place of its form: that it is loading, or why it could not open. */
export function screenParts(host: AppHost, tab: AppTab) {
  const state = host.follow(tab);
  return {
    state,
    loading: () => !state().form && state().error === undefined,
    loadingText: host.say(message("app.loading", "Loading…")),
    failedText: host.say(message("app.cannot-open", "{name} cannot be opened", { name: tab.state.label })),
    retryText: host.say(message("app.retry", "Try again")),
    waiting: { attributes: { class: "rb-app-notice", "data-loading": true } } satisfies Part,
    failure: { attributes: { class: "rb-app-notice", role: "alert" } } satisfies Part,
    retry: {
      attributes: { type: "button", class: "rb-button" },
      on: { click: () => tab.reopen().then(host.focusScreen) },
    } satisfies Part,
  };
}
