import { defineModel, defineTable } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, gate, openDatabase, openShop } from "../../../../test/support/shop.ts";

const id = { type: "integer", generated: "identity" };
const optional = { type: "integer", nullable: true };
const teams = defineTable({
  name: "teams",
  columns: { id, lead_id: optional },
  foreignKeys: [{ columns: ["lead_id"], table: "staff" }],
});
const staff = defineTable({
  name: "staff",
  columns: { id, name: "text", team_id: "integer", boss_id: optional },
  foreignKeys: [
    { columns: ["team_id"], table: "teams" },
    { columns: ["boss_id"], table: "staff" },
  ],
});
const shelves = defineTable({
  name: "shelves",
  columns: { code: "text", rank: { type: "integer", unique: true } },
  primaryKey: ["code"],
  rows: [
    { code: "A", rank: 1 },
    { code: "B", rank: 2 },
  ],
});
const bins = defineTable({
  name: "bins",
  columns: { shelf: "text", n: "integer", note: { type: "text", nullable: true } },
  primaryKey: ["shelf", "n"],
  foreignKeys: [{ columns: ["shelf"], table: shelves, onUpdate: "cascade" }],
  rows: [{ shelf: "A", n: 1 }],
});

describe.each(drivers)("saving on $name", (kind) => {
  test("generated keys are handed down two levels, and rows keep their identity", async () => {
    const { db, stored, called } = await openShop(kind);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    const parcels = await lines.detail("parcels");
    const order = orders.insert({ customer_id: 3 });
    const line = lines.insert({ product_id: 2, price: "0.10" });
    const parcel = parcels.insert({ code: "P-2" });
    expect(await parcels.save()).toEqual({ ok: true });
    expect([order.get("id"), line.get("order_id"), line.get("quantity"), parcel.get("line_id")]).toEqual([4, 4, 1, 4]);
    expect([orders.state.current, lines.state.current, await orders.get(4)].map((row) => row.id)).toEqual([
      order.id,
      line.id,
      order.id,
    ]);
    expect(await stored("parcels", "line_id")).toEqual([1, 4]);
    expect(called("commit")).toHaveLength(1);
    expect(orders.state).toMatchObject({ dirty: false, count: 4, position: 3 });
  });

  test("only what was touched is written", async () => {
    const { db, called } = await openShop(kind);
    const orders = await db.open("orders");
    orders.state.current.set("note", "rush");
    orders.insert({ customer_id: 1 });
    await orders.save();
    expect(called("commit")[0].steps.map((step) => step.values.map(([name]) => name))).toEqual([
      ["note"],
      ["customer_id"],
    ]);
  });

  test("a last line that breaks a foreign key writes nothing, and keeps every edit", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    const lines = await orders.detail("lines");
    orders.insert({ customer_id: 1 });
    lines.insert({ product_id: 1, price: 1 });
    const bad = lines.insert({ product_id: 99, price: 1 });
    const { changes } = orders;
    expect(await orders.save()).toMatchObject({
      ok: false,
      reason: "rejected",
      issues: [{ row: bad.id, column: "product_id" }],
    });
    expect([await stored("orders", "id"), orders.changes]).toEqual([[1, 2, 3], changes]);
    expect(bad.field("product_id").state.issues).toMatchObject([{ code: "no-such-row" }]);
    bad.set("product_id", 2);
    expect([bad.state.issues, await orders.save()]).toEqual([[], { ok: true }]);
  });

  test("a row that others refer to says so", async () => {
    const { db } = await openShop(kind);
    const customers = await db.open("customers");
    customers.state.current.delete();
    expect(await customers.save()).toMatchObject({
      reason: "rejected",
      issues: [{ message: expect.stringMatching(/still refer/) }],
    });
  });

  test("duplicates are found before the save, and two cleared cells are not duplicates", async () => {
    const { db, stored, called } = await openShop(kind);
    const customers = await db.open("customers");
    const [alder, birch, cedar] = await customers.rows(0, 3);
    cedar.set("email", "alder@example.com");
    expect(await customers.save()).toMatchObject({
      reason: "invalid",
      issues: [{ code: "not-unique", row: cedar.id, column: "email" }],
    });
    expect(called("commit")).toEqual([]);
    for (const row of [alder, birch]) row.field("email").input("");
    expect(await customers.save()).toEqual({ ok: true });
    expect(await stored("customers", "email")).toEqual([null, null, "alder@example.com"]);
  });

  test("edits made during a save stay pending", async () => {
    const { db, stored, intercept } = await openShop(kind);
    const orders = await db.open("orders");
    const row = orders.state.current;
    row.set("city", "Moss");
    row.set("note", "sent");
    const added = orders.insert({ customer_id: 1 });
    const slow = gate();
    intercept("commit", (real) => slow.opened.then(() => real()));
    const saving = orders.save();
    row.set("city", "Hamar");
    row.set("note", null);
    added.set("city", "Gol");
    expect(orders.state.saving).toBe(true);
    slow.open();
    await saving;
    expect(await stored("orders", "city", "note")).toMatchObject({ 0: ["Moss", "sent"], 3: [null, null] });
    expect(orders.differences().map(({ before, after }) => [before, after])).toEqual([
      ["Moss", "Hamar"],
      ["sent", null],
      [null, "Gol"],
    ]);
    expect(await orders.save()).toEqual({ ok: true });
  });

  test("an insert that is undone during its save becomes a pending delete", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    const row = orders.insert({ customer_id: 1 });
    const saving = orders.save();
    orders.undo();
    await saving;
    expect([row.state.status, orders.state.count]).toEqual(["deleted", 4]);
    await orders.save();
    expect(await stored("orders", "id")).toEqual([1, 2, 3]);
  });

  test("save pressed twice writes once, and closing during a save lets it finish", async () => {
    const { db, stored } = await openShop(kind);
    const orders = await db.open("orders");
    orders.insert({ customer_id: 1 });
    const saves = [orders.save(), orders.save()];
    await db.close();
    expect([await Promise.all(saves), await stored("orders", "id")]).toEqual([
      [{ ok: true }, { ok: true }],
      [1, 2, 3, 4],
    ]);
  });

  test("a plan whose answer was lost is settled before any other is sent", async () => {
    const { db, stored, called, intercept } = await openShop(kind);
    const orders = await db.open("orders");
    const row = orders.insert({ customer_id: 1 });
    const answers = [];
    const restore = intercept("commit", async (real) => {
      if (answers.push(answers[0] ?? (await real())) === 1)
        return { ok: false, reason: "unknown", message: "Timed out." };
      if (answers.length === 2) return { ok: false, reason: "unavailable", message: "Offline." };
      restore();
      return answers[0];
    });
    expect(await orders.save()).toMatchObject({ reason: "unknown" });
    row.set("city", "Moss");
    await orders.refresh();
    expect(await orders.save()).toMatchObject({ reason: "unknown" });
    expect(await orders.save()).toEqual({ ok: true });
    const ids = called("commit").map((plan) => plan.id);
    expect(ids.map((other) => other === ids[0])).toEqual([true, true, true, false]);
    expect(await stored("orders", "city")).toEqual(["Oslo", "Malmö", "Bergen", "Moss"]);
    expect(await column(orders, "city")).toEqual(["Oslo", "Malmö", "Bergen", "Moss"]);
  });

  test("rows stay in their place after a save, until the next refresh", async () => {
    const { db } = await openShop(kind);
    const orders = await db.open("orders", { orderBy: ["city"], windowSize: 1, cacheSize: 2 });
    orders.state.current.set("city", "Voss");
    orders.insert({ customer_id: 1, city: "Alta" });
    await orders.save();
    expect(await column(orders, "city")).toEqual(["Voss", "Malmö", "Oslo", "Alta"]);
    await orders.refresh();
    expect([await column(orders, "city"), orders.state.position]).toEqual([["Alta", "Malmö", "Oslo", "Voss"], 0]);
  });

  test("new rows that refer to each other in a circle are saved, and deleted again", async () => {
    const { db, stored } = await openDatabase(kind, [teams, staff]);
    const allTeams = await db.open("teams");
    const members = await allTeams.detail("staff");
    allTeams.batch(() => {
      const team = allTeams.insert();
      const [junior, lead] = [members.insert({ name: "junior" }), members.insert({ name: "lead" })];
      team.field("lead_id").lookup.choose(lead);
      for (const row of [junior, lead]) row.field("boss_id").lookup.choose(lead);
    });
    expect(await allTeams.save()).toEqual({ ok: true });
    const [junior, lead] = await members.rows(0, 2);
    expect(await stored("teams", "lead_id")).toEqual([lead.get("id")]);
    expect([junior.get("boss_id"), lead.get("boss_id")]).toEqual([lead.get("id"), lead.get("id")]);
    allTeams.undo();
    expect([await allTeams.save(), await stored("staff")]).toEqual([{ ok: true }, []]);
  });

  test("a key is edited under stored and new details, and all keep their identity", async () => {
    const { db, stored } = await openDatabase(kind, [shelves, bins]);
    const master = await db.open("shelves");
    const detail = await master.detail("bins");
    const old = detail.state.current;
    old.set("note", "kept");
    const added = detail.insert({ n: 2 });
    master.state.current.set("code", "Z");
    expect([added.get("shelf"), detail.state.count]).toEqual(["Z", 2]);
    expect(await master.save()).toEqual({ ok: true });
    expect(await stored("bins", "shelf", "n", "note")).toEqual([
      ["Z", 1, "kept"],
      ["Z", 2, null],
    ]);
    expect((await detail.rows(0, 9)).map((row) => row.id)).toEqual([old.id, added.id]);
    expect(old.values).toEqual({ shelf: "Z", n: 1, note: "kept" });
  });

  test("a unique value is given up before another row takes it", async () => {
    const { db, stored } = await openDatabase(kind, [shelves]);
    const source = await db.open("shelves");
    const [a, b] = await source.rows(0, 2);
    source.insert({ code: "C", rank: 1 });
    a.set("rank", 2);
    b.set("rank", 3);
    expect([await source.save(), await stored("shelves", "rank")]).toEqual([{ ok: true }, [2, 3, 1]]);
  });

  test("bytes are written from a Blob, and read through a handle", async () => {
    const { db } = await openShop(kind);
    const customers = await db.open("customers");
    customers.state.current.set("photo", new Blob([new Uint8Array([1, 2, 3])]));
    await customers.save();
    const photo = (await db.open("customers")).state.current.get("photo");
    expect([photo.size, [...(await photo.read())]]).toEqual([3, [1, 2, 3]]);
  });

  test("a foreign key that only the model knows is enforced", async () => {
    const notes = defineTable({ name: "notes", columns: { id, shelf: "text" }, rows: [{ shelf: "A" }] });
    const { db } = await openDatabase(kind, [shelves, notes], {
      models: [defineModel({ table: "notes", foreignKeys: [{ columns: ["shelf"], table: "shelves" }] })],
    });
    const source = await db.open("shelves");
    expect((await source.detail("notes")).state.count).toBe(1);
    source.state.current.delete();
    expect(await source.save()).toMatchObject({ reason: "rejected", issues: [{ code: "in-use-by" }] });
    const loose = await db.open("notes");
    loose.insert({ shelf: "nowhere" });
    expect(await loose.save()).toMatchObject({ reason: "invalid", issues: [{ code: "no-such-row", column: "shelf" }] });
  });
});
