import type { AddressHistory, App, Form, MenuEntry } from "@rowbound/core";
import { drive, type HeadlessUi } from "../drive.ts";
import type { HeadlessPlugin } from "../plugin.ts";
import type { Immediate } from "../scope.ts";
import { refusal } from "../screen.ts";
import { memoryHistory } from "./history.ts";
import type { AppUi } from "./ui.ts";

type Reads = "menu" | "tabs" | "status" | "failure" | "unmount";

/** An application with no browser. Steps are asynchronous, and reads are not. */
export interface HeadlessAppUi<ScreenUi extends HeadlessUi = HeadlessUi>
  extends Omit<AppUi, Reads>,
    Immediate<Pick<AppUi, Reads>>,
    Disposable {
  screen(): ScreenUi;
  dialogs(): HeadlessUi;
}

function showing(entries: readonly MenuEntry[], indent = ""): { entry: MenuEntry; line: string }[] {
  return entries
    .filter(({ state }) => state.visible)
    .flatMap((entry) => [
      { entry, line: indent + entry.state.label },
      ...(entry.state.expanded ? showing(entry.entries, `${indent}  `) : []),
    ]);
}

function labelled<T extends { state: { label: string } }>(candidates: readonly T[], label: string, what: string): T {
  const [found, another] = candidates.filter(({ state }) => state.label === label);
  if (another) throw refusal(`more than one ${what} is labelled "${label}"`);
  if (found) return found;
  const labels = candidates.slice(0, 30).map(({ state }) => `"${state.label}"`);
  throw refusal(`no ${what} is labelled "${label}". On show: ${labels.join(", ") || "none"}`);
}

/**
 * Drives an application as a person would. It resolves once the first screen has opened.
 *
 * @example
 * const ui = await driveApp(app);
 * await ui.open("Orders");
 * await ui.screen().fill("Billing city", "Oslo");
 */
export async function driveApp<const Plugins extends readonly HeadlessPlugin[] = []>(
  app: App<unknown>,
  options: { readonly history?: AddressHistory; readonly plugins?: Plugins } = {},
): Promise<HeadlessAppUi<ReturnType<typeof drive<unknown, Plugins>>>> {
  if (!app?.frame) throw refusal("`driveApp` needs an application; await `openApp` first");
  const stop = app.follow(options.history ?? memoryHistory());
  const driven = new Map<Form, ReturnType<typeof drive<unknown, Plugins>>>();
  function uiOf(form: Form) {
    // An answer in one form may set the whole application to work, so each step waits for all of it.
    const waiting = Object.defineProperties(
      { ...form, idle: app.idle },
      { state: { get: () => form.state }, state$: { value: form.state$ } },
    );
    const ui = driven.get(form) ?? drive(waiting, { plugins: options.plugins });
    driven.set(form, ui);
    return ui;
  }
  async function act(step: () => unknown): Promise<void> {
    await app.idle();
    const dialog = app.frame.state.dialogs.at(-1) ?? app.state.active?.state.form?.state.dialogs.at(-1);
    if (dialog) throw refusal(`the application is behind the dialog "${dialog.state.label}"`);
    // Not awaited: it may wait for an answer.
    void step();
    await settle();
  }
  /** A screen loads what its grids show only once it is drawn. */
  async function settle(): Promise<void> {
    await app.idle();
    const form = app.state.active?.state.form;
    if (form) await uiOf(form).idle();
  }
  function unmount(): void {
    stop();
    for (const ui of driven.values()) ui.unmount();
  }
  await settle();
  return {
    open: (label) =>
      act(() => {
        const entries = showing(app.menu.entries).map(({ entry }) => entry);
        const entry = labelled(entries, label, "entry of the menu");
        if (!entry.state.enabled) throw refusal(`"${label}" is disabled`);
        return entry.activate();
      }),
    search: (text) =>
      act(() => {
        if (!app.menu.state.searchable) throw refusal("the menu is short, and has no search box");
        app.menu.search(text);
      }),
    openFound: () => act(() => app.menu.state.best?.activate()),
    selectTab: (label) => act(() => labelled(app.state.tabs, label, "tab").select()),
    closeTab: (label) => act(() => labelled(app.state.tabs, label, "tab").requestClose()),
    toggleReadOnly: () =>
      act(() => {
        if (app.state.locked) throw refusal("the read-only switch is locked");
        return app.setReadOnly(!app.state.readOnly);
      }),
    retry: () =>
      act(() => {
        if (app.state.active?.state.error === undefined) throw refusal("no screen has failed to open");
        return app.state.active.reopen();
      }),
    menu: () => showing(app.menu.entries).map(({ line }) => line),
    tabs: () =>
      app.state.tabs.map((tab) => ({
        label: tab.state.label,
        selected: tab === app.state.active,
        dirty: tab.state.dirty,
      })),
    status: () => ({ text: app.state.status, info: app.state.info, readOnly: app.state.readOnly }),
    failure: () => app.state.active?.state.error,
    screen() {
      const { form, error } = app.state.active?.state ?? {};
      if (form) return uiOf(form);
      throw refusal(error === undefined ? "no screen is on show" : `the screen could not open: ${error}`);
    },
    dialogs: () => uiOf(app.frame),
    idle: settle,
    unmount,
    [Symbol.dispose]: unmount,
  };
}
