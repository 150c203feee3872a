import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BrowserContext, chromium, type Page } from "playwright";
import { createServer } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import { fromSource } from "../../../tooling/from-source.ts";

let context: BrowserContext;
let address: string;

beforeAll(async () => {
  const cacheDir = mkdtempSync(join(tmpdir(), "rowbound-"));
  const server = await createServer({
    ...fromSource,
    configFile: false,
    root: fileURLToPath(new URL("page", import.meta.url)),
    cacheDir,
    logLevel: "error",
    optimizeDeps: { exclude: ["@electric-sql/pglite"] },
    server: { host: "127.0.0.1", port: 0, hmr: false, watch: null },
  });
  await server.listen();
  address = server.resolvedUrls?.local[0] ?? "";
  const browser = await chromium.launch(await chromiumLaunchOptions());
  context = await browser.newContext();
  return async () => {
    await browser.close();
    await server.close();
    rmSync(cacheDir, { recursive: true, force: true });
  };
});

async function tab(shared: boolean): Promise<Page> {
  const page = await context.newPage();
  await page.goto(address, { timeout: 120_000 });
  await page.evaluate((inWorker) => window.notes.open(inWorker), shared);
  return page;
}

const add = (page: Page, text: string) => page.evaluate((note) => window.notes.add(note), text);
const list = (page: Page) => page.evaluate(() => window.notes.list());
const patience = { timeout: 60_000 };

test("a store in IndexedDB refuses a second tab, and keeps a row that was saved just before its tab closed", async () => {
  const first = await tab(false);
  await expect(tab(false)).rejects.toThrow("is open in another tab");
  expect(await add(first, "kept")).toEqual([]);
  await first.close();

  const next = await tab(false);
  expect(await list(next)).toEqual(["kept"]);
  await next.close();
}, 240_000);

test("tabs share a worker's database, see each other's saves, and go on when the tab in charge closes", async () => {
  const leader = await tab(true);
  const follower = await tab(true);
  expect(await add(follower, "bad")).toEqual(["text"]);
  expect(await add(follower, "one")).toEqual([]);
  await expect.poll(() => list(leader), patience).toContain("one");

  expect(await add(leader, "two")).toEqual([]);
  await follower.evaluate(() => window.notes.keepReading());
  await leader.close();
  expect(await list(await tab(true))).toContain("two");
  await expect.poll(() => list(follower), patience).toContain("two");
  expect(await follower.evaluate(() => window.notes.stopReading())).toEqual([]);
  expect(await add(follower, "three")).toEqual([]);
}, 240_000);

describe("beside the tab in charge", () => {
  const COMMIT = "\0commit\0";
  let staying: Page;

  beforeAll(async () => {
    for (const page of context.pages()) await page.close();
    staying = await tab(true);
  });

  const addUpTo = (page: Page, text: string, at: string) =>
    page.evaluate((note) => window.notes.addUpTo(note.text, note.at), { text, at });
  const stored = () => staying.evaluate(() => window.notes.stored());

  test("a tab that closes while it waits for its turn holds up no other", async () => {
    const leaving = await tab(true);
    await addUpTo(staying, "first in line", COMMIT);
    await leaving.evaluate(() => window.notes.startAdding("second in line"));
    await leaving.close();
    await staying.waitForTimeout(500);
    await staying.evaluate(() => window.notes.resume());

    expect(await add(staying, "third in line")).toEqual([]);
  });

  test.each([
    { text: "unfinished", at: COMMIT },
    { text: "bad", at: "violates check constraint" },
  ])("a save that its tab left $text neither joins nor spoils the next", async ({ text, at }) => {
    const leaving = await tab(true);
    await addUpTo(leaving, text, at);
    await staying.evaluate((note) => window.notes.startAdding(note), `after ${text}`);
    await leaving.close();

    await staying.evaluate(() => window.notes.added());
    const found = await stored();
    expect(found).toContain(`after ${text}`);
    expect(found).not.toContain(text);
  });

  test("a tab that closes its worker in mid-save holds up no other", async () => {
    const leaving = await tab(true);
    await addUpTo(leaving, "cut off", COMMIT);
    await leaving.evaluate(() => window.notes.closeWorker());

    expect(await add(staying, "after the cut")).toEqual([]);
    expect(await stored()).not.toContain("cut off");
    await leaving.close();
  });

  test("a transaction that a bare BEGIN opened is neither committed nor rolled back", async () => {
    await staying.evaluate(() => window.notes.exec("begin; insert into note (text) values ('by hand')"));
    await expect(stored()).rejects.toThrow("a transaction that other code began");
    await staying.evaluate(() => window.notes.exec("savepoint still_open; commit"));

    expect(await stored()).toContain("by hand");
  });
});
