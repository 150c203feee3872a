import { connect, decimal, ge, openGrid } from "@rowbound/core";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { runs } from "../../../../test/support/properties.ts";
import { hasSamples, sqliteSample } from "../../../../test/support/samples.ts";
import { gate } from "../../../../test/support/shop.ts";
import { ENTRIES, groupsOf, openEntries, SMALL_CACHE } from "./ledger.ts";

const totals = { amount: "sum", low: "min", high: "max" } as const;

describe.each(drivers)("on $name", (kind) => {
  test("subtotals cover rows that are not loaded, and follow edits, a lost minimum and a save", async () => {
    const options = { ...SMALL_CACHE, totals, groupBy: ["owner_id"], collapsed: true };
    const { form, grid, source, errors } = await openEntries(options, kind);
    await form.idle();
    const extremes = (owner, without) => {
      const own = ENTRIES.filter((entry, at) => entry.owner_id === owner && at + 1 !== without);
      return [Math.min(...own.map(({ low }) => low)), Math.max(...own.map(({ high }) => high))].map(String);
    };
    expect(groupsOf(grid)).toEqual([
      ["Alder", "40", "2,384.00", ...extremes(2)],
      ["Birch", "40", "2,424.00", ...extremes(3)],
      ["Cedar", "40", "2,344.00", ...extremes(1)],
    ]);
    (await source.get(1)).set("owner_id", 2);
    (await source.get(102)).delete();
    source.insert({ owner_id: 3, amount: "0.05", high: 500 });
    await form.idle();
    const pending = groupsOf(grid).slice(0, 3);
    expect(pending).toEqual([
      ["Alder", "41", "2,384.10", "0", extremes(2)[1]],
      ["Birch", "40", "2,322.95", extremes(3, 102)[0], "500"],
      ["Cedar", "39", "2,343.90", ...extremes(1, 1)],
    ]);
    expect((await form.save()).ok).toBe(true);
    await form.idle();
    expect(groupsOf(grid)).toEqual(pending);
    await source.refresh();
    await form.idle();
    expect([groupsOf(grid), errors]).toEqual([pending, []]);
  });
});

test("an edit changes a sum at once, and asks the database nothing", async () => {
  const { form, grid, source, calls } = await openEntries({ ...SMALL_CACHE, totals: { amount: "sum", low: "avg" } });
  await form.idle();
  calls.length = 0;
  source.peek(1).set("amount", "1.15");
  expect([grid.state.totals[3], grid.state.totalling]).toEqual(["7,152.05", false]);
  await form.idle();
  expect(calls).toEqual([]);
});

test("a total does not fall back between a save and its new answer", async () => {
  const { form, grid, source, intercept } = await openEntries({ ...SMALL_CACHE, totals });
  await form.idle();
  source.peek(1).set("amount", "2.10");
  const seen = new Set();
  grid.state$.subscribe((state) => seen.add(state.totals[3]));
  const slow = gate();
  intercept("aggregate", (real) => slow.opened.then(() => real()));
  await form.save();
  slow.open();
  await form.idle();
  expect([...seen]).toEqual(["7,153.00"]);
});

test("after any edits, undos, filters and saves, the subtotals are those of a recount", async () => {
  const edit = fc.record({
    does: fc.constantFrom("amount", "low", "high", "region", "delete", "insert", "undo", "filter", "save"),
    at: fc.integer({ min: 1, max: 120 }),
    value: fc.option(fc.integer({ min: -5, max: 105 }), { freq: 4 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 12, size: "max" }), fc.boolean(), async (edits, held) => {
      const { form, grid, source, errors } = await openEntries({
        ...(!held && SMALL_CACHE),
        totals,
        groupBy: ["region"],
      });
      if (held) await source.rows(0, 200);
      let unfilter = () => {};
      for (const { does, at, value } of edits) {
        const row = await source.get(at);
        if (does === "filter") {
          unfilter();
          unfilter = grid.addFilter({ label: "Some", where: ge("low", value ?? 0) });
        } else if (does === "insert") source.insert({ owner_id: 1, region: `R${at % 6}`, amount: value, low: value });
        else if (does === "undo") source.undo();
        else if (does === "save") await form.save();
        else if (!row || /deleted|detached/.test(row.state.status)) continue;
        else if (does === "delete") row.delete();
        else row.set(does, does === "region" && value !== null ? `R${Math.abs(value) % 6}` : value);
        if (at % 2) await form.idle();
      }
      await form.idle();
      const rows = [];
      for await (const row of grid.query().rows()) rows.push(row.values);
      const recount = (some) => {
        const of = (column) => some.flatMap((row) => row[column] ?? []);
        const sum = Number(decimal.sum(of("amount"))).toLocaleString("en-US", { minimumFractionDigits: 2 });
        const extreme = (pick, values) => (values.length > 0 ? [String(pick(...values))] : []);
        return [sum, ...extreme(Math.min, of("low")), ...extreme(Math.max, of("high"))];
      };
      const regions = [...Map.groupBy(rows, (row) => row.region ?? "(empty)")];
      const expected = regions.map(([region, some]) => [region, String(some.length), ...recount(some)]);
      const shown = groupsOf(grid).filter(([name, size]) => name !== "New rows" && size !== "0");
      if (source.state.count > source.changes.rows.length) expect(shown.sort()).toEqual(expected.sort());
      expect([grid.state.totals.filter(Boolean), errors]).toEqual([recount(rows), []]);
      form.close();
    }),
    runs(60),
  );
});

test("groups nest, and each level has its subtotals", async () => {
  const { form, grid } = await openEntries({
    ...SMALL_CACHE,
    totals: { high: "count" },
    groupBy: ["owner_id", "region"],
  });
  await form.idle();
  const alder = ENTRIES.filter((entry) => entry.owner_id === 2);
  const figures = (some) => [String(some.length), String(some.filter((entry) => entry.high !== null).length)];
  expect(groupsOf(grid).slice(0, 3)).toEqual([
    ["Alder", ...figures(alder)],
    ["(empty)", ...figures(alder.filter((entry) => entry.region === null))],
    ["R0", ...figures(alder.filter((entry) => entry.region === "R0"))],
  ]);
});

test("a total that a column cannot have is named as the mistake", async () => {
  await expect(openEntries({ totals: { region: "sum" } })).rejects.toMatchObject({ code: "invalid-total" });
  await expect(openEntries({ totals: { amont: "sum" } })).rejects.toThrow(/did you mean `amount`/);
});

test.runIf(hasSamples).each([{}, SMALL_CACHE])(
  "Chinook's invoices by country have the known subtotals",
  async (cache) => {
    const sample = sqliteSample("chinook");
    onTestFinished(() => sample.dispose());
    await using db = await connect(sample.driver(), { locale: "en-US" });
    const form = await openGrid(db, "Invoice", { ...cache, groupBy: ["BillingCountry"], totals: { Total: "sum" } });
    await form.source.rows(0, 500);
    await form.idle();
    expect(groupsOf(form.grid).filter(([country]) => /USA|Canada|France|Norway/.test(country))).toEqual([
      ["Canada", "56", "303.96"],
      ["France", "35", "195.10"],
      ["Norway", "7", "39.62"],
      ["USA", "91", "523.06"],
    ]);
    expect(form.grid.state.totals.at(-1)).toBe("2,328.60");
  },
);
