import {
  type ConnectOptions,
  connect,
  type Database,
  defineTable,
  memory,
  type OpenGridOptions,
  openGrid,
} from "@rowbound/core";
import { ENGLISH, type Stage, scenario } from "../../scenarios/stage.ts";
import type { Scenario } from "../../ui.ts";
import type { GridUi } from "../ui.ts";

const id = { type: "integer", generated: "identity" } as const;

const clients = defineTable({
  name: "clients",
  columns: { id, name: "text" },
  rows: [{ name: "Cedar" }, { name: "Alder" }, { name: "Birch" }],
});
const sales = defineTable({
  name: "sales",
  columns: {
    id,
    client_id: "integer",
    city: { type: "text", nullable: true },
    amount: { type: "decimal", precision: 10, scale: 2, default: "0.00" },
    paid: { type: "boolean", default: false },
  },
  foreignKeys: [{ columns: ["client_id"], table: clients }],
  rows: [
    { client_id: 1, city: "Oslo", amount: "1000.10" },
    { client_id: 2, city: "Bergen", amount: "0.20", paid: true },
    { client_id: 3, city: "Oslo", amount: "-5.00" },
    { client_id: 1, city: "Tromsø", amount: "40.00" },
  ],
});
const readings = defineTable({
  name: "readings",
  columns: { id, place: "text" },
  rows: Array.from({ length: 5000 }, (_, index) => ({ place: `Place ${index + 1}` })),
});

async function openSales(db: Database, stage: Stage<GridUi>, table: string, options: OpenGridOptions) {
  const form = await openGrid(db, table, options);
  const ui = await stage.show(form);
  const grid = ui.grid();
  /** The texts of one column. */
  async function column(label: string): Promise<(string | undefined)[]> {
    const { columns, rows } = await grid.read();
    return rows.map((row) => row[columns.indexOf(label)]);
  }
  return { form, ui, grid, column };
}

type Open = (options?: OpenGridOptions & ConnectOptions & { readonly table?: string }) => ReturnType<typeof openSales>;

/** A scenario that opens grids on `sales`, `clients` or `readings`, all in one database. */
export function onSales(name: string, play: (open: Open, other: Database) => Promise<void>): Scenario<GridUi> {
  return scenario<GridUi>(name, async (stage) => {
    const driver = memory(clients, sales, readings);
    const errors: unknown[] = [];
    const other = await connect(driver.another(), ENGLISH);
    const opened = [other];
    try {
      await play(async ({ table = "sales", ...options } = {}) => {
        const db = await connect(driver, {
          ...ENGLISH,
          live: false,
          onError: (error) => errors.push(error),
          ...options,
        });
        opened.push(db);
        return openSales(db, stage, table, options);
      }, other);
    } finally {
      await Promise.all(opened.map((db) => db.close()));
    }
    if (errors.length > 0) throw errors[0];
  });
}
