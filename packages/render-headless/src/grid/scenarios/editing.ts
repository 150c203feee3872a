import { sees } from "../../scenarios/stage.ts";
import { onSales } from "./sales.ts";

export const editing = [
  onSales("a grid shows formatted values, and lookups by their labels", async (open) => {
    const { grid } = await open();
    const { columns, rows } = await grid.read();
    await sees(columns, ["ID", "Client", "City", "Amount", "Paid"]);
    await sees(rows.slice(0, 2), [
      ["1", "Cedar", "Oslo", "1,000.10", "No"],
      ["2", "Alder", "Bergen", "0.20", "Yes"],
    ]);
  }),

  onSales("typing replaces a cell, F2 amends it, and Escape takes an edit back", async (open) => {
    const { ui, grid, column } = await open();
    await grid.fill(0, "City", "Bodø");
    await sees(grid.read(), { active: [1, "City"], editing: false, gutter: ["changed", "clean", "clean", "clean"] });
    await sees(grid.cell(0, "City"), { text: "Bodø", dirty: true });
    await ui.key("F2");
    await grid.type("hus");
    await ui.key("Tab");
    await sees(grid.read(), { active: [1, "Amount"] });
    await grid.click(0, "City");
    await grid.type("Nowhere");
    await ui.key("Escape");
    await sees(column("City"), ["Bodø", "Bergenhus", "Oslo", "Tromsø"]);
    await sees(ui.button("Redo"), { enabled: false });
    await ui.key("Control+z");
    await sees(column("City"), ["Bodø", "Bergen", "Oslo", "Tromsø"]);
  }),

  onSales("the blank line adds a row, and Enter goes back to the column where Tab began", async (open, other) => {
    const { ui, grid } = await open();
    await grid.click(4, "Client");
    await grid.type("bir");
    await ui.key("Tab");
    await grid.type("Molde");
    await ui.key("Tab");
    await sees(grid.cell(4, "Amount"), { text: "0.00", tone: "muted" });
    await grid.type("7.5");
    await ui.key("Enter");
    await sees(grid.read(), { active: [5, "Client"], gutter: ["clean", "clean", "clean", "clean", "new"] });
    await grid.type("x");
    await ui.key("Escape");
    await ui.key("Escape");
    await sees(grid.read(), { active: [5, "Client"], editing: false });
    await ui.key("Control+s");
    await sees((await grid.read()).rows.slice(4), [["5", "Birch", "Molde", "7.50", "No"]]);
    await sees((await (await other.open("sales")).get(5))?.values, { client_id: 3, amount: "7.50" });
  }),

  onSales("a row that the blank line adds is one undo step with what was typed to add it", async (open) => {
    const { ui, grid, form, column } = await open();
    await grid.fill(4, "City", "Molde");
    await grid.fill(4, "Amount", "3");
    await ui.key("Control+z");
    await sees(grid.cell(4, "City"), { text: "Molde" });
    await ui.key("Control+z");
    await sees(form.source.state, { count: 4, dirty: false, canUndo: false });
    await ui.key("Control+y");
    await sees((await column("City")).slice(4), ["Molde"]);

    // With nothing typed, the next edit is a step of its own.
    await grid.click(5, "City");
    await ui.key("F2");
    await ui.key("Enter");
    await grid.fill(0, "City", "Bodø");
    await ui.key("Control+z");
    await sees(column("City"), ["Oslo", "Bergen", "Oslo", "Tromsø", "Molde", ""]);
  }),

  onSales("text that does not parse stays with its issue, and a failed save goes to it", async (open) => {
    const { ui, grid } = await open();
    await grid.fill(2, "Amount", "1,5");
    await grid.fill(0, "City", "Bodø");
    await sees(grid.read(), { gutter: ["changed", "clean", "invalid", "clean"] });
    await ui.press("Save");
    const { text, issues } = await grid.cell(2, "Amount");
    await sees([text, issues.length], ["1,5", 1]);
    await sees(grid.read(), { active: [2, "Amount"] });
    await grid.type("1.5");
    await ui.key("Control+s");
    await sees(grid.read(), { gutter: ["clean", "clean", "clean", "clean"], editing: false });
    await sees(grid.cell(2, "Amount"), { text: "1.50" });
  }),

  onSales("Escape after a save in the middle of an edit takes back only what was typed since", async (open) => {
    const { ui, grid, form } = await open();
    await grid.click(0, "City");
    await grid.type("Saved");
    await form.source.save();
    await grid.type(" and more");
    await ui.key("Escape");
    await sees(grid.cell(0, "City"), { text: "Saved", dirty: false });
  }),

  onSales("a check box changes by a click and by Space", async (open) => {
    const { ui, grid, column } = await open();
    await grid.click(0, "Paid");
    await ui.key("ArrowDown");
    await ui.key("Space");
    await sees(column("Paid"), ["Yes", "No", "No", "No"]);
  }),

  onSales("the selected rows are duplicated, deleted and restored, each as one undo step", async (open) => {
    const { ui, grid, column } = await open();
    await grid.click(0, "City");
    await grid.click(1, "City", { shift: true });
    await grid.openMenu(1, "City");
    await ui.press("Duplicate rows");
    await sees(column("City"), ["Oslo", "Bergen", "Oslo", "Tromsø", "Oslo", "Bergen"]);
    await grid.click(3, "City");
    await ui.key("Shift+ArrowDown");
    await ui.key("Control+Delete");
    await sees(grid.read(), { gutter: ["clean", "clean", "clean", "deleted", "new"] });
    await ui.key("Control+z");
    await ui.key("Control+z");
    await sees(grid.read(), { gutter: ["clean", "clean", "clean", "clean"] });
    await grid.openMenu(2, "City");
    await ui.press("Delete row");
    await ui.key("Shift+F10");
    await ui.press("Revert changes");
    await sees(ui.button("Save"), { enabled: false });
  }),

  onSales("a row that someone else has changed is marked as in conflict", async (open, other) => {
    const { ui, grid } = await open();
    await grid.fill(1, "City", "Mine");
    const theirs = await other.open("sales");
    (await theirs.get(2))?.set("city", "Theirs");
    await theirs.save();
    await ui.press("Save");
    await ui.key("Escape");
    await sees(grid.read(), { gutter: ["clean", "conflict", "clean", "clean"] });
  }),

  onSales("typed text stays in its row, and in no other, after scrolling far away and back", async (open) => {
    const { ui, grid, form, column } = await open({ table: "readings" });
    await grid.click(2, "Place");
    await grid.type("Typed");
    await grid.scrollTo(4000);
    await sees(grid.cell(4000, "Place"), { text: "Place 4001" });
    await sees((await column("Place")).includes("Typed"), false);
    await grid.scrollTo(0);
    await grid.type(" on");
    await ui.key("Enter");
    await sees((await column("Place")).slice(1, 4), ["Place 2", "Typed on", "Place 4"]);
    await sees(form.source.changes.rows.length, 1);
    await ui.key("Control+End");
    await sees(grid.read(), { active: [4999, "Place"] });
    await sees(grid.cell(4999, "Place"), { text: "Place 5000" });
  }),
];
