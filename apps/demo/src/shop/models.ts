/** The business rules. They hold in every form and grid, and again on the server. */
import { decimal, defineModel, isRowOf, type RowReader } from "@rowbound/core";
import { today } from "./calendar.ts";
import { amountOf, CURRENCY, taxOn } from "./money.ts";
import { type Customer, customers, lines, type Order, orders, products } from "./tables.ts";

const money = { format: { currency: CURRENCY } };
const notNegative = (value: string) => decimal.compare(value, 0) < 0 && "This cannot be negative.";
const percentage = {
  format: { percent: true },
  validate: (rate: string) => (notNegative(rate) || decimal.compare(rate, 1) > 0) && "Enter 0% to 100%.",
};

const customerModel = defineModel({
  table: customers,
  columns: {
    email: { validate: (email) => !/^[^@\s]+@[^@\s]+$/.test(email) && "Enter an address such as shop@example.com." },
    credit_limit: { ...money, validate: notNegative },
    balance: {
      ...money,
      help: "The total of the unpaid orders.",
      compute(customer) {
        const unpaid = customer.details(orders).filter((order) => order.get("status") !== "Paid");
        return decimal.sum(unpaid.map((order) => order.get("total")));
      },
    },
  },
});

const productModel = defineModel({
  table: products,
  search: ["name", "code"],
  columns: { price: { ...money, validate: notNegative }, image: { type: "image" } },
});

const lineModel = defineModel({
  table: lines,
  label: "Lines",
  describe: "{product_id}",
  columns: {
    product_id: { lookup: { where: { discontinued: false } } },
    quantity: { default: 1, validate: (quantity) => quantity < 1 && "Order at least one." },
    price: { ...money, validate: notNegative },
    discount: { ...percentage, default: "0" },
    amount: {
      ...money,
      // A field is undefined until it is filled in, and while its text does not parse.
      compute: (line) => amountOf(line.get("price") ?? "0", line.get("quantity") ?? 0, line.get("discount") ?? "0"),
    },
  },
  // The price is copied, not looked up, so that a new price list leaves old orders as they were.
  hooks: {
    choose: (line, { chosen }) => isRowOf(chosen, products) && line.set("price", chosen.get("price")),
  },
});

export function isOverLimit(customer: RowReader<Customer>): boolean {
  return decimal.compare(customer.get("balance"), customer.get("credit_limit") ?? 0) > 0;
}

/** A warning lets the save go ahead once the person has confirmed it. */
function withinCreditLimit(order: RowReader<Order>) {
  const customer = order.lookup<Customer>("customer_id");
  if (!customer || order.get("status") === "Paid" || !isOverLimit(customer)) return undefined;
  const [balance, limit] = [customer.text("balance"), customer.text("credit_limit")];
  const message = `${customer.get("name")} would owe ${balance}, over its credit limit of ${limit}.`;
  return { severity: "warning", column: "customer_id", message } as const;
}

const orderModel = defineModel({
  table: orders,
  describe: "{id}",
  columns: {
    id: { label: "No." },
    date: { default: today, format: { dateStyle: "medium" } },
    status: { default: "Open" },
    tax_rate: { ...percentage, label: "VAT rate", default: "0.2" },
    subtotal: {
      ...money,
      compute: (order) => decimal.sum(order.details(lines).map((line) => line.get("amount"))),
    },
    tax: { ...money, label: "VAT", compute: (order) => taxOn(order.get("subtotal"), order.get("tax_rate") ?? "0") },
    total: { ...money, compute: (order) => decimal.add(order.get("subtotal"), order.get("tax")) },
  },
  validate: [(order) => order.details(lines).length === 0 && "Add at least one line.", withinCreditLimit],
  hooks: { delete: (order, { veto }) => order.get("status") === "Paid" && veto("A paid order cannot be deleted.") },
});

export const models = [customerModel, productModel, lineModel, orderModel];
