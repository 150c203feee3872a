import { block, connect, decimal, defineModel, defineReport, findBlocks, gt, memory, runReport } from "@rowbound/core";
import { reportLines } from "@rowbound/render-headless/reports";
import { describe, expect, test } from "vitest";
import { drivers, memoryDriver } from "../../../../test/support/drivers.ts";
import { amountOf, invoiceReport, musicShop, salesByCountry } from "../../../../test/support/reports/music-shop.ts";
import { openDatabase, openShop } from "../../../../test/support/shop.ts";

async function linesOf(db, layout, definition = {}, options = {}) {
  const plain = { table: "orders", header: [], layout, ...definition };
  return reportLines(await runReport(db, defineReport(plain), options));
}

describe.each(drivers)("on $name", (driver) => {
  test("groups have exact subtotals, and invoices their own lines", async () => {
    const shop = musicShop(30);
    const { db } = await openDatabase(driver, shop.tables);
    const [table] = findBlocks(await runReport(db, salesByCountry), "table");
    expect(table.groups.map(({ header, totals }) => [header, totals[4].value])).toEqual(
      ["Austria", "Chile", "Norway", "Portugal"].map((country) => [country, shop.totalOf(country)]),
    );
    expect(table.totals[4].value).toBe(shop.totalOf());
    const invoices = findBlocks(await runReport(db, invoiceReport()), "table");
    expect(invoices.map(({ count, totals }) => [count, totals[4].value])).toEqual(
      shop.sales.map(({ lines, cents }) => [lines.length, amountOf(cents)]),
    );
  });

  test("a day as a parameter takes in the whole of that day", async () => {
    const { db } = await openDatabase(driver, musicShop(5).tables);
    const report = await runReport(db, salesByCountry, { parameters: { from: "2025-01-04", until: "2025-01-07" } });
    expect(report.count).toBe(2);
    expect(reportLines(report)[1]).toMatch(/^From: 0?1\/0?4\/2025 · Until: 0?1\/0?7\/2025 · /);
  });
});

test("nested groups have their headers and subtotals, in the order asked for", async () => {
  const { db } = await openShop(memoryDriver);
  const groups = [
    { by: "order_id.customer_id", orderBy: { sum: "price" }, direction: "asc" },
    { by: "order_id.city", header: "In {order_id.city}", footer: "{count()} lines, from {min(price)}" },
  ];
  const columns = ["product_id", { column: "quantity", total: "avg" }, { column: "price", total: "sum" }];
  expect(await linesOf(db, [block.table(columns, { groups })], { table: "lines" })).toEqual([
    "Product | Quantity | Price",
    "Birch Books",
    "In Malmö",
    "Chisel | 1 | 12.50",
    "1 lines, from 12.50 | 1.00 | 12.50",
    "Total for Birch Books | 1.00 | 12.50",
    "Alder Tools",
    "In Oslo",
    "Anvil | 1 | 100.00",
    "Bolt | 2 | 0.10",
    "2 lines, from 0.10 | 1.50 | 100.10",
    "Total for Alder Tools | 1.50 | 100.10",
    "Total | 1.33 | 112.60",
  ]);
});

test("a summary has one line for each group, and a field can be a share of a total", async () => {
  const { db } = await openShop(memoryDriver);
  const share = {
    label: "Share",
    total: "sum",
    format: { percent: true, digits: 1 },
    compute: (row, scope) => decimal.divide(row.get("total"), (scope.parent ?? scope).total({ sum: "total" })),
  };
  const columns = ["customer_id", { label: "Orders", total: "count" }, share];
  expect(await linesOf(db, [block.table(columns, { groups: ["customer_id"], summary: true })])).toEqual([
    "Customer | Orders | Share",
    "Alder Tools | 2 | 88.9%",
    "Birch Books | 1 | 11.1%",
    "Total | 3 | 100.0%",
  ]);
});

test("sub-reports nest under a table's rows, with their own filter and order", async () => {
  const { db } = await openShop(memoryDriver);
  const parcels = block.detail("parcels", [block.text("Parcel {code}")]);
  const options = { orderBy: ["-product_id"], filter: (line) => line.get("product_id") !== 3 };
  const lines = block.detail("lines", [block.each([block.text("{quantity} × {product_id}"), parcels])], options);
  expect(await linesOf(db, [block.table(["city"], { below: [lines] })])).toEqual([
    "City",
    "Oslo",
    "2 × Bolt",
    "1 × Anvil",
    "Parcel P-1",
    "Malmö",
    "Bergen",
  ]);
});

test("queries do not multiply with the rows, and nor does the work for each row", async () => {
  const cost = async (count) => {
    const { db, called } = await openDatabase(memoryDriver, musicShop(count).tables);
    let computed = 0;
    const weight = { total: "sum", compute: (row) => ++computed && row.lookup("CustomerId").get("CustomerId") };
    const share = { compute: (_, scope) => scope.total({ sum: weight }) };
    const { layout } = invoiceReport();
    await runReport(db, {
      table: "Invoice",
      layout: [...layout, block.table([weight, share], { groups: ["BillingCity"] })],
    });
    return { queries: called("select").length, computed };
  };
  const [few, many] = [await cost(21), await cost(147)];
  expect(few.queries).toBe(5);
  expect(many.queries).toBeLessThanOrEqual(6);
  expect(many.computed).toBe(few.computed * 7);
});

test("totals are exact where floats would not be, and say what they leave out", async () => {
  const rows = [0.1, 0.2, Number.POSITIVE_INFINITY].map((ratio, id) => ({ id, ratio, big: 2n ** 62n + 1n }));
  const db = await connect(memory({ rows }), { locale: "en-US" });
  const totals = [
    { column: "ratio", total: "sum" },
    { column: "big", total: "sum" },
  ];
  const report = await runReport(db, { table: "rows", layout: [block.fields(totals)] });
  expect(findBlocks(report, "fields")[0].fields.map(({ value }) => value)).toEqual([0.3, 3n * (2n ** 62n + 1n)]);
  expect(reportLines(report).at(-1)).toBe("The totals of Ratio leave out values that cannot be read.");
});

test("NULL is a group of its own, and comes last", async () => {
  const rows = [null, "null", "b", "Ä", null].map((name, id) => ({ id, name }));
  const db = await connect(memory({ rows }), { locale: "de-DE" });
  const layout = [block.each([block.text("{name}:{count()}")], { by: "name" })];
  expect(await linesOf(db, layout, { table: "rows" })).toEqual(["Ä:1", "b:1", "null:1", ":2"]);
});

test("styles follow the row, the value and the total", async () => {
  const { db } = await openShop(memoryDriver);
  const total = {
    column: "total",
    total: "sum",
    style: (row) => (row.get("total") === "0.00" ? { tone: "muted" } : undefined),
    totalStyle: (sum) => ({ bold: Number(sum) > 100 }),
  };
  const rowStyle = (row) => ({ italic: row.lookup("customer_id").get("country") === "SE" });
  const [table] = findBlocks(
    await runReport(db, { table: "orders", layout: [block.table([total], { rowStyle })] }),
    "table",
  );
  expect(table.rows.map(({ cells }) => cells[0].style?.tone)).toEqual([undefined, undefined, "muted"]);
  expect(table.rows.map(({ style }) => style.italic)).toEqual([false, true, false]);
  expect(table.totals[0].style).toEqual({ bold: true });
});

test("a line chart keeps a place for an empty month, in the database's time zone", async () => {
  const times = ["2026-01-31T23:30:00Z", "2026-04-10T00:00:00Z"];
  const models = [defineModel({ table: "rows", columns: { at: { type: "instant" } } })];
  const rows = times.map((at, id) => ({ id, at: new Date(at), amount: 120 - id * 150 }));
  const db = await connect(memory({ rows }), { locale: "en-US", timeZone: "Europe/Oslo", models });
  const layout = [block.lineChart("Sales", { by: "at", period: "month", total: { sum: "amount" } })];
  const definition = { table: "rows", layout, parameters: { day: { column: "at" } } };
  const [chart] = findBlocks(await runReport(db, definition), "chart");
  expect(chart.points.map(({ label, value }) => [label, value])).toEqual([
    ["Feb 2026", 120],
    ["Mar 2026", 0],
    ["Apr 2026", -30],
  ]);
  expect(chart.ticks.map(({ value }) => value)).toEqual([-50, 0, 50, 100, 150]);
  expect((await runReport(db, definition, { parameters: { day: "2026-02-01" } })).count).toBe(1);
  expect((await runReport(db, definition, { parameters: { day: "2026-01-31" } })).count).toBe(0);
});

test("the bars past the limit make one, or are left out", async () => {
  const { db } = await openShop(memoryDriver);
  const chart = block.barChart("Sales", { by: "city", total: { sum: "total" }, direction: "desc", limit: 1 });
  expect(await linesOf(db, [chart])).toEqual(["Sales", "Oslo: 100.20; Others: 12.50"]);
  expect(await linesOf(db, [{ ...chart, others: false }])).toEqual(["Sales", "Oslo: 100.20"]);
  // Neither nothing nor a single group is worth the name.
  for (const limit of [2, 3]) expect(String(await linesOf(db, [{ ...chart, limit }]))).not.toContain("Others");
});

test("a query takes the parameters, and its table gives it labels and details", async () => {
  const { db } = await openShop(drivers.find(({ name }) => /sqlite/i.test(name)));
  const definition = {
    parameters: { city: { default: "Malmö" } },
    query: ({ city }) => ({ sql: "select id, customer_id from orders where city = ?", params: [city] }),
  };
  const layout = [block.text("{customer_id} in {@city}"), block.detail("lines", [block.text("{sum(price)}")])];
  expect(await linesOf(db, layout, definition)).toEqual(["Birch Books in Malmö", "12.50"]);
  expect(await linesOf(db, layout, definition, { parameters: { city: "Oslo" } })).toEqual([
    "Alder Tools in Oslo",
    "100.10",
  ]);
});

test("a datasource is reported on with its pending changes, and stays open", async () => {
  const { db } = await openShop(memoryDriver);
  const orders = await db.open("orders");
  const [first, second] = await orders.rows(0, 2);
  first.set("total", "1.00");
  second.delete();
  orders.insert({ customer_id: 3, total: "2.00" });
  const report = await runReport(orders, { header: [], layout: [block.text("{count()}: {sum(total)}")] });
  expect(reportLines(report)).toEqual(["3: 3.00"]);
  expect(await orders.rows(0, 1)).toEqual([first]);
});

test("foreign keys to rows that are not saved yet read, and group, as those rows", async () => {
  const { db } = await openShop(memoryDriver);
  const orders = await db.open("orders", { where: gt("id", 9) });
  const customers = await orders.include("customers");
  for (const name of ["Dogwood", "Elm"]) orders.insert().field("customer_id").lookup.choose(customers.insert({ name }));
  const layout = [block.each([block.text("{customer_id}: {count()}")], { by: "customer_id" })];
  expect(reportLines(await runReport(orders, { header: [], layout }))).toEqual(["Dogwood: 1", "Elm: 1"]);
  const each = [block.each([block.text("{customer_id}, {customer_id.name}")])];
  expect(reportLines(await runReport(orders, { header: [], layout: each }))).toEqual(["Dogwood, Dogwood", "Elm, Elm"]);
});

test("with no rows, a table says so and totals nothing", async () => {
  const { db } = await openShop(memoryDriver);
  const columns = ["city", { column: "total", total: "sum" }, { column: "id", total: "max" }];
  const layout = [block.text("Dear {customer_id}"), block.table(columns, { groups: ["city"] })];
  expect(await linesOf(db, layout, { where: gt("id", 9) })).toEqual([
    "City | Total | ID",
    "No rows",
    "Total | 0.00 | ",
  ]);
});

test.each([
  ["unknown-column", /did you mean `total`/, { layout: [block.text("{totl}")] }],
  ["unknown-column", /`titel` in products/, { layout: [block.detail("lines", [block.table(["product_id.titel"])])] }],
  ["unknown-column", /`cty`/, { parameters: { city: { column: "cty" } } }],
  ["unknown-parameter", /`from`/, { layout: [block.text("{@from}")] }],
  ["missing-parameter", /`city`/, { parameters: { city: { required: true } } }],
  ["invalid-parameter", /`id` cannot be `x`/, { parameters: { id: { column: "id", default: "x" } } }],
  ["invalid-report", /sum of city/, { layout: [block.table([{ column: "city", total: "sum" }])] }],
  ["invalid-report", /holds no dates/, { layout: [block.each([], { by: "city", period: "year" })] }],
  ["invalid-report", /numbers of pages/, { footer: [block.text("{page()}")] }],
  ["invalid-report", /no paper named `B9`/, { page: { size: "B9" } }],
  ["invalid-report", /no block/, { layout: ["city"] }],
])("a mistake is %s, %s, though there are no rows", async (code, words, definition) => {
  const { db } = await openShop(memoryDriver);
  const failure = await runReport(db, { table: "orders", where: gt("id", 9), ...definition }).catch((error) => error);
  expect([failure.code, failure.message]).toEqual([code, expect.stringMatching(words)]);
});

test("a report fails whole, and not with gaps, when a read or a function fails", async () => {
  const { db, intercept } = await openShop(memoryDriver);
  const fails = () => {
    throw new Error("broken rule");
  };
  await expect(linesOf(db, [block.text(fails)])).rejects.toThrow("broken rule");
  await expect(linesOf(db, [], { maxRows: 2 })).rejects.toThrow("A report can have at most 2 rows.");
  intercept("select", (real, { from }) => (from.name === "customers" ? Promise.reject(new Error("gone")) : real()));
  await expect(linesOf(db, [block.table(["customer_id"])])).rejects.toThrow("gone");
});

test("a computed field with no type is compared and aligned as the numbers that it gives", async () => {
  const { db } = await openShop(memoryDriver);
  const columns = [
    { label: "Days", total: "max", compute: (order) => order.get("id") * 4 },
    { label: "Least", total: "min", compute: (order) => decimal.add(order.get("total"), "9") },
    { label: "Last", total: "max", compute: (order) => order.get("city") },
  ];
  const [table] = findBlocks(await runReport(db, { table: "orders", layout: [block.table(columns)] }), "table");
  expect(table.totals.map(({ text }) => text)).toEqual(["12", "9.00", "Oslo"]);
  expect(table.columns.map(({ align }) => align)).toEqual(["end", "start", "start"]);
});
