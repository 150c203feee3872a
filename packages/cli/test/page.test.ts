import { copyFileSync } from "node:fs";
import { type Browser, chromium, type Locator, type Page } from "playwright";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { hasSamples, sqliteSample } from "../../../test/support/samples.ts";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import { manyRows, SHOP, workplace } from "./command-line.ts";

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch(await chromiumLaunchOptions());
});
afterAll(() => browser.close());

const SLOW = { timeout: 180_000 };
const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 30_000 });

/** A window that fails its test if anything is logged as an error, as a breach of the page's CSP is. */
async function visit(url: string): Promise<Page> {
  const context = await browser.newContext({ locale: "en-US", viewport: { width: 1400, height: 900 } });
  const errors: string[] = [];
  context.on("console", (entry) => entry.type() === "error" && errors.push(entry.text()));
  context.on("weberror", (error) => errors.push(String(error.error())));
  onTestFinished(async () => {
    const seen = [...errors];
    await context.close();
    expect(seen).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

const form = (page: Page) => page.locator('[data-name="$form"]');
const field = (page: Page, name: string) => form(page).getByRole("textbox", { name, exact: true });
const button = (scope: Page | Locator, name: string) => scope.getByRole("button", { name, exact: true });
const says = (page: Page, words: string) => page.locator(".rb-app-said", { hasText: words }).waitFor();

async function pick(page: Page, search: string, option: string): Promise<void> {
  await page.keyboard.type(search);
  await page.getByRole("option", { name: option }).first().click();
}

async function enterInvoice(place: ReturnType<typeof workplace>, customer: [string, string], tracks: string[]) {
  const page = await visit((await place.serve("shop.sqlite")).url);
  await page.getByRole("link", { name: "Invoice", exact: true }).click();
  await field(page, "Billing city").waitFor();
  await button(page, "New").click();
  await form(page).getByRole("combobox", { name: "Customer" }).click();
  await pick(page, ...customer);
  await field(page, "Invoice date").fill("1/31/2026");
  await field(page, "Total").fill("abc");
  const lines = form(page).getByRole("grid", { name: "Invoice line" });
  for (const track of tracks) {
    await button(form(page), "Add row").click();
    await pick(page, track.slice(0, 5), track);
    for (const text of ["0.99", "2"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(text);
    }
  }
  await button(page, "Save").click();
  await says(page, "Not saved");
  await form(page).getByText("Enter a number.").waitFor();
  expect(await field(page, "Total").inputValue()).toBe("abc");
  await eventually(() => lines.innerText()).toContain(tracks[1]);

  // Its quantity, its price, its track, and the line itself.
  for (let step = 0; step < 4; step++) await button(page, "Undo").click();
  await field(page, "Total").fill("1.98");
  await page.keyboard.press("Control+s");
  await says(page, "Saved");
  await page.reload();
  await eventually(() => field(page, "Total").inputValue()).toBe("1.98");
  await eventually(() => form(page).getByRole("combobox", { name: "Customer" }).inputValue()).toBe(customer[1]);
  await eventually(() => lines.innerText()).toContain(tracks[0]);
  return place.query(`select InvoiceId, InvoiceDate, Total, Name, Quantity from Invoice
    join InvoiceLine using (InvoiceId) join Track using (TrackId) where InvoiceId = (select max(InvoiceId) from Invoice)`);
}

test("an invoice is entered with two lines, one is undone, and it is there after a reload", SLOW, async () => {
  const stored = await enterInvoice(workplace(), ["BÜCH", "Birch Bücher"], ["Anvil song", 'Bolt, "the" waltz']);
  expect(stored).toEqual([[3, "2026-01-31 00:00:00", 1.98, "Anvil song", 2]]);
});

test.runIf(hasSamples)("the same on Chinook gives invoice 413", SLOW, async () => {
  const [place, sample] = [workplace(), sqliteSample("chinook")];
  copyFileSync(sample.path, place.path("shop.sqlite"));
  await sample.dispose();
  const [[first, last], [one], [two]] = place.query(`select FirstName, LastName from Customer where CustomerId = 2
    union all select Name, null from Track where TrackId in (2, 9)`) as [[string, string], [string], [string]];
  const stored = await enterInvoice(place, [last.slice(0, 4).toLowerCase(), `${first} ${last}`], [one, two]);
  expect(stored).toEqual([[413, "2026-01-31 00:00:00", 1.98, one, 2]]);
});

test("a table of a million rows scrolls, sorts, edits and saves at its far end", SLOW, async () => {
  const place = workplace(manyRows(1_000_000));
  const page = await visit((await place.serve("shop.sqlite")).url);
  const cell = (name: string) => page.getByRole("gridcell", { name, exact: true });
  await page.getByText("1 of 1,000,000").waitFor();
  await cell("Place 1").hover();
  await page.mouse.wheel(0, 1e8);
  await cell("Place 1000000").click();
  await page.keyboard.type("Far end\n");
  await page.getByRole("columnheader", { name: "Level" }).getByText("Level").click();
  await page.locator('[aria-rowindex="2"]', { hasText: "Far end" }).waitFor();
  await page.getByText("1,000,000 rows").waitFor();
  await cell("Place 999999").click();
  await page.keyboard.press("Control+End");
  await cell("Place 1").click();
  await page.keyboard.type("Other end\n");
  await page.keyboard.press("Control+s");
  await says(page, "Saved");
  expect(place.query("select Id, Place from Reading where Place not like 'Place%'")).toEqual([
    [1, "Other end"],
    [1_000_000, "Far end"],
  ]);
  expect(await page.getByRole("row").count()).toBeLessThan(100);
});

test("Back and links work, and unsaved work survives a reload, in its own window only", SLOW, async () => {
  const place = workplace();
  const { url } = await place.serve("shop.sqlite");
  const page = await visit(`${url}#/Invoice/2`);
  await field(page, "Billing city").fill("Bergen");
  await page.getByRole("link", { name: "Track" }).click();
  await field(page, "Name").waitFor();
  await page.goBack();
  await eventually(() => field(page, "Billing city").inputValue()).toBe("Bergen");
  expect([page.url(), await page.title()]).toEqual([`${url}#/Invoice/2`, "Invoice – shop"]);

  const second = await page.context().newPage();
  await second.goto(page.url());
  await eventually(() => field(second, "Total").inputValue()).toBe("0.99");
  expect(await field(second, "Billing city").inputValue()).toBe("");

  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  expect(await asked).toBe("beforeunload");
  await button(page, "Keep").click();
  await button(page, "Save").click();
  await eventually(() => field(second, "Billing city").inputValue()).toBe("Bergen");
  expect(await page.getByRole("tab").allInnerTexts()).toEqual(["Invoice", "Track"]);
});

test("on a phone the form is below the grid, and nothing is wider than the window", SLOW, async () => {
  const page = await visit((await workplace().serve("shop.sqlite")).url);
  await page.setViewportSize({ width: 390, height: 800 });
  const [rows, fields] = [
    await page.getByRole("grid", { name: "Customer" }).boundingBox(),
    await form(page).boundingBox(),
  ];
  expect(rows?.height).toBeGreaterThan(150);
  expect(fields?.y).toBeGreaterThanOrEqual((rows?.y ?? 0) + (rows?.height ?? 0));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("--read-only locks the page, and what cannot be read is listed with its reason", SLOW, async () => {
  const place = workplace(`${SHOP} create view Broken as select missing(TrackId) from Track;`);
  const page = await visit((await place.serve("shop.sqlite", "--read-only")).url);
  expect(await field(page, "First name").isEditable()).toBe(false);
  expect(await page.getByRole("switch", { name: "Read-only", checked: true }).isDisabled()).toBe(true);
  await page.getByRole("link", { name: "Broken" }).click();
  expect(await page.getByRole("alert").innerText()).toMatch(/Broken cannot be opened.*missing/s);
});

test("--app creates its database, shows its own menu, and runs its save hooks on the server", SLOW, async () => {
  const place = workplace();
  place.write(
    "app.ts",
    `import { basename } from "node:path";
     import { defineApp, defineModel, defineTable, settingsScreen, tableScreen } from "@rowbound/core";
     const pets = defineTable({ name: "pets", columns: { id: "integer", name: "text", kept: "text" }, rows: [{ id: 1, name: "Rex", kept: "-" }] });
     export default defineApp({
       title: "Kennel",
       tables: [pets],
       models: [defineModel({ table: pets, hooks: { beforeSave: (row) => void row.set("kept", basename("/by/server")) } })],
       settings: { defaults: { owner: "Nobody" } },
       menu: [tableScreen(pets, { label: "Dogs" }), settingsScreen()],
       status: (app) => "Owned by " + app.settings.state.owner,
     });`,
  );
  const page = await visit((await place.serve("kennel.sqlite", "--app", "app.ts")).url);
  await field(page, "Name").fill("Max");
  await button(page, "Save").click();
  await eventually(() => field(page, "Kept").inputValue()).toBe("server");
  expect(await page.getByRole("link").allInnerTexts()).toEqual(["Dogs", "Settings"]);
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByRole("textbox", { name: "Owner" }).fill("Us");
  await button(page, "Save").click();
  await page.getByText("Owned by Us").waitFor();
  await page.reload();
  await page.getByText("Owned by Us").waitFor();
  expect(place.query("select * from pets", "kennel.sqlite")).toEqual([[1, "Max", "server"]]);
});
