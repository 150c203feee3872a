import { defineForm, defineModel, detail, list } from "@rowbound/core";
import { refuses, scenario, sees } from "./stage.ts";

const REQUIRED = "A value is required.";

export const editing = [
  scenario("a generated form shows the first row with its lookup and its lines", async ({ shop }) => {
    const { ui } = await shop("orders");
    await sees(ui.title(), "Orders");
    await sees(ui.field("Customer"), { text: "Alder Tools", required: true });
    await sees(ui.field("Billing city"), { text: "Oslo", required: false, dirty: false, readOnly: false, issues: [] });
    await sees(ui.field("Total"), { text: "1,234.50" });
    await sees(ui.table("Lines"), {
      columns: ["Product", "Quantity"],
      rows: [
        ["Anvil", "1"],
        ["Bolt", "20"],
      ],
    });
  }),

  scenario("a new order with its lines is entered, partly undone and saved", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.press("New");
    await sees(ui.field("Customer"), { text: "", focused: true });
    await ui.pick("Customer", "ceda");
    await ui.fill("Billing city", "Tromsø");
    await ui.press("Add row");
    await ui.row("Lines", 0).pick("Product", "chi");
    await ui.row("Lines", 0).fill("Quantity", "2");
    await ui.press("Add row");
    await sees(ui.table("Lines"), { statuses: ["new", "new"] });
    await ui.press("Undo");
    await ui.press("Save");
    await sees(ui.status(), "Saved");
    await sees(ui.field("ID"), { text: "4" });
    await sees(ui.table("Lines"), { rows: [["Chisel", "2"]], statuses: ["clean"] });
    await sees((await stored("orders", "id", "customer_id", "billing_city", "total")).at(-1), [4, 3, "Tromsø", "0.00"]);
    await sees((await stored("lines", "order_id", "product_id", "quantity")).slice(3), [[4, 3, 2]]);
  }),

  scenario("the toolbar moves through the rows, and its buttons enable themselves", async ({ shop }) => {
    const { ui } = await shop("orders");
    const enabled = (...labels: string[]) => Promise.all(labels.map(async (label) => (await ui.button(label)).enabled));
    await sees(enabled("First", "Previous", "Next", "Last"), [false, false, true, true]);
    await sees(enabled("New", "Delete", "Undo", "Redo", "Save"), [true, true, false, false, false]);
    await refuses(ui.press("Save"), "a disabled button");
    await ui.press("Next");
    await sees(ui.within("Actions").texts(), ["2 of 3"]);
    await sees(ui.table("Lines"), { rows: [["Chisel", "3"]] });
    await ui.fill("Billing city", "Lund");
    await sees(ui.field("Billing city"), { dirty: true });
    await ui.press("Last");
    await sees(ui.field("Customer"), { text: "Depot 51" });
    await sees(enabled("Previous", "Next", "Undo", "Redo", "Save"), [true, false, true, false, true]);
    await ui.press("Undo");
    await sees(ui.field("Billing city"), { text: "Malmö", dirty: false });
    await ui.press("Redo");
    await sees(ui.field("Billing city"), { text: "Lund" });
  }),

  scenario("text that does not parse stays, blocks the save and gets the focus", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.fill("Total", "abc");
    await ui.fill("Billing city", "Bodø");
    await ui.press("Next");
    await ui.press("Save");
    const total = await ui.field("Total");
    await sees([total.text, total.issues.length, total.focused], ["abc", 1, true]);
    await sees(ui.field("Billing city"), { text: "Bodø" });
    await sees((await stored("orders", "billing_city"))[0], ["Oslo"]);
  }),

  scenario("a failed save goes to the line at fault, under another order", async ({ shop }) => {
    const { ui } = await shop("orders");
    await ui.row("Lines", 1).fill("Quantity", "");
    await ui.press("Last");
    await ui.press("Save");
    await sees(ui.field("Billing city"), { text: "Oslo" });
    await sees(ui.row("Lines", 1).field("Quantity"), { issues: [REQUIRED], focused: true });
    await sees(ui.status(), `Not saved. Quantity: ${REQUIRED}`);
  }),

  scenario("a deleted line stays in view until the save, and can be restored", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.row("Lines", 0).press("Delete row");
    await sees(ui.table("Lines"), { statuses: ["deleted", "clean"] });
    await sees(ui.row("Lines", 0).field("Quantity"), { readOnly: true });
    await ui.row("Lines", 0).press("Restore row");
    await ui.row("Lines", 1).press("Delete row");
    await ui.press("Save");
    await sees(ui.table("Lines"), { rows: [["Anvil", "1"]] });
    await sees(stored("lines", "id"), [[1], [3]]);
  }),

  scenario("a list pages, sorts, searches and chooses the form's row", async ({ shop }) => {
    const layout = [list({ columns: ["name", "city"], pageSize: 2, search: true }), "name"];
    const { ui } = await shop(defineForm({ table: "customers", layout }));
    await sees(ui.table("Customers"), {
      rows: [
        ["Alder Tools", "Oslo"],
        ["Birch Books", "Malmö"],
      ],
      current: 0,
    });
    await ui.press("Next page");
    await ui.row("Customers", 0).select();
    await sees(ui.field("Name"), { text: "Cedar Books" });
    await ui.key("ArrowUp");
    await sees(ui.table("Customers"), { current: 1 });
    await sees(ui.field("Name"), { text: "Birch Books" });
    await ui.type("Search", "books");
    await ui.sort("Customers", "Name");
    await ui.sort("Customers", "Name");
    await sees(ui.table("Customers"), {
      rows: [
        ["Cedar Books", ""],
        ["Birch Books", "Malmö"],
      ],
    });
    await ui.fill("Name", "Birch Maps");
    await sees(ui.table("Customers"), {
      rows: [
        ["Cedar Books", ""],
        ["Birch Maps", "Malmö"],
      ],
      statuses: ["clean", "changed"],
    });
  }),

  scenario("what the model or the form locks cannot be edited", async ({ shop }) => {
    const models = [defineModel({ table: "orders", columns: { total: { readOnly: true } } })];
    const layout = ["billing_city", "total", detail("lines", { readOnly: true })];
    const { ui } = await shop({ table: "orders", layout, fields: { billing_city: { readOnly: true } } }, { models });
    await sees(ui.field("Total"), { readOnly: true });
    await refuses(ui.fill("Billing city", "Lund"), "a read-only field");
    await sees(ui.row("Lines", 0).field("Quantity"), { readOnly: true });
    await sees(ui.has("Add row"), false);
  }),

  scenario("shortcuts save, undo, redo and add", async ({ shop }) => {
    const { ui, stored } = await shop("orders");
    await ui.type("Billing city", "Lund");
    await ui.key("Control+z");
    await sees(ui.field("Billing city"), { text: "Oslo" });
    await ui.key("Control+y");
    await ui.key("Control+s");
    await sees((await stored("orders", "billing_city"))[0], ["Lund"]);
    await ui.key("Alt+n");
    await sees(ui.within("Actions").texts(), ["4 of 4"]);
  }),
];
