// Generated sales, in tables that are named as Chinook's are, and two reports that run on either.
import { block, decimal, defineReport, defineTable, type RowReader } from "@rowbound/core";

const id = { type: "integer", generated: "identity" } as const;
const money = { type: "decimal", precision: 10, scale: 2 } as const;
const optional = { type: "text", nullable: true } as const;
const COUNTRIES = ["Norway", "Austria", "Portugal", "Norway", "Chile", "Austria", "Norway"];
const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));

export const amountOf = (cents: number): string => (cents / 100).toFixed(2);

/** Beside the tables it gives each invoice's country and total in whole cents, to check reports against. */
export function musicShop(invoiceCount: number) {
  const prices = times(40, (track) => 99 + (track % 7) * 110);
  const sales = times(invoiceCount, (index) => {
    const lines = times(1 + (index % 9), (line) => ({ track: (index * 3 + line) % 40, quantity: 1 + (line % 3) }));
    const cents = lines.reduce((sum, { track, quantity }) => sum + (prices[track] ?? 0) * quantity, 0);
    return { customer: index % 21, country: COUNTRIES[index % 7] ?? "", lines, cents };
  });
  const customers = defineTable({
    name: "Customer",
    columns: { CustomerId: id, Name: "text", Company: optional, Email: "text" },
    rows: times(21, (at) => ({ Name: `Listener ${at + 1}`, Email: `listener${at + 1}@example.com` })),
  });
  const albums = defineTable({
    name: "Album",
    columns: { AlbumId: id, Title: "text" },
    rows: times(5, (at) => ({ Title: `Études, book ${at + 1}` })),
  });
  const tracks = defineTable({
    name: "Track",
    columns: { TrackId: id, Name: "text", AlbumId: "integer" },
    foreignKeys: [{ columns: ["AlbumId"], table: albums }],
    rows: times(40, (at) => ({ Name: `Étude no. ${at + 1}`, AlbumId: 1 + (at % 5) })),
  });
  const invoices = defineTable({
    name: "Invoice",
    columns: {
      InvoiceId: id,
      CustomerId: "integer",
      InvoiceDate: "datetime",
      BillingAddress: optional,
      BillingCity: "text",
      BillingPostalCode: optional,
      BillingCountry: "text",
      Total: money,
    },
    foreignKeys: [{ columns: ["CustomerId"], table: customers }],
    rows: sales.map(({ customer, country, cents }, index) => ({
      CustomerId: customer + 1,
      InvoiceDate: new Date(Date.UTC(2025, 0, 1 + index * 3, 15)).toISOString().slice(0, 19),
      BillingAddress: `${customer + 1} Harbour Road`,
      BillingCity: `Town ${1 + (customer % 3)}`,
      BillingPostalCode: `0${100 + customer}`,
      BillingCountry: country,
      Total: amountOf(cents),
    })),
  });
  const lines = defineTable({
    name: "InvoiceLine",
    columns: { InvoiceLineId: id, InvoiceId: "integer", TrackId: "integer", UnitPrice: money, Quantity: "integer" },
    foreignKeys: [
      { columns: ["InvoiceId"], table: invoices },
      { columns: ["TrackId"], table: tracks },
    ],
    rows: sales.flatMap((sale, index) =>
      sale.lines.map(({ track, quantity }) => ({
        InvoiceId: index + 1,
        TrackId: track + 1,
        UnitPrice: amountOf(prices[track] ?? 0),
        Quantity: quantity,
      })),
    ),
  });
  const totalOf = (country?: string) =>
    amountOf(sales.reduce((sum, sale) => sum + ((country ?? sale.country) === sale.country ? sale.cents : 0), 0));
  return { tables: [customers, albums, tracks, invoices, lines], sales, totalOf };
}

const dollars = { currency: "USD" };

export const salesByCountry = defineReport({
  table: "Invoice",
  title: "Sales by country",
  parameters: {
    from: { column: "InvoiceDate", test: "ge" },
    until: { column: "InvoiceDate", test: "le" },
    customer: { column: "CustomerId" },
  },
  orderBy: ["InvoiceDate"],
  page: {
    size: "A4",
    header: { start: "{title()}", end: "{today()}", first: false },
    footer: { center: "Page {page()} of {pages()}" },
  },
  fields: { Total: { format: dollars }, InvoiceDate: { label: "Date", type: "date", format: { dateStyle: "medium" } } },
  layout: [
    block.barChart("The ten largest markets", {
      by: "BillingCountry",
      total: { sum: "Total" },
      orderBy: { sum: "Total" },
      direction: "desc",
      limit: 10,
    }),
    block.lineChart("Sales by quarter", { by: "InvoiceDate", period: "quarter", total: { sum: "Total" } }),
    block.table(
      [
        { column: "InvoiceId", label: "Invoice", align: "start", width: 20 },
        "InvoiceDate",
        "CustomerId",
        { column: "BillingCity", label: "City" },
        { column: "Total", total: "sum", style: (row) => ({ bold: Number(row.get("Total")) >= 20 }) },
      ],
      {
        groups: [{ by: "BillingCountry", footer: "{BillingCountry}, {count()} invoices" }],
        footer: "All countries, {count()} invoices",
      },
    ),
  ],
});

const amount = {
  label: "Amount",
  format: dollars,
  compute: (line: RowReader) => decimal.multiply(String(line.get("UnitPrice")), String(line.get("Quantity"))),
};

export function invoiceReport(logo?: Uint8Array) {
  const address =
    "{CustomerId}\n{CustomerId.Company}\n{BillingAddress}\n{BillingPostalCode} {BillingCity}\n{BillingCountry}";
  const facts = block.fields(
    [
      { column: "InvoiceId", label: "Invoice number" },
      { column: "InvoiceDate", label: "Date", type: "date", format: { dateStyle: "long" } },
      "CustomerId.Email",
    ],
    { align: "end" },
  );
  const lines = block.detail("InvoiceLine", [
    block.table(
      [
        "TrackId",
        "TrackId.AlbumId",
        "Quantity",
        { column: "UnitPrice", format: dollars, width: 22 },
        { ...amount, total: "sum", width: 22 },
      ],
      { footer: "Total due" },
    ),
  ]);
  const letterhead = [
    block.heading("Invoice", { level: 1 }),
    ...(logo ? [block.image("Music shop", logo, { height: 9, align: "end" })] : []),
  ];
  return defineReport({
    table: "Invoice",
    title: "Invoice {InvoiceId}",
    parameters: { invoice: { column: "InvoiceId" } },
    page: { size: "A4" },
    header: [],
    layout: [
      block.each(
        [
          block.group("", letterhead, { direction: "horizontal" }),
          block.group("", [block.group("Billed to", [block.text(address)]), facts], { direction: "horizontal" }),
          lines,
          block.text("Thank you for your order. Please quote invoice {InvoiceId} with your payment.", {
            style: { tone: "muted" },
          }),
        ],
        { newPage: true },
      ),
    ],
  });
}
