import { defineModel, keepDraft } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { column, gate, openShop } from "../../../../test/support/shop.ts";

function draftStore(texts = new Map()) {
  return {
    texts,
    read: async (key) => texts.get(key),
    write: async (key, text) => void texts.set(key, text),
    remove: async (key) => void texts.delete(key),
  };
}

/** Edits a table under a draft, and stops without saving. */
async function interrupted(db, table, edit) {
  const store = draftStore();
  const source = await db.open(table);
  const draft = await keepDraft(source, store, "k");
  await edit(source);
  await draft.flush();
  const left = draftStore(new Map(store.texts));
  source.close();
  return left;
}

async function resume(db, table, store) {
  const source = await db.open(table);
  return { source, draft: await keepDraft(source, store, "k") };
}

describe.each(drivers)("drafts on $name", (kind) => {
  test("edits, unparsed text, deletes and new details come back, and a save removes the draft", async () => {
    const { db, stored } = await openShop(kind);
    const store = await interrupted(db, "orders", async (orders) => {
      const lines = await orders.detail("lines");
      orders.state.current.field("total").input("12,,5");
      (await orders.get(3)).delete();
      orders.insert({ customer_id: 2 });
      lines.insert({ product_id: 1, price: "3.30" });
    });
    const { source, draft } = await resume(db, "orders", store);
    expect(draft).toMatchObject({ restored: 4, issues: [] });
    const total = source.state.current.field("total");
    expect([total.state.text, total.state.issues.length]).toEqual(["12,,5", 1]);
    total.input("12.5");
    expect([await source.save(), store.texts.size]).toEqual([{ ok: true }, 0]);
    const [, , added] = await stored("orders", "id");
    expect((await stored("lines", "order_id", "price")).at(-1)).toEqual([added, "3.30"]);
  });

  test("rows that have moved on give conflicts", async () => {
    const { db, writeOutside } = await openShop(kind);
    const store = await interrupted(db, "orders", async (orders) => {
      for (const row of await orders.rows(0, 3)) row.set("city", "mine");
    });
    await writeOutside("orders", 1, { city: "theirs" });
    await writeOutside("orders", 3, null);
    const { source } = await resume(db, "orders", store);
    expect(source.state.conflicts).toMatchObject([
      { kind: "changed", fields: [{ base: "Oslo", mine: "mine", theirs: "theirs" }] },
      { kind: "gone" },
    ]);
    for (const conflict of source.state.conflicts) conflict.resolve("mine");
    expect([await source.save(), await column(await db.open("orders"), "city")]).toEqual([
      { ok: true },
      ["mine", "mine", "mine"],
    ]);
  });

  test("bytes are kept, and sensitive columns are not", async () => {
    const { db } = await openShop(kind, {
      models: [defineModel({ table: "customers", columns: { email: { sensitive: true } } })],
    });
    const store = await interrupted(db, "customers", ({ state: { current } }) => {
      current.set("email", "secret@example.com");
      current.set("photo", new Blob([new Uint8Array([7])]));
    });
    expect(store.texts.get("k")).not.toContain("example.com");
    const { source, draft } = await resume(db, "customers", store);
    expect([...(await source.state.current.get("photo").read())]).toEqual([7]);
    expect(draft.issues).toMatchObject([{ code: "draft-omitted", column: "email", severity: "warning" }]);
  });

  test.each([
    ["a column is gone", (text) => text.replaceAll('"note"', '"remark"'), /“remark” could not be restored.*rush/],
    ["a table is gone", (text) => text.replaceAll('"orders"', '"sales"'), /“sales” could not be restored/],
    ["it is of a later version", (text) => text.replace('"version":1', '"version":99'), /version 99/],
    ["it is cut short", (text) => text.slice(0, 50), /could not be restored/],
  ])("when %s, the draft says so and is set aside", async (_name, damage, expected) => {
    const { db } = await openShop(kind);
    const store = await interrupted(db, "orders", (orders) => orders.state.current.set("note", "rush"));
    const damaged = damage(store.texts.get("k"));
    store.texts.set("k", damaged);
    const { draft } = await resume(db, "orders", store);
    expect(draft.issues[0].message).toMatch(expected);
    expect(store.texts.get("k.aside")).toBe(damaged);
  });

  test("a second tab with nothing pending leaves the first one's draft alone", async () => {
    const { db } = await openShop(kind);
    const store = draftStore();
    const [busy, idle] = [await resume(db, "orders", store), await resume(db, "orders", store)];
    busy.source.state.current.set("note", "rush");
    await busy.draft.flush();
    await idle.draft.close();
    expect(store.texts.get("k")).toContain("rush");
  });

  test("a draft from the middle of a save warns that it may have arrived", async () => {
    const { db, intercept } = await openShop(kind);
    const [sent, answered] = [gate(), gate()];
    intercept("commit", (real) => {
      sent.open();
      return answered.opened.then(() => real());
    });
    const store = await interrupted(db, "orders", (orders) => {
      orders.insert({ customer_id: 1 });
      orders.save();
      return sent.opened;
    });
    answered.open();
    expect((await resume(db, "orders", store)).draft.issues).toMatchObject([{ code: "draft-was-saving" }]);
  });
});
