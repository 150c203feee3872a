import { connect, memory, openGrid } from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { grids } from "@rowbound/render-headless/grid";
import { gridScenarios } from "@rowbound/render-headless/grid/scenarios";
import { expect, test } from "vitest";

for (const { name, run } of gridScenarios) test(name, () => run((form) => drive(form, { plugins: [grids] })));

test("a grid prints as text, and refuses what a person could not do", async () => {
  const people = [
    { id: 1, name: "Ada", age: 36 },
    { id: 2, name: "Bo", age: 4 },
  ];
  await using db = await connect(memory({ people }), { locale: "en-US" });
  const form = await openGrid(db, "people", {
    columns: ["name", { column: "age", readOnly: true }],
    totals: { age: "sum" },
  });
  const ui = drive(form, { plugins: [grids] });
  await ui.grid().fill(0, "Name", "Ida");
  expect(ui.print()).toContain(["   | Name | Age", " ~ | Ida  | 36", ">  | Bo   | 4", "=  |      | 40"].join("\n"));
  await expect(ui.grid().fill(0, "Age", "1")).rejects.toThrow(/read-only/);
  await expect(ui.grid().click(9, "Age")).rejects.toThrow(/no line 9/);
  await expect(ui.grid().click(0, "Aeg")).rejects.toThrow(/On show: Name, Age/);
});
