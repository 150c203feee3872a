import { defineModel, gridPlugin, gridScreen, memory, openApp } from "@rowbound/core";
import { appScenarios, driveApp } from "@rowbound/render-headless/app";
import { grids } from "@rowbound/render-headless/grid";
import { expect, test } from "vitest";
import { shopTables } from "../../../test/support/shop.ts";

for (const { name, run } of appScenarios) test(name, () => run((app, history) => driveApp(app, { history })));

test("a screen that has opened shows its labels, and its searches find them", async () => {
  const app = await openApp(memory(...shopTables), {
    models: [
      defineModel({ table: "lines", describe: "{order_id}" }),
      defineModel({ table: "orders", describe: "{customer_id}" }),
    ],
    menu: [gridScreen("parcels", { columns: ["line_id"] }), gridScreen("lines", { columns: ["order_id"] })],
    plugins: [gridPlugin()],
  });
  const ui = await driveApp(app, { plugins: [grids] });
  expect(ui.screen().grid().read().rows).toEqual([["Alder Tools"]]);
  await ui.open("Lines");
  expect(ui.screen().grid().read().rows).toEqual([["Alder Tools"], ["Alder Tools"], ["Birch Books"]]);
  await ui.screen().fill("Search", "birch");
  expect(ui.screen().grid().read().rows).toEqual([["Birch Books"]]);
  await app.close();
});
