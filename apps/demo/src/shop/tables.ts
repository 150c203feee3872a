/** The shop's tables. Their row types flow into the models, forms and reports, where a wrong column does not compile. */
import { defineTable, type RowType } from "@rowbound/core";

const id = { type: "integer", generated: "identity" } as const;
const money = { type: "decimal", precision: 10, scale: 2 } as const;
const rate = { type: "decimal", precision: 4, scale: 3 } as const;

export const customers = defineTable({
  name: "customers",
  columns: {
    id,
    name: { type: "text", length: 80, unique: true },
    email: { type: "text", length: 120, nullable: true },
    street: { type: "text", length: 80, nullable: true },
    city: { type: "text", length: 40 },
    credit_limit: { ...money, default: "2000.00" },
    notes: { type: "text", nullable: true },
  },
  computed: { balance: { type: "decimal", scale: 2 } },
});

export const products = defineTable({
  name: "products",
  columns: {
    id,
    code: { type: "text", length: 12, unique: true },
    name: { type: "text", length: 80 },
    price: money,
    discontinued: { type: "boolean", default: false },
    description: { type: "text", nullable: true },
    image: { type: "bytes", nullable: true },
  },
});

export const tags = defineTable({
  name: "tags",
  columns: { id, name: { type: "text", length: 30, unique: true } },
});

export const productTags = defineTable({
  name: "product_tags",
  columns: { product_id: "integer", tag_id: "integer" },
  primaryKey: ["product_id", "tag_id"],
  foreignKeys: [
    { columns: ["product_id"], table: products, onDelete: "cascade" },
    { columns: ["tag_id"], table: tags, onDelete: "cascade" },
  ],
});

export const orders = defineTable({
  name: "orders",
  columns: {
    id,
    customer_id: "integer",
    date: "date",
    status: { type: "enum", choices: ["Open", "Shipped", "Paid"] },
    notes: { type: "text", nullable: true },
    tax_rate: rate,
    subtotal: money,
    tax: money,
    total: money,
  },
  foreignKeys: [{ columns: ["customer_id"], table: customers }],
});

export const lines = defineTable({
  name: "order_lines",
  columns: {
    id,
    order_id: "integer",
    product_id: "integer",
    quantity: "integer",
    price: money,
    discount: rate,
    amount: money,
  },
  foreignKeys: [
    { columns: ["order_id"], table: orders, onDelete: "cascade" },
    { columns: ["product_id"], table: products },
  ],
});

export type Customer = RowType<typeof customers>;
export type Order = RowType<typeof orders>;
export type Line = RowType<typeof lines>;
