import { connect } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasSamples, sqliteSample } from "./support/samples.ts";

async function openInvoices() {
  const { path, dispose } = sqliteSample("chinook");
  const plain = new Database(path);
  onTestFinished(() => [plain.close(), dispose()][1]);
  const db = await connect(sqlite(path), { locale: "de-DE" });
  const invoices = await db.open("Invoice", { where: { BillingCountry: "Norway" }, orderBy: ["-InvoiceDate"] });
  return { db, invoices, lines: await invoices.detail("InvoiceLine"), query: (sql) => plain.prepare(sql).raw().all() };
}

describe.runIf(hasSamples)("an invoice in Chinook", () => {
  test("is entered with a line, undone, redone and saved, and plain SQL finds it", async () => {
    const { db, invoices, lines, query } = await openInvoices();
    expect(invoices.state.count).toBe(7);
    await invoices.moveTo(2);
    const rows = await invoices.rows(0, 50);
    expect(lines.state.current.get("InvoiceId")).toBe(rows[2].get("InvoiceId"));

    const invoice = invoices.insert({ CustomerId: 4, InvoiceDate: "2026-01-31T00:00:00" });
    invoice.set("BillingCity", "Oslo");
    invoice.field("Total").input("1.234,50");
    const states = [];
    invoice.field("Total").state$.subscribe((state) => states.push(state));
    lines.insert({ TrackId: 1, UnitPrice: "0.99", Quantity: 2 });
    invoices.undo();
    expect(invoices.changes.rows).toHaveLength(1);
    invoices.redo();
    expect(states).toMatchObject([{ value: "1234.50", text: "1.234,50", dirty: true, issues: [] }]);

    expect(await invoices.save()).toEqual({ ok: true });
    expect(invoice.get("InvoiceId")).toBe(413);
    await db.close();
    expect(
      query(`select InvoiceDate, BillingCity, Total, TrackId, UnitPrice, Quantity
        from Invoice join InvoiceLine using (InvoiceId) where InvoiceId = 413`),
    ).toEqual([["2026-01-31 00:00:00", "Oslo", 1234.5, 1, 0.99, 2]]);
  });

  test("whose last line breaks a foreign key writes nothing, and keeps every edit", async () => {
    const { db, invoices, lines, query } = await openInvoices();
    invoices.insert({ CustomerId: 4, InvoiceDate: "2026-01-31T00:00:00", Total: "1.98" });
    lines.insert({ TrackId: 1, UnitPrice: "0.99", Quantity: 1 });
    const bad = lines.insert({ TrackId: 999_999, UnitPrice: "0.99", Quantity: 1 });
    const { changes } = invoices;
    expect(await invoices.save()).toMatchObject({ reason: "rejected", issues: [{ row: bad.id, column: "TrackId" }] });
    expect(invoices.changes).toEqual(changes);
    expect(query("select (select count(*) from Invoice), (select count(*) from InvoiceLine)")).toEqual([[412, 2240]]);
    await db.close();
  });
});
