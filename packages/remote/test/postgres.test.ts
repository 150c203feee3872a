import { connect, defineModel } from "@rowbound/core";
import { remote } from "@rowbound/remote";
import { createHandler } from "@rowbound/remote/server";
import { postgres } from "@rowbound/sql-postgres";
import { expect, onTestFinished, test } from "vitest";
import { createPostgresDatabase } from "../../../test/support/postgres.ts";
import { runScript } from "./support/process.ts";

const [CLIENTS, COUNTERS, ADDITIONS] = [50, 10, 4];

async function twoServers() {
  const database = await createPostgresDatabase();
  onTestFinished(database.drop);
  await database.run(`
    create table counters (id integer primary key, team text not null default 'ours', value integer not null default 0);
    insert into counters select generate_series(0, ${COUNTERS - 1})`);
  const ports = await Promise.all([1, 2].map(() => runScript("counter-server.ts", database.url).nextLine()));
  return { database, urls: ports.map((port) => `http://127.0.0.1:${port}/`) };
}

test("50 clients add to 10 counters through two servers that drop one answer in ten, and the sums are exact", {
  timeout: 180_000,
}, async () => {
  const { database, urls } = await twoServers();
  const sums = Array.from({ length: COUNTERS }, () => 0);
  const seen = { conflicts: 0, lostSaves: 0 };

  async function work(client: number): Promise<void> {
    let requests = client;
    // Each request goes to the other server, so a retry never meets the process that ran the save.
    const balanced = async (request: Request): Promise<Response> => {
      const body = await request.text();
      return fetch(urls[requests++ % 2] ?? "", { method: "POST", headers: request.headers, body }).catch((error) => {
        if (body.includes('"op":"commit"')) seen.lostSaves++;
        throw error;
      });
    };
    await using db = await connect(
      remote(urls[0] ?? "", { fetch: balanced, retries: 10, headers: { "x-user": `${client}` } }),
      { live: false },
    );
    const counters = await db.open("counters", { orderBy: ["id"] });
    for (let addition = 0; addition < ADDITIONS; addition++) {
      const [id, amount] = [(client + addition * 3) % COUNTERS, client + 1];
      const [counter] = await counters.rows(id, 1);
      sums[id] = (sums[id] ?? 0) + amount;
      for (;;) {
        counter?.set("value", Number(counter.get("value")) + amount);
        const result = await counters.save();
        if (result.ok) break;
        expect(result.reason).toBe("conflict");
        seen.conflicts++;
        for (const conflict of result.conflicts) conflict.resolve("theirs");
      }
    }
  }

  await Promise.all(Array.from({ length: CLIENTS }, (_, client) => work(client)));
  expect((await database.run("select value from counters order by id")).flat()).toEqual(sums);
  expect(await database.run("select count(*)::int from saves")).toEqual([[CLIENTS * ADDITIONS]]);
  expect(seen.conflicts).toBeGreaterThan(0);
  expect(seen.lostSaves).toBeGreaterThan(0);
});

test("a save through one server shows on a client of the other", async () => {
  const { urls } = await twoServers();
  const open = async (url = "") => {
    const db = await connect(remote(url));
    onTestFinished(() => db.close());
    return db.open("counters", { orderBy: ["id"] });
  };
  const [mine, theirs] = [await open(urls[0]), await open(urls[1])];
  for (const value of [1, 2]) {
    theirs.state.current?.set("value", value);
    expect(await theirs.save()).toEqual({ ok: true });
    await expect.poll(() => mine.state.current?.get("value"), { timeout: 20_000 }).toBe(value);
  }
});

test.each([
  ["without models", []],
  ["with models", [defineModel({ table: "bills" })]],
])("%s, PostgreSQL's types, identities and errors keep to the policy", async (_, models) => {
  const database = await createPostgresDatabase();
  onTestFinished(database.drop);
  await database.run(`
    create table bills (
      id bigint generated always as identity primary key, owner text not null, secret text default 'hush',
      amount numeric(30, 2) check (amount >= 0), due timestamptz, extra json);
    create table remarks (owner text not null, words text);
    insert into bills (owner, amount, due, extra) values
      ('ann', 12345678901234567890.10, '2026-01-31 12:00:00.123456+01', '{"n": 1}'), ('bob', 1, null, null)`);
  const driver = postgres(database.url);
  onTestFinished(() => driver.close());
  const own = { operations: ["insert", "update", "delete"], scope: { owner: "ann" } } as const;
  const tables = { bills: { ...own, read: { except: ["secret"] } }, remarks: { ...own, read: "all" } } as const;
  const handler = createHandler({ driver, models, policy: () => ({ tables }) });
  await using db = await connect(remote("http://bills.test/", { fetch: (request) => handler(request) }), {
    live: false,
  });
  const bills = await db.open("bills");
  const bill = bills.state.current;
  const values = {
    id: 1,
    owner: "ann",
    amount: "12345678901234567890.10",
    due: "2026-01-31T11:00:00.123456Z",
    extra: { n: 1 },
  };
  expect([bills.state.count, bill?.values]).toEqual([1, values]);

  bill?.set("amount", "-1");
  const refused = await bills.save();
  expect(refused).toMatchObject({ reason: "rejected" });
  expect(JSON.stringify(refused)).not.toMatch(/hush|secret/);
  bills.undo();

  bill?.delete();
  expect(await bills.save()).toEqual({ ok: true });
  bills.undo();
  expect([await bills.save(), bill?.values]).toEqual([{ ok: true }, values]);

  // With no key, a written row cannot be found again and checked.
  const remark = {
    kind: "insert",
    table: { schema: "public", name: "remarks" },
    values: [["owner", { value: "bob" }]],
  } as const;
  expect(await db.driver.commit({ id: "remark", steps: [remark] })).toMatchObject({ reason: "rejected" });
  expect(await database.run("select count(*)::int from remarks")).toEqual([[0]]);
});
