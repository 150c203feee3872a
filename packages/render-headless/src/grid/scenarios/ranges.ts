import { sees } from "../../scenarios/stage.ts";
import { onSales } from "./sales.ts";

export const ranges = [
  onSales("a paste that ends in a line break fills two cells, and leaves the third", async (open) => {
    const { grid, column } = await open();
    await grid.click(0, "City");
    await grid.paste("a\r\nb\r\n");
    await sees(column("City"), ["a", "b", "Oslo", "Tromsø"]);
  }),

  onSales("a quoted line break is pasted into one cell, and copied out in quotes", async (open) => {
    const { grid } = await open();
    await grid.click(0, "City");
    await grid.paste('"a\nb"\tc');
    await sees(grid.read(), { gutter: ["invalid", "clean", "clean", "clean"] });
    await sees(grid.copy(), '"a\nb"\tc');
  }),

  onSales("a paste reads by locale, finds labels, adds rows, skips and marks cells, as one undo step", async (open) => {
    const { ui, grid } = await open({
      locale: "de-DE",
      columns: [{ column: "id", readOnly: true }, "client_id", "amount"],
    });
    await grid.click(3, "ID");
    await grid.paste("9\talder\t1.234,50\n9\tNobody\t2\n9\t3\tmuch");
    await sees(grid.read(), { gutter: ["clean", "clean", "clean", "changed", "invalid", "invalid"] });
    await sees((await grid.read()).rows.slice(3), [
      ["4", "Alder", "1.234,50"],
      ["", "Nobody", "2,00"],
      ["", "Birch", "much"],
    ]);
    await sees(ui.status(), "Cells pasted: 4. Marked as not accepted: 2. Skipped as read-only: 3.");
    await ui.key("Control+z");
    await sees(grid.read(), { gutter: ["clean", "clean", "clean", "clean"] });
  }),

  onSales("copied text that would be a formula stays text, and comes back as it was", async (open) => {
    const { ui, grid, column } = await open();
    await grid.fill(2, "City", "=1+1");
    await grid.click(2, "Client");
    await ui.key("Shift+ArrowRight");
    await ui.key("Shift+ArrowRight");
    await sees(grid.copy(), "Birch\t'=1+1\t-5.00");
    await grid.click(0, "City");
    await grid.paste("'=1+1\n'tis");
    await sees(column("City"), ["=1+1", "'tis", "=1+1", "Tromsø"]);
  }),

  onSales("a range is filled down, cut, filled by one pasted value, and cleared", async (open) => {
    const { ui, grid, column } = await open();
    await grid.click(1, "Client");
    await grid.click(3, "City", { shift: true });
    await sees(grid.cell(2, "City"), { selected: true });
    await sees(grid.cell(2, "Amount"), { selected: false });
    await ui.key("Control+d");
    await sees(column("Client"), ["Cedar", "Alder", "Alder", "Alder"]);
    await grid.click(0, "City");
    await ui.key("Shift+ArrowDown");
    await sees(grid.cut(), "Oslo\r\nBergen");
    await sees(column("City"), ["", "", "Bergen", "Bergen"]);
    await ui.key("Control+Shift+ArrowDown");
    await grid.paste("Voss");
    await sees(column("City"), ["Voss", "Voss", "Voss", "Voss"]);
    await ui.key("Delete");
    await sees(column("City"), ["", "", "", ""]);
  }),

  onSales("10,000 pasted cells are undone in one step", async (open) => {
    const { ui, grid, form } = await open({
      columns: ["client_id", "city", "amount", "paid"],
      totals: { amount: "sum" },
    });
    await grid.click(0, "Client");
    await grid.paste(Array.from({ length: 2500 }, (_, index) => `Birch\tTown ${index}\t0.10\tyes`).join("\r\n"));
    await sees(ui.status(), "Cells pasted: 10,000.");
    await sees(grid.read(), { totals: ["", "", "250.00", ""] });
    await ui.key("Control+z");
    await sees(form.source.state, { count: 4, dirty: false, canUndo: false });
    await sees(grid.read(), { totals: ["", "", "1,035.30", ""] });
  }),
];
