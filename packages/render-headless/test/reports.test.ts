import { defineApp, gridPrint, openApp, reportScreen } from "@rowbound/core";
import { gridExport, gridImport } from "@rowbound/io/grid";
import { drive } from "@rowbound/render-headless";
import { grids } from "@rowbound/render-headless/grid";
import { reportLines, reports } from "@rowbound/render-headless/reports";
import { expect, test } from "vitest";
import { salesByCountry } from "../../../test/support/reports/music-shop.ts";
import { csv, openDb, openTools, press, reportScreens } from "../../../test/support/reports/screens.ts";

const wordsOf = (lines) => lines.join(" ").replace(/[\s|]+/g, " ");

function mount(form) {
  const ui = drive(form, { plugins: [grids, reports] });
  const printedTexts = () => ui.printed().map((report) => wordsOf(reportLines(report)));
  return { ...ui, previewText: () => wordsOf(ui.preview()), printedTexts };
}

reportScreens(mount);

test("a report is a screen of an application, and takes parameters while that is read-only", async () => {
  const definition = defineApp({ menu: [reportScreen("sales", salesByCountry)] });
  const app = await openApp(await openDb(), definition, { readOnly: "always" });
  const { state } = await app.open("sales");
  const ui = mount(state.form);
  expect(state.label).toBe("Sales by country");
  expect(ui.print()).toContain("All countries, 14 invoices");
  await ui.fill("Until", "2025-01-04");
  await ui.press("Show");
  expect(ui.print()).toContain("All countries, 2 invoices");
  await app.close();
});

test("a grid of too many rows says so, and prints nothing", async () => {
  const ui = mount((await openTools({ extensions: [gridPrint({ maxRows: 2 })] })).form);
  await ui.press("Print");
  expect([ui.dialog().text, ui.printed()]).toEqual(["A report can have at most 2 rows. Narrow them first.", []]);
});

test("with no browser an export is offered in a dialog, and its XLSX imports as unchanged rows", async () => {
  const ui = mount((await openTools({ extensions: [gridImport(), gridExport()] })).form);
  await press(ui, "More", "Export", "Excel (XLSX)");
  const file = await ui.download("File");
  await press(ui, "Close", "More", "Import…");
  await ui.attach("File", file);
  expect(ui.dialog().text).toContain("New: 0. Changed: 0. Unchanged: 3. Skipped: 0.");
  expect(ui.button("Import").enabled).toBe(false);
});

test("an answer can be changed, and another file starts afresh", async () => {
  const { form } = await openTools();
  const ui = mount(form);
  const file = csv("id,since\n1,03/04/2026\n");
  await press(ui, "More", "Import…");
  await ui.attach("File", file);
  await ui.choose("Dates in since", "Day, month, year");
  await ui.attach("File", file);
  expect([ui.field("Dates in since").text, ui.button("Import").enabled]).toEqual(["Choose…", false]);
  await ui.choose("Dates in since", "Day, month, year");
  await ui.choose("Dates in since", "Month, day, year");
  await ui.press("Import");
  expect((await form.source.get(1)).get("since")).toBe("2026-03-04");
  expect(ui.status()).toBe("Imported, and not saved yet. New: 0. Changed: 1. Skipped: 0.");
});

test("cancelling imports nothing, and nor can a read-only grid", async () => {
  const { form } = await openTools();
  const ui = mount(form);
  await press(ui, "More", "Import…");
  await ui.attach("File", csv("id,title\n1,Adze\n"));
  await ui.press("Cancel");
  expect(form.state.dirty).toBe(false);
  const locked = mount((await openTools({ readOnly: true })).form);
  await locked.press("More");
  expect(locked.button("Import…").enabled).toBe(false);
});
