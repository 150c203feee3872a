import { remote } from "@rowbound/remote";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { calls } from "./protocol-calls.ts";
import { later, sample, sampleSqlite } from "./samples.ts";

const ADDRESS = "http://localhost/data";
const headers = { "content-type": "application/vnd.rowbound+json" };
const notes = { schema: "main", name: "notes" };

/** The words of a message are not promised, and each client has an id of its own. */
const steady = (text: string) => JSON.parse(text, (key, value) => (["message", "client"].includes(key) ? "…" : value));
const exchanges = steady(sample("protocol.json"));
const save = exchanges.find(({ request }) => request.body.op === "commit");

function serve(...scripts: string[]) {
  const connection = sampleSqlite(...scripts);
  const onError = vi.fn();
  const handler = createHandler({
    driver: sqlite(connection),
    policy: allowAll({ user: "clerk" }),
    receipts: { table: "receipts" },
    queries: { named: { sql: "select id, text from notes where specimen_id = ?", params: ["specimen"] } },
    onError,
  });
  onTestFinished(handler.close);
  const send = (request: object) =>
    handler(new Request(ADDRESS, { method: "POST", headers, body: JSON.stringify(request) }));
  async function exchange(request: object) {
    const response = await send(request);
    return { request, status: response.status, answer: steady(await response.text()) };
  }
  return { send, exchange, onError, column: (sql: string) => connection.prepare(sql).pluck().all() };
}

describe("version 1 of the protocol", () => {
  test("the server gives the sample's answers to its requests", async () => {
    const { exchange } = serve();
    for (const expected of exchanges) expect(await exchange(expected.request)).toMatchObject(expected);
  });

  test("the client sends the sample's requests, and reads its answers", async () => {
    const sent = [];
    const driver = remote(ADDRESS, {
      async fetch(request) {
        const { status, answer } = exchanges[sent.push(steady(await request.text())) - 1];
        return new Response(JSON.stringify(answer), { status, headers });
      },
    });
    const results = {};
    for (const [name, call] of Object.entries(calls)) results[name] = await call(driver);
    expect(sent).toEqual(exchanges.map(({ request }) => request));
    expect(results).toEqual({
      catalogue: [
        ["notes", 3],
        ["specimens", 18],
      ],
      select: ["Fern", 9007199254740993n, "12.50", true, "2026-01-31T12:00:00", { size: 3 }, { leaves: 3 }],
      aggregate: [{ keys: ["Fern"], values: [2, "25.00"] }],
      locate: 1,
      describe: [
        ["id", "integer"],
        ["text", "text"],
      ],
      bytes: new Uint8Array([0, 255, 16]),
      commit: {
        ok: true,
        steps: [
          { count: 1, row: [3, "fresh"] },
          { count: 1, row: [3, 3, "Grey"] },
          { count: 1, row: [1, 1, "Mounted"] },
          { count: 1 },
          { count: 2 },
        ],
      },
      conflict: { ok: false, reason: "conflict", step: 0 },
      rejected: {
        ok: false,
        reason: "rejected",
        violations: [{ step: 0, kind: "unique", columns: ["name"], message: "…" }],
      },
      error: "unknown-column",
    });
  });

  test("the server starts a stream as the sample does", async () => {
    const response = await serve().send({ protocol: 1, body: { op: "watch", tables: [notes] } });
    const { value } = await response.body.pipeThrough(new TextDecoderStream()).getReader().read();
    const unmarked = (text: string) => text.split("\n\n")[0].replace(/"[^"]+"\]\]/, '"…"]]');
    expect(unmarked(value)).toBe(unmarked(sample("protocol-stream.txt")));
  });

  test("the client takes the sample's stream for a change to the table", async () => {
    const events = new TextEncoder().encode(sample("protocol-stream.txt"));
    const driver = remote(ADDRESS, {
      async fetch(request) {
        if ((await request.json()).body.op !== "watch") return Response.json(exchanges[0].answer, { headers });
        const stream = new ReadableStream({ start: (controller) => controller.enqueue(events) });
        return new Response(stream, { headers: { "content-type": "text/event-stream" } });
      },
    });
    onTestFinished(() => driver.close());
    await driver.catalogue();
    const changed = vi.fn();
    driver.watch({ changed, tables: () => [notes] });
    await expect.poll(() => changed.mock.calls, { timeout: 30_000 }).toEqual([[[notes]]]);
  });
});

describe("a later version of the protocol", () => {
  test("is refused by the server, which writes nothing", async () => {
    const { exchange, column } = serve();
    expect(await exchange({ ...save.request, protocol: 2 })).toMatchObject({
      status: 400,
      answer: { error: { code: "protocol-version" } },
    });
    expect(column("select text from notes")).toEqual(["Pressed", "Torn"]);
  });

  test("is never read by the client, which still passes on a later server's refusal", async () => {
    const ask = (answer: object) =>
      remote(ADDRESS, { fetch: () => Response.json(answer, { headers }), retries: 0 }).catalogue();
    await expect(ask({ ...exchanges[0].answer, protocol: 2 })).rejects.toMatchObject({
      code: "unavailable",
      cause: "an answer in protocol 2",
    });
    const error = { code: "protocol-version", message: "Reload the page." };
    await expect(ask({ protocol: 2, error })).rejects.toMatchObject(error);
  });
});

describe("a save's receipt", () => {
  test("version 1 answers that save again, and it is not applied twice", async () => {
    const { exchange, column } = serve(sample("receipts.sql"));
    expect(await exchange(save.request)).toEqual(save);
    expect(column("select text from notes")).toEqual(["Pressed", "Torn"]);
  });

  test("a later version is reported and kept, and that save is not applied twice", async () => {
    const { exchange, column, onError } = serve(later(sample("receipts.sql"), "protocol"));
    expect((await exchange(save.request)).status).toBe(500);
    expect(onError.mock.calls[0][0].message).toContain("another version");
    expect(column("select answer ->> 'protocol' from receipts")).toEqual([2]);
    expect(column("select text from notes")).toEqual(["Pressed", "Torn"]);
  });
});
