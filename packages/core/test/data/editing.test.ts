import { connect, defineModel, memory } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openShop, shopTables } from "../../../../test/support/shop.ts";

const messages = (live) => live.state.issues.map((issue) => issue.code);

describe.each(drivers)("editing on $name", (kind) => {
  test("text that does not parse stays in its field, and blocks the save", async () => {
    const { db, called } = await openShop(kind);
    const orders = await db.open("orders");
    const total = orders.state.current.field("total");
    total.input("abc");
    total.finish();
    expect(total.state).toMatchObject({ text: "abc", value: undefined, dirty: true, issues: [{ column: "total" }] });
    expect(await orders.save()).toMatchObject({ ok: false, reason: "invalid", issues: [{ column: "total" }] });
    await orders.refresh();
    expect(total.state.text).toBe("abc");
    expect(called("commit")).toEqual([]);
  });

  test("the catalogue's rules hold: required, length and precision", async () => {
    const { db } = await openShop(kind);
    const customers = await db.open("customers");
    const row = customers.insert();
    expect([row.field("name").state.required, row.field("country").state.required, messages(row)]).toEqual([
      true,
      false,
      [],
    ]);
    expect(await customers.validate()).toMatchObject([{ code: "required", column: "name", row: row.id }]);
    row.set("name", "x".repeat(41));
    expect(row.field("name").state.issues[0].message).toMatch(/40/);
    const product = (await db.open("products")).state.current;
    product.set("price", "1.005");
    expect([product.get("price"), product.state.issues.length]).toEqual(["1.005", 1]);
  });

  test("a value that is changed back is clean, and no statement is sent", async () => {
    const { db, called } = await openShop(kind);
    const orders = await db.open("orders");
    const row = orders.state.current;
    row.set("total", 5);
    row.field("total").input("100.2");
    expect([orders.state.dirty, row.state.status, orders.changes.rows]).toEqual([false, "clean", []]);
    expect(await orders.save()).toEqual({ ok: true });
    expect(called("commit")).toEqual([]);
  });

  test("new rows and edits survive sorting and filtering, and undo still works", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    const first = orders.state.current;
    first.set("city", "Aarhus");
    const added = orders.insert({ customer_id: 3, city: "Ålesund" });
    await orders.sort(["city"]);
    expect(await column(orders, "city")).toEqual(["Bergen", "Malmö", "Aarhus", "Ålesund"]);
    await orders.filter({ customer_id: 2 });
    expect(await column(orders, "city")).toEqual(["Malmö", "Ålesund"]);
    expect(orders.state.current).toBe(added);
    orders.undo();
    expect([orders.state.count, added.state.status, orders.state.position]).toEqual([1, "detached", 0]);
    orders.undo();
    expect([first.get("city"), orders.state.dirty]).toEqual(["Oslo", false]);
  });

  test("a stored row that is deleted stays in view until the save", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    await orders.last();
    const row = orders.state.current;
    row.delete();
    expect([orders.state.count, row.state.status, row.field("city").state.readOnly]).toEqual([3, "deleted", true]);
    expect(await orders.save()).toEqual({ ok: true });
    expect([orders.state.count, orders.state.position, row.state.status]).toEqual([2, 1, "detached"]);
    expect(await stored("orders", "id")).toEqual([1, 2]);
  });

  test("details of several masters are pending at once", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    lines.insert({ product_id: 3, price: 1 });
    await orders.last();
    lines.insert({ product_id: 3, price: 2 });
    expect(await column(lines, "price")).toEqual(["2.00"]);
    await orders.first();
    expect(await column(lines, "price")).toEqual(["100.00", "0.10", "1.00"]);
    await lines.save();
    expect((await stored("lines", "order_id", "price")).slice(3)).toEqual([
      [1, "1.00"],
      [3, "2.00"],
    ]);
  });

  test.each(["stay", "save"])("leaving a changed row, with the policy %s", async (onLeave) => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders", { onLeave });
    orders.state.current.field("total").input("abc");
    expect(await orders.next()).toBe(false);
    expect(orders.insert({ customer_id: 1 }).state).toMatchObject({
      status: "detached",
      issues: [{ severity: "error" }],
    });
    orders.state.current.set("total", 7);
    expect(await orders.next()).toBe(onLeave === "save");
    expect((await stored("orders", "total"))[0]).toBe(onLeave === "save" ? "7.00" : "100.20");
    orders.revert();
    expect(await orders.last()).toBe(true);
  });

  test("with the policy save, an insert saves the row that it leaves and not itself", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders", { onLeave: "save" });
    orders.state.current.set("city", "Moss");
    const added = orders.insert();
    await orders.idle();
    expect([await stored("orders", "city"), added.state.status]).toEqual([["Moss", "Malmö", "Bergen"], "new"]);
  });
});

async function openOrders(options = {}, open = {}) {
  const db = await connect(memory(shopTables), { locale: "de-DE", ...options });
  const orders = await db.open("orders", open);
  return { db, orders, row: orders.state.current };
}

describe("typing and history", () => {
  test("text is never rewritten while it is typed, and is formatted when the field is left", async () => {
    const { row } = await openOrders();
    const total = row.field("total");
    for (const text of ["-", "-0", "-0,", "-0,1", "1234,5"]) {
      total.input(text);
      expect(total.state.text).toBe(text);
    }
    total.finish();
    expect(total.state).toMatchObject({ value: "1234.50", text: "1.234,50", issues: [] });
  });

  test("typing in one field is one undo step", async () => {
    const { orders, row } = await openOrders();
    for (const text of ["M", "Mo", "Moss"]) row.field("city").input(text);
    for (const text of ["a", "ab"]) row.field("note").input(text);
    row.field("city").input("Mosjøen");
    const seen = [];
    while (orders.undo().ok) seen.push([row.field("city").state.text, row.get("note")]);
    expect(seen).toEqual([
      ["Moss", "ab"],
      ["Moss", null],
      ["Oslo", null],
    ]);
  });

  test("undo shows the row that it changes", async () => {
    const { orders, row } = await openOrders();
    const lines = await orders.detail("lines");
    lines.state.current.set("quantity", 9);
    await orders.last();
    orders.undo();
    expect(orders.state.current).toBe(row);
  });

  test("a batch is one step, and one that throws leaves nothing", async () => {
    const { orders, row } = await openOrders();
    const edit = () => {
      row.set("city", "Moss");
      orders.insert({ customer_id: 1 });
    };
    expect(() =>
      orders.batch(() => {
        edit();
        row.set("nope", 1);
      }),
    ).toThrow(/nope/);
    expect(orders.state).toMatchObject({ dirty: false, canUndo: false, count: 3 });
    expect(orders.state.current).toBe(row);
    orders.batch(edit);
    orders.undo();
    expect(orders.state).toMatchObject({ dirty: false, canUndo: false, canRedo: true });
  });

  test("a field, a row or everything can be reverted, and that undone", async () => {
    const { orders, row } = await openOrders();
    row.set("city", "Moss");
    row.set("note", "rush");
    orders.insert({ customer_id: 1 });
    row.field("city").revert();
    expect(orders.differences().map(({ kind, column, before, after }) => [kind, column, before, after])).toEqual([
      ["update", "note", null, "rush"],
      ["insert", "customer_id", undefined, 1],
    ]);
    row.revert();
    expect(orders.changes.rows.map((change) => change.kind)).toEqual(["insert"]);
    orders.revert();
    expect(orders.state.dirty).toBe(false);
    orders.undo();
    expect(orders.state.count).toBe(4);
  });

  test("the history is bounded", async () => {
    const { orders, row } = await openOrders({}, { historyLimit: 2 });
    for (const note of ["a", "b", "c"]) row.set("note", note);
    expect([orders.undo().ok, orders.undo().ok, orders.undo().ok, row.get("note")]).toEqual([true, true, false, "a"]);
  });

  test("change sets and states are frozen, and keep their identity until something changes", async () => {
    const { orders, row } = await openOrders();
    row.set("city", "Moss");
    const { changes, state } = orders;
    const [change] = changes.rows;
    for (const part of [
      changes,
      changes.rows,
      change,
      change.fields[0],
      change.fields[0].after,
      state,
      row.state,
      row.values,
    ]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
    expect(orders.changes).toBe(changes);
    row.set("city", "Hamar");
    expect(orders.state).toBe(state);
    expect(change.fields[0].after).toEqual({ value: "Moss" });
  });

  test("defaults come from the model, the datasource and the last row, in that order", async () => {
    const model = defineModel({
      table: "orders",
      columns: { note: { default: () => "new" }, city: { default: "A", carryOver: true }, customer_id: { default: 1 } },
    });
    const { orders } = await openOrders({ models: [model] }, { defaults: { customer_id: 2 } });
    const first = orders.insert();
    expect(first.values).toMatchObject({ note: "new", city: "A", customer_id: 2, total: undefined });
    first.set("city", "B");
    expect(orders.insert({ note: "own" }).values).toMatchObject({ note: "own", city: "B" });
  });

  test("permissions can change while a datasource is open", async () => {
    const { orders, row } = await openOrders();
    orders.setPermissions({ update: false, delete: false });
    expect(orders.state).toMatchObject({ canInsert: true, canUpdate: false, canDelete: false });
    expect(row.field("city").input("x")).toMatchObject({ ok: false, issue: { code: "read-only" } });
    expect(() => row.delete()).toThrow(/may not be deleted/);
    expect(orders.insert().field("city").state.readOnly).toBe(false);
    orders.setPermissions({ update: true });
    expect(row.field("city").state.readOnly).toBe(false);
  });

  test("events tell of loads, moves, changes, saves and deletes", async () => {
    const { orders } = await openOrders();
    const events = [];
    orders.events$.subscribe({ next: (event) => events.push(event.type), complete: () => events.push("end") });
    await orders.sort(["id"]);
    await orders.last();
    orders.state.current.delete();
    await orders.save();
    orders.close();
    expect(events).toEqual(["loaded", "moved", "changed", "moved", "saved", "deleted", "end"]);
    expect(() => orders.insert()).toThrow(/closed/);
  });

  test("a misspelt key of a model is an error, and not a rule that never runs", async () => {
    const model = defineModel({ table: "orders", columns: { city: { validator: () => "No." } } });
    await expect(openOrders({ models: [model] })).rejects.toThrow(/no `validator` .* did you mean `validate`/);
  });

  test("a misspelt column in a description is an error, and a computed one is not", async () => {
    const described = (describe) => {
      const columns = { place: { compute: (row) => `in ${row.get("city")}` } };
      return openOrders({ models: [defineModel({ table: "orders", describe, columns })] });
    };
    await expect(described("{cty}")).rejects.toThrow("no column `cty` in orders; did you mean `city`?");
    expect((await described("{id} {place}")).orders.state.current.state.label).toBe("1 in Oslo");
  });

  test("an after-save hook may save again", async () => {
    const afterSave = async (order, { kind }) => {
      if (kind !== "insert") return;
      orders.rowById(order.id).set("note", `No. ${order.get("id")}`);
      await orders.save();
    };
    const { orders } = await openOrders({ models: [defineModel({ table: "orders", hooks: { afterSave } })] });
    const row = orders.insert({ customer_id: 1 });
    expect([await orders.save(), row.get("note"), orders.state.dirty]).toEqual([{ ok: true }, "No. 4", false]);
  });

  test("a subscriber that throws is reported, and the others go on", async () => {
    const errors = [];
    const { row } = await openOrders({ onError: (error) => errors.push(error.message) });
    const seen = [];
    row.field("city").state$.subscribe(({ dirty }) => {
      if (dirty) throw new Error("broken view");
    });
    row.field("city").state$.subscribe(({ value }) => seen.push(value));
    row.set("city", "Moss");
    expect([seen, errors]).toEqual([["Oslo", "Moss"], ["broken view"]]);
  });
});
