import { connect, defineModel, defineTable, memory, openGrid } from "@rowbound/core";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";
import { driven, openEntries, SMALL_CACHE } from "./ledger.ts";

const id = { type: "integer", generated: "identity" } as const;
const text = { type: "text", nullable: true } as const;
const towns = defineTable({
  name: "towns",
  columns: { id, name: "text", country: "text" },
  rows: [
    { name: "Paris", country: "FR" },
    { name: "Paris", country: "US" },
    ...Array.from({ length: 1500 }, (_, at) => ({ name: `Town ${at}`, country: "NO" })),
  ],
});
const trips = defineTable({
  name: "trips",
  columns: {
    id,
    country: text,
    town_id: { type: "integer", nullable: true },
    password: text,
    at: { type: "instant", nullable: true },
  },
  foreignKeys: [{ columns: ["town_id"], table: towns }],
  rows: [
    { country: "US", town_id: 2, password: "secret", at: "2026-03-01T23:30:00Z" },
    { country: "FR", password: "other", at: "2026-03-01T22:30:00Z" },
  ],
});

async function openTrips(options = {}, models = []) {
  const db = await connect(memory(towns, trips), { locale: "en-US", timeZone: "Europe/Berlin", models });
  onTestFinished(() => db.close());
  const form = await openGrid(db, "trips", options);
  const ui = await driven(form);
  return { form, ui, grid: ui.grid(), townOf: (at) => form.source.peek(at).get("town_id") };
}

test("any text that is copied reads back the same in another grid", async () => {
  const [from, to] = [await openTrips(), await openTrips()];
  const tricky = fc.string({ unit: fc.constantFrom("a", '"', "\t", "\n", "'", "=", "＝", "-", " "), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(tricky, tricky, async (first, second) => {
      const values = [first, second].map((value) => value || null);
      for (const [at, value] of values.entries()) from.form.source.peek(at).set("country", value);
      from.form.grid.select({ line: 0, column: "country" }, { line: 1, column: "country" });
      to.form.grid.select({ line: 0, column: "country" });
      const copied = await from.form.grid.copy();
      expect(copied).not.toMatch(/^"?\s*[=＝-]/);
      await to.form.grid.paste(copied);
      expect((await to.form.source.rows(0, 9)).map((row) => row.get("country"))).toEqual(values);
    }),
    runs(200),
  );
});

test("any text can be pasted anywhere, and one undo takes it back", async () => {
  const { form } = await openTrips();
  const pieces = fc.constantFrom(..."\"\t\r\n'=1a\0\ud800", "Paris", "3/2/2026", "1e999999", "__proto__");
  const column = fc.constantFrom("id", "country", "town_id", "at");
  const holds = fc.asyncProperty(fc.string({ unit: pieces, maxLength: 12 }), column, async (text, column) => {
    form.grid.select({ line: 1, column });
    await form.grid.paste(text);
    if (form.source.state.dirty) form.source.undo();
    expect(form.source.state).toMatchObject({ dirty: false, count: 2 });
  });
  // A reader that took quadratic time would not finish these.
  const examples = ['"', '"a\t', '""\t'].map((piece): [string, string] => [piece.repeat(100_001), "country"]);
  await fc.assert(holds, { ...runs(60), examples });
});

test("a label is found far down its table; one that two rows share is marked, unless it was copied here", async () => {
  const { grid, townOf } = await openTrips();
  await grid.click(1, "Town");
  await grid.paste("town 1499\nParis");
  expect([townOf(1), grid.cell(2, "Town").issues]).toEqual([1502, ["Choose one from the list."]]);
  await grid.click(0, "Town");
  const copied = await grid.copy();
  await grid.click(2, "Town");
  await grid.paste(copied);
  expect(townOf(2)).toBe(2);
});

test("a lookup that is narrowed by its row takes only its own choices, in the paste's undo step", async () => {
  const model = defineModel({
    table: "trips",
    columns: { town_id: { lookup: { where: (row) => ({ country: row.get("country") }) } } },
  });
  const { grid, townOf, form } = await openTrips({}, [model]);
  await grid.click(1, "Country");
  await grid.paste("US\tParis\nFR\tTown 3");
  expect([townOf(1), grid.read().gutter]).toEqual([2, ["clean", "changed", "invalid"]]);
  form.source.undo();
  expect(form.source.state.dirty).toBe(false);
});

test("a password is not shown, copied, cut or searched", async () => {
  const { grid, ui, form } = await openTrips();
  await grid.click(0, "Password");
  expect([grid.cell(0, "Password").text, (await grid.cut()).trim(), form.source.state.dirty]).toEqual([
    "••••••••",
    "",
    false,
  ]);
  await ui.fill("Search", "secret");
  expect(grid.read().rows).toEqual([]);
});

test("a filter on a day takes all of that day in the person's zone", async () => {
  const { grid, ui } = await openTrips();
  await grid.openMenu(-1, "At");
  await ui.press("Filter…");
  await ui.fill("Value", "3/2/2026");
  await ui.press("Add filter");
  expect(grid.read().rows.map(([key]) => key)).toEqual(["1"]);
});

test("a paste says what it had no room for", async () => {
  const { grid, ui } = await openTrips({ columns: ["country"], permissions: { insert: false } });
  await grid.click(1, "Country");
  await grid.paste("a\tb\nc\td");
  expect(ui.status()).toBe("Cells pasted: 1. Left out for lack of room: 3.");
});

test("a range is copied and filled beyond the rows that are loaded", async () => {
  const { form, grid, source } = await openEntries(SMALL_CACHE);
  await form.idle();
  grid.select({ line: 0, column: "owner_id" }, { line: 119, column: "owner_id" });
  expect(await grid.copy()).toBe(Array(40).fill("Cedar\r\nAlder\r\nBirch").join("\r\n"));
  grid.emit({ type: "key", key: "d", ctrl: true });
  await form.idle();
  expect(source.changes.rows).toHaveLength(80);
});

test("the selected rows are given in their order, also those that are not loaded", async () => {
  const { form, grid, source } = await openEntries(SMALL_CACHE);
  await form.idle();
  grid.select({ line: 119, column: "owner_id" }, { line: 2, column: "owner_id" });
  const selected = (await grid.selectedRows()).map((row) => row.get("id"));
  expect(selected).toEqual((await source.rows(2, 118)).map((row) => row.get("id")));
  expect(selected).toHaveLength(118);
});
