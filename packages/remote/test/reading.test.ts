import { through } from "@rowbound/core";
import type { Condition, Driver, Query } from "@rowbound/core/driver";
import { allowAll } from "@rowbound/remote/server";
import { describe, expect, test } from "vitest";
import { insert, is, link, openOffice, plan, policyFor, table, violations } from "./support/office.ts";

const byId = [{ column: "id", direction: "asc" }] as const;
const ids = async (driver: Driver, name: string, query: Partial<Query> = {}) =>
  (await driver.select({ from: table(name), columns: ["id"], orderBy: byId, ...query })).flat();
const toCustomer = link("customer", "customers");
/** Gives ann an order whose customer is bob's, as an administrator might. */
const STRAY = "insert into orders (id, owner, customer) values (4, 'ann', 3)";

describe("nothing is open by default", () => {
  test("a request without a policy is turned away, and an empty policy opens no table", async () => {
    const { client } = await openOffice({ policy: (user) => (user === "ann" ? {} : undefined) });
    await expect(client("bob").catalogue()).rejects.toMatchObject({ code: "unauthorized" });
    expect((await client("ann").catalogue()).tables).toEqual([]);
    await expect(ids(client("ann"), "products")).rejects.toMatchObject({ code: "unknown-table" });
  });

  test("a closed table is refused in the same words as a missing one", async () => {
    const { ann, sql } = await openOffice();
    const closed = await ids(ann, "contracts").catch((error) => error);
    await sql("drop table contracts");
    await ann.catalogue();
    expect(await ids(ann, "contracts").catch((error) => error)).toEqual(closed);
    expect(closed.code).toBe("unknown-table");
  });

  test("allowAll opens everything, for writing or only for reading", async () => {
    const { ann, bob, connect } = await openOffice({ policy: (user) => allowAll({ readOnly: user === "bob" })() });
    const add = () => plan(insert("contracts", { customer: 1 }));
    expect(await ids(bob, "customers")).toEqual([1, 2, 3]);
    expect((await ann.commit(add())).ok).toBe(true);
    expect(violations(await bob.commit(add()))).toMatchObject([{ kind: "denied", step: 0 }]);
    expect((await (await connect("bob")).open("contracts")).state).toMatchObject({ count: 1, canInsert: false });
  });

  test.each([
    ["a mistyped scope", { read: "all", scopes: { owner: "ann" } }, /scopes/],
    ["a scope that was not awaited", { read: "all", scope: Promise.resolve({ owner: "ann" }) }, /scope/],
    ["an undefined value in a scope", { read: "all", scope: { owner: undefined } }, /customers.owner/],
    ["a mistyped hidden column", { read: { except: ["ratting"] } }, /did you mean `rating`/],
    ["a hidden key", { read: ["name"] }, /primary key/],
  ])("%s opens nothing, and the log says why", async (_, customers, why) => {
    const { ann, logged } = await openOffice({ policy: () => ({ tables: { customers: customers as never } }) });
    await expect(ids(ann, "customers")).rejects.toMatchObject({ code: "internal" });
    expect(String(logged)).toMatch(why);
  });
});

describe("the row scope", () => {
  test("holds for selects, whatever the filter", async () => {
    const { ann, bob } = await openOffice();
    const everything: Condition = { op: "or", conditions: [is("id", 3), { op: "not", condition: is("id", 3) }] };
    expect(await ids(ann, "customers", { where: everything })).toEqual([1, 2]);
    expect(await ids(ann, "customers", { where: { op: "keys", columns: ["id"], keys: [[1], [3]] } })).toEqual([1]);
    expect([await ids(ann, "lines"), await ids(bob, "lines")]).toEqual([[1], [2]]);
  });

  test("holds for counts, totals and positions", async () => {
    const orders = await (await (await openOffice()).connect("bob")).open("orders");
    expect(orders.state.count).toBe(1);
    expect(await orders.aggregate({ sum: { sum: "total" } })).toEqual([{ sum: 35 }]);
    const locate = (id: number) =>
      orders.db.driver.locate?.({ from: table("orders"), orderBy: byId, match: is("id", id) });
    expect([await locate(3), await locate(1)]).toEqual([0, undefined]);
  });

  test("holds for lookups, joins and filters through a foreign key", async () => {
    const { connect, sql } = await openOffice();
    await sql(STRAY);
    const join = { buyer: { via: "customer", column: "name" } };
    const orders = await (await connect("ann")).open("orders", { join });
    const rows = await orders.rows(0, 10);
    await Promise.all(rows.map((row) => row.ready()));
    expect(rows.map((row) => row.get("buyer"))).toEqual(["Zeta", "Acme", null]);
    expect((await rows[0]?.field("customer").lookup?.search("eta"))?.map(({ label }) => label)).toEqual(["Zeta"]);
    await orders.filter(through("customer", { name: "Zeta" }));
    expect(orders.state.count).toBe(1);
    await orders.filter(through("customer", { name: "Beta" }));
    expect(orders.state.count).toBe(0);
  });

  test("holds for an order by a related column, which falls back on the key rather than tell of other rows", async () => {
    const { ann, sql } = await openOffice();
    const orderBy = [{ column: "name", via: [toCustomer], direction: "asc" }] as const;
    expect(await ids(ann, "orders", { orderBy })).toEqual([2, 1]);
    await sql(STRAY);
    expect(await ids(ann, "orders", { orderBy })).toEqual([1, 2, 4]);
    expect(await ann.locate?.({ from: table("orders"), orderBy, match: is("id", 4) })).toBe(2);
  });

  test("holds for groups and totals by a related column, at any depth", async () => {
    const { ann, sql } = await openOffice();
    const name = { column: "name", via: [link("order", "orders"), toCustomer] };
    const grouped = () =>
      ann.aggregate({ from: table("lines"), groupBy: [{ ...name, direction: "asc" }], measures: [{ fn: "count" }] });
    const least = (where?: Condition) =>
      ann.aggregate({ from: table("lines"), where, measures: [{ ...name, fn: "min" }] });
    expect(await grouped()).toEqual([{ keys: ["Zeta"], values: [1] }]);
    await sql(STRAY);
    await sql("insert into lines values (3, 4, 1, 1, 3)");
    await expect(grouped()).rejects.toMatchObject({ code: "denied" });
    await expect(least()).rejects.toMatchObject({ code: "denied" });
    expect(await least(is("order", 1))).toEqual([{ keys: [], values: ["Zeta"] }]);
  });

  test("allows a link of the client's own only to a table that is open whole", async () => {
    const { ann } = await openOffice();
    const along = (target: string) =>
      ids(ann, "lines", { where: { op: "related", link: link("quantity", target), condition: is("id", 2) } });
    expect(await along("products")).toEqual([1]);
    await expect(along("customers")).rejects.toMatchObject({ code: "denied" });
    await expect(along("contracts")).rejects.toMatchObject({ code: "unknown-table" });
  });

  test("holds for bytes", async () => {
    const { ann } = await openOffice();
    const photo = (column: string, cell: unknown) => ann.readBytes?.(table("customers"), [[column, cell]], "photo");
    expect([await photo("id", 1), await photo("id", 3)]).toEqual([new Uint8Array([1, 2]), null]);
    await expect(photo("name", "Beta")).rejects.toMatchObject({ code: "denied" });
  });
});

describe("a hidden column", () => {
  test("is in no catalogue, nor are the keys that hold it or lead to closed tables", async () => {
    const { ann } = await openOffice({
      policy: () => ({
        tables: {
          customers: { read: ["id", "name"] },
          lines: { read: { except: ["product"] } },
          products: { read: "all" },
        },
      }),
    });
    const { tables } = await ann.catalogue();
    expect(tables.map(({ name }) => name).sort()).toEqual(["customers", "lines", "products"]);
    expect(JSON.stringify(tables)).not.toMatch(/rating|email|"product"|orders|contracts/);
  });

  const rating = { column: "rating", direction: "asc" } as const;
  const from = table("customers");
  test.each<[string, (driver: Driver, column: string) => unknown]>([
    ["read", (driver, column) => driver.select({ from, columns: [column] })],
    ["filtered on", (driver, column) => ids(driver, "customers", { where: { op: "not", condition: is(column, 1) } })],
    [
      "listed in keys",
      (driver, column) => ids(driver, "customers", { where: { op: "keys", columns: [column], keys: [[1]] } }),
    ],
    ["sorted on", (driver, column) => ids(driver, "customers", { orderBy: [{ ...rating, column }] })],
    [
      "sorted on from afar",
      (driver, column) => ids(driver, "orders", { orderBy: [{ ...rating, column, via: [toCustomer] }] }),
    ],
    [
      "filtered on from afar",
      (driver, column) =>
        ids(driver, "orders", { where: { op: "related", link: toCustomer, condition: is(column, 1) } }),
    ],
    [
      "joined by",
      (driver, column) =>
        ids(driver, "customers", { where: { op: "related", link: link(column, "products"), condition: is("id", 1) } }),
    ],
    ["totalled", (driver, column) => driver.aggregate({ from, measures: [{ fn: "max", column }] })],
    ["grouped by", (driver, column) => driver.aggregate({ from, groupBy: [{ ...rating, column }], measures: [] })],
    ["searched", (driver, column) => driver.locate?.({ from, orderBy: byId, match: is(column, 1) })],
    [
      "a key to bytes",
      (driver, column) =>
        driver.readBytes?.(
          from,
          [
            ["id", 1],
            [column, 1],
          ].slice(0, column === "id" ? 1 : 2) as [string, number][],
          "photo",
        ),
    ],
  ])("cannot be %s", async (_, use) => {
    const { ann } = await openOffice();
    await expect(use(ann, "id")).resolves.toBeDefined();
    await expect(use(ann, "rating")).rejects.toMatchObject({ code: "unknown-column" });
  });

  test("is not suggested for a mistyped name", async () => {
    const { ann } = await openOffice();
    const refusal = (column: string) => ann.select({ from, columns: [column] }).catch(String);
    expect(await refusal("nane")).toMatch(/did you mean `name`/);
    expect(await refusal("ratin")).not.toMatch(/rating/);
  });
});

test("a datasource offers only what the policy allows", async () => {
  const { connect } = await openOffice({
    policy: () => ({
      tables: { customers: { read: ["id", "name", "email"], write: ["email"], operations: ["update"] } },
    }),
  });
  const customers = await (await connect("ann")).open("customers");
  expect(customers.state).toMatchObject({ canInsert: false, canUpdate: true, canDelete: false });
  expect(customers.table.columns.map(({ name, readOnly }) => [name, readOnly])).toEqual([
    ["id", true],
    ["name", true],
    ["email", false],
  ]);
});

describe("named queries", () => {
  const queries = {
    big: {
      sql: "select id, total from orders where owner = ? and total >= ?",
      params: [(user: unknown) => user, "least"],
    },
    costs: { sql: "select cost from products" },
  };
  const open = () => openOffice({ queries, policy: (user) => ({ ...policyFor(user), queries: ["big"] }) });

  test("take the client's parameters and the server's user", async () => {
    const db = await (await open()).connect("ann");
    const big = await db.openQuery({ query: "big", params: { least: 1 } });
    expect((await big.rows(0, 10)).map((row) => row.values)).toEqual([{ id: 1, total: 6 }]);
  });

  test("are refused unless the policy lists them, and with wrong parameters", async () => {
    const db = await (await open()).connect("ann");
    for (const query of ["costs", "constructor"])
      await expect(db.openQuery({ query })).rejects.toMatchObject({ code: "unknown-query" });
    await expect(db.openQuery({ query: "big" })).rejects.toThrow(/needs one plain value for its parameter `least`/);
    await expect(db.openQuery({ query: "big", params: { least: 1, owner: "bob" } })).rejects.toThrow(
      /no parameter `owner`/,
    );
  });

  test("are the only SQL there is: the driver sends none, and changes no schema", async () => {
    const db = await (await open()).connect("ann");
    await expect(db.openQuery({ sql: "select 1" })).rejects.toThrow(/name the query/);
    expect([db.driver.sql, db.driver.alter, db.driver.transaction]).toEqual([undefined, undefined, undefined]);
  });
});

test("a model's type must be known to the server too", async () => {
  const models = [{ table: "lines", columns: { quantity: { type: "boolean" } } }];
  await expect((await openOffice()).connect("ann", { models })).rejects.toThrow(
    /give that model to `createHandler` too/,
  );
  const db = await (await openOffice({ models })).connect("ann");
  expect(db.table("lines").column("quantity").type).toBe("boolean");
});
