import { connect, openForm } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasSamples, sqliteSample } from "../../../../test/support/samples.ts";

async function open(sample) {
  onTestFinished(() => sample.dispose());
  const errors = [];
  const db = await connect(sample.driver(), { locale: "en-US", live: false, onError: (error) => errors.push(error) });
  return { db, errors };
}

describe.runIf(hasSamples)("the sample databases", () => {
  test("an invoice is entered in Chinook's generated form", async () => {
    const { db } = await open(sqliteSample("chinook"));
    const ui = drive(await openForm(db, "Invoice"));
    await ui.press("New");
    await ui.pick("Customer", "hans");
    await ui.fill("Invoice date", "2026-01-31");
    await ui.fill("Billing city", "Oslo");
    await ui.fill("Total", "1.98");
    await ui.press("Add row");
    const line = ui.row("Invoice line", 0);
    await line.pick("Track", "wall");
    await line.fill("Unit price", "0.99");
    await line.fill("Quantity", "2");
    await ui.press("Save");
    const query = "select BillingCity, Quantity from Invoice join InvoiceLine using (InvoiceId) where InvoiceId = 413";
    expect((await db.driver.sql(query, [])).rows).toEqual([["Oslo", 2]]);
  });

  test.each([
    ["Chinook", () => sqliteSample("chinook")],
    ["Sakila", () => sqliteSample("sakila")],
  ])("every table of %s opens in a form, and moving through it changes nothing", async (_, sample) => {
    const { db, errors } = await open(await sample());
    const tables = db.schema.tables.filter(({ unreadableReason, kind }) => !unreadableReason && kind === "table");
    for (const table of tables) {
      using form = await openForm(db, table);
      const ui = drive(form);
      if (ui.button("Next").enabled) await ui.press("Next");
      expect([table.name, form.state.dirty, ui.print()]).toEqual([
        table.name,
        false,
        expect.not.stringMatching(/^\s*! |\[object /m),
      ]);
    }
    expect(errors).toEqual([]);
  });
});
