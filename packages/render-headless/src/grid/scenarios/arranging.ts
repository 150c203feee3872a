import { action, decimal, lt, type RowReader } from "@rowbound/core";
import { sees } from "../../scenarios/stage.ts";
import { onSales } from "./sales.ts";

const doubled = {
  column: "doubled",
  type: "decimal",
  scale: 2,
  compute: (row: RowReader) => decimal.multiply(String(row.get("amount") ?? 0), 2),
} as const;

export const arranging = [
  onSales("headings sort by one column or several, and new rows, edits and undo outlast that", async (open) => {
    const { ui, grid, column } = await open();
    await grid.fill(4, "City", "Molde");
    await grid.fill(1, "City", "Voss");
    await grid.click(-1, "Client");
    await sees(column("ID"), ["2", "3", "1", "4", ""]);
    await grid.click(-1, "Amount", { shift: true });
    await sees(column("City"), ["Voss", "Oslo", "Tromsø", "Oslo", "Molde"]);
    await ui.key("Control+z");
    await sees(column("City"), ["Bergen", "Oslo", "Tromsø", "Oslo", "Molde"]);
  }),

  onSales("columns are pinned, moved, hidden and brought back, and the arrangement is restored", async (open) => {
    let saved = "";
    const { ui, grid } = await open({ onArrange: (arrangement) => (saved = JSON.stringify(arrangement)) });
    await grid.openMenu(-1, "City");
    await ui.press("Pin");
    await grid.openMenu(-1, "ID");
    await ui.press("Hide");
    await grid.click(-1, "Amount");
    await ui.key("Shift+ArrowRight");
    await sees(grid.read(), { columns: ["City", "Client", "Paid", "Amount"] });
    const arrangement = JSON.parse(saved);
    await ui.press("More");
    await ui.press("Columns…");
    await ui.toggle("ID");
    await ui.key("Escape");
    await sees(grid.read(), { columns: ["City", "ID", "Client", "Paid", "Amount"] });
    await ui.unmount();
    const again = await open({ arrangement });
    await sees(again.grid.read(), { columns: ["City", "Client", "Paid", "Amount"] });
    await sees(again.column("Amount"), ["-5.00", "0.20", "40.00", "1,000.10"]);
  }),

  onSales("a search and filters narrow the rows and the total, and a chip removes its filter", async (open) => {
    const { ui, grid, column } = await open({
      totals: { amount: "sum" },
      filters: [{ label: "Refunds", where: lt("amount", 0) }],
    });
    await ui.fill("Search", "ced oslo");
    await sees(column("ID"), ["1"]);
    await ui.fill("Search", "nothing");
    await sees(grid.read(), { notice: "No rows match" });
    await ui.fill("Search", "");
    await grid.openMenu(-1, "Amount");
    await ui.press("Filter…");
    await ui.choose("Condition", "is at most");
    await ui.fill("Value", "many");
    await ui.press("Add filter");
    await sees((await ui.field("Value")).issues.length, 1);
    await ui.fill("Value", "40");
    await ui.press("Add filter");
    await sees(grid.read(), { totals: ["", "", "", "35.20", ""] });
    await ui.press("Filter");
    await ui.press("Refunds");
    await sees(column("ID"), ["3"]);
    await ui.press("Refunds");
    await ui.press("Amount is at most 40");
    await sees(column("ID"), ["1", "2", "3", "4"]);
  }),

  onSales("find goes to the next and the previous match, round the end, far beyond the loaded rows", async (open) => {
    const { ui, grid } = await open({ table: "readings" });
    await grid.fill(3, "Place", "Near place 4999");
    await ui.key("Control+f");
    await ui.type("Find", "place 4999");
    await ui.key("Enter");
    await sees(grid.read(), { active: [4998, "Place"] });
    await ui.press("Find next");
    await sees(grid.read(), { active: [3, "Place"] });
    await ui.press("Find previous");
    await sees(grid.read(), { active: [4998, "Place"] });
  }),

  onSales("a computed column is styled, totalled, sorted and filtered in memory", async (open) => {
    const style = (row: RowReader) =>
      String(row.get("amount")).startsWith("-") ? { tone: "negative" as const } : undefined;
    const { ui, grid, column, form } = await open({
      columns: ["city", "amount", { ...doubled, style }],
      totals: { doubled: "sum" },
    });
    await sees(grid.cell(2, "Doubled"), { text: "-10.00", tone: "negative", readOnly: true });
    await grid.click(-1, "Doubled");
    await grid.fill(0, "Amount", "500");
    await sees(column("Doubled"), ["1,000.00", "0.40", "80.00", "2,000.20"]);
    await sees(grid.read(), { totals: ["", "", "3,080.60"] });
    await grid.openMenu(-1, "Doubled");
    await ui.press("Filter…");
    await ui.choose("Condition", "is more than");
    await ui.fill("Value", "50");
    await ui.press("Add filter");
    form.grid.addFilter({ label: "Short names", test: (row) => String(row.get("city")).length < 5 });
    await ui.idle();
    await sees(column("Doubled"), ["1,000.00", "2,000.20"]);
  }),

  onSales("groups have subtotals that follow edits, deletions and new rows, and they collapse", async (open) => {
    const { ui, grid, column } = await open({ totals: { amount: "sum" } });
    await grid.openMenu(-1, "City");
    await ui.press("Group by this column");
    await sees(grid.read(), { gutter: ["Bergen (1)", "clean", "Oslo (2)", "clean", "clean", "Tromsø (1)", "clean"] });
    await grid.fill(3, "City", "Bergen");
    await ui.key("Control+Delete");
    await grid.click(7, "City");
    await grid.paste("Voss\t3");
    await ui.press("More");
    await ui.press("Collapse all");
    await sees(grid.read(), {
      gutter: ["Bergen (2)", "Oslo (0)", "Tromsø (1)", "Voss (1)", "New rows (1)", "new"],
      totals: ["", "", "", "1,043.30", ""],
    });
    await grid.click(2, "Amount");
    await sees(column("Amount"), ["1,000.30", "0.00", "40.00", "40.00", "3.00", "", "3.00"]);
  }),

  onSales("an application extends the toolbar and the menus", async (open) => {
    const seen: unknown[] = [];
    const { ui, grid } = await open({
      extensions: [
        {
          toolbar: (view) => [action("List", () => seen.push(view.query().columns.length))],
          rowMenu: () => [action("Call", ({ row }) => seen.push(row?.get("city")))],
          headerMenu: (view) => [action("Explain", () => seen.push(view.selection.state.active.column))],
        },
      ],
    });
    await ui.press("List");
    await grid.openMenu(1, "ID");
    await ui.press("Call");
    await grid.openMenu(-1, "Amount");
    await ui.press("Explain");
    await sees(seen, [5, "Bergen", "amount"]);
  }),
];
