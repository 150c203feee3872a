import { connect, defineTable, memory } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, openDatabase, openShop } from "../../../../test/support/shop.ts";

const OK = { ok: true };
const dump = async ({ stored }) => [await stored("orders"), await stored("lines"), await stored("parcels")];

/** A master whose key its detail follows. */
async function openKeyed(kind) {
  const follows = { columns: ["up"], table: "top", onDelete: "cascade", onUpdate: "cascade" };
  const { db, stored } = await openDatabase(kind, [
    defineTable({ name: "top", columns: { code: "text" }, primaryKey: ["code"], rows: [{ code: "old" }] }),
    defineTable({
      name: "under",
      columns: { id: "integer", up: "text", note: { type: "text", nullable: true } },
      primaryKey: ["id"],
      foreignKeys: [follows],
      rows: [{ id: 1, up: "old" }],
    }),
  ]);
  const top = await db.open("top");
  const under = await top.detail("under");
  return { top, under, stored };
}

describe.each(drivers)("undo across saves on $name", (kind) => {
  test("updates, inserts and deletes are restored with their details and keys, and redone", async () => {
    const shop = await openShop(kind);
    const orders = await shop.db.open("orders");
    const lines = await orders.detail("lines");
    const dumps = [await dump(shop)];
    const edits = [
      () => orders.state.current.set("city", "Moss"),
      () => orders.state.current.delete(),
      () => orders.batch(() => [orders.insert({ customer_id: 3 }), lines.insert({ product_id: 1, price: 5 })]),
    ];
    for (const edit of edits) {
      edit();
      expect(await orders.save()).toEqual(OK);
      dumps.push(await dump(shop));
    }
    expect(dumps[2].map((rows) => rows.length)).toEqual([2, 1, 0]);
    for (const index of [2, 1, 0])
      expect([orders.undo(), await orders.save(), await dump(shop)]).toEqual([OK, OK, dumps[index]]);
    for (const index of [1, 2, 3])
      expect([orders.redo(), await orders.save(), await dump(shop)]).toEqual([OK, OK, dumps[index]]);
  });

  test.each(["the detail", "both"])(
    "a deleted detail comes back under its master's new key (%s deleted)",
    async (which) => {
      const { top, under, stored } = await openKeyed(kind);
      top.state.current.set("code", "new");
      (which === "both" ? top : under).state.current.delete();
      expect([await top.save(), await stored("under")]).toEqual([OK, []]);
      for (const code of ["new", "old"]) {
        expect([top.undo(), await top.save()]).toEqual([OK, OK]);
        expect([await stored("under", "id", "up"), under.state.count]).toEqual([[[1, code]], 1]);
      }
    },
  );

  test("a key that reaches a detail through our own save is not taken for someone else's write", async () => {
    const { top, under, stored } = await openKeyed(kind);
    const added = under.insert({ id: 2 });
    expect(await top.save()).toEqual(OK);
    top.state.current.set("code", "new");
    added.set("note", "edited");
    expect(await top.save()).toEqual(OK);
    expect([top.undo(), top.undo(), top.undo(), await top.save()]).toEqual([OK, OK, OK, OK]);
    expect(await stored("under", "id", "up")).toEqual([[1, "old"]]);
  });

  test("restored details are listed under their own master, not under another that took its key", async () => {
    const { top, under, stored } = await openKeyed(kind);
    const first = top.state.current;
    first.delete();
    expect(await top.save()).toEqual(OK);
    const second = top.insert({ code: "old" });
    expect([await top.save(), top.undo(), top.undo()]).toEqual([OK, OK, OK]);
    const counts = [];
    for (const master of [first, second]) counts.push((await top.moveTo(master)) && under.state.count);
    expect([counts, await top.save(), await stored("under", "id", "up")]).toEqual([[1, 0], OK, [[1, "old"]]]);
  });

  test("a master whose generated key has gone to another row comes back with its details", async () => {
    const shop = await openShop(kind);
    const orders = await shop.db.open("orders");
    const lines = await orders.detail("lines");
    const order = orders.insert({ customer_id: 3 });
    const line = lines.insert({ product_id: 1, price: 5 });
    expect([await orders.save(), order.delete(), await orders.save()]).toEqual([OK, OK, OK]);
    const theirs = await shop.outside.open("orders");
    const other = theirs.insert({ customer_id: 1 });
    expect([await theirs.save(), orders.undo(), await orders.save()]).toEqual([OK, OK, OK]);
    expect(order.get("id")).not.toBe(other.get("id"));
    expect((await shop.stored("lines", "id", "order_id")).at(-1)).toEqual([line.get("id"), order.get("id")]);
  });

  test("two rows that had the same generated key in turn both come back", async () => {
    const { db, stored } = await openDatabase(kind, [
      defineTable({ name: "t", columns: { id: { type: "integer", generated: "identity" }, text: "text" } }),
    ]);
    const source = await db.open("t");
    const first = source.insert({ text: "first" });
    expect(await source.save()).toEqual(OK);
    const second = source.insert({ text: "second" });
    expect([first.delete(), await source.save(), second.delete(), await source.save()]).toEqual([OK, OK, OK, OK]);
    expect([source.undo(), source.undo(), await source.save()]).toEqual([OK, OK, OK]);
    expect((await stored("t", "text")).toSorted()).toEqual(["first", "second"]);
  });

  describe("a detail stays with a master that comes back under another key", () => {
    /** `before` acts on a new line of a stored order. Then the order is deleted, its key is taken, and the delete is undone. */
    async function afterComeback(before) {
      const shop = await openShop(kind);
      const orders = await shop.db.open("orders");
      const lines = await orders.detail("lines");
      const order = orders.insert({ customer_id: 3 });
      expect(await orders.save()).toEqual(OK);
      const line = lines.insert({ product_id: 1, price: "7.77" });
      await before(line, () => orders.save().then((result) => expect(result).toEqual(OK)));
      expect([order.delete(), await orders.save()]).toEqual([OK, OK]);
      const theirs = await shop.outside.open("orders");
      theirs.insert({ customer_id: 1 });
      expect([await theirs.save(), orders.undo()]).toEqual([OK, OK]);
      async function expectTogether() {
        expect(await orders.save()).toEqual(OK);
        const found = (await shop.stored("lines", "price", "order_id")).filter(([price]) => price === "7.77");
        expect(found).toEqual([["7.77", order.get("id")]]);
      }
      return { orders, expectTogether };
    }

    test("if it was never saved", async () => {
      const { expectTogether } = await afterComeback(() => {});
      await expectTogether();
    });

    test("if its insert is undone and redone", async () => {
      const { orders, expectTogether } = await afterComeback((_line, save) => save());
      expect([await orders.save(), orders.undo(), await orders.save(), orders.redo()]).toEqual([OK, OK, OK, OK]);
      await expectTogether();
    });

    test.each([
      ["deleted", (line) => line.delete()],
      ["moved away", (line) => line.set("order_id", 1)],
    ])("if it had been %s before", async (_name, leave) => {
      const { orders, expectTogether } = await afterComeback(async (line, save) => {
        await save();
        leave(line);
        await save();
      });
      expect([await orders.save(), orders.undo()]).toEqual([OK, OK]);
      await expectTogether();
    });

    test("but a later step that names the old key means the row that has it now", async () => {
      const { orders } = await afterComeback(() => {});
      expect(await orders.save()).toEqual(OK);
      await orders.refresh();
      const other = (await orders.rows(0, 99)).findLast((row) => row.get("customer_id") === 1);
      const line = (await orders.include("lines")).insert({ order_id: other.get("id"), product_id: 2, price: 1 });
      expect([orders.undo(), orders.redo(), await orders.save()]).toEqual([OK, OK, OK]);
      expect(line.get("order_id")).toBe(other.get("id"));
    });
  });

  test("after saving b and editing again, a revert gives b", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders");
    orders.state.current.set("city", "b");
    await orders.save();
    orders.state.current.set("city", "c");
    orders.revert();
    expect(orders.state.current.get("city")).toBe("b");
  });

  test.each([true, false])("it never overwrites what someone else wrote since (refreshed: %s)", async (refreshed) => {
    const { db, stored, writeOutside } = await openShop(kind);
    const orders = await db.open("orders");
    orders.state.current.set("city", "mine");
    await orders.save();
    await writeOutside("orders", 1, { city: "theirs" });
    if (refreshed) await orders.refresh();
    orders.undo();
    expect(await orders.save()).toMatchObject({
      reason: "conflict",
      conflicts: [{ fields: [{ base: "mine", mine: "Oslo", theirs: "theirs" }] }],
    });
    expect((await stored("orders", "city"))[0]).toBe("theirs");
  });

  test("undoing an insert takes neither their edit of the row nor their details", async () => {
    const { db, stored, writeOutside } = await openShop(kind);
    const orders = await db.open("orders");
    orders.insert({ customer_id: 1 });
    await orders.save();
    await writeOutside("orders", 4, { note: "theirs" });
    await orders.refresh();
    orders.undo();
    const { reason, conflicts } = await orders.save();
    expect(reason).toBe("conflict");
    conflicts[0].resolve("mine");
    await writeOutside("lines", undefined, { order_id: 4, product_id: 1, price: 1 });
    expect(await orders.save()).toMatchObject({ reason: "rejected", issues: [{ code: "in-use-by" }] });
    expect(await stored("lines", "order_id")).toEqual([1, 1, 2, 4]);
  });

  test("a file that was replaced or deleted comes back", async () => {
    const { db, stored } = await openShop(kind);
    const customers = await db.open("customers");
    const row = await customers.get(3);
    for (const edit of [
      () => row.set("photo", new Uint8Array([1])),
      () => row.set("photo", new Uint8Array([2])),
      () => row.delete(),
    ]) {
      edit();
      expect(await customers.save()).toEqual(OK);
    }
    for (const content of [2, 1]) {
      expect([customers.undo(), await customers.save()]).toEqual([OK, OK]);
      expect([...(await (await stored("customers", "photo"))[2].read())]).toEqual([content]);
    }
  });

  test("a cascade through more rows than are read is refused, with the reason", async () => {
    const boxes = defineTable({ name: "boxes", columns: { id: "integer" }, rows: [{ id: 1 }] });
    const nails = defineTable({
      name: "nails",
      columns: { id: "integer", box: "integer" },
      foreignKeys: [{ columns: ["box"], table: boxes, onDelete: "cascade" }],
      rows: Array.from({ length: 5001 }, (_, id) => ({ id, box: 1 })),
    });
    const { db, stored } = await openDatabase(kind, [boxes, nails]);
    const source = await db.open("boxes");
    source.state.current.delete();
    expect([await source.save(), await stored("nails")]).toEqual([OK, []]);
    expect(source.undo()).toMatchObject({
      ok: false,
      issue: { message: expect.stringMatching(/“Nails” that were never read/) },
    });
    expect([source.state.dirty, await column(source, "id")]).toEqual([false, []]);
  });
});

test("two rows whose keys refer to each other come back", async () => {
  const pair = (name, other) =>
    defineTable({
      name,
      columns: { id: "integer" },
      primaryKey: ["id"],
      foreignKeys: [{ columns: ["id"], table: other }],
      rows: [{ id: 7 }],
    });
  await using db = await connect(memory(pair("a", "b"), pair("b", "a")));
  const a = await db.open("a");
  const b = await a.include("b");
  a.batch(() => [a.state.current.delete(), b.state.current.delete()]);
  expect([await a.save(), a.undo(), await a.save()]).toEqual([OK, OK, OK]);
  expect((await db.open("b")).state.current.values).toEqual({ id: 7 });
});
