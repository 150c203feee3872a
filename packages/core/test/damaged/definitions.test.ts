import {
  defineForm,
  designMode,
  detail,
  field,
  formFromJson,
  formToJson,
  gridPlugin,
  group,
  gt,
  openApp,
  openForm,
  openGrid,
  RowboundError,
  tabs,
  text,
} from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { driveApp } from "@rowbound/render-headless/app";
import { grids } from "@rowbound/render-headless/grid";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { memoryDriver } from "../../../../test/support/drivers.ts";
import { damagedJson, runs } from "../../../../test/support/properties.ts";
import { openShop } from "../../../../test/support/shop.ts";
import { openEntries } from "../grid/ledger.ts";

const layout = [
  group("Billing", ["customer_id", field("city", { label: "Town", span: "full", widget: "longText" })], { columns: 2 }),
  text("Order {id}", { widget: "heading", style: { tone: "muted" } }),
  tabs([group("Lines", [detail("lines", { via: "order_id", columns: ["price"], orderBy: ["-price"], pageSize: 5 })])]),
];
const fields = {
  note: {
    widget: "select",
    label: { code: "note", text: "Note {n}", params: { n: 1 } },
    options: ["a", { value: "b", label: "B" }],
  },
};

test("any plain data in a definition comes back from JSON, even when it looks like a marker", async () => {
  const key = fc.constantFrom("$function", "$bigint", "$object", "__proto__", "toJSON", "a");
  const data = fc.anything({ key, values: [key, fc.bigInt(), fc.integer(), fc.constant(null)] });
  const holds = fc.property(data, (value) => {
    const form = { table: "t", layout: [field("a", { props: { value } })] };
    expect(formFromJson(formToJson(form))).toEqual(form);
  });
  await fc.assert(holds, runs(300));
});

test("a damaged definition opens as a form that works, or is refused with an error that has a code", async () => {
  const { db, errors } = await openShop(memoryDriver);
  const more = {
    title: "Order",
    where: gt("id", 0n),
    orderBy: ["-id", { column: "city", direction: "asc" }],
    actions: ["save"],
    focus: "city",
    tabOrder: ["city"],
  };
  const json = formToJson(defineForm({ table: { name: "orders" }, layout: [...layout, "note"], fields, ...more }));
  const holds = fc.asyncProperty(damagedJson(json), async (damaged) => {
    errors.length = 0;
    try {
      using form = await openForm(db, formFromJson(damaged));
      using ui = drive(form);
      await ui.idle();
      expect(ui.print()).not.toContain("[object");
    } catch (error) {
      errors.push(error);
    }
    expect(errors.filter((error) => !(error instanceof RowboundError))).toEqual([]);
  });
  await fc.assert(holds, runs(200));
});

test("a damaged design never keeps its table from opening, and stays in the store", async () => {
  const { db } = await openShop(memoryDriver);
  const holds = fc.asyncProperty(damagedJson(formToJson({ table: "orders", layout, fields })), async (damaged) => {
    const errors: unknown[] = [];
    const change = async () => void errors.push("the store was changed");
    const store = { read: async () => new Map([["orders", damaged]]), write: change, remove: change };
    const definition = { menu: ["orders"], plugins: [designMode({ store }), gridPlugin()] };
    await using app = await openApp(db.driver, definition, { onError: (error) => errors.push(error) });
    using ui = await driveApp(app, { plugins: [grids] });
    expect([ui.failure(), errors]).toEqual([undefined, []]);
    expect(ui.screen().print()).not.toContain("[object");
  });
  await fc.assert(holds, runs(30));
});

test("a damaged arrangement leaves the grid usable, unless its version is unknown", async () => {
  const { db, grid, errors } = await openEntries({ totals: { amount: "sum" }, groupBy: ["region"], orderBy: ["-low"] });
  const arranged = grid.arrangement();
  const columns = arranged.columns.with(0, { column: "id", width: 90, pinned: true, hidden: true });
  const holds = fc.asyncProperty(damagedJson(JSON.stringify({ ...arranged, columns })), async (damaged) => {
    const arrangement = JSON.parse(damaged);
    if (arrangement?.version !== 1)
      return void expect(() => grid.arrange(arrangement ?? {})).toThrow(
        expect.objectContaining({ code: "unknown-version" }),
      );
    using form = await openGrid(db, "entries", { arrangement });
    await form.idle();
    expect([form.source.state.count, form.grid.state.columns.length > 0, errors]).toEqual([120, true, []]);
    grid.arrange(form.grid.arrangement());
    expect(grid.arrangement()).toEqual(form.grid.arrangement());
  });
  await fc.assert(holds, runs(30));
});

test.each([
  [`"layout":${"[".repeat(50_000)}${"]".repeat(50_000)}`, "it nests more than 200 levels deep"],
  ['"title":{"$object":[1]}', "a `$object` in it is damaged"],
  ['"layout":[{"type":"detail","table":"lines","columns":2}]', "layout[0].columns is not a list"],
  ['"fields":{"note":{"label":{"code":"note"}}}', "fields.note.label.text is not text"],
])("the refusal of damaged definition %# says where it is damaged", (part, reason) => {
  expect(() => formFromJson(`{"format":"rowbound-form","version":1,"form":{"table":"t",${part}}}`)).toThrow(reason);
});
