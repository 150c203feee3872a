import { readFileSync } from "node:fs";
import { type Condition, encodeValue } from "@rowbound/core/driver";
import { remote } from "@rowbound/remote";
import { allowAll, createHandler } from "@rowbound/remote/server";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../../test/support/properties.ts";
import { insert, is, link, openOffice, plan, policyFor, table, update, violations } from "./support/office.ts";

const ADDRESS = "http://office.test/data";
const from = table("customers");
const addFolder = () => ({ op: "commit", plan: plan(insert("folders", {})) });

function post(body: unknown, headers: Record<string, string> = {}, init: RequestInit = {}): Request {
  return new Request(ADDRESS, {
    method: "POST",
    headers: { "content-type": "application/vnd.rowbound+json", "x-user": "ann", ...headers },
    body: typeof body === "string" ? body : JSON.stringify({ protocol: 1, body: encodeValue(body) }),
    ...init,
  });
}

const outcome = async (response: Response) => [response.status, (await response.json()).error?.code];

test("the exchange that the protocol's page shows is a real one", async () => {
  const page = readFileSync(new URL("../../../docs/protocol.md", import.meta.url), "utf8");
  const [request = "", answer = "", , refusal = ""] = [...page.matchAll(/```json\n(.*)\n```/g)].map(([, json]) => json);
  const { handler } = await openOffice({ policy: (user) => (user === "ann" ? policyFor(user) : undefined) });
  expect(await (await handler(post(request))).json()).toEqual(JSON.parse(answer));
  expect(await (await handler(post(request, { "x-user": "bob" }))).json()).toEqual(JSON.parse(refusal));
});

describe("limits", () => {
  const nested = (depth: number): Condition => (depth > 1 ? { op: "not", condition: nested(depth - 1) } : is("id", 1));
  const range = (length: number) => Array.from({ length }, (_, index) => index);

  test.each<[string, (size: number) => object]>([
    ["rowsPerPage", (limit) => ({ limit })],
    ["filterDepth", (depth) => ({ where: nested(depth) })],
    ["filterTests", (tests) => ({ where: { op: "or", conditions: range(tests - 1).map((id) => is("id", id)) } })],
    ["filterValues", (count) => ({ where: { op: "in", column: "id", values: range(count) } })],
    ["filterValues", (count) => ({ where: { op: "keys", columns: ["id"], keys: range(count).map((id) => [id]) } })],
  ])("%s allows its number and refuses one more, by name", async (name, query) => {
    const { ann } = await openOffice({ limits: { [name]: 5 } });
    await expect(ann.select({ from, columns: ["id"], ...query(5) })).resolves.toBeDefined();
    await expect(ann.select({ from, columns: ["id"], ...query(6) })).rejects.toMatchObject({
      code: "limit",
      message: expect.stringMatching(new RegExp(`at most 5 .*${name}`)),
    });
  });

  test("a read with no limit of its own is refused, not cut short", async () => {
    const { ann, bob } = await openOffice({ limits: { rowsPerPage: 1 } });
    const groupBy = [{ column: "id", direction: "asc" }] as const;
    expect(await bob.select({ from, columns: ["id"] })).toEqual([[3]]);
    await expect(ann.select({ from, columns: ["id"] })).rejects.toMatchObject({ code: "limit" });
    await expect(ann.aggregate({ from, groupBy, measures: [] })).rejects.toMatchObject({ code: "limit" });
  });

  test("a save of too many rows is rejected whole", async () => {
    const { ann, sql } = await openOffice({ limits: { rowsPerSave: 2 } });
    const save = (count: number) => ann.commit(plan(...range(count).map(() => insert("folders", {}))));
    expect(violations(await save(3))).toMatchObject([{ message: expect.stringMatching(/at most 2 rows in a save/) }]);
    expect((await save(2)).ok).toBe(true);
    expect(await sql("select count(*) from folders")).toEqual([[2]]);
  });

  test("a body is read no further than the limit, and not at all if it says that it is too long", async () => {
    const { handler } = await openOffice({ limits: { bodyBytes: 1000 } });
    let chunks = 0;
    const endless = () => {
      const body = new ReadableStream(
        { pull: (output) => output.enqueue(new Uint8Array(100).fill(chunks++)) },
        { highWaterMark: 0 },
      );
      return { body, duplex: "half" };
    };
    expect(await outcome(await handler(post("", { "content-length": "1001" }, endless())))).toEqual([413, "limit"]);
    expect(chunks).toBe(0);
    expect(await outcome(await handler(post("", {}, endless())))).toEqual([413, "limit"]);
    expect(chunks).toBe(11);
    expect((await handler(post(addFolder()))).status).toBe(200);
  });

  test("streams are counted for each user and in all, and a closed one makes room", async () => {
    const { handler } = await openOffice({ limits: { streams: 3, streamsPerUser: 2 } });
    const watch = (user: string) => handler(post({ op: "watch", tables: [from] }, { "x-user": user }));
    const opened = [await watch("ann"), await watch("ann"), await watch("ann"), await watch("bob"), await watch("bob")];
    expect(opened.map(({ status }) => status)).toEqual([200, 200, 429, 200, 429]);
    await opened[0]?.body?.cancel();
    expect((await watch("bob")).status).toBe(200);
  });

  test("the defaults allow the largest reads that the engine makes", async () => {
    const { ann } = await openOffice();
    const keys = range(1000).map((id) => [id + 2]);
    const where: Condition = {
      op: "and",
      conditions: [
        { op: "in", column: "id", values: range(500) },
        { op: "not", condition: { op: "keys", columns: ["id"], keys } },
      ],
    };
    expect(await ann.select({ from, columns: ["id"], where, limit: 1000 })).toEqual([[1]]);
  });
});

describe("a cross-site request", () => {
  test.each<[Record<string, string>, number]>([
    [{}, 200],
    [{ origin: "http://office.test" }, 200],
    [{ origin: "https://public.test", "sec-fetch-site": "same-origin" }, 200],
    [{ origin: "https://partner.test", "sec-fetch-site": "cross-site" }, 200],
    [{ origin: "https://other.test" }, 403],
    [{ origin: "null" }, 403],
    [{ origin: "http://office.test:8080" }, 403],
    [{ origin: "http://blog.office.test", "sec-fetch-site": "same-site" }, 403],
    [{ "content-type": "text/plain" }, 415],
    [{ "content-type": "application/x-www-form-urlencoded" }, 415],
  ])("with %o gets %i", async (headers, status) => {
    const { handler, sql } = await openOffice({ origins: ["https://partner.test"] });
    expect((await handler(post(addFolder(), headers))).status).toBe(status);
    expect(await sql("select count(*) from folders")).toEqual([[status === 200 ? 1 : 0]]);
  });

  test("passes a browser's preflight only from a listed origin", async () => {
    const { handler } = await openOffice({ origins: ["https://partner.test"] });
    const allowed = async (origin: string) =>
      (await handler(new Request(ADDRESS, { method: "OPTIONS", headers: { origin } }))).headers.get(
        "access-control-allow-origin",
      );
    expect([await allowed("https://partner.test"), await allowed("https://other.test")]).toEqual([
      "https://partner.test",
      null,
    ]);
  });
});

describe("a request that is not valid", () => {
  const steps = (...given: unknown[]) => ({ op: "commit", plan: { id: "p", steps: given } });
  test.each<[string, unknown, string]>([
    ["no JSON", "{", "bad-request"],
    ["null", "null", "bad-request"],
    ["endless nesting", `{"protocol":1,"body":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, "bad-request"],
    ["another version", JSON.stringify({ protocol: 2, body: { op: "ping" } }), "protocol-version"],
    ["raw SQL", { op: "sql", text: "drop table lines", params: [] }, "bad-request"],
    ["a schema change", { op: "alter", changes: [{ kind: "drop-table", table: from }] }, "bad-request"],
    [
      "SQL as a source",
      { op: "select", query: { from: { ...from, sql: "select 1 as id", params: [] }, columns: ["id"] } },
      "unsupported",
    ],
    ["a column named twice", { op: "select", query: { from, columns: ["name", "name"] } }, "bad-request"],
    ["a negative limit", { op: "select", query: { from, columns: ["id"], limit: -1 } }, "bad-request"],
    [
      "a direction that is text",
      { op: "select", query: { from, columns: [], orderBy: [{ column: "id", direction: "; --" }] } },
      "bad-request",
    ],
    [
      "a step that looks ahead",
      steps({ kind: "insert", table: table("folders"), values: [["parent", { step: 0, column: "id" }]] }),
      "bad-request",
    ],
    [
      "a column set twice",
      steps({
        kind: "insert",
        table: from,
        values: [
          ["name", { value: "a" }],
          ["name", { value: "b" }],
        ],
      }),
      "bad-request",
    ],
    [
      "an operand of two kinds",
      steps({ kind: "insert", table: from, values: [["name", { value: "a", cell: "b" }]] }),
      "bad-request",
    ],
    ["an empty key", steps({ kind: "delete", table: from, key: [], guard: [] }), "bad-request"],
  ])("is refused: %s", async (_, body, code) => {
    const { handler, logged } = await openOffice();
    expect(await outcome(await handler(post(body)))).toEqual([400, code]);
    expect(logged).toEqual([]);
  });

  test("never breaks the handler or the scope, whichever part of it is replaced", async () => {
    const { handler, sql } = await openOffice({ models: [{ table: "orders" }] });
    const where = {
      op: "related",
      link: link("customer", "customers"),
      condition: { op: "in", column: "id", values: [1, 3] },
    };
    const calls = [
      {
        op: "select",
        query: {
          from: table("orders"),
          columns: ["id", "total"],
          where,
          orderBy: [{ column: "id", direction: "asc" }],
          after: [0],
        },
      },
      { op: "commit", plan: plan(update("orders", 1, { note: "x", customer: 2 }, { total: 6 })) },
      { op: "commit", plan: plan(update("customers", 1, { email: "x" }), insert("folders", { owner: "ann" })) },
    ];
    const bobs = () =>
      sql("select * from customers c join orders o on o.customer = c.id where 'bob' in (c.owner, o.owner)");
    const before = await bobs();
    const anything = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(3, "3", "bob", "owner", "__proto__", [3], { stored: 3 }, undefined),
    );
    const replaced = (data: unknown, path: number[], value: unknown): unknown => {
      const entries = typeof data === "object" && data !== null ? Object.entries(data) : [];
      if (path.length === 0 || entries.length === 0) return value;
      const changed = entries.map(([key, part], at) => [
        key,
        at === (path[0] ?? 0) % entries.length ? replaced(part, path.slice(1), value) : part,
      ]);
      return Array.isArray(data) ? changed.map(([, part]) => part) : Object.fromEntries(changed);
    };
    const property = fc.asyncProperty(
      fc.constantFrom(...calls),
      fc.array(fc.nat(59), { minLength: 2, maxLength: 8, size: "max" }),
      anything,
      async (call, path, value) => {
        const fresh = "plan" in call ? { ...call, plan: { ...call.plan, id: crypto.randomUUID() } } : call;
        const answer = await (await handler(post(replaced(fresh, [1, ...path], value)))).json();
        expect(answer.protocol).toBe(1);
        expect(JSON.stringify(answer)).not.toContain("[3,35]");
      },
    );
    await fc.assert(property, runs(600));
    expect(await bobs()).toEqual(before);
  });
});

test("an internal error goes to the log, and the client hears only that there was one", async () => {
  const failure = new Error("password for db7 is wrong");
  const { ann, bob, logged } = await openOffice({
    policy(user) {
      if (user === "ann") throw failure;
      return policyFor(user);
    },
  });
  await expect(ann.catalogue()).rejects.toMatchObject({ code: "internal", message: expect.not.stringMatching(/db7/) });
  expect(await ann.commit(plan(insert("folders", {})))).toMatchObject({ reason: "unavailable" });
  await bob.catalogue();
  expect(logged).toEqual([failure, failure]);
});

test("mistakes in the options are named at once", async () => {
  const { driver } = (await openOffice()).database;
  const policy = allowAll();
  expect(() => createHandler({ driver } as never)).toThrow(/needs a `policy`/);
  expect(() => createHandler({ driver, policy, limits: { rows: 5 } as never })).toThrow(/no limit `rows`/);
  expect(() => createHandler({ driver, policy, limits: { streams: Number.NaN } })).toThrow(/whole number/);
  expect(() => createHandler({ driver, policy, origins: ["*"] })).toThrow(/no origin/);
  expect(() => remote("shop.sqlite")).toThrow(/http or https address/);
});
