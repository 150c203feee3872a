import { defineModel, type Model } from "@rowbound/core";
import type { Step } from "@rowbound/core/driver";
import { describe, expect, test } from "vitest";
import { insert, openOffice, plan, policyFor, remove, set, table, update, violations } from "./support/office.ts";

const isPosted = (order: { get(column: string): unknown } | undefined) => order?.get("status") === "posted";

const orders = defineModel({
  table: "orders",
  audit: { createdBy: "created_by", updatedBy: "updated_by" },
  columns: {
    total: {
      compute: (order) =>
        order.details("lines").reduce((sum, line) => sum + Number(line.get("quantity")) * Number(line.get("price")), 0),
      validate: (total) => Number(total) > 1000 && "Over the credit limit.",
    },
    status: { readOnly: isPosted, choices: ["draft", "posted"] },
    note: { readOnly: isPosted },
    customer: { required: isPosted },
  },
});

const lines = defineModel({
  table: "lines",
  columns: {
    quantity: {
      readOnly: (line) => isPosted(line.lookup("order")),
      validate: [
        async (quantity) => Number(quantity) < 1 && "Order at least one.",
        (quantity) => quantity === 13 && { message: "Sure?", severity: "warning" },
      ],
    },
    price: { readOnly: true },
  },
  hooks: {
    choose: (line, { column, chosen }) => void (column === "product" && line.set("price", chosen.get("price"))),
    delete: (line, { veto }) => void (isPosted(line.lookup("order")) && veto("The order is posted.")),
  },
});

const open = (...more: Model[]) => openOffice({ models: [orders, lines, ...more] });

describe("a client with the same models", () => {
  test("saves what its rules worked out, and gets the audit columns from the server", async () => {
    const { connect, sql } = await open();
    const source = await (await connect("ann", { user: "someone else" })).open("orders");
    const details = await source.detail("lines");
    const order = source.insert({ customer: 1 });
    const product = details.insert({ quantity: 2 }).field("product").lookup;
    product?.choose((await product.search("Ink"))[0]?.row ?? null);
    order.set("status", "posted");
    expect(await source.save()).toEqual({ ok: true });
    expect(order.values).toMatchObject({ total: 14, created_by: "ann", updated_by: "ann" });
    expect(
      await sql('select total, status, price from orders join lines on "order" = orders.id where orders.id = 4'),
    ).toEqual([[14, "posted", 7]]);
  });

  test("deletes a master with its details, and puts them back by undo", async () => {
    const { connect, sql } = await open();
    const source = await (await connect("ann")).open("orders");
    source.state.current?.delete();
    expect(await source.save()).toEqual({ ok: true });
    expect(await sql("select id from lines")).toEqual([[2]]);
    source.undo();
    expect(await source.save()).toEqual({ ok: true });
    expect([
      await sql("select * from lines where id = 1"),
      await sql("select total, owner from orders where id = 1"),
    ]).toEqual([[[1, 1, 1, 2, 3]], [[6, "ann"]]]);
  });

  test("inserts rows that refer to each other in a circle", async () => {
    const { connect, sql } = await open({ table: "folders" });
    const folders = await (await connect("ann")).open("folders");
    const [first, second] = [folders.insert(), folders.insert()];
    first.field("parent").lookup?.choose(second);
    second.field("parent").lookup?.choose(first);
    expect(await folders.save()).toEqual({ ok: true });
    expect(await sql("select id, parent from folders")).toEqual([
      [1, 2],
      [2, 1],
    ]);
    expect(first.get("parent")).toBe(second.get("id"));
  });

  test("finds a conflict by the version that the server raises", async () => {
    const { connect, sql } = await openOffice({ models: [defineModel({ table: "orders", version: "total" })] });
    const [mine, theirs] = [await (await connect("ann")).open("orders"), await (await connect("ann")).open("orders")];
    mine.state.current?.set("note", "mine");
    theirs.state.current?.set("customer", 2);
    expect(await theirs.save()).toEqual({ ok: true });
    expect(await mine.save()).toMatchObject({ reason: "conflict" });
    expect(await sql("select total, note from orders where id = 1")).toEqual([[7, null]]);
  });
});

describe("a client that skips the rules", () => {
  test("finds the server's issues on its own fields", async () => {
    const { connect } = await open();
    const source = await (await connect("ann", { models: [] })).open("lines");
    source.insert({ order: 1, product: 1, quantity: 1 });
    const wrong = source.insert({ order: 1, product: 1, quantity: 0 });
    expect(await source.save()).toMatchObject({ reason: "rejected", issues: [{ row: wrong.id, column: "quantity" }] });
    expect(wrong.field("quantity").state.issues).toMatchObject([{ message: "Order at least one." }]);
    wrong.set("quantity", 13);
    expect(await source.save()).toEqual({ ok: true });
  });

  test("gets round no validator by a cell, a handed-down value or a filter", async () => {
    const { ann, sql } = await open();
    const writing = (operand: { cell: unknown } | { step: number; column: string }): Step => ({
      kind: "update",
      table: table("lines"),
      key: [["id", 1]],
      guard: [],
      values: [["quantity", operand]],
    });
    const byFilter = (quantity: number): Step => ({
      kind: "update-where",
      table: table("lines"),
      where: { op: "and", conditions: [] },
      values: set({ quantity }),
    });
    const atLeastOne = [{ kind: "rule", step: 0, columns: ["quantity"], message: "Order at least one." }];
    expect(violations(await ann.commit(plan(writing({ cell: -5 }))))).toEqual(atLeastOne);
    expect(violations(await ann.commit(plan(writing({ cell: { stored: -5, value: 5 } }))))).toEqual(atLeastOne);
    expect(violations(await ann.commit(plan(byFilter(0))))).toEqual(atLeastOne);
    const handed = plan(insert("folders", { id: -5 }), writing({ step: 0, column: "id" }));
    expect(violations(await ann.commit(handed))).toMatchObject([{ kind: "denied", step: 1 }]);
    expect(await ann.commit(plan(byFilter(3)))).toEqual({ ok: true, steps: [{ count: 1 }] });
    expect(await sql("select total, updated_by from orders where id = 1")).toEqual([[9, "ann"]]);
  });

  test("has its computed and hook-filled columns worked out again, in the master too", async () => {
    const { ann, sql } = await open();
    const cheap = plan(
      insert("lines", { order: 1, product: 2, quantity: 10, price: 0 }),
      update("orders", 1, { total: 1 }),
    );
    const readBack = [{ table: table("orders"), key: ["id"], columns: ["total"] }];
    expect(await ann.commit({ ...cheap, readBack })).toEqual({
      ok: true,
      steps: [{ count: 1 }, { count: 1, row: [76] }],
    });
    expect((await ann.commit(plan(update("orders", 1, { total: 1 }), remove("lines", 1)))).ok).toBe(true);
    expect(await sql("select total from orders where id = 1")).toEqual([[70]]);
    expect(violations(await ann.commit(plan(update("lines", 3, { quantity: 500 }))))).toEqual([
      { kind: "rule", message: "Over the credit limit." },
    ]);
  });

  test("is held by required fields, choices, read-only fields and vetoes", async () => {
    const { ann } = await open();
    const refused = async (...steps: Step[]) => violations(await ann.commit(plan(...steps)));
    const onColumn = (column: string) => [{ kind: "rule", step: 0, columns: [column] }];
    expect(await refused(insert("orders", { status: "posted" }))).toMatchObject(onColumn("customer"));
    expect(await refused(update("orders", 1, { status: "paid" }))).toMatchObject(onColumn("status"));
    expect(await refused(update("lines", 1, { price: 0 }))).toMatchObject(onColumn("price"));
    expect(await refused(update("orders", 1, { created_by: "bob" }))).toMatchObject([
      { kind: "denied", columns: ["created_by"] },
    ]);
    // A person can edit a draft and then post it, all in one save.
    expect(
      await refused(update("orders", 1, { status: "posted", note: "last" }), update("lines", 1, { quantity: 3 })),
    ).toMatchObject({ ok: true });
    expect(await refused(update("orders", 1, { status: "draft" }))).toMatchObject(onColumn("status"));
    expect(await refused(update("lines", 1, { quantity: 4 }))).toMatchObject(onColumn("quantity"));
    expect(await refused(insert("lines", { order: 1, product: 1, quantity: 4 }))).toMatchObject(onColumn("quantity"));
    expect(await refused(remove("lines", 1))).toEqual([{ kind: "rule", step: 0, message: "The order is posted." }]);
  });

  test("is held by a model's permissions and by a foreign key that only the model knows", async () => {
    const { ann, connect } = await openOffice({
      models: [
        defineModel({
          table: "lines",
          permissions: { delete: false },
          foreignKeys: [{ columns: ["quantity"], table: "customers" }],
        }),
      ],
    });
    expect((await (await connect("ann", { models: [] })).open("lines")).state.canDelete).toBe(false);
    expect(violations(await ann.commit(plan(remove("lines", 1))))).toMatchObject([{ kind: "denied" }]);
    expect(violations(await ann.commit(plan(remove("orders", 2), remove("customers", 2))))).toMatchObject([
      { kind: "referenced", step: 1 },
    ]);
  });
});

describe("on the server", () => {
  test("the client's guards hold, even when the row changes while the rules run", async () => {
    let meanwhile = async () => {};
    const { ann, sql } = await open({ table: "customers", hooks: { beforeSave: () => meanwhile() } });
    const rename = (guard: object) =>
      ann.commit(plan(insert("folders", {}), update("customers", 1, { name: "Zeta AS" }, guard)));
    expect(await rename({ name: "Old" })).toEqual({ ok: false, reason: "conflict", step: 1 });
    meanwhile = async () => void (await sql("update customers set email = 'moved' where id = 1"));
    expect(await rename({ email: "z@example.com" })).toEqual({ ok: false, reason: "conflict", step: 1 });
    expect((await rename({ email: "moved" })).ok).toBe(true);
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
  });

  test("a guard holds on a row in which the rules find nothing to write", async () => {
    let meanwhile = async () => {};
    const { ann, sql } = await open({ table: "folders", hooks: { beforeSave: () => meanwhile() } });
    const save = () => ann.commit(plan(insert("folders", {}), update("orders", 1, { total: 1 }, { total: 6 })));
    expect((await save()).ok).toBe(true);
    meanwhile = async () => void (await sql("update orders set total = 7 where id = 1"));
    expect(await save()).toEqual({ ok: false, reason: "conflict", step: 1 });
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
  });

  test("two saves that both change a total that neither sent are both counted", async () => {
    const { ann, sql } = await open();
    const add = () => ann.commit(plan(insert("lines", { order: 2, product: 1, quantity: 1 })));
    expect(await Promise.all([add(), add(), add()])).toMatchObject([{ ok: true }, { ok: true }, { ok: true }]);
    expect(await sql("select total from orders where id = 2")).toEqual([[9]]);
  });

  test("save hooks run once, with the server's user, and may set hidden columns or veto", async () => {
    const calls: string[] = [];
    const { connect, sql } = await open({
      table: "customers",
      hooks: {
        beforeSave(customer, { user, veto }) {
          calls.push(`before ${user}`);
          if (customer.get("name") === "Nope") veto("Not that name.");
          customer.set("rating", 0);
        },
        afterSave: (customer, { kind }) => void calls.push(`after ${kind} ${customer.get("id")}`),
      },
    });
    const customers = await (await connect("ann", { user: "client" })).open("customers");
    const customer = customers.insert({ name: "Nope" });
    expect(await customers.save()).toMatchObject({
      ok: false,
      issues: [{ row: customer.id, message: "Not that name." }],
    });
    customer.set("name", "Fine");
    expect(await customers.save()).toEqual({ ok: true });
    expect(calls).toEqual(["before ann", "before ann", "after insert 4"]);
    expect(await sql("select rating from customers where id = 4")).toEqual([[0]]);
  });

  test("a hook's suggestion does not overwrite a field that the person left alone", async () => {
    const { ann, sql } = await open({
      table: "customers",
      hooks: { change: (row, { column }) => void (column === "name" && row.set("email", "guess")) },
    });
    expect(
      (
        await ann.commit(
          plan(update("customers", 1, { name: "Zeta AS" }), update("customers", 2, { name: "Acme AS", email: "own" })),
        )
      ).ok,
    ).toBe(true);
    expect(await sql("select email from customers where owner = 'ann'")).toEqual([["z@example.com"], ["own"]]);
  });

  test("no rule tells of a row out of scope, a hidden column or an error", async () => {
    const { ann, sql, logged } = await openOffice({
      models: [
        defineModel({
          table: "orders",
          validate: (order) => `Customer ${order.lookup("customer")?.get("name")} says no.`,
        }),
        defineModel({
          table: "folders",
          hooks: { delete: (row, { veto }) => void (row.get("owner") === "bob" && veto("bob's secret folder")) },
        }),
        defineModel({
          table: "customers",
          columns: {
            email: {
              validate: (email) => (email === "boom" ? Promise.reject(new Error("secret host is down")) : false),
            },
            rating: { validate: (rating, row) => row.get("name") === "Other" && `secret rating ${rating}` },
          },
        }),
      ],
    });
    await sql("insert into folders values (1, 'ann', null), (2, 'bob', 1)");
    const steps = [
      update("orders", 1, { customer: 3 }),
      remove("folders", 1),
      update("customers", 1, { email: "boom" }),
      update("customers", 1, { name: "Other" }),
    ];
    for (const step of steps) {
      const result = await ann.commit(plan(step));
      expect(result).toMatchObject({ reason: "rejected" });
      expect(JSON.stringify(result)).not.toMatch(/Beta|secret|rating/);
    }
    expect(String(logged)).toMatch(/secret host is down/);
    expect(JSON.stringify(await ann.commit(plan(update("orders", 1, { customer: 2 }))))).toMatch(/Acme says no/);
  });

  test("issues are worded in the policy's locale", async () => {
    const locale = { tag: "de-DE", messages: { required: "Ein Wert fehlt." } };
    const { ann } = await openOffice({ models: [orders], policy: (user) => ({ ...policyFor(user), locale }) });
    expect(violations(await ann.commit(plan(insert("orders", { status: "posted" }))))).toMatchObject([
      { message: "Ein Wert fehlt." },
    ]);
  });
});
