import { connect, type Driver, memory } from "@rowbound/core";
import { onTestFinished } from "vitest";
import { models } from "../src/shop/models.ts";
import { customers, lines, orders, products, productTags, tags } from "../src/shop/tables.ts";

const order = { customer_id: 1, tax_rate: "0.200", subtotal: "50.00", tax: "10.00", total: "60.00" };
const line = { product_id: 1, quantity: 5, price: "10.00", discount: "0.000", amount: "50.00" };

/** A few rows, whose sums can be checked by eye. Osier Café owes 60.00 of its 100.00. */
function smallShop(): Driver {
  return memory(tags, productTags, [
    {
      ...customers,
      rows: [
        { id: 1, name: "Osier Café", street: "2 Mill Lane", city: "Cork", credit_limit: "100.00" },
        { id: 2, name: "Pipit Hotel", city: "Sligo", credit_limit: "1000.00" },
      ],
    },
    {
      ...products,
      rows: [
        { id: 1, code: "MUG", name: "Mug", price: "10.00" },
        { id: 2, code: "JUG", name: "Jug", price: "19.99" },
        { id: 3, code: "URN", name: "Urn", price: "80.00", discontinued: true },
      ],
    },
    {
      ...orders,
      rows: [
        { ...order, id: 1, date: "2026-01-15", status: "Paid" },
        { ...order, id: 2, date: "2026-03-02", status: "Open" },
      ],
    },
    {
      ...lines,
      rows: [
        { ...line, id: 1, order_id: 1 },
        { ...line, id: 2, order_id: 2 },
      ],
    },
  ]);
}

export async function connectSmallShop() {
  const db = await connect(smallShop(), { models, locale: "en-IE" });
  onTestFinished(() => db.close());
  return db;
}
