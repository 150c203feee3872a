/** The application scenarios' `AppUi` on a real page, for any renderer that is built on the kit. */
import type { App, Form } from "@rowbound/core";
import type { AppUi } from "@rowbound/render-headless/app";
import { click, insertText, pressKey } from "./input.ts";
import { one } from "./stage.ts";
import { settle, uiOf } from "./ui.ts";

export function appUiOf(app: App<unknown>, container: HTMLElement, unmount: () => void): AppUi {
  // Of a form, these steps use only `idle`, and here they are to wait for the whole application.
  const whole: Form = { ...app.frame, idle: app.idle };
  const every = (selector: string) => [...container.querySelectorAll<HTMLElement>(selector)];
  const act = async (done: unknown) => {
    await done;
    await settle(whole);
  };
  function named(selector: string, label?: string): HTMLElement {
    const element = every(selector).find((each) => label === undefined || each.textContent === label);
    if (!element || element.ariaDisabled === "true") throw new Error(`No usable ${selector} "${label}" shows.`);
    return element;
  }
  const indent = (entry: Element): string => {
    const outer = entry.closest("ul")?.closest("li");
    return outer ? `  ${indent(outer)}` : "";
  };
  return {
    open: async (label) => act(click(named(".rb-app-entry", label))),
    async search(text) {
      one<HTMLInputElement>("nav input", container).select();
      await act(insertText(text));
    },
    openFound: () => act(pressKey("Enter")),
    selectTab: async (label) => act(click(named(".rb-app-tab", label))),
    closeTab: async (label) => act(click(one(".rb-app-cross", named(".rb-app-tab", label)))),
    toggleReadOnly: async () => act(click(named(".rb-app-switch"))),
    retry: async () => act(click(named(".rb-app-notice button"))),
    menu: () => every(".rb-app-entry").map((entry) => indent(entry) + entry.textContent),
    tabs: () =>
      every(".rb-app-tab").map((tab) => ({
        label: tab.textContent,
        selected: tab.ariaSelected === "true",
        dirty: tab.hasAttribute("data-dirty"),
      })),
    status: () => ({
      text: one(".rb-app-said", container).textContent,
      info: one(".rb-app-status > .rb-app-name", container).textContent,
      readOnly: one(".rb-app-switch", container).ariaChecked === "true",
    }),
    failure: () => every(".rb-app-notice[role=alert] p")[0]?.textContent,
    screen: () => uiOf(whole, one(".rb-app-screen", container), () => {}),
    dialogs: () => uiOf(whole, one(".rb-app > .rb", container), () => {}),
    idle: () => settle(whole),
    unmount,
  };
}
