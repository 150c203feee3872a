import { contains, runSql } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { column, openShop } from "../../../../test/support/shop.ts";
import { sqlDrivers, sqliteEngine } from "../../../../test/support/sql-drivers.ts";

describe.each(sqlDrivers)("a datasource over a SELECT on $name", (kind) => {
  const query = {
    sql: `select o.id, o.customer_id, o.city, c.name from orders o join customers c on c.id = o.customer_id where o.id < ${kind === sqliteEngine ? "?" : "$1"}`,
    params: [100],
  };

  test("is read-only, and filters and sorts", async () => {
    const { db } = await openShop(kind);
    const source = await db.openQuery(query, { where: contains("name", "ALDER"), orderBy: ["city"] });
    expect(await column(source, "city")).toEqual(["Bergen", "Oslo"]);
    expect(source.state).toMatchObject({ canUpdate: false, readOnlyReason: expect.stringContaining("query") });
  });

  test("is editable given its table, with details, and shows its other columns afresh after a save", async () => {
    const { db, stored } = await openShop(kind);
    const source = await db.openQuery(query, { table: "orders" });
    const lines = await source.detail("lines");
    const first = source.state.current;
    expect([first.field("name").state.readOnly, lines.state.count]).toEqual([true, 2]);
    first.set("customer_id", 2);
    source.insert({ customer_id: 3, city: "Moss" });
    lines.insert({ product_id: 1, price: 1 });
    expect(await source.save()).toEqual({ ok: true });
    expect(await column(source, "name")).toEqual(["Birch Books", "Birch Books", "Alder Tools", "Cedar Café"]);
    expect((await stored("lines", "order_id")).at(-1)).toBe(4);
    await expect(db.openQuery({ sql: "select city from orders" }, { table: "orders" })).rejects.toThrow(
      /no column `id`/,
    );
  });
});

describe.each(sqlDrivers)("a table that another program alters, on $name", (kind) => {
  test("a dropped column reads as NULL, and the other edits are saved", async () => {
    const { db, outside, stored } = await openShop(kind);
    const orders = await db.open("orders");
    const row = orders.state.current;
    row.set("city", "Moss");
    row.set("note", "doomed");
    await runSql(outside, "alter table orders drop column note");
    expect(await orders.save()).toMatchObject({
      reason: "invalid",
      issues: [{ code: "column-dropped", column: "note" }],
    });
    orders.undo();
    expect([await orders.save(), (await stored("orders", "city"))[0]]).toEqual([{ ok: true }, "Moss"]);
    await orders.refresh();
    expect([row.get("total"), row.field("note").state]).toMatchObject(["100.20", { value: null, readOnly: true }]);
  });

  test("an added column stops no save, and a delete that never read it cannot be undone", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    orders.state.current.set("city", "Moss");
    await runSql(db, "alter table orders add column extra text");
    (await orders.get(3)).delete();
    expect([await orders.save(), orders.undo()]).toMatchObject([
      { ok: true },
      { issue: { code: "undo-lost-columns" } },
    ]);
  });
});

test("text that SQLite would turn into another number is refused, and an untyped column keeps its numbers", async () => {
  const { db } = await openShop(sqliteEngine);
  await runSql(db, "create table odd (id integer primary key, s string, j json, u)");
  await runSql(db, "insert into odd values (1, 'a', '{}', 5)");
  const source = await db.open("odd");
  const row = source.state.current;
  for (const [name, text] of [
    ["s", "007"],
    ["j", "12345678901234567890"],
  ]) {
    row.field(name).input(text);
    expect(await source.save()).toMatchObject({ reason: "rejected", issues: [{ column: name }] });
    source.revert();
  }
  for (const name of ["s", "j", "u"]) row.field(name).input("6");
  expect(await source.save()).toEqual({ ok: true });
  expect([row.get("s"), row.get("j")]).toEqual(["6", 6]);
  expect(JSON.stringify(await runSql(db, "select typeof(u) from odd"))).toContain("integer");
});

describe("a trigger on the lines that keeps a total in their order", () => {
  const start = async () => {
    const shop = await openShop(sqliteEngine);
    for (const [event, row] of [
      ["insert", "new"],
      ["delete", "old"],
    ]) {
      const total = `(select coalesce(sum(price), 0) from lines where order_id = ${row}.order_id)`;
      await runSql(
        shop.db,
        `create trigger on_${event} after ${event} on lines begin update orders set total = ${total} where id = ${row}.order_id; end`,
      );
    }
    const orders = await shop.db.open("orders");
    return { ...shop, orders, lines: await orders.detail("lines") };
  };

  test("shows in the order after a save of its lines alone", async () => {
    const { orders, lines } = await start();
    lines.insert({ product_id: 1, price: 1 });
    await lines.save();
    expect(orders.state.current.get("total")).toBe("101.10");
  });

  test("does not make deleting the order a conflict with itself", async () => {
    const { orders, stored } = await start();
    orders.state.current.delete();
    expect([await orders.save(), await stored("orders", "id")]).toEqual([{ ok: true }, [2, 3]]);
  });
});
