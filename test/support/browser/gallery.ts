/** Forms that between them show every widget. */
import {
  type ConnectOptions,
  connect,
  defineModel,
  defineTable,
  type FormDefinition,
  memory,
  openForm,
} from "@rowbound/core";
import { onTestFinished } from "vitest";

const id = { type: "integer", generated: "identity" } as const;
const optional = <const T extends string>(type: T) => ({ type, nullable: true }) as const;
const money = { type: "decimal", precision: 10, scale: 2 } as const;

const PLACES = ["Alder", "Birch", "Cedar", "Harbour", "Meadow", "North", "Ridge", "Summit", "Valley", "Willow"];
const TRADES = ["Bakery", "Books", "Coffee", "Cycles", "Foods", "Tools"];

const customers = defineTable({
  name: "customers",
  columns: { id, name: "text", city: optional("text") },
  rows: PLACES.flatMap((place) => TRADES.map((trade) => ({ name: `${place} ${trade}`, city: "Oslo" }))),
});
const products = defineTable({
  name: "products",
  columns: { id, name: "text" },
  rows: [{ name: "Espresso beans, 1 kg" }, { name: "Filter papers" }, { name: "Hand grinder" }],
});
const labels = defineTable({
  name: "labels",
  columns: { id, name: "text" },
  rows: [{ name: "Wholesale" }, { name: "Gift" }, { name: "Fragile" }],
});
const orders = defineTable({
  name: "orders",
  columns: {
    id,
    customer_id: "integer",
    reference: optional("text"),
    placed: optional("date"),
    total: { ...money, nullable: true },
    discount: optional("float"),
    status: { type: "enum", choices: ["Draft", "Confirmed", "Shipped"], default: "Draft" },
    carrier: { type: "enum", choices: ["Post", "Courier", "Pickup"], default: "Post" },
    paid: { type: "boolean", default: false },
    insured: optional("boolean"),
    notes: optional("text"),
    email: optional("text"),
    website: optional("text"),
    door_code: optional("text"),
    opens: optional("time"),
    pickup: optional("datetime"),
    confirmed: optional("instant"),
    lead_time: optional("interval"),
    keywords: { type: "array", element: { type: "text" }, nullable: true },
    extras: optional("json"),
    contract: optional("bytes"),
    photo: optional("bytes"),
  },
  foreignKeys: [{ columns: ["customer_id"], table: customers }],
  rows: [
    {
      customer_id: 21,
      reference: "PO-20417",
      placed: "2026-03-14",
      total: "1284.50",
      discount: 0.05,
      status: "Confirmed",
      paid: true,
      notes: "Ring at the side door.\nDeliveries only before noon.",
      email: "orders@example.com",
      website: "https://example.com",
      door_code: "4711",
      opens: "08:30:00",
      pickup: "2026-03-16T09:00:00",
      confirmed: "2026-03-14T10:15:00Z",
      lead_time: "P2DT4H",
      keywords: ["spring", "repeat"],
      extras: { dock: 4, pallet: true },
      contract: new TextEncoder().encode("%PDF-1.7 a contract"),
    },
    { customer_id: 2, reference: "PO-20418", placed: "2026-03-15", total: "-42.00" },
    { customer_id: 45, reference: "PO-20431", placed: "2026-03-21", total: "318.00" },
  ],
});
const lines = defineTable({
  name: "lines",
  columns: { id, order_id: "integer", product_id: "integer", quantity: "integer", price: money },
  foreignKeys: [
    { columns: ["order_id"], table: orders, onDelete: "cascade" },
    { columns: ["product_id"], table: products },
  ],
  rows: [
    { order_id: 1, product_id: 1, quantity: 40, price: "24.50" },
    { order_id: 1, product_id: 2, quantity: 25, price: "3.90" },
    { order_id: 1, product_id: 3, quantity: 3, price: "69.00" },
  ],
});
const orderLabels = defineTable({
  name: "order_labels",
  columns: { order_id: "integer", label_id: "integer" },
  primaryKey: ["order_id", "label_id"],
  foreignKeys: [
    { columns: ["order_id"], table: orders, onDelete: "cascade" },
    { columns: ["label_id"], table: labels },
  ],
  rows: [
    { order_id: 1, label_id: 1 },
    { order_id: 1, label_id: 3 },
  ],
});

const orderRules = defineModel({
  table: "orders",
  columns: {
    total: { format: { currency: "EUR" } },
    discount: {
      format: { percent: true },
      validate: (share) => Number(share) > 0.5 && { message: "That is a large discount.", severity: "warning" },
    },
    contract: { type: "file" },
    photo: { type: "image" },
  },
});

const grid = (label: string, children: NonNullable<FormDefinition["layout"]>) =>
  ({ type: "group", label, columns: 3, children }) as const;

export const TABS = ["Order", "Delivery", "Files"];

const order: FormDefinition = {
  table: "orders",
  title: "Order {reference}",
  fields: {
    id: { label: "Number" },
    total: { style: (row) => (Number(row.get("total")) < 0 ? { tone: "negative" } : undefined) },
    carrier: { widget: "radio", span: 2 },
    notes: { widget: "longText", span: "full", help: "Printed on the delivery note." },
    email: { widget: "email" },
    website: { widget: "url" },
    door_code: { widget: "password" },
    extras: { span: "full" },
    photo: { downscale: 100 },
  },
  actions: [
    ...(["first", "previous", "position", "next", "last", "new", "delete", "undo", "redo"] as const),
    {
      type: "menu",
      label: "More",
      children: ["duplicate", "differences", { type: "menu", label: "Data", children: ["refresh", "reset"] }],
    },
    "save",
  ],
  layout: [
    {
      type: "splitter",
      position: 30,
      children: [
        { type: "list", label: "Orders", search: true, columns: ["reference", "total"] },
        {
          type: "tabs",
          children: [
            grid("Order", [
              { type: "field", column: "customer_id", span: 2 },
              ...["id", "reference", "placed", "status", "total", "discount", "paid"],
              { type: "tags", label: "Labels", junction: "order_labels", span: "full" },
              {
                type: "detail",
                label: "Lines",
                table: "lines",
                columns: ["product_id", "quantity", "price"],
                span: "full",
              },
            ]),
            grid("Delivery", [
              ...["carrier", "insured", "email", "website", "door_code", "notes"],
              { ...grid("Times", ["opens", "lead_time", "pickup", "confirmed"]), columns: 2, span: "full" },
            ]),
            {
              ...grid("Files", [
                ...["contract", "keywords", "photo"],
                {
                  type: "canvas",
                  label: "Discount bar",
                  width: 200,
                  height: 24,
                  paint: (surface, { row, width }) => surface.fillRect(0, 0, width * Number(row?.get("discount")), 24),
                },
                "extras",
                { type: "text", widget: "heading", text: "Summary", span: "full" },
                { type: "text", label: "Placed by", text: "{customer_id} on {placed}" },
                {
                  type: "action",
                  label: "Send a copy",
                  run: ({ form }) => form.dialogs.prompt("Address", { title: "Send a copy" }),
                },
              ]),
              columns: 2,
            },
          ],
        },
      ],
    },
  ],
};

/** An order with every widget, on a database of its own that lasts until the test ends. */
export async function openGallery(options: ConnectOptions = {}, changes: Partial<FormDefinition> = {}) {
  const driver = memory(customers, products, labels, orders, lines, orderLabels);
  const db = await connect(driver, { locale: "en-US", timeZone: "UTC", models: [orderRules], ...options });
  const form = await openForm(db, { ...order, ...changes });
  onTestFinished(() => {
    form.close();
    return db.close();
  });
  return { form, db, driver };
}

/** A PNG of one colour. */
export async function picture(width: number, height: number) {
  const canvas = new OffscreenCanvas(width, height);
  const surface = canvas.getContext("2d");
  if (surface) surface.fillStyle = "teal";
  surface?.fillRect(0, 0, width, height);
  const bytes = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  return { name: "photo.png", type: "image/png", bytes };
}
