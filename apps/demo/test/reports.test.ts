import { findBlocks, openForm, runReport } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { reports } from "@rowbound/render-headless/reports";
import { expect, test } from "vitest";
import { orderForm } from "../src/shop/forms.ts";
import { sales } from "../src/shop/reports.ts";
import { connectSmallShop } from "./small-shop.ts";

test("the invoice prints the order on show", async () => {
  const ui = drive(await openForm(await connectSmallShop(), orderForm), { plugins: [reports] });
  await ui.press("Invoice");
  const shown = ui.preview().join("\n");
  expect(shown).toMatch(/Osier Café\s+2 Mill Lane\s+Cork/);
  expect(shown).toMatch(/Mug\W+5\W+€10\.00\W+0%\W+€50\.00/);
  expect(shown).toMatch(/Total\W+€60\.00/);

  await ui.press("Print");
  expect(ui.printed().map(({ title }) => title)).toEqual(["Invoice 2"]);
});

test("the sales report charts each month and each product of its period", async () => {
  const db = await connectSmallShop();
  const chartsFrom = async (from: string) =>
    findBlocks(await runReport(db, sales, { parameters: { from } }), "chart").map(({ points }) =>
      points.map(({ label, text }) => `${label}: ${text}`),
    );
  expect(await chartsFrom("2026-01-01")).toEqual([
    ["Jan 2026: €50.00", "Feb 2026: €0.00", "Mar 2026: €50.00"],
    ["Mug: €100.00"],
  ]);
  expect(await chartsFrom("2026-02-01")).toEqual([["Mar 2026: €50.00"], ["Mug: €50.00"]]);
});
