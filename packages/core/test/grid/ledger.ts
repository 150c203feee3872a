import { defineTable, type GridView, type OpenGridOptions, openGrid } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { grids } from "@rowbound/render-headless/grid";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { openDatabase } from "../../../../test/support/shop.ts";

const id = { type: "integer", generated: "identity" } as const;

export const owners = defineTable({
  name: "owners",
  columns: { id, name: "text" },
  rows: [{ name: "Cedar" }, { name: "Alder" }, { name: "Birch" }],
});

export const ENTRIES = Array.from({ length: 120 }, (_, at) => ({
  owner_id: (at % 3) + 1,
  region: at % 7 === 0 ? null : `R${at % 4}`,
  amount: `${at}.10`,
  low: (at * 37) % 101,
  high: at % 5 === 0 ? null : (at * 53) % 97,
}));

export const entries = defineTable({
  name: "entries",
  columns: {
    id,
    owner_id: "integer",
    region: { type: "text", nullable: true },
    amount: { type: "decimal", precision: 10, scale: 2, nullable: true },
    low: { type: "integer", nullable: true },
    high: { type: "integer", nullable: true },
  },
  foreignKeys: [{ columns: ["owner_id"], table: owners }],
  rows: ENTRIES,
});

/** So that the entries are never all in memory. */
export const SMALL_CACHE = { windowSize: 10, cacheSize: 30 };

export async function openEntries(options: OpenGridOptions = {}, kind = memoryDriver) {
  const database = await openDatabase(kind, [owners, entries]);
  const form = await openGrid(database.db, "entries", options);
  return { ...database, form, source: form.source, grid: form.grid };
}

export async function driven(opened: Parameters<typeof drive>[0]) {
  const ui = drive(opened, { plugins: [grids] });
  await ui.idle();
  return ui;
}

/** Each group's heading, size and subtotals. */
export function groupsOf(grid: GridView): string[][] {
  const lines = Array.from({ length: grid.state.lineCount }, (_, index) => grid.line(index));
  return lines.flatMap(({ group, heading, cells }) =>
    group ? [[heading, group.count, ...[...cells.values()].flatMap(({ text }) => text || [])]] : [],
  );
}
