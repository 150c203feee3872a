import { block, defineReport } from "@rowbound/core";
import { firstOfMonth, today } from "./calendar.ts";
import { lines, orders } from "./tables.ts";

export const invoice = defineReport({
  table: orders,
  title: "Invoice {id}",
  header: [
    block.group(
      "",
      [
        block.heading("Invoice {id}", { level: 1 }),
        block.text("Fernhollow Pottery\n4 Kiln Lane, Kilkenny\naccounts@fernhollow.example", { align: "end" }),
      ],
      { direction: "horizontal" },
    ),
  ],
  layout: [
    block.group(
      "",
      [
        block.group("Bill to", [block.text("{customer_id}\n{customer_id.street}\n{customer_id.city}")]),
        block.fields(["date", "status"], { align: "end" }),
      ],
      { direction: "horizontal" },
    ),
    block.detail(lines, [
      block.table([
        { column: "product_id.image", label: "", width: 16 },
        "product_id",
        "quantity",
        "price",
        "discount",
        "amount",
      ]),
    ]),
    block.fields(["subtotal", "tax_rate", "tax", { column: "total", style: { bold: true } }], { align: "end" }),
    block.text("{notes}"),
  ],
  footer: [block.text("Payment is due within 30 days. Thank you for your order.", { style: { tone: "muted" } })],
});

export const sales = defineReport({
  table: orders,
  title: "Sales",
  parameters: {
    from: { column: "date", test: "ge", default: () => firstOfMonth(today(), -11) },
    until: { column: "date", test: "le" },
    customer: { column: "customer_id" },
  },
  layout: [
    block.lineChart("Sales by month, before VAT", { by: "date", period: "month", total: { sum: "subtotal" } }),
    block.detail(lines, [
      block.barChart("Sales by product", {
        by: "product_id",
        total: { sum: "amount" },
        orderBy: { sum: "amount" },
        direction: "desc",
      }),
    ]),
    block.table(
      [
        "customer_id",
        { label: "Orders", total: "count" },
        { column: "subtotal", total: "sum" },
        { column: "tax", total: "sum" },
        { column: "total", total: "sum" },
      ],
      {
        label: "Sales by customer",
        groups: [{ by: "customer_id", orderBy: { sum: "total" }, direction: "desc" }],
        summary: true,
      },
    ),
  ],
});
