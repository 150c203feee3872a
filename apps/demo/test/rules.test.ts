import { openForm } from "@rowbound/core";
import { drive, type HeadlessUi } from "@rowbound/render-headless";
import { describe, expect, test } from "vitest";
import { today } from "../src/shop/calendar.ts";
import { customerForm, orderForm, productForm } from "../src/shop/forms.ts";
import { orders } from "../src/shop/tables.ts";
import { connectSmallShop } from "./small-shop.ts";

/** The order form, on the open order. */
async function openOrders() {
  const db = await connectSmallShop();
  return { db, ui: drive(await openForm(db, orderForm)) };
}

async function addLine(ui: HeadlessUi, product: string, quantity: string) {
  await ui.within("Lines").press("Add row");
  await ui.row("Lines", -1).pick("Product", product);
  await ui.row("Lines", -1).fill("Quantity", quantity);
  return ui.row("Lines", -1);
}

const totals = (ui: HeadlessUi) => ["Subtotal", "VAT", "Total"].map((label) => ui.field(label).text);

describe("an order", () => {
  test("takes its prices from the products, and is saved with its totals", async () => {
    const { db, ui } = await openOrders();
    await ui.press("New");
    await ui.pick("Customer", "pip");
    await addLine(ui, "jug", "3");
    expect(ui.table("Lines").rows).toEqual([["Jug", "3", "€19.99", "0%", "€59.97"]]);

    await ui.press("Save");
    expect(ui.title()).toBe("Order 3");
    const stored = await (await db.open(orders)).get(3);
    expect(stored?.values).toMatchObject({ customer_id: 2, date: today(), status: "Open", total: "71.96" });
  });

  test("has totals that follow each keystroke, rounded to the cent, and follow an undo", async () => {
    const { ui } = await openOrders();
    const line = await addLine(ui, "jug", "3");
    await line.type("Discount", "12.5");
    expect(line.field("Amount").text).toBe("€52.47");
    expect(totals(ui)).toEqual(["€102.47", "€20.49", "€122.96"]);

    await ui.press("Undo");
    expect(totals(ui)).toEqual(["€109.97", "€21.99", "€131.96"]);
  });

  test("keeps its prices when the price list changes", async () => {
    const { db, ui } = await openOrders();
    const catalogue = drive(await openForm(db, productForm, { key: 1 }));
    await catalogue.fill("Price", "99");
    await catalogue.press("Save");

    await addLine(ui, "mug", "1");
    expect(ui.table("Lines").rows.map(([, , price]) => price)).toEqual(["€10.00", "€99.00"]);
  });

  test("is not offered a discontinued product", async () => {
    const { ui } = await openOrders();
    await ui.row("Lines", 0).type("Product", "u");
    expect(ui.row("Lines", 0).field("Product").options).toEqual(["Jug", "Mug"]);
  });

  test("needs a line", async () => {
    const { ui } = await openOrders();
    await ui.press("New");
    await ui.pick("Customer", "pip");
    await ui.press("Save");
    expect(ui.title()).toBe("New order");
    expect(ui.print()).toContain("Add at least one line.");
  });

  test.each([
    ["Quantity", "0", "Order at least one."],
    ["Price", "-1", "This cannot be negative."],
    ["Discount", "101", "Enter 0% to 100%."],
    ["Discount", "-5", "Enter 0% to 100%."],
  ])("refuses a line whose %s is %s", async (label, text, issue) => {
    const { ui } = await openOrders();
    await ui.row("Lines", 0).fill(label, text);
    expect(ui.row("Lines", 0).field(label).issues).toEqual([issue]);
  });

  test("cannot be deleted once it is paid", async () => {
    const { db } = await openOrders();
    const [paid, open] = await (await db.open(orders)).rows(0, 2);
    expect(paid?.delete()).toMatchObject({ ok: false });
    expect(open?.delete()).toMatchObject({ ok: true });
  });
});

describe("the credit limit", () => {
  test("counts the customer's other unpaid orders, and may be reached", async () => {
    const { ui } = await openOrders();
    await ui.press("New");
    await ui.pick("Customer", "osier");
    await ui.fill("VAT rate", "0");
    const line = await addLine(ui, "mug", "4");
    expect(ui.field("Customer").issues).toEqual([]);

    await line.fill("Quantity", "5");
    expect(ui.field("Customer").issues).toEqual(["Osier Café would owe €110.00, over its credit limit of €100.00."]);

    await ui.pick("Customer", "pip");
    expect(ui.field("Customer").issues).toEqual([]);
  });

  test("asks before a save, which then shows in the customer's balance", async () => {
    const { db, ui } = await openOrders();
    const customer = drive(await openForm(db, customerForm));
    await customer.idle();
    expect(customer.field("Balance").text).toBe("€60.00");

    await ui.row("Lines", 0).fill("Quantity", "10");
    await ui.press("Save");
    expect(ui.dialog()?.text).toContain("Osier Café would owe €120.00");
    await ui.press("Save anyway");

    await customer.idle();
    expect(customer.field("Balance")).toMatchObject({ text: "€120.00", tone: "negative" });
  });

  test("does not hold up an order that is paid", async () => {
    const { ui } = await openOrders();
    await ui.row("Lines", 0).fill("Quantity", "100");
    await ui.choose("Status", "Paid");
    await ui.press("Save");
    expect(ui.status()).toBe("Saved");
  });
});

test("a customer who is made from the order starts with the usual credit limit", async () => {
  const { ui } = await openOrders();
  await ui.press("New Customer");
  await ui.fill("Name", "Teasel Stores");
  await ui.fill("City", "Cork");
  await ui.press("OK");
  expect(ui.field("Customer").issues).toEqual([]);

  await ui.row("Lines", 0).fill("Quantity", "200");
  expect(ui.field("Customer").issues).toEqual([
    "Teasel Stores would owe €2,400.00, over its credit limit of €2,000.00.",
  ]);
});

test("a customer's email address must look like one", async () => {
  const ui = drive(await openForm(await connectSmallShop(), customerForm));
  await ui.fill("Email", "osier.example");
  expect(ui.field("Email").issues).toEqual(["Enter an address such as shop@example.com."]);
});
