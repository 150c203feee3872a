import { defineModel, defineTable } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { openDatabase, openShop } from "../../../../test/support/shop.ts";

describe.each(drivers)("conflicts on $name", (kind) => {
  const start = async (mine, theirs) => {
    const shop = await openShop(kind);
    const orders = await shop.db.open("orders");
    const row = await orders.get(3);
    for (const [column, value] of Object.entries(mine ?? {})) row.set(column, value);
    if (!mine) row.delete();
    await shop.writeOutside("orders", 3, theirs);
    return { ...shop, orders, row, third: async () => (await shop.stored("orders", "city", "note"))[2] };
  };

  test("edits to different columns merge", async () => {
    const { orders, row, third } = await start({ city: "mine" }, { note: "theirs" });
    expect([await orders.save(), await third(), row.get("note")]).toEqual([{ ok: true }, ["mine", "theirs"], "theirs"]);
  });

  test("the same field is a conflict with all three values, which a refresh does not hide", async () => {
    const { orders, row, third } = await start({ city: "mine", note: "same" }, { city: "theirs", note: "same" });
    await orders.refresh();
    const { reason, conflicts } = await orders.save();
    expect([reason, conflicts[0].row.id, row.state.conflict]).toEqual(["conflict", row.id, true]);
    expect(conflicts[0].fields).toEqual([
      { column: "city", base: "Bergen", mine: "mine", theirs: "theirs" },
      { column: "note", base: null, mine: "same", theirs: "same" },
    ]);
    conflicts[0].resolve("theirs", "note");
    expect(orders.state.conflicts[0].fields).toHaveLength(1);
    conflicts[0].resolve("mine", "city");
    expect([orders.state.conflicts, await orders.save(), await third()]).toEqual([[], { ok: true }, ["mine", "same"]]);
  });

  test("taking theirs leaves the row clean, and a write after a resolution is a conflict again", async () => {
    const { orders, row, writeOutside } = await start({ city: "mine" }, { city: "theirs" });
    const first = (await orders.save()).conflicts[0];
    await writeOutside("orders", 3, { city: "later" });
    await orders.refresh();
    first.resolve("mine");
    const second = (await orders.save()).conflicts[0];
    expect(second.fields).toMatchObject([{ base: "theirs", theirs: "later" }]);
    second.resolve("theirs");
    expect([row.get("city"), orders.state.dirty]).toEqual(["later", false]);
  });

  test.each([
    ["mine", undefined],
    ["theirs", ["Bergen", "theirs"]],
  ])("deleting a row that they changed, keeping %s", async (side, expected) => {
    const { orders, third } = await start(null, { note: "theirs" });
    await orders.refresh();
    (await orders.save()).conflicts[0].resolve(side);
    expect([await orders.save(), await third()]).toEqual([{ ok: true }, expected]);
  });

  test.each([
    ["mine", ["mine", null], 3],
    ["theirs", undefined, 2],
  ])("editing a row that is gone, keeping %s", async (side, expected, count) => {
    const { orders, third } = await start({ city: "mine" }, null);
    const { conflicts } = await orders.save();
    expect(conflicts).toMatchObject([{ kind: "gone", fields: [] }]);
    conflicts[0].resolve(side);
    expect([await orders.save(), await third(), orders.state.count]).toEqual([{ ok: true }, expected, count]);
  });

  test("every conflicting row is reported at once", async () => {
    const { orders, writeOutside } = await start({ city: "mine" }, { city: "theirs" });
    orders.state.current.set("note", "mine");
    await writeOutside("orders", 1, { note: "theirs" });
    expect((await orders.save()).conflicts).toHaveLength(2);
  });

  test("with a version column, any other write is a conflict", async () => {
    const pages = defineTable({
      name: "pages",
      columns: { id: "integer", a: "text", b: "text", version: "integer" },
      rows: [{ id: 1, a: "", b: "", version: 1 }],
    });
    const { db, stored } = await openDatabase(kind, [pages], {
      models: [defineModel({ table: "pages", version: "version" })],
    });
    const [one, two] = [await db.open("pages"), await db.open("pages")];
    one.state.current.set("a", "one");
    two.state.current.set("b", "two");
    two.insert({ id: 2, a: "", b: "" });
    await one.save();
    const { conflicts } = await two.save();
    expect(conflicts).toMatchObject([{ fields: [{ column: "version", base: 1, theirs: 2 }] }]);
    conflicts[0].resolve("mine");
    expect([await two.save(), await stored("pages", "a", "b", "version")]).toEqual([
      { ok: true },
      [
        ["one", "two", 3],
        ["", "", 1],
      ],
    ]);
  });
});
