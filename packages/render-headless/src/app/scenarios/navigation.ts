import { createForm, formScreen, gridScreen, screen, submenu, tableScreen } from "@rowbound/core";
import { sees } from "../../scenarios/stage.ts";
import type { AppScenario, AppUi } from "../ui.ts";
import { appScenario } from "./stage.ts";

/** The tabs' labels, with a star at the selected one. */
async function tabsOf(ui: AppUi): Promise<string[]> {
  return (await ui.tabs()).map(({ label, selected }) => (selected ? `*${label}` : label));
}

export const navigation: readonly AppScenario[] = [
  appScenario("a generated application shows each table's rows beside its form, with details", async ({ start }) => {
    const { ui } = await start();
    await sees(ui.menu(), ["Tables", "  Authors", "  Books", "  Shelves"]);
    await sees(tabsOf(ui), ["*Authors"]);
    await sees((await ui.screen().table("Books")).rows.length, 2);
    await ui.screen().row("Authors", 2).select();
    await sees(ui.screen().field("Name"), { text: "Author 3" });
    await sees(ui.screen().table("Books"), { rows: [] });
  }),

  appScenario("the menu keeps its order, folds its submenus, and leaves out hidden screens", async ({ start }) => {
    const inner = submenu("Rarely", [formScreen("authors", { label: "People" })], { collapsed: true });
    const hidden = formScreen("books", { id: "one-book", label: "One book", hidden: true });
    const { ui, app } = await start({ menu: [hidden, "shelves", submenu("Lists", [gridScreen("books"), inner])] });
    await sees(ui.menu(), ["Shelves", "Lists", "  Books", "  Rarely"]);
    await ui.open("Rarely");
    await ui.open("People");
    await sees(ui.screen().title(), "People");
    await sees(ui.screen().has("Authors"), false);
    await ui.open("Books");
    await sees(ui.screen().table("Books"), { columns: ["ID", "Title", "Author", "Pages"] });
    await sees(ui.screen().has("Title"), false);
    await ui.open("Lists");
    await sees(ui.menu(), ["Shelves", "Lists"]);
    await app.open("one-book", 2);
    await ui.idle();
    await sees(ui.screen().field("Title"), { text: "Dunes" });
    await sees(tabsOf(ui), ["Shelves", "People", "Books", "*One book"]);
  }),

  appScenario("a long menu is searched, and Enter opens the best match", async ({ start }) => {
    const many = Array.from({ length: 10 }, (_, index) => formScreen("shelves", { label: `Room ${index}` }));
    const rest = [tableScreen("authors", { label: "Älteste Bücher" }), tableScreen("books", { label: "Bücher" })];
    const { ui } = await start({ menu: [...many, submenu("More", rest, { collapsed: true })] });
    await ui.search("nothing");
    await sees(ui.menu(), []);
    await ui.search("BÜCH");
    await sees(ui.menu(), ["More", "  Älteste Bücher", "  Bücher"]);
    await ui.openFound();
    await sees(tabsOf(ui), ["Room 0", "*Bücher"]);
    await sees((await ui.menu()).length, 11);
  }),

  appScenario("a screen keeps its row, its edits and its undo while another is on show", async ({ start }) => {
    const { ui } = await start();
    await ui.screen().press("Next");
    await ui.screen().type("Name", "Half typed");
    await ui.open("Books");
    await ui.open("Shelves");
    await sees(ui.tabs(), [
      { label: "Authors", selected: false, dirty: true },
      { label: "Books", selected: false, dirty: false },
      { label: "Shelves", selected: true, dirty: false },
    ]);
    await ui.selectTab("Authors");
    await sees(ui.screen().field("Name"), { text: "Half typed" });
    await sees(ui.status(), { text: "Unsaved changes" });
    await ui.screen().press("Undo");
    await sees(ui.screen().field("Name"), { text: "Author 2" });
    await ui.closeTab("Authors");
    await sees(tabsOf(ui), ["*Books", "Shelves"]);
    await ui.closeTab("Shelves");
    await ui.closeTab("Books");
    await sees(ui.tabs(), []);
  }),

  appScenario("Back and Forward go between screens, each on its row", async ({ start }) => {
    const { ui, history } = await start();
    await sees(history.read(), "/authors/1");
    await ui.screen().press("Next");
    await ui.screen().press("Last");
    await ui.open("Books");
    await ui.screen().press("Next");
    await sees(history.read(), "/books/2");
    await ui.closeTab("Authors");
    history.back();
    await ui.idle();
    await sees(history.read(), "/authors/250");
    await sees(ui.screen().field("Name"), { text: "Author 250" });
    history.forward();
    await ui.idle();
    await sees(ui.screen().field("Title"), { text: "Dunes" });
  }),

  appScenario("an address names a row by any key, and a new row once it is saved", async ({ start }) => {
    const first = await start(undefined, { address: "/shelves" });
    await first.ui.screen().press("Next");
    await sees(first.history.read(), "/shelves/Hall%2F2%2C%20left,7");
    await first.quit();
    const { ui, history } = await start(undefined, { address: first.history.read() });
    await sees(ui.screen().field("Note"), { text: "damp" });
    await sees(tabsOf(ui), ["*Shelves"]);
    await ui.open("Authors");
    await ui.screen().press("New");
    await ui.screen().fill("Name", "Author 251");
    await sees(history.read(), "/authors");
    await ui.screen().press("Save");
    await sees(history.read(), "/authors/251");
  }),

  appScenario("a link to nothing says so, and the application stays usable", async ({ start }) => {
    const { ui, history } = await start({ start: "books" }, { address: "/gone/1" });
    await sees(tabsOf(ui), ["*Books"]);
    await sees(ui.status(), { text: "There is no screen “gone”." });
    for (const key of ["9999", "abc", "1,2", "%"]) {
      history.visit(`/authors/${key}`);
      await ui.idle();
      await sees(ui.status(), { text: `The row ${key.replace(",", ", ")} is not in this list.` });
      await sees(history.read(), "/authors/1");
    }
  }),

  appScenario("a screen that cannot open says why, and can be tried again", async ({ start, errors }) => {
    let tries = 0;
    const flaky = screen("flaky", "Flaky", () => {
      if (++tries === 1) throw new Error("The line is down.");
      return createForm({ values: { note: "here" }, actions: ["close"] });
    });
    const { ui } = await start({ menu: [flaky] });
    await sees(ui.failure(), "The line is down.");
    await sees(errors.splice(0).length, 1);
    await ui.retry();
    await sees(ui.screen().field("Note"), { text: "here" });
    await ui.screen().press("Close");
    await sees(ui.tabs(), []);
  }),
];
