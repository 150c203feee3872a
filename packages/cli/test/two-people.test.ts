import { chromium } from "playwright";
import { expect, onTestFinished, test } from "vitest";
import { createPostgresDatabase } from "../../../test/support/postgres.ts";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import { workplace } from "./command-line.ts";

test("two browsers on one PostgreSQL server see each other's saves, and settle a conflict", {
  timeout: 180_000,
}, async () => {
  const database = await createPostgresDatabase();
  await database.run(
    "create table depot (id integer primary key, city text, phone text); insert into depot values (1, 'Oslo', '1')",
  );
  const { serve } = workplace();
  const browser = await chromium.launch(await chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  // Each has a server process of its own, so that only the database joins them.
  const person = async () => {
    const page = await browser.newPage({ locale: "en-US", viewport: { width: 1400, height: 900 } });
    await page.goto((await serve(database.url)).url);
    await page.getByRole("link", { name: "Depot" }).click();
    const field = (name) => page.locator('[data-name="$form"]').getByRole("textbox", { name, exact: true });
    const shows = (name, text) => expect.poll(() => field(name).inputValue(), { timeout: 30_000 }).toBe(text);
    return { page, field, shows, save: () => page.getByRole("button", { name: "Save", exact: true }).click() };
  };
  const [one, other] = [await person(), await person()];

  await other.field("City").fill("Moss");
  await one.field("City").fill("Hamar");
  await one.field("Phone").fill("2");
  await one.save();
  await other.shows("Phone", "2");
  await other.shows("City", "Moss");

  await other.save();
  const conflicts = other.page.getByRole("dialog", { name: "Conflicts" });
  await expect.poll(() => conflicts.innerText(), { timeout: 30_000 }).toMatch(/Oslo\s+Moss\s+Hamar/);
  await conflicts.getByRole("button", { name: "Keep mine", exact: true }).click();
  await one.shows("City", "Moss");
  expect(await database.run("select city, phone from depot")).toEqual([["Moss", "2"]]);
});
