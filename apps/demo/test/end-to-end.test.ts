import { type Browser, chromium, type Page } from "playwright";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import { buildDemo, serveStatically, startServer } from "./built-demo.ts";

/** PGlite compiles PostgreSQL and creates a database on its first start. */
const SLOW = 240_000;

let browser: Browser;

beforeAll(async () => {
  await buildDemo();
  browser = await chromium.launch(await chromiumLaunchOptions());
});

afterAll(() => browser?.close());

/** A browser profile of its own, in which any error on any page fails the test. Gives a function that opens a tab. */
async function newProfile(address: string) {
  const context = await browser.newContext({ locale: "en-IE", viewport: { width: 1360, height: 800 } });
  const errors: string[] = [];
  context.setDefaultTimeout(SLOW / 2);
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    // PGlite's own worker throws this when it answers a tab that has closed or reloaded meanwhile.
    expect(errors.filter((error) => !error.includes("'BroadcastChannel': Channel is closed"))).toEqual([]);
  });
  return async () => {
    const page = await context.newPage();
    await page.goto(address);
    return page;
  };
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
const total = (page: Page) => page.getByRole("textbox", { name: "Total", exact: true });
const shows = (read: () => Promise<string>) => expect.poll(read, { timeout: 30_000 });

/**
 * Enters an order that passes its customer's credit limit, mostly by keyboard, and looks at what it leads to. Gives the
 * order's number.
 */
async function takeAnOrder(page: Page, renderer: string): Promise<number> {
  const { keyboard } = page;
  await button(page, renderer).click();
  await page.getByRole("link", { name: "Orders" }).click();
  await button(page, "New").click();
  await heading(page, "New order").waitFor();
  await page.getByRole("combobox", { name: "Customer" }).pressSequentially("pip");
  await page.getByRole("option", { name: /^Pipit/ }).click();

  await page.getByRole("grid", { name: "Lines" }).getByRole("gridcell").first().click();
  await keyboard.type("mug cob");
  await shows(() => page.getByRole("listbox", { name: "Product" }).innerText()).toBe("Mug, cobalt");
  await keyboard.press("Tab");
  await shows(() => total(page).inputValue()).toBe("€15.60");
  await keyboard.type("500\n");
  await shows(() => total(page).inputValue()).toBe("€7,800.00");

  await keyboard.press("Control+s");
  await page.getByRole("dialog").or(page.getByRole("alertdialog")).getByText("over its credit limit").waitFor();
  await button(page, "Save anyway").click();
  // The number shows a moment earlier, while the draft is still there for a reload to restore.
  await page.getByRole("status").getByText("Saved", { exact: true }).waitFor();
  const title = await page.getByRole("heading", { name: /^Order \d+$/ }).innerText();
  const number = Number(title.replace("Order ", ""));

  await page.reload();
  await heading(page, `Order ${number}`).waitFor();
  await button(page, "Invoice").click();
  const preview = page.getByRole("group", { name: "Preview" });
  await preview.getByRole("row", { name: "Mug, cobalt 500 €13.00 0% €6,500.00" }).waitFor();
  await keyboard.press("Escape");

  await page.getByRole("link", { name: "Sales" }).click();
  await preview.getByRole("figure", { name: "Sales by month" }).waitFor();
  return number;
}

test("takes orders in each renderer on SQLite", { timeout: SLOW }, async () => {
  const openTab = await newProfile(await startServer());
  const page = await openTab();
  expect(await takeAnOrder(page, "Solid")).toBe(1181);
  expect(await takeAnOrder(page, "DOM")).toBe(1182);

  // An unsaved edit outlasts a change of renderer.
  await page.getByRole("link", { name: "Customers" }).click();
  await page.getByRole("textbox", { name: "City" }).fill("Ennis");
  await button(page, "Solid").click();
  await page.getByRole("button", { name: "Solid", pressed: true }).waitFor();
  expect(await page.getByRole("textbox", { name: "City" }).inputValue()).toBe("Ennis");
});

test("takes orders in each renderer on PGlite, as a static site in two tabs", { timeout: SLOW }, async () => {
  const openTab = await newProfile(await serveStatically());
  // Both start on an empty database at once.
  const [first, second] = await Promise.all([openTab(), openTab()]);
  expect(await button(first, "SQLite").isDisabled()).toBe(true);
  await heading(second, "Order 1180").waitFor();
  expect(await takeAnOrder(first, "Solid")).toBe(1181);

  await second.getByText("181 rows").waitFor();
  await first.close();
  // If the first tab was in charge, PGlite has recovered as from a crash, which skips 32 values of a sequence.
  expect(await takeAnOrder(second, "DOM")).toBeOneOf([1182, 1214]);
  await second.getByRole("link", { name: "Orders" }).click();
  await second.getByText("182 rows").waitFor();
});

test("shows one edit in all three renderers and in the change set", { timeout: SLOW }, async () => {
  const openTab = await newProfile(await startServer());
  const page = await openTab();
  await button(page, "Side by side").click();
  const pane = (name: string) => page.getByRole("region", { name, exact: true });
  const quantity = (name: string) => pane(name).getByLabel("Quantity").first();

  await quantity("Solid").fill("77");
  await shows(() => quantity("Plain DOM").inputValue()).toBe("77");
  await shows(() => pane("Headless").innerText()).toMatch(/\| 77 /);
  await shows(() => pane("Pending change set").innerText()).toMatch(/quantity\s+\d+ 77/);

  await pane("Plain DOM").getByRole("button", { name: "Undo" }).click();
  await pane("Pending change set").getByText("Nothing is pending").waitFor();
  expect(await quantity("Solid").inputValue()).not.toBe("77");
});
