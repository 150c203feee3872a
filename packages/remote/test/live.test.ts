import { connect, type Driver, defineModel } from "@rowbound/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { insert, openOffice, plan, policyFor, remove, table, update } from "./support/office.ts";

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** Resolves once the stream is open. `told` lists the tables that are reported from then on. */
async function listen(driver: Driver, ...names: string[]) {
  // What was read before a stream followed it is reported once, as it may have changed in between.
  for (const name of names) await driver.select({ from: table(name), columns: ["id"] }).catch(() => {});
  const told: string[] = [];
  const stop = driver.watch?.({
    tables: () => names.map(table),
    changed: (tables = []) => told.push(...tables.map(({ name }) => name)),
  });
  await eventually(() => told.length).toBeGreaterThan(0);
  return { first: told.splice(0), told, stop };
}

test("a save shows in another client's datasource, under its pending edits", async () => {
  const { connect } = await openOffice();
  const open = async () => (await connect("ann", { live: true })).open("customers");
  const [mine, theirs] = [await open(), await open()];
  mine.state.current?.set("email", "typed");
  for (const name of ["Zeta AS", "Zeta ASA"]) {
    theirs.state.current?.set("name", name);
    await theirs.save();
    await eventually(() => mine.state.current?.values).toMatchObject({ name, email: "typed" });
  }
});

test("a table that is opened later is followed too", async () => {
  const { client, ann } = await openOffice();
  const db = await connect(client("ann"));
  const orders = await db.open("orders");
  await ann.commit(plan(insert("orders", {})));
  await eventually(() => orders.state.count).toBe(3);
  const folders = await db.open("folders");
  for (const count of [1, 2]) {
    await ann.commit(plan(insert("folders", {})));
    await eventually(() => folders.state.count).toBe(count);
  }
});

test("opening a table reads it once, though a stream opens beside it", async () => {
  const { ann, client, handler } = await openOffice();
  const reads: string[] = [];
  const counting = async (request: Request) => {
    const { body } = await request.clone().json();
    if (body.op === "select") reads.push(body.query.from.name);
    return handler(request);
  };
  const db = await connect(client("ann", { fetch: counting }));
  await db.open("products");
  const folders = await db.open("folders");
  await ann.commit(plan(insert("folders", {})));
  await eventually(() => folders.state.count).toBe(1);
  expect(reads.filter((name) => name === "products")).toHaveLength(1);
});

test("a total that a trigger keeps in a master reaches other clients", async () => {
  const { ann, client, sql } = await openOffice();
  await sql(`create trigger sum after insert on lines begin update orders set total = 9 where id = new."order"; end`);
  const { told } = await listen(client("ann"), "orders");
  await ann.commit(plan(insert("lines", { order: 2, quantity: 1 })));
  await eventually(() => told).toEqual(["orders"]);
});

describe("a stream tells", () => {
  // Events come in order, so hearing of a later write shows that an earlier one was passed over.
  test("of rows in scope and of no others", async () => {
    const { ann, bob, client } = await openOffice();
    const { first, told } = await listen(client("ann"), "customers", "lines", "folders", "contracts");
    expect(first).toEqual(["customers", "lines", "folders"]);
    await bob.commit(plan(update("customers", 3, { name: "Bravo" }), update("lines", 2, { quantity: 9 })));
    await ann.commit(plan(insert("folders", {})));
    await eventually(() => told).toEqual(["folders"]);
    await ann.commit(plan(remove("orders", 1)));
    await eventually(() => told).toEqual(["folders", "lines"]);
  });

  test("of another process's writes, where they show in readable columns in scope", async () => {
    const { database, client } = await openOffice();
    const { told } = await listen(client("ann"), "customers", "folders");
    const outside = await database.another();
    await outside.sql("update customers set rating = 0, name = iif(owner = 'bob', 'Bravo', name)", []);
    await outside.sql("insert into folders (owner) values ('ann')", []);
    await eventually(() => told).toEqual(["folders"]);
    await outside.sql("update customers set owner = 'bob' where id = 1", []);
    await eventually(() => told).toEqual(["folders", "customers"]);
  });

  test("no client of its own save, but of what the server added to it", async () => {
    const orders = defineModel({
      table: "orders",
      columns: { total: { compute: (order) => order.details("lines").length } },
    });
    const { ann, client } = await openOffice({ models: [orders] });
    const { told } = await listen(ann, "lines", "orders", "folders");
    await ann.commit(plan(insert("lines", { order: 2, quantity: 1 })));
    await eventually(() => told).toEqual(["orders"]);
    await client("ann").commit(plan(insert("folders", {})));
    await eventually(() => told).toEqual(["orders", "folders"]);
  });

  test("of any write to a scope that is too large to compare, but for another tenant's", async () => {
    const { ann, bob, client } = await openOffice({ limits: { watchedRows: 0 } });
    const { told } = await listen(client("ann"), "folders", "orders");
    await ann.commit(plan(insert("folders", {})));
    await eventually(() => told.splice(0)).toEqual(["folders"]);
    await bob.commit(plan(insert("folders", {})));
    await ann.commit(plan(update("orders", 1, { note: "x" })));
    await eventually(() => told).toEqual(["orders"]);
  });
});

describe("a stream that ends", () => {
  test("is opened again, on any server, and reports what changed in the gap and nothing else", async () => {
    const { ann, client, handler, serve } = await openOffice();
    let server: typeof handler | undefined = handler;
    let refused = 0;
    const listener = client("ann", {
      fetch: (request) => server?.(request) ?? Promise.reject(new TypeError(`offline ${++refused}`)),
    });
    const { told } = await listen(listener, "customers", "orders");
    server = undefined;
    handler.close();
    await ann.commit(plan(update("orders", 1, { note: "missed" })));
    await eventually(() => refused).toBeGreaterThan(0);
    expect(told).toEqual([]);
    server = serve();
    await eventually(() => told).toEqual(["orders"]);
  });

  test("is tried at growing intervals, and not after the last listener has left", async () => {
    const { client } = await openOffice();
    vi.useFakeTimers();
    vi.spyOn(Math, "random").mockReturnValue(1);
    onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
    const tries: number[] = [];
    const ann = client("ann", { fetch: () => Promise.reject(new TypeError(`offline ${tries.push(Date.now())}`)) });
    const stop = ann.watch?.({ tables: () => [], changed() {} });
    await vi.advanceTimersByTimeAsync(100_000);
    const waits = tries.slice(1).map((time, index) => time - (tries[index] ?? 0));
    expect(waits).toEqual([250, 500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]);
    stop?.();
    await vi.advanceTimersByTimeAsync(100_000);
    expect(tries).toHaveLength(10);
  });

  test("at its time limit comes back under a fresh policy", async () => {
    let asked = 0;
    const { ann } = await openOffice({
      limits: { streamSeconds: 1 },
      policy: (user) => (asked++ < 2 ? {} : policyFor(user)),
    });
    expect((await listen(ann, "orders")).first).toEqual(["orders"]);
    expect(asked).toBe(3);
  });
});
