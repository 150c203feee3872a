import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openShop } from "../../../../test/support/shop.ts";

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

describe.each(drivers)("live data on $name", (kind) => {
  test("a save shows at once in the other datasources and lookups of its connection, and pending changes do not", async () => {
    const { db } = await openShop(kind);
    const [editor, list, orders] = [
      await db.open("customers"),
      await db.open("customers", { orderBy: ["name"] }),
      await db.open("orders"),
    ];
    const customer = orders.state.current.field("customer_id");
    await orders.state.current.ready();
    const current = list.state.current;
    editor.state.current.set("name", "Yew Tools");
    editor.insert({ name: "Ash" });
    expect(current.get("name")).toBe("Alder Tools");
    await editor.save();
    expect([customer.state.label, list.state.count, list.state.position]).toEqual(["Yew Tools", 4, 3]);
    expect(list.state.current).toBe(current);
    expect(list.state.canUndo).toBe(false);
  });

  test("writes by others arrive, merge under pending edits, and leave the typing alone", async () => {
    const { db, writeOutside } = await openShop(kind, { live: true });
    const orders = await db.open("orders", { orderBy: ["city"] });
    const row = orders.state.current;
    row.field("total").input("1.");
    await writeOutside("orders", 3, { note: "theirs", total: "9.00" });
    await writeOutside("orders", undefined, { customer_id: 1, city: "Alta" });
    await eventually(() => [row.get("note"), orders.state.count]).toEqual(["theirs", 4]);
    expect([orders.state.current === row, orders.state.position, row.field("total").state.text]).toEqual([
      true,
      1,
      "1.",
    ]);
    row.field("total").input("1.5");
    expect((await orders.save()).conflicts).toMatchObject([{ fields: [{ base: "0.00", theirs: "9.00" }] }]);
  });

  test("a row that someone else deletes goes, unless it is being edited", async () => {
    const { db, writeOutside } = await openShop(kind, { live: true });
    const lines = await db.open("lines");
    await lines.moveTo(1);
    lines.state.current.set("quantity", 5);
    await writeOutside("lines", 2, null);
    await writeOutside("lines", 3, null);
    await eventually(() => column(lines, "id")).toEqual([1, 2]);
    expect(lines.state.current.get("quantity")).toBe(5);
  });
});
