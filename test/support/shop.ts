import { connect, createTables, defineTable } from "@rowbound/core";
import { allowAll } from "@rowbound/remote/server";
import { onTestFinished } from "vitest";
import { remoteDriver } from "./drivers.ts";
import { behindServer } from "./remote-driver.ts";
import { sqliteEngine } from "./sql-drivers.ts";

const id = { type: "integer", generated: "identity" } as const;
const money = { type: "decimal", precision: 10, scale: 2 } as const;

const customers = defineTable({
  name: "customers",
  columns: {
    id,
    name: { type: "text", length: 40 },
    email: { type: "text", nullable: true, unique: true },
    country: { type: "text", default: "NO" },
    photo: { type: "bytes", nullable: true },
  },
  rows: [
    { name: "Alder Tools", email: "alder@example.com" },
    { name: "Birch Books", email: "birch@example.com", country: "SE" },
    { name: "Cedar Café" },
  ],
});

export const products = defineTable({
  name: "products",
  columns: { id, title: "text", price: money },
  rows: [
    { title: "Anvil", price: "100.00" },
    { title: "Bolt", price: "0.10" },
    { title: "Chisel", price: "12.50" },
  ],
});

export const orders = defineTable({
  name: "orders",
  columns: {
    id,
    customer_id: "integer",
    city: { type: "text", nullable: true },
    note: { type: "text", nullable: true },
    total: { ...money, default: "0.00" },
  },
  foreignKeys: [{ columns: ["customer_id"], table: customers }],
  rows: [
    { customer_id: 1, city: "Oslo", total: "100.20" },
    { customer_id: 2, city: "Malmö", total: "12.50" },
    { customer_id: 1, city: "Bergen" },
  ],
});

const lines = defineTable({
  name: "lines",
  columns: { id, order_id: "integer", product_id: "integer", quantity: { type: "integer", default: 1 }, price: money },
  foreignKeys: [
    { columns: ["order_id"], table: orders, onDelete: "cascade" },
    { columns: ["product_id"], table: products },
  ],
  rows: [
    { order_id: 1, product_id: 1, price: "100.00" },
    { order_id: 1, product_id: 2, quantity: 2, price: "0.10" },
    { order_id: 2, product_id: 3, price: "12.50" },
  ],
});

const parcels = defineTable({
  name: "parcels",
  columns: { id, line_id: "integer", code: "text" },
  foreignKeys: [{ columns: ["line_id"], table: lines, onDelete: "cascade" }],
  rows: [{ line_id: 1, code: "P-1" }],
});

export const shopTables = [customers, products, orders, lines, parcels];

/**
 * A database with these tables, closed when the test ends. `calls` lists what was asked of the driver, `intercept`
 * replaces one of its methods, and `outside` is a second connection, as another person would have.
 */
export async function openDatabase(kind, tables, options = {}) {
  // A server gets the models too. Outside writes go round it, as another program's would.
  const backing = await (kind === remoteDriver ? sqliteEngine : kind).create();
  const server = {
    models: options.models,
    policy: allowAll({ user: options.user }),
    onError: (error) => errors.push(error),
  };
  const errors = [];
  await createTables(await connect(backing.driver, { live: false }), tables);
  const store = kind === remoteDriver ? await behindServer(backing, server) : backing;
  const calls = [];
  const replaced = new Map();
  const driver = new Proxy(store.driver, {
    get(target, name) {
      const method = target[name];
      if (typeof method !== "function") return method;
      if (name === "close") return async () => {};
      return (...args) => {
        if (name !== "decoder") calls.push({ name, args });
        const real = (...given) => method.apply(target, given.length > 0 ? given : args);
        return replaced.has(name) ? replaced.get(name)(real, ...args) : real();
      };
    },
  });
  const db = await connect(driver, {
    locale: "en-US",
    live: false,
    onError: (error) => errors.push(error),
    ...options,
  });
  const outside = await connect(await backing.another(), { locale: "en-US", live: false });
  onTestFinished(async () => {
    await db.close();
    await outside.close();
    await store.dispose();
  });
  return {
    db,
    outside,
    errors,
    calls,
    called: (name) => calls.filter((call) => call.name === name).map((call) => call.args[0]),
    intercept(name, replacement) {
      replaced.set(name, replacement);
      return () => replaced.delete(name);
    },
    /** What the database holds, as another connection reads it. */
    async stored(table, ...columns) {
      using source = await outside.open(table);
      const rows = await source.rows(0, 100_000);
      return rows.map((row) =>
        columns.length === 1 ? row.get(columns[0]) : columns.length > 1 ? columns.map((c) => row.get(c)) : row.values,
      );
    },
    /** Someone else edits a row, or with `null` deletes it, and saves. */
    async writeOutside(table, key, values) {
      using source = await outside.open(table);
      if (key === undefined) source.insert(values);
      else if (values === null) (await source.get(key)).delete();
      else for (const [column, value] of Object.entries(values)) (await source.get(key)).set(column, value);
      const result = await source.save();
      if (!result.ok) throw new Error(`the outside write failed: ${JSON.stringify(result.issues)}`);
    },
  };
}

export function openShop(kind, options = {}) {
  return openDatabase(kind, shopTables, options);
}

export async function column(source, name) {
  return (await source.rows(0, 100_000)).map((row) => row.get(name));
}

/** A promise that the test resolves when it chooses. */
export function gate() {
  const { promise, resolve } = Promise.withResolvers();
  return { opened: promise, open: resolve };
}
