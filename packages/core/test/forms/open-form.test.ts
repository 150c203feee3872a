import {
  connect,
  defineForm,
  defineModel,
  defineTable,
  detail,
  field,
  formFromJson,
  formToJson,
  generateForm,
  group,
  list,
  memory,
  openForm,
  registerForm,
} from "@rowbound/core";
import { drive } from "@rowbound/render-headless";
import { describe, expect, test } from "vitest";
import { drivers, memoryDriver } from "../../../../test/support/drivers.ts";
import { gate, openShop, orders } from "../../../../test/support/shop.ts";

describe.each(drivers)("on $name", (kind) => {
  test("an order is entered with a new customer and a line, and saved", async () => {
    const { db, stored, errors } = await openShop(kind);
    const ui = drive(await openForm(db, "orders"));
    await ui.press("New");
    await ui.press("New Customer");
    await ui.fill("Name", "Dune Dairy");
    await ui.press("OK");
    await ui.press("Add row");
    await ui.row("Lines", 0).pick("Product", "bol");
    await ui.row("Lines", 0).fill("Price", "0.1");
    await ui.press("Save");
    expect([ui.status(), ui.table("Lines").rows, errors]).toEqual(["Saved", [["Bolt", "1", "0.10"]], []]);
    expect((await stored("orders", "id", "customer_id")).at(-1)).toEqual([4, 4]);
    expect((await stored("lines", "order_id", "product_id")).at(-1)).toEqual([4, 2]);
  });
});

test("the catalogue alone gives a form", async () => {
  const { db } = await openShop(memoryDriver);
  expect(drive(await openForm(db, "orders")).print()).toMatchInlineSnapshot(`
    "# Orders
    (First) (Previous) 1 of 3 [Next] [Last] [New] [Delete] (Undo) (Redo) (Save)
    ID: 1
    Customer*: Alder Tools
    City: Oslo
    Note:
    Total: 100.20
    Lines
         Product | Quantity | Price
      >  Anvil   | 1        | 100.00
         Bolt    | 2        | 0.10
      [Add row]"
  `);
});

test("two forms on one datasource share its cursor and history, and leave it open", async () => {
  const { db } = await openShop(memoryDriver);
  const source = await db.open("orders");
  const side = await openForm(source, { layout: [list({ columns: ["city"] })], actions: [] });
  const form = await openForm(source);
  const [left, right] = [drive(side), drive(form)];
  await left.row("Orders", 1).select();
  await right.fill("City", "Lund");
  expect(left.table("Orders").rows).toEqual([["Oslo"], ["Lund"], ["Bergen"]]);
  form.close();
  await left.key("Control+z");
  expect(left.table("Orders").rows[1]).toEqual(["Malmö"]);
});

test("a key opens one row, under Reset and Save", async () => {
  const { db } = await openShop(memoryDriver);
  const ui = drive(await openForm(db, "orders", { key: 2 }));
  await ui.fill("City", "Lund");
  await ui.press("Reset");
  expect([ui.field("City").text, ui.has("Next")]).toEqual(["Malmö", false]);
  await expect(openForm(db, "orders", { key: 99 })).rejects.toMatchObject({ code: "no-such-row" });
});

test("with no row, fields are locked until New", async () => {
  const { db } = await openShop(memoryDriver);
  const ui = drive(await openForm(db, "orders", { where: { city: "Nowhere" } }));
  expect([ui.field("City").readOnly, ui.button("Add row"), ui.button("Delete")]).toEqual([
    true,
    { enabled: false },
    { enabled: false },
  ]);
  await ui.press("New");
  expect(ui.field("City").readOnly).toBe(false);
});

test.each([
  [{ table: "orders", layout: ["citty"] }, /did you mean `city`/],
  [{ table: "orders", layout: [detail("lnes")] }, /did you mean `lines`/],
  [{ table: "orders", layout: [detail("lines", { columns: ["prize"] })] }, /did you mean `price`/],
  [{ table: "orders", layout: [detail("lines", { pageSize: 0 })] }, /pageSize/],
  [{ table: "orders", fields: { ctiy: {} } }, /did you mean `city`/],
  [{ table: "orders", layout: [field("city", { widget: "lookup" })] }, /no foreign key/],
  [{ table: "orders", layout: [{ type: "grop" }] }, /`grop`/],
])("a mistake in %j rejects", async (definition, error) => {
  const { db } = await openShop(memoryDriver);
  await expect(openForm(db, definition)).rejects.toThrow(error);
});

test("a failed save finds a detail of a detail under another master", async () => {
  const { db } = await openShop(memoryDriver);
  const ui = drive(
    await openForm(db, { table: "orders", layout: ["city", detail("lines", { layout: [detail("parcels")] })] }),
  );
  await ui.row("Lines", 1).click("Price");
  await ui.within("Parcels").press("Add row");
  await ui.press("Next");
  await ui.press("Save");
  expect(ui.row("Parcels", 0).field("Code")).toMatchObject({ issues: ["A value is required."], focused: true });
  expect([ui.field("City").text, ui.table("Lines").current]).toEqual(["Oslo", 1]);
});

test("a refusal by a hook or by the cursor shows in the status line", async () => {
  const models = [defineModel({ table: "orders", hooks: { insert: (_, { veto }) => veto("Closed today.") } })];
  const { db } = await openShop(memoryDriver, { models });
  const ui = drive(await openForm(db, "orders", { onLeave: "stay" }));
  await ui.press("New");
  expect(ui.status()).toBe("Closed today.");
  await ui.fill("City", "Lund");
  await ui.press("Next");
  expect(ui.status()).toBe("Save or revert the changes to this row first.");
});

test("New heeds the policy for leaving a changed row", async () => {
  const { db } = await openShop(memoryDriver);
  const ui = drive(await openForm(db, "orders", { onLeave: "stay" }));
  await ui.fill("City", "Lund");
  await ui.press("New");
  expect([ui.status(), ui.field("City").text]).toEqual(["Save or revert the changes to this row first.", "Lund"]);
});

test("a new row's check box starts unchecked, or at its default, and a stored line break is kept", async () => {
  const columns = {
    id: { type: "integer", generated: "identity" },
    name: "text",
    open: "boolean",
    kept: { type: "boolean", default: true },
  } as const;
  const db = await connect(memory(defineTable({ name: "t", columns, rows: [{ name: "a\nb", open: true }] })));
  const form = await openForm(db, "t");
  const ui = drive(form);
  expect(form.field("name").state.multiline).toBe(true);
  await ui.press("New");
  await ui.fill("Name", "c");
  expect([ui.field("Open").checked, ui.field("Kept").checked, await form.save()]).toEqual([false, true, { ok: true }]);
});

test("a save waits for a file that is on its way, which goes into the row that it was picked for", async () => {
  const { db, stored } = await openShop(memoryDriver);
  const form = await openForm(db, "customers");
  const held = gate();
  const bytes = new TextEncoder().encode("GIF89a");
  void form.field("photo").put(held.opened.then(() => new File([bytes], "a.gif")));
  await form.source.next();
  const saving = form.save();
  held.open();
  await saving;
  expect((await stored("customers", "photo")).map((photo) => photo?.size)).toEqual([6, undefined, undefined]);
  await form.source.first();
  expect(await drive(form).download("Photo")).toEqual({ name: "Photo.gif", type: "image/gif", bytes });
});

describe("a lookup's search", () => {
  async function slowSearch() {
    const shop = await openShop(memoryDriver);
    const form = await openForm(shop.db, "orders");
    const held = gate();
    const restore = shop.intercept("select", (real) => held.opened.then(() => real()));
    shop.calls.length = 0;
    return { ...shop, form, held, restore, combo: form.field("customer_id") };
  }

  test("skips what was typed meanwhile, and Enter waits for the last answer", async () => {
    const { form, combo, held, called } = await slowSearch();
    for (const text of ["c", "ce", "ced", "ceda"]) {
      combo.input(text);
      await new Promise((resolve) => setTimeout(resolve));
    }
    combo.choose();
    held.open();
    await form.idle();
    expect([combo.state.text, called("select").length]).toEqual(["Cedar Café", 2]);
  });

  test("does not overwrite an undo that came before its answer", async () => {
    const { form, combo, held } = await slowSearch();
    combo.input("Birch Books");
    combo.emit({ type: "blur" });
    form.source.undo();
    held.open();
    await form.idle();
    expect([combo.state.text, form.state.dirty]).toEqual(["Alder Tools", false]);
  });

  test("is waited for by a save, which takes an exact match", async () => {
    const { form, combo, held, stored } = await slowSearch();
    combo.input("Birch Books");
    const saving = form.save();
    held.open();
    expect([await saving, await stored("orders", "customer_id")]).toEqual([{ ok: true }, [2, 2, 1]]);
  });

  test("says when it failed, and keeps the text", async () => {
    const { form, combo, intercept } = await slowSearch();
    intercept("select", () => Promise.reject(new Error("Offline.")));
    combo.input("bi");
    await form.idle();
    expect(combo.state).toMatchObject({ text: "bi", statusText: "The search failed: Offline." });
  });
});

describe("registered definitions", () => {
  test("are used by name, from a lookup, and for a detail's fields", async () => {
    const { db } = await openShop(memoryDriver);
    registerForm(db, defineForm({ table: "customers", layout: [field("name", { label: "Company" })] }));
    registerForm(db, defineForm({ table: "customers", name: "swedish", where: { country: "SE" }, layout: ["email"] }));
    registerForm(db, defineForm({ table: "lines", fields: { quantity: { label: "How many" } } }));
    expect(drive(await openForm(db, "customers", { name: "swedish" })).field("Email").text).toBe("birch@example.com");
    await expect(openForm(db, "customers", { name: "swedsh" })).rejects.toThrow(/did you mean `swedish`/);
    const ui = drive(await openForm(db, "orders"));
    expect(ui.table("Lines").columns).toEqual(["Product", "How many", "Price"]);
    await ui.press("Open Customer");
    expect(ui.field("Company").text).toBe("Alder Tools");
  });
});

describe("JSON", () => {
  const isBig = (row) => Number(row.get("total")) > 100;
  const definition = defineForm({
    table: orders,
    where: { id: 1n },
    layout: [group("Order", [field("city", { visible: isBig, props: { $function: "not one" } })])],
  });

  test("a definition comes back the same, with its functions by name", async () => {
    const { db } = await openShop(memoryDriver);
    const back = formFromJson(formToJson(definition, { isBig }), { isBig });
    expect(back).toEqual({ ...definition, table: { name: "orders" } });
    expect(drive(await openForm(db, back)).has("City")).toBe(true);
    expect(formFromJson(formToJson(generateForm(db, "customers")))).toEqual(generateForm(db, "customers"));
  });

  test("what cannot be written or read is named", () => {
    const json = formToJson(definition, { isBig });
    expect(() => formToJson(definition)).toThrow("form.layout[0].children[0].visible");
    expect(() => formFromJson(json, { isBag: isBig })).toThrow(/`isBig`/);
    expect(() => formFromJson(json.replace('"version": 1', '"version": 2'))).toThrow(/version 2/);
    expect(() => formFromJson(json.replace('"children"', '"kids"'), { isBig })).toThrow(
      "layout[0].children is not a list",
    );
    expect(() => formFromJson("{")).toThrow(expect.objectContaining({ code: "invalid-form" }));
  });
});
