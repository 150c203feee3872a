import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { connect, copy, type Database, runSql } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, onTestFinished, test } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { sqlDrivers, sqliteEngine } from "../../../../test/support/sql-drivers.ts";
import { contents, emptyDatabase } from "./library.ts";

const samples = process.env.ROWBOUND_SAMPLES;

async function sample(name: string): Promise<Database> {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-sample-"));
  const file = join(folder, "sample.sqlite");
  writeFileSync(file, gunzipSync(readFileSync(join(samples ?? "", `${name}.sqlite.gz`))));
  const db = await connect(sqlite(file), { live: false });
  onTestFinished(() => db.close().then(() => rmSync(folder, { recursive: true })));
  return db;
}

async function sumOf(db: Database, table: string, column: string): Promise<unknown> {
  return (await (await db.open(table)).aggregate({ sum: { sum: column } }))[0]?.sum;
}

describe.runIf(samples).each([memoryDriver, ...sqlDrivers.filter((driver) => driver !== sqliteEngine)])(
  "by way of $name",
  (driver) => {
    test("Chinook comes back to SQLite equal, and each copy is ready for invoice 413", async () => {
      const [chinook, there, back] = [
        await sample("chinook"),
        await emptyDatabase(driver),
        await emptyDatabase(sqliteEngine),
      ];
      expect(await copy(chinook, there)).toMatchObject({ ok: true, notes: [] });
      expect(await copy(there, back)).toMatchObject({ ok: true, notes: [] });
      const original = await contents(chinook);
      expect(original.flatMap((table) => table.rows)).toHaveLength(15_607);
      expect(await contents(back)).toEqual(original);

      // SQLite's own view of the rows, so that a fault of the decoders cannot hide on both sides.
      const query =
        "select InvoiceId, datetime(InvoiceDate), BillingPostalCode, BillingAddress, Total + 0.0 from Invoice order by 1";
      expect(await runSql(back, query)).toEqual(await runSql(chinook, query));
      for (const db of [there, back]) {
        expect(await sumOf(db, "Invoice", "Total")).toBe("2328.60");
        const invoices = await db.open("Invoice");
        const invoice = invoices.insert({ CustomerId: 4, InvoiceDate: "2026-01-31T00:00:00", Total: "1.00" });
        expect(await invoices.save()).toEqual({ ok: true });
        expect(invoice.get("InvoiceId")).toBe(413);
      }
    });

    test("Sakila arrives with its circle of stores and staff, and its sum", async () => {
      const there = await emptyDatabase(driver);
      const result = await copy(await sample("sakila"), there);
      expect(result.ok ? result.tables.reduce((sum, table) => sum + table.rows, 0) : result).toBe(46_273);
      expect(there.table("store").foreignKeys.map((key) => key.table.name)).toContain("staff");
      expect(there.table("staff").foreignKeys.map((key) => key.table.name)).toContain("store");
      expect(await sumOf(there, "payment", "amount")).toBe("67416.51");
    });
  },
);
