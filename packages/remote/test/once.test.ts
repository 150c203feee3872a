import { connect, type Driver, defineModel } from "@rowbound/core";
import type { CommitResult } from "@rowbound/core/driver";
import { allowAll } from "@rowbound/remote/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { insert, openOffice, plan, remove, table, violations } from "./support/office.ts";

const receipts = { table: "saves" };
const lost = () => Promise.reject(new TypeError("Failed to fetch"));
const addFolder = () => ({
  ...plan(insert("folders", {})),
  readBack: [{ table: table("folders"), key: ["id"], columns: ["id"] }],
});
const FIRST = { ok: true, steps: [{ count: 1, row: [1] }] };

describe.each([
  ["in memory", {}],
  ["in a table", { receipts }],
  ["in a table, with models", { receipts, models: [{ table: "folders" }] }],
])("with receipts %s", (_, options) => {
  test("a save that is sent again, even at the same time, gives the first result and writes nothing", async () => {
    const { ann, sql } = await openOffice(options);
    const save = addFolder();
    expect([...(await Promise.all([ann.commit(save), ann.commit(save)])), await ann.commit(save)]).toEqual([
      FIRST,
      FIRST,
      FIRST,
    ]);
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
  });

  test("an id counts for its user and its plan alone", async () => {
    const { ann, bob, sql } = await openOffice(options);
    const save = addFolder();
    await ann.commit(save);
    expect(await bob.commit(save)).toEqual({ ok: true, steps: [{ count: 1, row: [2] }] });
    expect(violations(await ann.commit({ ...save, steps: [remove("folders", 1)] }))).toMatchObject([
      { message: expect.stringMatching(/another save/) },
    ]);
    expect(await sql("select owner from folders")).toEqual([["ann"], ["bob"]]);
  });

  test("the driver asks again for an answer that was lost", async () => {
    const { client, handler, sql } = await openOffice(options);
    let calls = 0;
    const ann = client("ann", { fetch: (request) => (calls++ === 0 ? handler(request).then(lost) : handler(request)) });
    expect([await ann.commit(addFolder()), calls]).toEqual([FIRST, 2]);
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
  });
});

describe("a receipt table", () => {
  test("holds across restarts and servers, where memory does not", async () => {
    const { client, serve, sql } = await openOffice();
    const viaNewServer = (options: object) => {
      const handler = serve(options);
      return client("ann", { fetch: (request) => handler(request) });
    };
    const save = addFolder();
    const both = await Promise.all([viaNewServer({ receipts }).commit(save), viaNewServer({ receipts }).commit(save)]);
    expect([...both, await viaNewServer({ receipts }).commit(save)]).toEqual([FIRST, FIRST, FIRST]);
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
    await viaNewServer({}).commit(save);
    expect(await sql("select count(*) from folders")).toEqual([[2]]);
  });

  test("shares the save's transaction", async () => {
    const { ann, sql } = await openOffice({ receipts });
    expect(await ann.commit(plan(insert("folders", {}), remove("orders", 99)))).toEqual({
      ok: false,
      reason: "conflict",
      step: 1,
    });
    expect(await sql("select count(*) from saves")).toEqual([[0]]);
    await sql("create trigger full before update on saves begin select raise(abort, 'full'); end");
    expect((await ann.commit(addFolder())).ok).toBe(false);
    expect(await sql("select count(*) from folders")).toEqual([[0]]);
  });

  test("is open to no policy, and forgets old saves", async () => {
    const { ann, sql } = await openOffice({ receipts, policy: allowAll() });
    expect((await ann.catalogue()).tables.map(({ name }) => name)).not.toContain("saves");
    await expect(ann.select({ from: table("saves"), columns: ["id"] })).rejects.toMatchObject({
      code: "unknown-table",
    });
    const daysAgo = (days: number) => Date.now() - days * 86_400_000;
    await sql(`insert into saves values ('old', '', '', ${daysAgo(8)}), ('recent', '', '', ${daysAgo(6)})`);
    await ann.commit(plan(insert("folders", { owner: "ann" })));
    expect(await sql("select id from saves where length(id) < 10")).toEqual([["recent"]]);
  });
});

test("when the server's own driver loses an answer, the same plan is settled and no hook runs twice", async () => {
  const calls: string[] = [];
  const hooks = { beforeSave: () => void calls.push("before"), afterSave: () => void calls.push("after") };
  const { database, serve, client, sql } = await openOffice();
  const answers = new Map<string, CommitResult>();
  const outages = ["unknown", "unavailable"] as const;
  let attempts = 0;
  const commit: Driver["commit"] = async (sent) => {
    const answer = answers.get(sent.id) ?? (await database.driver.commit(sent));
    answers.set(sent.id, answer);
    const reason = outages[attempts++];
    return reason ? { ok: false, reason, message: "host db7 is gone" } : answer;
  };
  const driver = new Proxy(database.driver, {
    get: (real, name) => (name === "commit" ? commit : Reflect.get(real, name)?.bind(real)),
  });
  const handler = serve({ driver, models: [defineModel({ table: "folders", hooks })] });
  const ann = client("ann", { fetch: (request) => handler(request) });
  const save = addFolder();
  const results = [await ann.commit(save), await ann.commit(save), await ann.commit(save)];
  expect(results).toMatchObject([{ reason: "unknown" }, { reason: "unknown" }, FIRST]);
  expect(JSON.stringify(results)).not.toMatch(/db7/);
  expect([calls, await sql("select count(*) from folders")]).toEqual([["before", "after"], [[1]]]);
});

describe("the client", () => {
  test("keeps changes pending while offline, says so, and sends no plan", async () => {
    const { client, handler, sql } = await openOffice();
    const network = { onLine: true };
    vi.stubGlobal("navigator", network);
    onTestFinished(() => void vi.unstubAllGlobals());
    const ann = client("ann", { retries: 0, fetch: (request) => (network.onLine ? handler(request) : lost()) });
    const orders = await (await connect(ann, { live: false })).open("orders");
    orders.state.current?.set("note", "kept");
    network.onLine = false;
    expect(await orders.save()).toMatchObject({
      reason: "unavailable",
      issues: [{ message: expect.stringMatching(/Nothing was saved.*cannot be reached/) }],
    });
    expect(orders.state.dirty).toBe(true);
    network.onLine = true;
    expect(await orders.save()).toEqual({ ok: true });
    expect(await sql("select note from orders where id = 1")).toEqual([["kept"]]);
  });

  test("says unknown until a lost answer is found, whatever stands in the way meanwhile", async () => {
    const { client, handler, sql } = await openOffice();
    let answer: (request: Request) => Promise<Response> = (request) => handler(request).then(lost);
    const ann = client("ann", { retries: 0, fetch: (request) => answer(request) });
    const save = addFolder();
    expect(await ann.commit(save)).toMatchObject({ reason: "unknown" });
    for (answer of [lost, async () => new Response("Sign in", { status: 401 })]) {
      expect(await ann.commit(save)).toMatchObject({ reason: "unknown" });
    }
    answer = (request) => handler(request);
    expect(await ann.commit(save)).toEqual(FIRST);
    expect(await sql("select count(*) from folders")).toEqual([[1]]);
  });

  test("does not take a refusal to look at a retry for the outcome of its save", async () => {
    const { client, handler, serve } = await openOffice();
    const stricter = serve({ limits: { rowsPerSave: 0 } });
    let calls = 0;
    const ann = client("ann", {
      fetch: (request) => (calls++ === 0 ? handler(request).then(lost) : stricter(request)),
    });
    expect(await ann.commit(addFolder())).toMatchObject({ reason: "unknown" });
  });

  test.each([
    [302, "unavailable", /Sign in/],
    [401, "unavailable", /Sign in/],
    [404, "unavailable", /No Rowbound handler/],
    [429, "unavailable", /busy/],
    [504, "unknown", /did not answer/],
  ])("takes a proxy's %i as %s", async (status, reason, message) => {
    const ann = (await openOffice()).client("ann", { retries: 0, fetch: () => new Response("<html>", { status }) });
    expect(await ann.commit(addFolder())).toEqual({ ok: false, reason, message: expect.stringMatching(message) });
  });
});
