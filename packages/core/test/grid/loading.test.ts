import { connect, eq, memory, openGrid } from "@rowbound/core";
import { expect, test, vi } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { gate, openDatabase } from "../../../../test/support/shop.ts";
import { driven, entries, openEntries, owners, SMALL_CACHE } from "./ledger.ts";

const many = (length) => memory({ many: Array.from({ length }, (_, at) => ({ id: at + 1, name: `N${at}` })) });

test("a slow count does not hold back the first rows", async () => {
  const { db, intercept } = await openDatabase(memoryDriver, [owners, entries]);
  const slow = gate();
  intercept("aggregate", (real) => slow.opened.then(() => real()));
  const form = await openGrid(db, "entries", { ...SMALL_CACHE, totals: { amount: "sum" } });
  expect([form.grid.state.counting, form.grid.line(0).cells.get("amount").text]).toEqual([true, "0.10"]);
  slow.open();
  await form.idle();
  expect(form.grid.state).toMatchObject({ counting: false, lineCount: 121 });
});

test("ranges that are scrolled past are never read, and the next window is read ahead by keyset", async () => {
  const driver = many(20_000);
  await using db = await connect(driver);
  const form = await openGrid(db, "many");
  await form.idle();
  const select = vi.spyOn(driver, "select");
  const viewport = form.grid.viewport();
  for (let first = 1050; first < 9000; first += 100) viewport.show(first, 20, ["name"]);
  const slots = viewport.show(9050, 20, ["name"]);
  expect(new Set(slots.map(({ state }) => state.kind))).toEqual(new Set(["loading"]));
  await form.idle();
  expect(select.mock.calls.map(([query]) => query.after ?? query.offset)).toEqual([1000, 9000, [9100]]);
  expect(slots.map(({ state }) => state.cells.get("name").text)).toContain("N9050");
  expect(viewport.show(9060, 20, ["name"])).toBe(slots);
});

test("Ctrl+End while a new order is on its way goes to the end of that order", async () => {
  const { form, grid, intercept } = await openEntries(SMALL_CACHE);
  await form.idle();
  const [slow, asked] = [gate(), gate()];
  intercept("select", (real) => {
    asked.open();
    return slow.opened.then(() => real());
  });
  grid.sort(["-id"]);
  await asked.opened;
  grid.emit({ type: "key", key: "End", ctrl: true });
  slow.open();
  await form.idle();
  const { active, reveal } = grid.selection.state;
  expect([active.line, reveal.line, form.source.state.current.get("id")]).toEqual([119, 119, 1]);
});

test("a read that fails is shown, is not repeated unasked, and Try again mends it", async () => {
  const { form, intercept, called } = await openEntries(SMALL_CACHE);
  await form.idle();
  const restore = intercept("select", () => Promise.reject(new Error("The line is down.")));
  form.grid.viewport().show(80, 10, ["amount"]);
  await form.idle();
  const asked = called("select").length;
  await form.idle();
  expect([form.grid.state.errorText, called("select").length]).toEqual(["The line is down.", asked]);
  restore();
  await form.grid.state.retry.run();
  await form.idle();
  expect([form.grid.state.errorText, form.grid.line(85).cells.get("amount").text]).toEqual(["", "85.10"]);
});

test("the grid's criteria lie on top of the datasource's own filter, which is left when the grid closes", async () => {
  const { db } = await openDatabase(memoryDriver, [owners, entries]);
  using source = await db.open("entries", { where: { owner_id: 1 } });
  const form = await openGrid(source);
  form.grid.addFilter({ label: "R1", where: eq("region", "R1") });
  await form.idle();
  expect(source.state.count).toBe(8);
  await source.filter({ owner_id: 2 });
  await form.idle();
  expect((await source.rows(0, 99)).map((row) => [row.get("owner_id"), row.get("region")].join())).toEqual(
    Array(9).fill("2,R1"),
  );
  form.close();
  await expect.poll(() => source.state.count).toBe(40);
});

test("a filter by a function says so where there are too many rows for it", async () => {
  const { form } = await openEntries({
    ...SMALL_CACHE,
    filters: [{ label: "Even", test: (row) => row.get("id") % 2 === 0, active: true }],
  });
  const ui = await driven(form);
  expect(ui.texts()).toContain("There are too many rows to sort, filter or total by a computed value.");
  form.grid.addFilter({ label: "R1", where: eq("region", "R1") });
  await ui.idle();
  expect([ui.texts().length, ui.grid().read().rows.length]).toEqual([1, 26]);
});

test("grouping by a column with too many values is given up, with the reason", async () => {
  await using db = await connect(many(10_001), { locale: "en-US" });
  const ui = await driven(await openGrid(db, "many", { groupBy: ["name"] }));
  expect([ui.status(), ui.grid().read().gutter[0]]).toEqual([
    "That makes more than 10,000 groups. Filter the rows first.",
    "clean",
  ]);
});

test("an arrangement that is older than the table, or damaged, is used as far as it fits", async () => {
  const { grid } = await openEntries({ columns: ["id", "region", "amount"] });
  const columns = [
    { column: "gone" },
    null,
    { column: "amount", width: "wide", total: "median" },
    { column: "region", total: "sum" },
  ];
  grid.arrange({ version: 1, columns, orderBy: [{ column: "gone" }], groupBy: "region" });
  expect(grid.arrangement()).toEqual({
    version: 1,
    columns: [{ column: "amount" }, { column: "region" }, { column: "id" }],
    orderBy: [],
    groupBy: [],
  });
  expect(() => grid.arrange({ version: 2 })).toThrow(/version 2/);
});

test("a cursor that has to stay on its changed row keeps the active cell there", async () => {
  const { form } = await openEntries({ onLeave: "stay" });
  const ui = await driven(form);
  await ui.grid().fill(0, "Region", "X");
  expect([ui.grid().read().active, ui.status()]).toEqual([
    [0, "Region"],
    "Save or revert the changes to this row first.",
  ]);
});
