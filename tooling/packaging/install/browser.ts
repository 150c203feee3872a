import assert from "node:assert/strict";
import { chromium, type Page } from "playwright";
import { chromiumLaunchOptions } from "../../chromium.ts";

/** Opens an address in Chromium, and fails if the page throws meanwhile. */
export async function visit(url: string, work: (page: Page) => Promise<void>): Promise<void> {
  await using browser = await chromium.launch(await chromiumLaunchOptions());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.setDefaultTimeout(90_000);
  try {
    await page.goto(url);
    await work(page);
  } catch (cause) {
    throw new Error([`The page shows: ${await page.locator("body").innerText()}`, ...errors].join("\n"), { cause });
  }
  assert.deepEqual(errors, []);
}
