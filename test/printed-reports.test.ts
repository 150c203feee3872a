// Prints with Chromium, and reads the PDF back. With ROWBOUND_PDFS set to a folder, it leaves the files there.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { block, connect, defineReport, memory, type Report, reportToHtml, runReport } from "@rowbound/core";
import { type Browser, chromium, type Page } from "playwright";
import { extractText, getDocumentProxy } from "unpdf";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../tooling/chromium.ts";
import { amountOf, invoiceReport, musicShop, salesByCountry } from "./support/reports/music-shop.ts";
import { hasSamples, sqliteSample } from "./support/samples.ts";

let browser: Browser;
let page: Page;
let logo: Uint8Array;

beforeAll(async () => {
  browser = await chromium.launch(await chromiumLaunchOptions());
  page = await browser.newPage();
  await page.setContent('<b style="font:700 120px Inter,sans-serif;color:#24479f;white-space:nowrap">♫ Music shop</b>');
  logo = new Uint8Array(await page.locator("b").screenshot());
});
afterAll(() => browser.close());

/** The lines of each page, and the size of the paper in millimetres. */
async function print(name: string, report: Report) {
  await page.setContent(reportToHtml(report));
  const bytes = await page.pdf({ preferCSSPageSize: true });
  if (process.env.ROWBOUND_PDFS) writeFileSync(join(process.env.ROWBOUND_PDFS, `${name}.pdf`), bytes);
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 25.4 / 72 });
  const pages = (await extractText(pdf)).text.map((text) => text.normalize("NFKC").split("\n"));
  return { pages, lines: pages.flat(), paper: [Math.round(width), Math.round(height)] };
}

async function open(driver: Parameters<typeof connect>[0], locale = "en-US") {
  const db = await connect(driver, { locale, live: false });
  onTestFinished(() => db.close());
  return db;
}

const dollars = (amount: string) => Number(amount).toLocaleString("en-US", { style: "currency", currency: "USD" });

function expectPageFurniture(pages: readonly string[][]): void {
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach((lines, index) => {
    const text = lines.join("\n");
    expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
    expect(lines).toContain("Invoice Date Customer City Total");
    if (index > 0) expect(text).toContain("Sales by country");
    expect(text.includes("All countries")).toBe(index === pages.length - 1);
  });
}

describe("generated sales", () => {
  const shop = musicShop(150);

  test("sales by country has every total, and the headings and the number on each page", async () => {
    const { pages, lines, paper } = await print(
      "generated-sales",
      await runReport(await open(memory(shop.tables)), salesByCountry),
    );
    expect(paper).toEqual([210, 297]);
    expectPageFurniture(pages);
    expect(lines).toContain(`Norway, 64 invoices ${dollars(shop.totalOf("Norway"))}`);
    expect(lines).toContain(`Chile, 21 invoices ${dollars(shop.totalOf("Chile"))}`);
    expect(lines).toContain(`All countries, 150 invoices ${dollars(shop.totalOf())}`);
    expect(lines.filter((line) => / Listener \d+ Town /.test(line))).toHaveLength(150);
  });

  test("each invoice has a page of its own, with its lines and its total", async () => {
    const few = musicShop(9);
    const { pages } = await print(
      "generated-invoices",
      await runReport(await open(memory(few.tables)), invoiceReport(logo)),
    );
    expect(pages).toHaveLength(9);
    few.sales.forEach(({ cents, lines }, index) => {
      expect(pages[index]).toContain(`Total due ${dollars(amountOf(cents))}`);
      expect(pages[index]?.filter((line) => line.startsWith("Étude no."))).toHaveLength(lines.length);
    });
  });

  test("no page ends in a group's header or starts with a subtotal, wherever the groups fall", async () => {
    const rows = Array.from({ length: 400 }, (_, id) => ({
      id,
      outer: Math.floor(id ** 0.7),
      inner: Math.floor(id ** 0.9),
    }));
    const db = await open(memory({ rows }));
    const groups = ["outer", "inner"].map((by) => ({ by, header: `Head {${by}}`, footer: "Foot" }));
    const layout = [
      block.table(
        [
          { label: "Name", compute: () => "Row" },
          { column: "id", total: "sum" },
        ],
        { groups },
      ),
    ];
    const definition = defineReport({ table: "rows", header: [], page: { size: [100, 130], footer: {} }, layout });
    const { pages, paper } = await print("groups", await runReport(db, definition));
    expect(paper).toEqual([100, 130]);
    expect(pages.length).toBeGreaterThan(40);
    const orphans = (all: string[][]) =>
      all.filter((lines) => lines.at(-1)?.startsWith("Head") || /^(Foot|Total)/.test(lines[1] ?? ""));
    expect(orphans(pages)).toEqual([]);
    const css = "tr{break-before:auto!important;break-after:auto!important}";
    const unruly = await print("groups-unruly", await runReport(db, { ...definition, css }));
    expect(orphans(unruly.pages).length).toBeGreaterThan(10);
  });

  test("a table of many columns loses none of them, and markup in a page's footer prints as text", async () => {
    const row = Object.fromEntries(Array.from({ length: 26 }, (_, at) => [`column${at}`, `${at}${"x".repeat(12)}§`]));
    const title = '"}</style><b>\\';
    const db = await open(memory({ wide: [row] }), "de-DE");
    const { lines, paper } = await print(
      "wide",
      await runReport(db, { table: "wide", title: () => title, page: { landscape: true } }),
    );
    expect(paper).toEqual([297, 210]);
    expect(lines.join("").match(/§/g)).toHaveLength(26);
    expect(lines.join("").split(title)).toHaveLength(3);
  });

  test("the page is styled under a strict Content-Security-Policy, and axe finds nothing in it", async () => {
    const db = await open(memory(musicShop(12).tables));
    const axe = readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8");
    const strict = await browser.newPage();
    const refusals: string[] = [];
    strict.on("console", (entry) => refusals.push(entry.text()));
    const policy = "default-src 'none'; style-src 'nonce-abc'; img-src data:";
    for (const definition of [salesByCountry, invoiceReport(logo)]) {
      const body = reportToHtml(await runReport(db, definition), { nonce: "abc" });
      const headers = { "content-type": "text/html", "content-security-policy": policy };
      await strict.route("**/*", (route) => route.fulfill({ body, headers }));
      await strict.goto("http://report.test/");
      expect(await strict.evaluate("getComputedStyle(document.querySelector('td.end')).textAlign")).toBe("end");
      expect(refusals).toEqual([]);
      await page.setContent(body);
      await page.evaluate(axe);
      expect(await page.evaluate("axe.run().then((found) => found.violations.map(({ id }) => id))")).toEqual([]);
    }
  });
});

describe.runIf(hasSamples)("Chinook", () => {
  function chinook() {
    const sample = sqliteSample("chinook");
    onTestFinished(sample.dispose);
    return open(sample.driver());
  }

  test("sales by country has the known totals", async () => {
    const { pages, lines } = await print("chinook-sales", await runReport(await chinook(), salesByCountry));
    expectPageFurniture(pages);
    expect(lines).toContain("USA, 91 invoices $523.06");
    expect(lines).toContain("Canada, 56 invoices $303.96");
    expect(lines).toContain("France, 35 invoices $195.10");
    expect(lines).toContain("Norway, 7 invoices $39.62");
    expect(lines).toContain("All countries, 412 invoices $2,328.60");
  });

  test("an invoice's lines add up to its stored total", async () => {
    const db = await chinook();
    const stored = (await (await db.open("Invoice")).get(327))?.get("Total");
    const { pages } = await print(
      "chinook-invoice",
      await runReport(db, invoiceReport(logo), { parameters: { invoice: 327 } }),
    );
    expect(pages).toHaveLength(1);
    expect(pages[0]).toContain(`Total due $${stored}`);
    expect(pages[0]?.join("\n")).toContain("Page 1 of 1");
  });
});
