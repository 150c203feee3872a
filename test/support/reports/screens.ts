// What every renderer must do with a report's form, a grid's Print button, and a grid's import and export.
import {
  connect,
  defineModel,
  defineTable,
  type Form,
  gridPrint,
  memory,
  type OpenGridOptions,
  openForm,
  openGrid,
  openReport,
  reportAction,
} from "@rowbound/core";
import { gridExport, gridImport } from "@rowbound/io/grid";
import type { Awaitable, Ui } from "@rowbound/render-headless/scenarios";
import { expect, onTestFinished, test } from "vitest";
import { amountOf, invoiceReport, musicShop, salesByCountry } from "./music-shop.ts";

/** A mounted form. Reports read as their words, with one space between each and the next. */
export interface ReportUi extends Ui {
  previewText(): Awaitable<string>;
  printedTexts(): Awaitable<readonly string[]>;
}

const shop = musicShop(14);
const id = { type: "integer", generated: "identity" } as const;
const makers = defineTable({
  name: "makers",
  columns: { id, name: "text" },
  rows: [{ name: "Alder" }, { name: "Birch" }],
});
const tools = defineTable({
  name: "tools",
  columns: {
    id,
    title: "text",
    maker_id: "integer",
    price: { type: "decimal", precision: 8, scale: 2 },
    since: { type: "date", nullable: true },
    password: { type: "text", nullable: true },
  },
  uniqueKeys: [["title"]],
  foreignKeys: [{ columns: ["maker_id"], table: makers }],
  rows: [
    { title: "Anvil", maker_id: 1, price: "100.00", password: "opensesame" },
    { title: "=Bolt", maker_id: 2, price: "0.10" },
    { title: "Chisel", maker_id: 1, price: "12.50" },
  ],
});

export async function openDb() {
  const errors: unknown[] = [];
  const models = [
    defineModel({ table: "tools", columns: { price: { validate: (price) => Number(price) < 0 && "Too cheap." } } }),
  ];
  const db = await connect(memory(...shop.tables, makers, tools), {
    locale: "en-US",
    models,
    onError: (error) => errors.push(error),
  });
  onTestFinished(async () => {
    await db.close();
    expect(errors).toEqual([]);
  });
  return db;
}

export async function openTools(options: OpenGridOptions = {}) {
  const files: File[] = [];
  const extensions = [gridPrint(), gridImport(), gridExport({ save: (file) => files.push(file) })];
  return { files, form: await openGrid(await openDb(), "tools", { extensions, ...options }) };
}

export const csv = (text: string) => ({ name: "tools.csv", bytes: new TextEncoder().encode(text) });
export const UNTIDY = "Name;Maker;Price;Since;Shelf\nDrill;Birch;10,5;03/04/2026;A\nFile;Alder;-1,0;05/06/2026;B\n";

export async function press(ui: Ui, ...labels: string[]) {
  for (const label of labels) await ui.press(label);
}

export function reportScreens(mount: (form: Form) => Awaitable<ReportUi>): void {
  test("a report follows its parameters, by the button and by Enter", async () => {
    const ui = await mount(await openReport(await openDb(), salesByCountry));
    expect(await ui.previewText()).toContain(`All countries, 14 invoices $${shop.totalOf()}`);
    await ui.choose("Customer", "Listener 2");
    await ui.press("Show");
    expect(await ui.previewText()).toContain("Customer: Listener 2");
    expect(await ui.previewText()).toContain(`All countries, 1 invoices $${amountOf(shop.sales[1]?.cents ?? 0)}`);
    expect(await ui.status()).toBe("Rows: 1");
    await ui.type("From", "2030-01-01");
    await ui.key("Enter");
    expect(await ui.previewText()).toContain("No rows");
  });

  test("Print prints what the fields say, and nothing while one is wrong", async () => {
    const form = await openReport(await openDb(), salesByCountry);
    const ui = await mount(form);
    await ui.fill("Until", "soon");
    await ui.press("Print");
    expect((await ui.field("Until")).issues).toHaveLength(1);
    expect(await ui.printedTexts()).toEqual([]);
    await ui.fill("Until", "2025-01-07");
    await ui.press("Print");
    expect(await ui.printedTexts()).toEqual([expect.stringContaining("All countries, 3 invoices")]);
    await ui.fill("Until", "2025-01-08");
    expect(await form.requestClose()).toBe(true);
  });

  test("a report waits for a required parameter, and says when it is too large", async () => {
    const parameters = { country: { column: "BillingCountry", required: true } };
    const ui = await mount(await openReport(await openDb(), { table: "Invoice", parameters, maxRows: 2 }));
    expect(await ui.previewText()).toBe("Fill in the required fields to see the report.");
    await ui.fill("Billing country", "Norway");
    await ui.press("Show");
    expect(await ui.previewText()).toBe("A report can have at most 2 rows. Narrow them first.");
    await ui.fill("Billing country", "Chile");
    await ui.press("Show");
    expect(await ui.previewText()).toContain("Billing country: Chile");
  });

  test("a form previews and prints its current row, with its pending changes", async () => {
    const actions = ["next", reportAction("Print…", invoiceReport())] as const;
    const ui = await mount(await openForm(await openDb(), { table: "Invoice", layout: ["BillingCity"], actions }));
    await ui.press("Next");
    await ui.fill("Billing city", "<b>Hamar</b>");
    await ui.press("Print…");
    expect((await ui.dialog())?.title).toBe("Invoice 2");
    expect(await ui.previewText()).toContain("0101 <b>Hamar</b>");
    await ui.press("Print");
    expect(await ui.printedTexts()).toEqual([
      expect.stringContaining(`Total due $${amountOf(shop.sales[1]?.cents ?? 0)}`),
    ]);
  });

  test("a grid prints in one click, with its groups, totals, filters and computed columns", async () => {
    const twice = {
      column: "twice",
      type: "integer" as const,
      compute: (row: { get(name: string): unknown }) => 2 * Number(row.get("price")),
    };
    const { form } = await openTools({
      columns: ["title", "maker_id", "password", "price", twice],
      groupBy: ["maker_id"],
      totals: { price: "sum", twice: "sum" },
      filters: [{ label: "Dear", active: true, test: (row) => Number(row.get("price")) > 1 }],
    });
    const ui = await mount(form);
    await ui.press("Print");
    const [printed] = await ui.printedTexts();
    expect(printed).toMatch(/^Tools Dear · /);
    expect(printed).toContain("Alder Anvil Alder •••••••• 100.00 200 Chisel Alder 12.50 25 Total for Alder 112.50 225");
    expect(printed).not.toContain("Bolt");
  });

  test("a grid exports its columns in its order, with labels or keys, and never a password", async () => {
    const { form, files } = await openTools({
      columns: ["maker_id", "title", "password", { column: "price", hidden: true }],
    });
    const ui = await mount(form);
    form.grid.sort(["-id"]);
    form.grid.addFilter({ label: "Cheap", test: (row) => Number(row.get("price")) < 50 });
    await ui.idle();
    await press(ui, "More", "Export", "CSV", "More", "Export", "JSON with keys");
    expect(files.map(({ name }) => name)).toEqual(["tools.csv", "tools.json"]);
    expect(await files[0]?.text()).toMatch(/^\uFEFF?Maker,Title\r?\nAlder,Chisel\r?\nBirch,"?'=Bolt"?\r?\n$/);
    expect(JSON.parse(`${await files[1]?.text()}`)).toEqual([
      { maker_id: 1, title: "Chisel" },
      { maker_id: 2, title: "=Bolt" },
    ]);
    expect(await ui.status()).toBe("Rows exported to tools.json: 2");
  });

  test("an import's separator and key can be chosen", async () => {
    const { form } = await openTools();
    const ui = await mount(form);
    await press(ui, "More", "Import…");
    await ui.attach("File", csv("title price\nChisel 14\n"));
    expect((await ui.field("Separator")).text).toBe("Comma");
    await ui.choose("Separator", "Space");
    expect((await ui.field("Find rows by")).options).toEqual(["ID", "Title"]);
    await ui.choose("Find rows by", "Title");
    await ui.press("Import");
    expect(await ui.status()).toBe("Imported, and not saved yet. New: 0. Changed: 1. Skipped: 0.");
    expect((await form.source.get(3))?.get("price")).toBe("14.00");
  });

  test("an import is mapped, settled and skipped into shape, and is one undo step", async () => {
    const { form } = await openTools();
    const ui = await mount(form);
    await press(ui, "More", "Import…");
    await ui.attach("File", csv(UNTIDY));
    expect((await ui.button("Import")).enabled).toBe(false);
    await ui.row("Columns", 0).choose("Import into", "Title");
    expect((await ui.row("Columns", 4).field("Import into")).text).toBe("Choose…");
    await ui.row("Columns", 4).choose("Import into", "(leave out)");
    await ui.choose("Dates in Since", "Day, month, year");
    expect((await ui.table("Problems")).rows).toEqual([["3", "Price: -1,0", "Too cheap."]]);
    expect((await ui.button("Import")).enabled).toBe(false);
    await ui.toggle("Skip the rows that have errors");
    expect((await ui.dialog())?.text).toContain("New: 1. Changed: 0. Unchanged: 0. Skipped: 1.");
    expect(form.state.dirty).toBe(false);
    await ui.press("Import");
    expect(await ui.dialog()).toBeUndefined();
    const [added] = await form.source.rows(3, 5);
    expect(added?.values).toMatchObject({ title: "Drill", maker_id: 2, price: "10.50", since: "2026-04-03" });
    await ui.press("Undo");
    expect(form.source.state).toMatchObject({ dirty: false, count: 3 });
  });
}
