/** How the rows look. These hold presentation only: the rules are in the models. */
import { defineForm, detail, field, gridProps, group, reportAction, tags } from "@rowbound/core";
import { isOverLimit } from "./models.ts";
import { invoice } from "./reports.ts";
import { customers, lines, type Order, orders, products, productTags } from "./tables.ts";

const IN_A_ROW = { direction: "horizontal" } as const;
const STATUS_TONES = { Open: "warning", Shipped: undefined, Paid: "positive" } as const;
const FIGURES = ["quantity", "price", "discount", "amount"] as const;
/** Narrow enough to show whole beside the list on a laptop. */
const LINE_COLUMNS = ["product_id", ...FIGURES.map((column) => ({ column, width: column === "amount" ? 108 : 92 }))];

/** An order gets its number when it is saved. */
const printInvoice = reportAction<Order>("Invoice", invoice, { enabled: (order) => !order.isNew });

export const orderForm = defineForm({
  table: orders,
  title: (order) => (order.isNew ? "New order" : `Order ${order.get("id")}`),
  orderBy: ["-id"],
  layout: [
    "customer_id",
    group("", ["date", "status", "tax_rate"], IN_A_ROW),
    detail(lines, { label: "Lines", columns: ["product_id", ...FIGURES], props: gridProps({ columns: LINE_COLUMNS }) }),
    group("", ["subtotal", "tax", field("total", { style: { bold: true } })], IN_A_ROW),
    field("notes", { placeholder: "Printed on the invoice" }),
  ],
  fields: { status: { style: (order) => ({ tone: STATUS_TONES[order.get("status")] }) } },
  actions: ["previous", "position", "next", "new", "delete", printInvoice, "undo", "redo", "save"],
});

export const customerForm = defineForm({
  table: customers,
  title: (customer) => customer.get("name") ?? "New customer",
  orderBy: ["name"],
  layout: [
    group("", ["name", "email", "street", "city", "credit_limit", "balance"], { columns: 2 }),
    detail(orders, {
      columns: ["id", "date", "status", "total"],
      orderBy: ["-id"],
      readOnly: true,
      pageSize: 6,
      visible: (customer) => !customer.isNew,
    }),
    "notes",
  ],
  fields: { balance: { style: (customer) => (isOverLimit(customer) ? { tone: "negative", bold: true } : undefined) } },
});

export const productForm = defineForm({
  table: products,
  title: (product) => product.get("name") ?? "New product",
  orderBy: ["name"],
  layout: [
    field("image", { downscale: 640 }),
    group("", ["name", "code", "price"], IN_A_ROW),
    tags(productTags, { label: "Tags" }),
    "description",
    field("discontinued", { help: "It stays on old orders, and is not offered for new ones." }),
  ],
});

/** A small form on the same table. The same rules hold in it. */
export const briefOrderForm = defineForm({
  table: orders,
  title: "Order {id}",
  orderBy: ["-id"],
  layout: [
    field("customer_id", { buttons: [] }),
    detail(lines, { label: "Lines", columns: ["product_id", "quantity", "amount"] }),
    "total",
  ],
  actions: ["previous", "position", "next", "undo", "redo", "save"],
});
