import type { Step } from "@rowbound/core/driver";
import { describe, expect, test } from "vitest";
import {
  insert,
  is,
  openOffice,
  operations,
  plan,
  policyFor,
  remove,
  set,
  table,
  update,
  violations,
} from "./support/office.ts";

const always = { op: "and", conditions: [] } as const;
const ruled = ["customers", "orders", "lines", "folders"].map((name) => ({ table: name }));

// A model, even an empty one, sends a plan through the engine. The scope must hold on either road.
describe.each([
  ["without models", []],
  ["with models", ruled],
])("%s", (_, models) => {
  const open = () => openOffice({ models });

  test("a master and its details save, with the scope's hidden column filled in", async () => {
    const { connect, sql } = await open();
    const orders = await (await connect("ann")).open("orders");
    const lines = await orders.detail("lines");
    const order = orders.insert({ customer: 2 });
    lines.insert({ product: 1, quantity: 4 });
    expect(await orders.save()).toEqual({ ok: true });
    expect(order.values).toMatchObject({ id: 4, status: "draft" });
    expect(
      await sql(`select owner, quantity from orders join lines on "order" = orders.id where orders.id = 4`),
    ).toEqual([["ann", 4]]);
    orders.undo();
    expect(await orders.save()).toEqual({ ok: true });
    expect(await sql("select count(*) from lines")).toEqual([[2]]);
  });

  test("a row out of scope is changed or deleted no more than a missing one", async () => {
    const { ann, sql } = await open();
    for (const id of [3, 99]) {
      for (const step of [update("orders", id, { note: "x" }), remove("orders", id)]) {
        expect(await ann.commit(plan(update("orders", 1, { note: "x" }), step))).toEqual({
          ok: false,
          reason: "conflict",
          step: 1,
        });
      }
    }
    expect((await ann.commit(plan(update("orders", 1, { note: "mine" }), remove("orders", 2)))).ok).toBe(true);
    expect(await sql("select id, note from orders")).toEqual([
      [1, "mine"],
      [3, null],
    ]);
  });

  test("a write cannot leave a row out of scope, by a value or by a cell", async () => {
    const { ann, sql } = await open();
    const byCell: Step = {
      kind: "insert",
      table: table("customers"),
      values: [...set({ name: "New" }), ["owner", { cell: "bob" }]],
    };
    for (const step of [
      insert("customers", { name: "New", owner: "bob" }),
      update("customers", 2, { owner: "bob" }),
      byCell,
    ]) {
      expect(violations(await ann.commit(plan(step)))).toMatchObject([{ kind: "denied", step: 0, columns: ["owner"] }]);
    }
    expect((await ann.commit(plan(insert("customers", { name: "New", owner: "ann" })))).ok).toBe(true);
    expect(await sql("select id from customers where owner = 'bob'")).toEqual([[3]]);
  });

  test("a foreign key to a row out of scope is refused as one to a missing row is", async () => {
    const { ann } = await open();
    const refused = async (step: Step, deferred = false) => violations(await ann.commit({ ...plan(step), deferred }));
    expect(await refused(insert("orders", { customer: 3 }))).toEqual(await refused(insert("orders", { customer: 99 })));
    expect(await refused(update("orders", 1, { customer: 3 }))).toMatchObject([
      { kind: "foreign-key", step: 0, columns: ["customer"] },
    ]);
    for (const deferred of [false, true]) {
      expect(await refused(insert("lines", { order: 3, quantity: 1 }), deferred)).toMatchObject([
        { kind: "foreign-key", columns: ["order"] },
      ]);
    }
    expect(await refused(update("orders", 1, { customer: null }))).toMatchObject({ ok: true });
  });

  test("a row that already refers out of scope can still be edited", async () => {
    const { ann, sql } = await open();
    await sql("update orders set customer = 3 where id = 1");
    expect((await ann.commit(plan(update("orders", 1, { note: "fine" })))).ok).toBe(true);
  });

  test("a trigger cannot carry a row out of scope and have it read back", async () => {
    const { ann, sql } = await open();
    await sql(
      "create trigger give after insert on folders begin update customers set owner = 'bob' where name = 'New'; end",
    );
    const result = await ann.commit(plan(insert("customers", { name: "New" }), insert("folders", {})));
    expect(violations(result)).toMatchObject([{ kind: "denied", step: 0 }]);
  });

  test("a write by filter reaches only rows in scope, and cannot move them out", async () => {
    const { ann, sql } = await open();
    const all = (name: string, values: object) =>
      ann.commit(plan({ kind: "update-where", table: table(name), where: always, values: set(values) }));
    expect(await all("orders", { note: "all", customer: 2 })).toEqual({ ok: true, steps: [{ count: 2 }] });
    expect(violations(await all("orders", { customer: 3 }))).toMatchObject([{ kind: "foreign-key" }]);
    expect(violations(await all("customers", { owner: "bob" }))).toMatchObject([
      { kind: "denied", columns: ["owner"] },
    ]);
    expect(await ann.commit(plan({ kind: "delete-where", table: table("lines"), where: always }))).toEqual({
      ok: true,
      steps: [{ count: 1 }],
    });
    expect([await sql("select note from orders"), await sql("select id from lines")]).toEqual([
      [["all"], ["all"], [null]],
      [[2]],
    ]);
  });

  test("an assertion counts only rows in scope", async () => {
    const { ann } = await open();
    const counting = (count: number) =>
      ann.commit(plan({ kind: "assert", table: table("orders"), count }, insert("folders", {})));
    expect(await counting(3)).toEqual({ ok: false, reason: "conflict", step: 0 });
    expect(await counting(2)).toEqual({ ok: true, steps: [{ count: 2 }, { count: 1 }] });
  });

  test("a cascade stays within the scope, however deep it goes", async () => {
    const { ann, sql } = await open();
    await sql(
      "insert into folders values (1, 'ann', null), (2, 'ann', 1), (3, 'ann', 2), (4, 'ann', 3), (5, 'bob', 4)",
    );
    expect(await ann.commit(plan(remove("folders", 1)))).toMatchObject({ reason: "rejected" });
    expect(await sql("select count(*) from folders")).toEqual([[5]]);
    await sql("update folders set parent = null where id = 5");
    expect((await ann.commit(plan(remove("folders", 1)))).ok).toBe(true);
    expect(await sql("select id from folders")).toEqual([[5]]);
  });

  test("a save of 10,000 rows passes the default limits, and one stray row among them stops it", async () => {
    const { ann, sql } = await open();
    const steps = Array.from({ length: 10_000 }, (_, index) => insert("lines", { order: 1, quantity: index }));
    const stray = steps.slice(0, 200).with(150, insert("lines", { order: 3, quantity: 1 }));
    expect(violations(await ann.commit(plan(...stray)))).toMatchObject([{ kind: "foreign-key" }]);
    expect((await ann.commit(plan(...steps))).ok).toBe(true);
    const deletes = Array.from({ length: 200 }, (_, index) => remove("lines", index + 2));
    expect(await ann.commit(plan(...deletes))).toMatchObject({ reason: "conflict" });
    expect((await ann.commit(plan(...deletes.slice(1)))).ok).toBe(true);
    expect(await sql("select count(*) from lines")).toEqual([[10_002 - 199]]);
  });

  test("a refusal names no hidden column, closed table or other row", async () => {
    const { ann, sql } = await open();
    await sql("insert into contracts values (1, 2, 'secret')");
    const results = [
      await ann.commit(plan(update("customers", 1, { name: "Z" }))),
      await ann.commit(plan(update("customers", 1, { email: "b@example.com" }))),
      await ann.commit(plan(remove("orders", 2), remove("customers", 2))),
    ];
    expect(results.map(violations)).toMatchObject([
      [{ kind: "check" }],
      [{ kind: "unique", columns: ["email"] }],
      [{ kind: "referenced" }],
    ]);
    expect(JSON.stringify(results)).not.toMatch(/rating|contracts|Beta/);
  });

  test("a conflict shows both values, and none that is hidden", async () => {
    const { connect, sql } = await open();
    const customers = await (await connect("ann")).open("customers");
    customers.state.current?.delete();
    await sql("update orders set customer = null");
    await sql("update customers set name = 'Zeta Ltd', rating = 0 where id = 1");
    expect(await customers.save()).toMatchObject({
      conflicts: [{ fields: [{ column: "name", base: "Zeta", theirs: "Zeta Ltd" }] }],
    });
    customers.state.conflicts[0]?.resolve("mine");
    expect(await customers.save()).toEqual({ ok: true });
  });
});

describe("rights", () => {
  test("only the operations and columns that the policy names are written", async () => {
    const customers = { read: "all", write: ["email"], operations: ["update"] } as const;
    const { ann } = await openOffice({ policy: () => ({ tables: { customers, products: { read: "all" } } }) });
    const refused = async (step: Step) =>
      violations(await ann.commit(plan(update("customers", 1, { email: "new" }), step)));
    expect(await refused(update("customers", 2, { email: "other" }))).toMatchObject({ ok: true });
    expect(await refused(update("customers", 2, { name: "x" }))).toMatchObject([
      { kind: "denied", step: 1, columns: ["name"] },
    ]);
    const byFilter: Step = { kind: "delete-where", table: table("customers"), where: always };
    for (const step of [
      insert("customers", {}),
      remove("customers", 2),
      byFilter,
      update("products", 1, { price: 0 }),
      remove("orders", 2),
    ]) {
      expect(await refused(step)).toMatchObject([{ kind: "denied", step: 1 }]);
    }
  });

  test("a hidden column cannot be written, guarded, asserted, copied or read back", async () => {
    const { ann, sql } = await openOffice();
    const touch = update("customers", 1, { name: "Zeta" });
    const copy: Step = { kind: "insert", table: table("customers"), values: [["name", { step: 0, column: "rating" }]] };
    const plans = [
      plan(update("customers", 1, { rating: 0 })),
      plan(update("customers", 1, { name: "Zeta" }, { rating: 3 })),
      plan({ kind: "assert", table: table("customers"), where: is("rating", 3), count: 1 }),
      plan(touch, copy),
      { ...plan(touch), readBack: [{ table: table("customers"), key: ["id"], columns: ["rating"] }] },
    ];
    for (const each of plans) expect(violations(await ann.commit(each))).toMatchObject([{ kind: "denied" }]);
    expect(await sql("select rating from customers")).toEqual([[3], [1], [2]]);
  });

  test("a scoped row is addressed by a key, not by columns that others' rows may share", async () => {
    const { ann } = await openOffice();
    const step: Step = { kind: "delete", table: table("customers"), key: [["email", null]], guard: [] };
    expect(violations(await ann.commit(plan(step)))).toMatchObject([{ kind: "denied" }]);
  });

  test("a foreign key to a closed table is written only if the policy lists it", async () => {
    const { ann, bob } = await openOffice({
      policy: (user) => ({
        tables: { orders: { read: "all", operations, write: user === "ann" ? ["customer"] : "all" } },
      }),
    });
    expect((await ann.commit(plan(update("orders", 1, { customer: 2 })))).ok).toBe(true);
    expect(violations(await bob.commit(plan(update("orders", 1, { customer: 3 }))))).toMatchObject([
      { kind: "denied" },
    ]);
  });

  test("a guard counts in its stored form, whatever value is sent beside it", async () => {
    const { ann } = await openOffice();
    const guarded = (name: unknown) => ann.commit(plan(update("customers", 1, { email: "x" }, { name })));
    expect(await guarded({ stored: "Old", value: "Zeta" })).toMatchObject({ reason: "conflict" });
    expect((await guarded({ stored: "Zeta", value: "Old" })).ok).toBe(true);
  });

  test("the database's own words go to the log, and to the client only if the policy reveals them", async () => {
    const { ann, bob, sql, logged } = await openOffice({
      policy: (user) => ({ ...policyFor("ann"), revealErrors: user === "bob" }),
    });
    await sql("create trigger faulty before insert on folders begin select * from secret_table; end");
    expect(JSON.stringify(await ann.commit(plan(insert("folders", {}))))).not.toMatch(/secret_table/);
    expect(String(logged)).toMatch(/secret_table/);
    expect(JSON.stringify(await bob.commit(plan(insert("folders", {}))))).toMatch(/secret_table/);
  });
});
