import type { Link } from "../../schema/catalogue.ts";
import { defineTable } from "../../schema/declare.ts";
import type { Bench } from "./bench.ts";

const regions = defineTable({
  name: "regions",
  columns: { id: "integer", name: "text" },
  rows: [
    { id: 1, name: "south" },
    { id: 2, name: "north" },
  ],
});

const clients = defineTable({
  name: "clients",
  columns: {
    id: "integer",
    name: { type: "text", length: 20, unique: true },
    city: { type: "text", nullable: true },
    region: { type: "integer", nullable: true },
  },
  foreignKeys: [{ columns: ["region"], table: regions }],
  rows: [
    { id: 1, name: "delta", city: "oslo", region: 2 },
    { id: 2, name: "alpha", city: null, region: 1 },
    { id: 3, name: "gamma", city: "oslo", region: null },
    { id: 4, name: "beta", city: "bern", region: 1 },
  ],
});

const sales = defineTable({
  name: "sales",
  columns: {
    id: "integer",
    client: { type: "integer", nullable: true },
    total: { type: "decimal", precision: 10, scale: 2, nullable: true },
    units: { type: "integer", nullable: true },
    day: { type: "date", nullable: true },
  },
  foreignKeys: [{ columns: ["client"], table: clients }],
  rows: [
    { id: 1, client: 1, total: "0.10", units: 1, day: "2026-01-31" },
    { id: 2, client: 1, total: "0.20", units: 1, day: "2025-12-01" },
    { id: 3, client: 2, total: "100.00", units: null, day: null },
    { id: 4, client: null, total: null, units: 0, day: "2026-01-31" },
    { id: 5, client: 3, total: "-9.50", units: null, day: "2026-02-01" },
    { id: 6, client: 2, total: "20.00", units: null, day: null },
  ],
});

/** The data that most cases work on: sales to clients in regions. */
export const shop = [regions, clients, sales];

export function toClient(bench: Bench): Link {
  return { columns: ["client"], table: bench.name("clients"), references: ["id"] };
}

export function toRegion(bench: Bench): Link {
  return { columns: ["region"], table: bench.name("regions"), references: ["id"] };
}

/** A master and its detail, both with generated keys, and empty. */
export const orders = [
  defineTable({
    name: "orders",
    columns: {
      id: { type: "integer", generated: "identity" },
      status: { type: "text", default: "it's open", choices: ["it's open", "paid"] },
      note: { type: "text", nullable: true },
    },
  }),
  defineTable({
    name: "lines",
    columns: {
      id: { type: "integer", generated: "identity" },
      order: "integer",
      units: { type: "integer", default: 1 },
    },
    foreignKeys: [{ columns: ["order"], table: "orders", onDelete: "cascade" }],
  }),
];
