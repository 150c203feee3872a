import { createForm, defineModel, detail, grid, gridPlugin, gridProps, group, splitter, tabs } from "@rowbound/core";
import { scenario, sees } from "../../scenarios/stage.ts";
import type { GridUi } from "../ui.ts";
import { onSales } from "./sales.ts";

const plugins = [gridPlugin()];

export const inForms = [
  scenario<GridUi>("a form beside a grid follows its selection, and its detail is a grid too", async ({ shop }) => {
    const lines = detail("lines", { props: gridProps({ totals: { quantity: "sum" } }) });
    const layout = [splitter(grid({ columns: ["id", "billing_city"] }), group("", ["total", lines]))];
    const { ui, stored } = await shop({ table: "orders", layout }, { plugins });
    await sees(ui.grid("Lines").read(), {
      rows: [
        ["Anvil", "1"],
        ["Bolt", "20"],
      ],
      totals: ["", "21"],
    });
    await ui.grid("Orders").click(1, "Billing city");
    await sees(ui.field("Total"), { text: "-12.00" });
    await ui.grid("Lines").click(1, "Product");
    await ui.grid("Lines").paste("Bolt\t4");
    await sees(ui.grid("Lines").read(), {
      rows: [
        ["Chisel", "3"],
        ["Bolt", "4"],
      ],
      totals: ["", "7"],
    });
    await ui.press("Next");
    await sees(ui.grid("Orders").read(), { active: [2, "Billing city"] });
    await ui.press("Save");
    await sees((await stored("lines", "order_id", "product_id", "quantity")).at(-1), [2, 2, 4]);
  }),

  scenario<GridUi>("a failed save keeps the focus on the side that was worked in", async ({ shop }) => {
    const layout = [splitter(grid({ columns: ["billing_city", "total"] }), group("", ["billing_city", "total"]))];
    const { ui } = await shop({ table: "orders", layout }, { plugins });
    await ui.fill("Total", "lots");
    await ui.fill("Billing city", "Lund");
    await ui.press("Save");
    await sees(ui.field("Total"), { focused: true });
    await ui.grid("Orders").click(0, "Billing city");
    await ui.press("Save");
    await sees(ui.grid("Orders").read(), { active: [0, "Total"] });
    await sees(ui.field("Total"), { focused: false });
  }),

  scenario<GridUi>("a detail does not repeat the label of its tab", async ({ shop }) => {
    const layout = [tabs([group("Lines", [detail("lines")]), group("Again", [detail("lines")])])];
    const { ui } = await shop({ table: "orders", layout, actions: [] }, { plugins });
    await sees(ui.texts(), ["2 rows"]);
    await ui.press("Again");
    await sees(ui.texts(), ["Lines", "2 rows"]);
  }),

  scenario<GridUi>(
    "rows that a hook keeps from deletion are asked about only with one that may go",
    async ({ shop }) => {
      const model = defineModel({
        table: "orders",
        hooks: { delete: (order, { veto }) => order.get("billing_city") !== "Bergen" && veto("It has been sent.") },
      });
      const { ui } = await shop({ table: "orders", layout: [grid()] }, { plugins, models: [model] });
      const orders = ui.grid("Orders");
      await orders.click(0, "Total");
      await orders.click(1, "Total", { shift: true });
      await ui.key("Control+Delete");
      await sees([await ui.dialog(), await ui.status()], [undefined, "It has been sent."]);
      await orders.click(2, "Total", { shift: true });
      await ui.key("Control+Delete");
      await ui.press("Delete");
      await sees(orders.read(), { gutter: ["clean", "clean", "deleted"] });
      await sees(ui.status(), "It has been sent.");
    },
  ),

  scenario<GridUi>("two grids show different columns of one datasource", async ({ shop }) => {
    const layout = [
      grid({ label: "Cities", columns: ["billing_city"], maxRows: 5, search: false }),
      grid({ label: "Money", columns: ["total", "billing_city"], maxRows: 5, search: false }),
    ];
    const { ui } = await shop({ table: "orders", layout }, { plugins });
    await ui.grid("Money").click(-1, "Total");
    await ui.grid("Cities").fill(0, "Billing city", "Lund");
    await sees(ui.grid("Money").read(), {
      rows: [
        ["-12.00", "Lund"],
        ["0.00", "Bergen"],
        ["1,234.50", "Oslo"],
      ],
    });
  }),

  scenario<GridUi>("a lookup's dialog picks from a grid, by Enter and by a double click", async ({ shop }) => {
    const { ui } = await shop({ table: "orders", layout: ["customer_id"] }, { plugins });
    await ui.press("Browse Customer");
    await ui.type("Search", "books");
    await ui.key("ArrowDown");
    await ui.key("ArrowDown");
    await ui.key("Enter");
    await sees(ui.field("Customer"), { text: "Cedar Books" });
    await ui.press("Browse Customer");
    await ui.grid().doubleClick(1, "Name");
    await sees(ui.field("Customer"), { text: "Birch Books" });
  }),

  scenario<GridUi>("a list in a form with no database is a grid", async ({ show }) => {
    const form = createForm({
      values: {
        items: [
          { name: "Tea", cups: 2 },
          { name: "Milk", cups: 1 },
        ],
      },
      plugins,
    });
    const ui = await show(form);
    await ui.grid().fill(2, "Name", "Juice");
    await ui.grid().click(-1, "Cups");
    await sees(
      (await ui.grid().read()).rows.map(([name]) => name),
      ["Milk", "Tea", "Juice"],
    );
  }),

  onSales("a row, and the row that it refers to, open in their forms", async (open) => {
    const { ui, grid, column } = await open();
    await grid.openMenu(1, "Client");
    await ui.press("Open Client");
    await ui.fill("Name", "Aspen");
    await ui.press("Close");
    await ui.key("Alt+Enter");
    await ui.fill("City", "Voss");
    await ui.press("Close");
    await sees([(await column("Client"))[1], (await column("City"))[1]], ["Aspen", "Voss"]);
  }),

  onSales("a grid to pick from edits nothing", async (open) => {
    const picked: unknown[] = [];
    const { ui, grid, form } = await open({ onPick: (row) => picked.push(row.get("id")) });
    await grid.doubleClick(2, "City");
    await ui.key("ArrowUp");
    await ui.key("Delete");
    await grid.paste("x");
    await ui.key("Enter");
    await sees([picked, form.source.state.dirty], [[3, 2], false]);
  }),
];
