import { defineModel, defineTable } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openDatabase, openShop } from "../../../../test/support/shop.ts";

describe.each(drivers)("hooks on $name", (kind) => {
  const start = async (table, hooks, columns) => {
    const shop = await openShop(kind, { user: "clerk", models: [defineModel({ table, hooks, columns })] });
    const source = await shop.db.open(table);
    return { ...shop, source, row: source.state.current };
  };

  test("open narrows the rows, or refuses", async () => {
    const { source } = await start("orders", { open: () => ({ customer_id: 1 }) });
    await source.filter({ note: null });
    expect(await column(source, "id")).toEqual([1, 3]);
    const { db } = await openShop(kind, {
      models: [defineModel({ table: "orders", hooks: { open: ({ veto }) => veto("Closed today.") } })],
    });
    await expect(db.open("orders")).rejects.toMatchObject({ code: "vetoed", message: "Closed today." });
  });

  test("choosing a row fills a read-only field, in the same undo step", async () => {
    const choose = (line, { chosen }) => line.set("price", chosen.get("price"));
    const { source, row } = await start("lines", { choose }, { price: { readOnly: true } });
    const { lookup } = row.field("product_id");
    lookup.input("chi");
    lookup.choose((await lookup.search("chi"))[0].row);
    expect(row.values).toMatchObject({ product_id: 3, price: "12.50" });
    source.undo();
    expect(source.state).toMatchObject({ dirty: false, canUndo: false });
  });

  test("a hook that needs a related row runs once it has loaded, and still joins its step", async () => {
    const change = (line, { column }) =>
      column === "product_id" && line.set("price", line.lookup("product_id").get("price"));
    const { source, row } = await start("lines", { change });
    row.set("product_id", 2);
    await source.idle();
    expect(row.get("price")).toBe("0.10");
    source.undo();
    expect(source.state.dirty).toBe(false);
  });

  test("a vetoed value is refused, but vetoed text stays in its field", async () => {
    const { source, row } = await start("lines", {
      change: (line, { veto }) => line.get("quantity") < 10 && veto("Ten or more."),
    });
    expect([row.set("quantity", 5).issue.message, source.state.dirty]).toEqual(["Ten or more.", false]);
    const quantity = row.field("quantity");
    quantity.input("2");
    expect(quantity.state).toMatchObject({ text: "2", issues: [{ message: "Ten or more." }] });
    expect((await source.save()).reason).toBe("invalid");
    quantity.input("25");
    expect(quantity.state).toMatchObject({ value: 25, issues: [] });
  });

  test("a change hook that throws is reported, and the edit stands without its half-done work", async () => {
    const change = (order, { column }) => {
      if (column !== "city") return;
      order.set("note", "half");
      throw new Error("oops");
    };
    const { row, errors } = await start("orders", { change });
    row.field("city").input("Moss");
    expect([row.get("city"), row.get("note"), errors.length]).toEqual(["Moss", null, 1]);
  });

  test("insert, duplicate and delete can amend and veto", async () => {
    const { source, row } = await start("orders", {
      insert: (order, { veto, user }) =>
        order.get("city") === "Atlantis" ? veto("No such place.") : order.set("note", user),
      duplicate: (copy, { original }) => copy.set("note", `copy of ${original.get("id")}`),
      delete: (order, { veto }) => order.details("lines").length > 0 && veto("It has lines."),
    });
    expect(source.insert({ city: "Atlantis" }).state).toMatchObject({
      status: "detached",
      issues: [{ message: "No such place." }],
    });
    expect(source.insert().get("note")).toBe("clerk");
    expect((await source.duplicate(row)).get("note")).toBe("copy of 1");
    const refusals = [];
    source.events$.subscribe((event) => event.type === "refused" && refusals.push(event.issue.message));
    row.delete();
    await source.idle();
    expect([row.state.status, refusals]).toEqual(["clean", ["It has lines."]]);
    expect(row.delete().ok).toBe(false);
  });
});

describe.each(drivers)("save hooks and audit columns on $name", (kind) => {
  test("a hook's change is saved with the edit, is taken back if the save fails, and is undone with the edit", async () => {
    const saved = [];
    const hooks = {
      async beforeSave(order, { veto }) {
        await Promise.resolve();
        order.set("note", `${order.get("note") ?? ""}+`);
        if (order.get("city") === "Atlantis") veto("No such place.");
      },
      afterSave: (order, { kind }) => saved.push([kind, order.get("id")]),
    };
    const { db, stored } = await openShop(kind, { models: [defineModel({ table: "orders", hooks })] });
    const orders = await db.open("orders");
    const row = orders.state.current;
    row.set("city", "Atlantis");
    expect(await orders.save()).toMatchObject({ ok: false, issues: [{ message: "No such place." }] });
    expect(row.get("note")).toBeNull();
    row.set("city", "Moss");
    orders.insert({ customer_id: 1 });
    expect([await orders.save(), await stored("orders", "note")]).toEqual([{ ok: true }, ["+", null, null, "+"]]);
    expect(saved.toSorted()).toEqual([
      ["insert", 4],
      ["update", 1],
    ]);
  });

  test("audit columns say who and when, and do not make edits to different columns conflict", async () => {
    const text = { type: "text", nullable: true };
    const memos = defineTable({
      name: "memos",
      columns: { id: "integer", a: text, b: text, made: "instant", by: "text", changed: "datetime" },
    });
    const model = defineModel({ table: "memos", audit: { createdAt: "made", createdBy: "by", updatedAt: "changed" } });
    const { db } = await openDatabase(kind, [memos], { user: "clerk", models: [model] });
    const one = await db.open("memos");
    const before = Date.now();
    const row = one.insert({ id: 1 });
    expect([await one.save(), row.get("by"), row.field("made").state.readOnly]).toEqual([{ ok: true }, "clerk", true]);
    expect(Date.parse(row.get("made"))).toBeGreaterThanOrEqual(before);
    const two = await db.open("memos");
    row.set("a", "a");
    two.state.current.set("b", "b");
    expect([await one.save(), await two.save()]).toEqual([{ ok: true }, { ok: true }]);
  });
});
