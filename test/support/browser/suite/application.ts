import { type App, type AppDefinition, formScreen, memory, openApp, screen, submenu } from "@rowbound/core";
import { appScenarios } from "@rowbound/render-headless/app";
import type { AppRenderOptions } from "@rowbound/render-kit";
import { expect, onTestFinished, test } from "vitest";
import { HOSTILE_FEW, tablesNamed } from "../../hostile.ts";
import { appUiOf } from "../app-ui.ts";
import { violationsIn } from "../audit.ts";
import { click, pressKey, typeText } from "../input.ts";
import { focused, one, stage } from "../stage.ts";

export type RenderApp = (
  app: App<unknown>,
  container: HTMLElement,
  options: Omit<AppRenderOptions<never>, "plugins">,
) => () => void;

/** All that a browser renderer of applications must do. */
export function applicationSuite(render: RenderApp): void {
  function show(app: App<unknown>, options: Parameters<RenderApp>[2], container: HTMLElement) {
    let end: (() => void) | undefined = render(app, container, options);
    return appUiOf(app, container, () => {
      end?.();
      end = undefined;
    });
  }

  async function start(options: Parameters<RenderApp>[2] = { history: false }, width = "100%") {
    const rooms = Array.from({ length: 10 }, (_, index) => formScreen("notes", { label: `Room ${index}` }));
    const broken = screen("broken", "Broken", () => Promise.reject(new Error("No.")));
    const definition: AppDefinition = { title: "House", menu: ["notes", submenu("Rooms", rooms), broken] };
    const notes = [1, 2].map((id) => ({ id, text: `Note ${id}` }));
    const app = await openApp(memory({ notes }), definition, { locale: "en-US", onError() {} });
    const container = stage();
    container.style.width = width;
    const ui = show(app, options, container);
    onTestFinished(async () => {
      await ui.unmount();
      await app.close();
    });
    await ui.idle();
    const press = async (...keys: string[]) => {
      for (const key of keys) await pressKey(key).then(ui.idle);
    };
    return { app, ui, container, press };
  }

  for (const { name, run } of appScenarios) {
    test(name, () => {
      const container = stage();
      return run((app, history) => show(app, { history }, container));
    });
  }

  test("by default the address is the page's hash, entries are links, and the title follows", async () => {
    const before = document.title;
    const { ui, container } = await start({});
    expect([location.hash, document.title]).toEqual(["#/notes/1", "Notes – House"]);
    expect(one("nav a[aria-current=page]", container).getAttribute("href")).toBe("#/notes");
    location.hash = "#/notes-3/2";
    await expect.poll(() => document.title).toBe("Room 1 – House");
    await ui.idle();
    expect((await ui.screen().field("Text")).text).toBe("Note 2");
    await ui.unmount();
    expect([document.title, container.childElementCount]).toEqual([before, 0]);
  });

  test.each(HOSTILE_FEW)("%j stays text in the menu, a tab, a list, a form, a lookup and a dialog", async (name) => {
    const app = await openApp(memory(...tablesNamed(name)), {}, { locale: "en-US" });
    const container = stage();
    const ui = show(app, { history: false }, container);
    onTestFinished(async () => {
      await ui.unmount();
      await app.close();
    });
    await ui.idle();
    const [master, lines] = [app.db.table(name), app.db.table(`${name} lines`)];
    await ui.open(lines.label);
    const { label } = lines.column(name);
    await ui.screen().row(lines.label, 1).select();
    await ui.screen().pick(label, name, name);
    expect((await ui.screen().table(lines.label)).rows).toEqual([
      ["1", name],
      ["2", name],
    ]);
    await ui.closeTab(lines.label);
    await ui.screen().press("Save");
    await app.open(name, name);
    await ui.idle();
    expect([await ui.tabs(), await ui.screen().field(master.column(name).label)]).toMatchObject([
      [{ label: master.label }],
      { text: name },
    ]);
    await ui.screen().press("Delete");
    expect([(await ui.screen().dialog())?.text, container.querySelector("img")]).toEqual([
      expect.stringContaining(lines.label),
      null,
    ]);
  });

  test("leaving the page is asked about only while there is unsaved work", async () => {
    const { ui } = await start();
    const isAsked = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
    expect(isAsked()).toBe(false);
    await ui.screen().fill("Text", "Changed");
    await ui.open("Room 0");
    expect(isAsked()).toBe(true);
    await ui.unmount();
    expect(isAsked()).toBe(false);
  });

  test("the keyboard reaches the menu, the screen and the tabs, and saves from anywhere", async () => {
    const { app, ui, container, press } = await start();
    await ui.screen().type("Text", "Changed");
    await press("Control+k", "ArrowDown", "ArrowDown");
    expect(focused().textContent).toBe("Rooms");
    await press("Control+s");
    expect(app.state.dirty).toBe(false);
    await press("Control+k");
    await typeText("room 4");
    await press("Enter");
    expect(focused().ariaLabel).toBe("Room 4");
    one("[role=tab][aria-selected=true]", container).focus();
    await press("ArrowLeft");
    expect([focused().textContent, app.state.active?.id]).toEqual(["Notes", "notes"]);
    await press("Delete");
    expect([focused().textContent, app.state.tabs.length]).toEqual(["Room 4", 1]);
  });

  test("a screen's shortcuts work from its tab, but leave the menu's search box its own", async () => {
    const { ui, container, press } = await start();
    await ui.screen().fill("Text", "Changed");
    await press("Control+k", "Alt+n");
    expect(await ui.screen().texts()).toContain("1 of 2");
    one("[role=tab][aria-selected=true]", container).focus();
    await press("Control+z");
    expect((await ui.screen().field("Text")).text).toBe("Note 1");
    await press("Alt+n");
    expect(await ui.screen().texts()).toContain("3 of 3");
  });

  test("in a narrow window the menu is a drawer, which takes the focus and gives it back", async () => {
    const { ui, container, press } = await start({ history: false }, "380px");
    const [side, toggle] = [one("nav", container), one(".rb-app-toggle", container)];
    const headings = () => [...container.querySelectorAll("h1")].filter((heading) => heading.checkVisibility()).length;
    expect([side.checkVisibility(), headings()]).toEqual([false, 1]);
    await click(toggle).then(ui.idle);
    expect([focused().textContent, one(".rb-app-main", container).inert]).toEqual(["Notes", true]);
    await press("Escape");
    expect([side.checkVisibility(), focused()]).toEqual([false, toggle]);
    await press("Enter");
    await ui.open("Room 2");
    expect([side.checkVisibility(), focused().ariaLabel]).toEqual([false, "Room 2"]);
    await click(toggle).then(ui.idle);
    container.style.width = "100%";
    await expect.poll(() => one(".rb-app-main", container).inert).toBe(false);
    expect(headings()).toBe(1);
  });

  test("a title that names the row does not move the buttons beside it", async () => {
    const notes = ["A", "A very much longer text than that"].map((text, id) => ({ id, text }));
    const app = await openApp(memory({ notes }), { menu: [formScreen({ table: "notes", title: "{text}" })] });
    const ui = show(app, { history: false }, stage());
    onTestFinished(() => Promise.resolve(ui.unmount()).then(app.close));
    await ui.idle();
    const place = () => one("[aria-label=Previous]").getBoundingClientRect().toJSON();
    const before = place();
    await ui.screen().press("Next");
    expect([one(".rb-form-title").textContent, place()]).toEqual([notes[1]?.text, before]);
  });

  test.each(["light", "dark"] as const)("axe finds no violation in a %s application", async (theme) => {
    const { ui, container } = await start({ history: false, theme });
    await ui.screen().fill("Text", "Changed");
    expect(await violationsIn(container)).toEqual([]);
    await ui.open("Broken");
    expect(await violationsIn(container)).toEqual([]);
  });
}
