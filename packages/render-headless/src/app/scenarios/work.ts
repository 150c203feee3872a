import {
  type AppPlugin,
  action,
  appAction,
  createForm,
  defineApp,
  defineTable,
  screen,
  settingsScreen,
} from "@rowbound/core";
import { refuses, sees } from "../../scenarios/stage.ts";
import type { AppScenario } from "../ui.ts";
import { appScenario } from "./stage.ts";

export const work: readonly AppScenario[] = [
  appScenario("closing a tab asks about its unsaved changes", async ({ start, stored }) => {
    const { ui } = await start({ menu: ["books", "shelves"] });
    await ui.screen().fill("Title", "Ebb");
    await ui.screen().fill("Pages", "abc");
    await ui.open("Shelves");
    await ui.closeTab("Books");
    await sees(ui.screen().dialog(), { title: "Unsaved changes", buttons: ["Save", "Discard", "Cancel"] });
    await ui.screen().press("Cancel");
    await ui.closeTab("Books");
    await ui.screen().press("Save");
    await sees(ui.screen().field("Pages"), { text: "abc" });
    await ui.screen().fill("Pages", "12");
    await ui.closeTab("Books");
    await ui.screen().press("Save");
    await sees(stored("books", "title"), ["Ebb", "Dunes"]);
    await ui.screen().fill("Note", "lost");
    await ui.closeTab("Shelves");
    await ui.screen().press("Discard");
    await sees(ui.tabs(), []);
    await sees(stored("shelves", "note"), ["dry", "damp"]);
  }),

  appScenario("the tabs and their unsaved changes come back from the drafts", async ({ start, stored, drafts }) => {
    const first = await start(undefined, { drafts, address: "/books" });
    await first.ui.screen().fill("Title", "Ebb");
    await first.ui.open("Authors");
    await first.ui.open("Shelves");
    await first.quit();

    const { ui, quit } = await start(undefined, { drafts, address: first.history.read() });
    await sees(ui.tabs(), [
      { label: "Books", selected: false, dirty: true },
      { label: "Authors", selected: false, dirty: false },
      { label: "Shelves", selected: true, dirty: false },
    ]);
    await ui.selectTab("Books");
    await ui.screen().press("Keep");
    await ui.screen().press("Save");
    await sees(stored("books", "title"), ["Ebb", "Dunes"]);
    await ui.screen().fill("Title", "Discarded");
    await ui.closeTab("Books");
    await ui.screen().press("Discard");
    await quit();

    const last = await start(undefined, { drafts, address: "/books" });
    await sees(last.ui.screen().field("Title"), { text: "Ebb" });
    await sees(last.ui.screen().dialog(), undefined);
  }),

  appScenario("the read-only switch settles unsaved work, and locks details, undo and actions", async ({ start }) => {
    const menu = ["authors", "books", appAction("Purge", () => {})];
    const { ui } = await start({ menu });
    await ui.screen().fill("Name", "Changed");
    await ui.toggleReadOnly();
    await ui.screen().press("Cancel");
    await sees(ui.status(), { readOnly: false });
    await ui.toggleReadOnly();
    await ui.screen().press("Save");
    await sees(ui.status(), { readOnly: true });
    await sees(ui.screen().field("Name"), { text: "Changed", readOnly: true });
    await sees(ui.screen().row("Books", 0).field("Title"), { readOnly: true });
    await sees(ui.screen().button("Undo"), { enabled: false });
    await refuses(ui.open("Purge"), "an action while read-only");
    await ui.open("Books");
    await sees(ui.screen().button("New"), { enabled: false });
    await ui.toggleReadOnly();
    await ui.screen().fill("Title", "Free again");
    await sees(ui.screen().button("Save"), { enabled: true });
  }),

  appScenario("a screen that changes no data is usable while read-only, and never unsaved", async ({ start }) => {
    const sums = screen("sums", "Sums", () => createForm({ values: { year: 2026 } }), { readOnly: true });
    const { ui } = await start({ menu: [sums] }, { readOnly: true });
    await ui.screen().fill("Year", "2025");
    await sees(ui.tabs(), [{ label: "Sums", selected: true, dirty: false }]);
    await ui.closeTab("Sums");
    await sees(ui.tabs(), []);
  }),

  appScenario("a draft waits in its store while the application is read-only", async ({ start, drafts }) => {
    const first = await start(undefined, { drafts });
    await first.ui.screen().fill("Name", "Drafted");
    await first.quit();
    const { ui } = await start(undefined, { drafts, readOnly: true });
    await sees(ui.screen().field("Name"), { text: "Author 1", readOnly: true });
    await ui.toggleReadOnly();
    await ui.screen().press("Keep");
    await sees(ui.screen().field("Name"), { text: "Drafted", dirty: true });
  }),

  appScenario("an application that is always read-only cannot be switched", async ({ start }) => {
    const { ui, app } = await start({ settings: { defaults: { size: 1 } } }, { readOnly: "always" });
    await refuses(ui.toggleReadOnly(), "the locked switch");
    await sees(app.setReadOnly(false), false);
    await sees(ui.screen().field("Name"), { readOnly: true });
    await sees(app.db.schema.tables.length, 3);
  }),

  appScenario("an action asks, announces, and says why it failed", async ({ start, errors }) => {
    const greet = appAction("Greet", async (app) => app.announce(`Hello, ${await app.dialogs.prompt("Your name")}`));
    const fail = appAction("Fail", () => Promise.reject(new Error("No paper.")));
    const { ui } = await start({ menu: [greet, fail] });
    await ui.open("Greet");
    await ui.dialogs().type("Your name", "<b>");
    await ui.dialogs().press("OK");
    await sees(ui.status(), { text: "Hello, <b>" });
    await ui.open("Fail");
    await sees(ui.status(), { text: "That did not work: No paper." });
    await sees(errors.splice(0).length, 1);
  }),

  appScenario("declared tables and settings are created once, and are there next time", async ({ start, stored }) => {
    const genres = defineTable({
      name: "genres",
      columns: { id: "integer", name: "text" },
      rows: [{ id: 1, name: "Verse" }],
    });
    const library = defineApp({
      tables: [genres],
      settings: { defaults: { branch: "North", loanDays: 14 } },
      menu: ["genres", settingsScreen()],
      status: (app) => `${app.settings.state.branch} branch`,
    });
    const first = await start(library);
    await first.ui.screen().fill("Name", "Poetry");
    await first.ui.screen().press("Save");
    await first.ui.open("Settings");
    await first.ui.screen().fill("Branch", "South");
    await first.app.settings.set({ loanDays: 21 });
    await first.ui.screen().press("Save");
    await sees(first.ui.status(), { info: "South branch" });
    await sees(first.ui.screen().field("Loan days"), { text: "21" });
    await first.quit();

    const { app } = await start(library);
    await sees(app.settings.state, { branch: "South", loanDays: 21 });
    await sees(stored("genres", "name"), ["Poetry"]);
  }),

  appScenario("a plugin adds to the menu, amends a form, and opens it anew on the same row", async ({ start }) => {
    let label = "";
    const plugin: AppPlugin = {
      async started(db) {
        label = await Promise.resolve(db.table("authors").label);
      },
      menu: () => [appAction("About", () => {})],
      amend: (definition) => ({ ...definition, fields: { name: { label } } }),
      opened(form, { reopen }) {
        const relabel = () => {
          label = "Writer";
          return reopen();
        };
        form.add(action("Relabel", relabel), { before: "save" });
      },
    };
    const { ui } = await start({ menu: ["authors"] }, { plugins: [plugin], address: "/authors/200" });
    await sees(ui.menu(), ["Authors", "About"]);
    await sees(ui.screen().field("Authors"), { text: "Author 200" });
    await ui.screen().press("Relabel");
    await sees(ui.screen().field("Writer"), { text: "Author 200" });
  }),
];
