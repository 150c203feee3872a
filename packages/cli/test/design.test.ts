import { existsSync, readdirSync, readFileSync } from "node:fs";
import { formToJson } from "@rowbound/core";
import { chromium } from "playwright";
import { expect, onTestFinished, test, vi } from "vitest";
import { chromiumLaunchOptions } from "../../../tooling/chromium.ts";
import { locate } from "../src/databases.ts";
import { designFileOf } from "../src/design/file-store.ts";
import { workplace } from "./command-line.ts";

const FILE = "shop.sqlite.forms.json";

function ask(server: string, method: string, name = "", body?: string): Promise<Response> {
  const url = new URL(server);
  url.pathname = "/designs.json";
  url.searchParams.set("name", name);
  return fetch(url, { method, body });
}

test("a design made in the page is kept beside the database, and outlasts a restart and a dropped column", async () => {
  const place = workplace();
  const database = readFileSync(place.path("shop.sqlite"));
  const browser = await chromium.launch(await chromiumLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 1400, height: 900 } });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const item = (name: string) => page.getByRole("treeitem", { name });
  const labels = () => page.locator('[data-name="$form"] .rb-field:not([data-compact]) > label').allTextContents();
  async function visit() {
    const server = await place.serve("shop.sqlite");
    await page.goto(server.url);
    await page.getByRole("link", { name: "Invoice", exact: true }).click();
    await page
      .getByRole("textbox", { name: "Amount" })
      .or(page.getByRole("textbox", { name: "Total" }))
      .waitFor();
    return server;
  }

  const first = await visit();
  await button("Design").click();
  await item("Total").dragTo(item("Invoice ID"), { targetPosition: { x: 80, y: 4 } });
  await page.keyboard.press("Enter");
  await page.keyboard.type("Amount\n");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await page.keyboard.press("Control+s");
  await page.getByText("The design is saved.").first().waitFor();
  expect(await labels()).toEqual(["Amount", "Customer", "Invoice date", "Billing city"]);
  await expect.poll(() => page.locator(":focus").allTextContents(), { timeout: 10_000 }).toEqual(["Design"]);
  expect(JSON.parse(readFileSync(place.path(FILE), "utf8"))).toMatchObject({
    format: "rowbound-forms",
    version: 1,
    forms: { Invoice: { form: { fields: { Total: { label: "Amount" } } } } },
  });
  first.child.kill("SIGINT");
  await first.ended;
  expect(readFileSync(place.path("shop.sqlite")).equals(database)).toBe(true);

  place.exec("drop view Sales; alter table Invoice drop column BillingCity; alter table Invoice add column Terms text");
  await visit();
  await page.getByText("The design “Invoice” names what the database no longer has: BillingCity.").waitFor();
  expect(await labels()).toEqual(["Amount", "Customer", "Invoice date", "Terms"]);
  expect(errors).toEqual([]);
}, 180_000);

test("writes at the same time all arrive, under any name, and leave no other file", async () => {
  const place = workplace();
  const { url } = await place.serve("shop.sqlite");
  const names = ["Invoice", "__proto__", "a/../b&c", "名前"];
  await Promise.all(names.map((name) => ask(url, "PUT", name, formToJson({ table: name }))));
  await ask(url, "DELETE", "Invoice");
  expect((await ask(url, "PUT", "Track", "{}")).status).toBe(400);
  const { designs }: { designs: string[][] } = await (await ask(url, "GET")).json();
  expect(designs.map(([name]) => name).sort()).toEqual(names.slice(1).sort());
  expect(readdirSync(place.path("")).sort()).toEqual(["shop.sqlite", FILE]);
});

test("a file that is damaged, or from a later version, is reported and never written", async () => {
  const place = workplace();
  place.write(FILE, '{ "format": "rowbound-forms", "vers');
  const server = await place.serve("shop.sqlite");
  await server.prints("err", /shop\.sqlite\.forms\.json is damaged/);
  for (const [content, why] of [
    ["", "is damaged"],
    ['{ "mine": true }', "its format is not"],
    ['{ "format": "rowbound-forms", "version": 1, "forms": [] }', "it has no `forms`"],
    ['{ "format": "rowbound-forms", "version": 2, "forms": {} }', "has version 2"],
  ] as const) {
    place.write(FILE, content);
    for (const method of ["GET", "PUT", "DELETE"]) {
      const answer = await ask(
        server.url,
        method,
        "Track",
        method === "PUT" ? formToJson({ table: "Track" }) : undefined,
      );
      expect([answer.ok, await answer.text()]).toEqual([false, expect.stringContaining(why)]);
    }
    expect(readFileSync(place.path(FILE), "utf8")).toBe(content);
  }
});

test("a read-only server stores no design", async () => {
  const place = workplace();
  const { url } = await place.serve("shop.sqlite", "--read-only");
  expect((await ask(url, "PUT", "Track", formToJson({ table: "Track" }))).status).toBe(403);
  expect(existsSync(place.path(FILE))).toBe(false);
});

test("a server's designs go among the user's settings, whatever the password", () => {
  vi.stubEnv("XDG_CONFIG_HOME", "/settings");
  onTestFinished(() => void vi.unstubAllEnvs());
  const fileOf = (url: string) => designFileOf(locate(url));
  expect(fileOf("postgres://clerk:secret@localhost/shop")).toMatch(/^.settings.rowbound.shop-\w{12}\.forms\.json$/);
  expect(fileOf("postgres://clerk:secret@localhost/shop")).toBe(fileOf("postgres://clerk@localhost/shop"));
});
