/** The surroundings of the examples that are no whole programs, and what a person does with those that show a page. */
import type { Page } from "playwright";
import { expect } from "vitest";
import { readPage } from "./manual.ts";

export interface Fixture {
  /** A file name to import it by, where its first line gives none. */
  readonly name?: string;
  /** Code around it. */
  readonly before?: string;
  readonly after?: string;
  /** The body of its page. */
  readonly html?: string;
  /** A program that serves `dist`, and prints its address. */
  readonly server?: string;
  /** Required for an example that runs in the browser. */
  use?(page: Page): Promise<unknown>;
}

const box = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const shows = (page: Page, words: string) => page.getByText(words).filter({ visible: true }).first().waitFor();

/** Fills a field and saves. The example logs what it was given. */
const submits = (label: string, text: string, values: object) => async (page: Page) => {
  await box(page, label).fill(text);
  const [entry] = await Promise.all([
    page.waitForEvent("console", (logged) => logged.type() === "log"),
    press(page, "Save"),
  ]);
  expect(await entry.args()[0]?.jsonValue()).toEqual(values);
};

const inSolid = (jsx: string) => `import { render } from "@solidjs/web";\nrender(() => ${jsx}, document.body);`;
const ASSERT = 'import assert from "node:assert/strict";';

const RATED = `
  import { createForm } from "@rowbound/core";
  const form = createForm({ values: { rating: 2 }, fields: { rating: { widget: "stars" } } });`;

async function rates(page: Page): Promise<void> {
  await page.getByRole("slider", { name: "Rating" }).press("ArrowRight");
  await page.locator('[aria-valuenow="3"]').waitFor();
}

export const fixtures: Readonly<Record<string, Fixture>> = {
  "docs/getting-started.md#your-own-server": { after: "await server.close();\nawait driver.close();" },
  "docs/getting-started.md#your-own-server 2": {
    server: readPage("docs/getting-started.md").blocks.find(({ code }) => code.startsWith("// server.ts"))?.code,
    async use(page) {
      await page.getByRole("link", { name: "Members" }).click();
      await box(page, "Name").fill("Ada Byron");
      await press(page, "Save");
      await shows(page, "Saved");
      await page.getByRole("link", { name: "Overdue loans" }).click();
      await page.getByRole("table").getByText("Ada Byron").first().waitFor();
    },
  },

  "docs/command.md#your-own-application": {
    after: `${ASSERT}
      import { memory, openApp } from "@rowbound/core";
      import kennel from "./kennel.ts";
      const rows = await (await openApp(memory(), kennel)).db.open(pets);
      rows.state.current?.set("age", -1);
      assert.equal((await rows.validate())[0]?.message, "An age is not negative.");`,
  },

  "docs/design-mode.md#adding-it-to-an-application": {
    after: `import { memory } from "@rowbound/core";
      await start(memory({ people: [{ id: 1, name: "Ada" }] }));`,
    async use(page) {
      await press(page, "Design");
      await page.getByRole("treeitem", { name: /^Name/ }).click();
      await box(page, "Label").fill("Full name");
      await press(page, "Save design");
      await page.waitForFunction(() => localStorage.getItem("design:people"));
      await page.reload();
      await box(page, "Full name").waitFor();
    },
  },

  "docs/dom.md#plain-dom": { use: submits("Name", "Ada", { name: "Ada", age: 30 }) },
  "docs/dom.md#your-own-markup": {
    html: readPage("docs/dom.md").blocks.find(({ language }) => language === "html")?.code,
    use: submits("Age", "31", { age: 31 }),
  },
  "docs/dom.md#drafts": {
    after:
      'import { mount } from "@rowbound/render-dom";\nmount(form, document.body);\nObject.assign(window, { indexedDbDraftStore });',
    async use(page) {
      await box(page, "Name").fill("Ada");
      await expect.poll(() => page.evaluate('indexedDbDraftStore().read("signup")'), { timeout: 30_000 }).toBeTruthy();
      await page.reload();
      expect(await box(page, "Name").inputValue()).toBe("Ada");
    },
  },
  "packages/render-dom/README.md#rowboundrender-dom": { use: (page) => box(page, "Age").waitFor() },

  "docs/solid.md#solid": { after: inSolid("<Signup />"), use: submits("Name", "Ada", { name: "Ada", age: 30 }) },
  "docs/solid.md#your-own-jsx": { after: inSolid("<Signup />"), use: submits("Age", "31", { name: "", age: 31 }) },
  "packages/render-solid/README.md#rowboundrender-solid": {
    after: inSolid("<Signup />"),
    use: (page) => box(page, "Age").waitFor(),
  },

  "docs/forms.md#on-a-database": {
    after: `${ASSERT}
      import { connect, openForm } from "@rowbound/core";
      import { drive } from "@rowbound/render-headless";
      import { sqlite } from "@rowbound/sql-sqlite";
      const ui = drive(await openForm(await connect(sqlite("shop.sqlite")), orderForm));
      await ui.press("Totals");
      assert.equal(ui.title(), "Order 1");
      assert.ok(ui.texts().includes("Billed to Alder Tools"));`,
  },
  "docs/forms.md#a-sign-up-form": {
    before:
      'globalThis.fetch = async (url) => new Response(null, { status: String(url).endsWith("/root") ? 200 : 404 });',
    after: `${ASSERT}
      import { drive } from "@rowbound/render-headless";
      const ui = drive(signup);
      await ui.fill("Username", "root");
      await ui.fill("Password", "correct horse");
      await ui.fill("Repeat password", "correct hose");
      await ui.press("Create account");
      const issues = ["Username", "Repeat password", "I accept the terms"].flatMap((label) => ui.field(label).issues);
      assert.deepEqual(issues, ["That name is taken.", "The passwords differ.", "This must be checked."]);`,
  },
  "docs/forms.md#form-plugins": {
    after: `${ASSERT}
      import { drive } from "@rowbound/render-headless";
      assert.deepEqual(drive(post).texts(), ["2 words"]);`,
  },

  "docs/grid.md#extending": {
    after: `${ASSERT}
      import { connect, memory, openGrid } from "@rowbound/core";
      import { drive } from "@rowbound/render-headless";
      const db = await connect(memory({ sales: [{ id: 1 }, { id: 2 }] }));
      const ui = drive(await openGrid(db, "sales", { extensions: [counting] }));
      await ui.press("More");
      await ui.press("Count rows");
      assert.equal(ui.status(), "2 rows");`,
  },

  "docs/plugins.md#a-star-rating": {
    after: "document.body.append(starStyles);",
    use: (page) => shows(page, ".stars"),
  },
  "docs/plugins.md#a-star-rating 2": {
    after: `${RATED}
      import { mount } from "@rowbound/render-dom";
      mount(form, document.body, { plugins: [starRating] });`,
    use: rates,
  },
  "docs/plugins.md#a-star-rating 3": {
    after: `${RATED}
      import { Form } from "@rowbound/render-solid";
      ${inSolid("<Form form={form} plugins={[starRating]} />")}`,
    use: rates,
  },
  "docs/plugins.md#a-star-rating 4": {
    after: `${RATED}${ASSERT}
      import { drive } from "@rowbound/render-headless";
      assert.equal(drive(form, { plugins: [starRating] }).field("Rating").text, "★★");`,
  },
  "docs/plugins.md#a-smaller-bundle": {
    after: `import { createForm } from "@rowbound/core";
      mount(createForm({ values: { name: "", member: true }, onSubmit: (values) => console.log(values) }), document.body);`,
    use: submits("Name", "Ada", { name: "Ada", member: true }),
  },
  "docs/plugins.md#writing-a-renderer": {
    after: 'import { drive } from "@rowbound/render-headless";\nconforms(drive);',
  },

  "docs/reports.md#on-screen": {
    before: `import { connect, defineReport, memory } from "@rowbound/core";
      const db = await connect(memory({ orders: [{ id: 1, city: "Oslo" }] }));
      const sales = defineReport({ table: "orders" });`,
    use: (page) => shows(page, "Oslo"),
  },

  "docs/server.md#per-user-rows-in-an-express-application": { name: "notes-app.ts" },
  "docs/server.md#per-user-rows-in-an-express-application 2": {
    before: 'import { defineModel } from "@rowbound/core";\nconst notes = defineModel({ table: "notes" });',
    after: 'document.body.append("Stamped " + typeof mine.state.current?.get("updated_at"));',
    server: `
      import { sqlite } from "@rowbound/sql-sqlite";
      import express from "express";
      import { createApp } from "./notes-app.ts";
      await sqlite("shop.sqlite").sql("create table notes (id integer primary key, owner integer not null, title text not null, updated_at datetime)", []);
      const { app } = createApp("shop.sqlite", (request, _, next) => next(void Object.assign(request, { user: { id: 1 } })));
      const server = app.use(express.static("dist")).listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + Object(server.address()).port));`,
    use: (page) => shows(page, "Stamped string"),
  },
  "docs/server.md#named-queries": {
    after: `${ASSERT}
      import { connect } from "@rowbound/core";
      import { remote } from "@rowbound/remote";
      const fetch = (request: Request) => handler(request, { user: { id: 1 } });
      const db = await connect(remote("http://127.0.0.1/data", { fetch }), { live: false });
      const rows = await db.openQuery({ query: "large", params: { least: 50 } });
      assert.deepEqual((await rows.rows(0, 9)).map((row) => row.get("city")), ["Oslo"]);`,
  },
  "docs/server.md#a-server-for-one-person": { after: "await close();" },
  "packages/remote/README.md#rowboundremote": { after: "process.exit(products.state.count === 3 ? 0 : 1);" },
};
