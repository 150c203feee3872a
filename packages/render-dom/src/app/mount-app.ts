import type { App, AppTab, Form, MenuEntry } from "@rowbound/core";
import type { AppRenderOptions } from "@rowbound/render-kit";
import * as kit from "@rowbound/render-kit/internal/app";
import { mount } from "../built-in.ts";
import { each, fragment, h, icon, when } from "../markup.ts";
import { mountIn, reactivity } from "../scope.ts";
import type { DomWidget } from "../view.ts";

/** What `mountApp` takes. */
export type MountAppOptions = AppRenderOptions<DomWidget>;

const name = (text: () => string) => h("span", "rb-app-name", text);

function entry(item: MenuEntry, host: kit.AppHost, best: () => MenuEntry | undefined): Node {
  const p = kit.entryParts(host, item, best);
  const inner = () => h("ul", undefined, ...item.entries.map((child) => entry(child, host, best)));
  const draw = () =>
    h(
      "li",
      undefined,
      h(
        p.href ? "a" : "button",
        p.control,
        icon(p.icon),
        name(() => p.state().label),
      ),
      when(() => p.state().expanded, inner),
    );
  return when(() => p.state().visible, draw);
}

function menu(host: kit.AppHost): Node {
  const p = kit.menuParts(host);
  const title = h("h1", "rb-app-name", () => host.state().title);
  const side = h(
    "nav",
    p.root,
    h("div", "rb-app-brand", icon(p.logo), title, h("button", p.close, icon("remove"))),
    p.state().searchable && h("div", p.searchBox, icon("browse"), h("input", p.search)),
    h("ul", p.list, ...host.app.menu.entries.map((item) => entry(item, host, () => p.state().best))),
    h("div", p.empty, p.emptyText),
  );
  return fragment(side, h("div", p.scrim));
}

function tab(item: AppTab, host: kit.AppHost): Node {
  const p = kit.tabParts(host, item);
  return h(
    "button",
    p.root,
    icon(p.icon),
    name(() => p.state().label),
    h("span", p.cross, icon("remove")),
  );
}

function screen(item: AppTab, host: kit.AppHost, show: (form: Form) => Node): Node {
  const p = kit.screenParts(host, item);
  const failure = (reason: string) =>
    h(
      "div",
      p.failure,
      icon("warning"),
      h("h2", undefined, p.failedText),
      h("p", undefined, reason),
      h("button", p.retry, p.retryText),
    );
  return fragment(
    when(() => p.state().form, show),
    when(p.loading, () => h("div", p.waiting, p.loadingText)),
    when(() => p.state().error, failure),
  );
}

/**
 * Shows an application at the end of an element or a shadow root, and opens the screen that the address names. Gives
 * the function that unmounts it, and leaves it open.
 *
 * @example
 * mountApp(await openApp(remote("/data"), shop), document.body);
 */
export function mountApp(
  app: App<unknown>,
  element: Element | DocumentFragment,
  options: MountAppOptions = {},
): () => void {
  const show = (form: Form) => {
    const holder = document.createDocumentFragment();
    reactivity.onCleanup(mount(form, holder, options));
    // A form removes its own element, so something else must mark its place.
    return fragment("", holder, "");
  };
  return mountIn(element, () => {
    const p = kit.appParts(app, reactivity, options);
    const { host, state } = p;
    const tabs = each(
      () => state().tabs,
      (item) => tab(item, host),
    );
    const content = h(
      "div",
      p.screen,
      when(
        () => state().active,
        (item) => screen(item, host, show),
      ),
      when(
        () => !state().active,
        () => h("div", "rb-app-notice", icon(p.icons.nothing), p.texts.nothing),
      ),
    );
    const status = h(
      "div",
      "rb-app-status",
      h("div", p.status, () => state().status),
      name(() => state().info),
      h("button", p.readOnly, p.texts.readOnly),
    );
    const title = h("h1", "rb-unseen", () => host.state().title);
    const bar = h("div", "rb-app-bar", title, h("button", p.toggle, icon(p.icons.menu)), h("div", p.tabs, tabs));
    const main = h("div", p.main, bar, content, status);
    return h("div", p.root, h("button", p.skip, p.texts.skip), menu(host), main, show(app.frame));
  });
}
