import { inspect } from "node:util";
import { connect } from "@rowbound/core";
import { findTable } from "@rowbound/core/driver";
import { installChangeTriggers, type PostgresOptions, postgres, removeChangeTriggers } from "@rowbound/sql-postgres";
import pg from "pg";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createPostgresDatabase, type PostgresServer, startPostgres } from "../../../test/support/postgres.ts";
import { commit, plan, tableOf } from "../../sql/test/steps.ts";
import { relayTo } from "./relay.ts";

// These tests crash their server, so it is never one that somebody else named.
let server: PostgresServer;
beforeAll(async () => {
  server = await startPostgres();
});

async function database(script = "") {
  const made = await createPostgresDatabase(server);
  await made.run(
    `create table t (id serial primary key, a text); create table other (id int); insert into t (a) values ('x'); ${script}`,
  );
  return made;
}

function driverFor(source: string | pg.Pool, options?: PostgresOptions) {
  const driver = postgres(source, options);
  onTestFinished(() => driver.close());
  return driver;
}

function poolFor(connectionString: string, options?: string): pg.Pool {
  const pool = new pg.Pool({ connectionString, options });
  onTestFinished(() => pool.end());
  return pool;
}

test("a wrong password, a missing database and a bad URL each say what happened, and never show the password", async () => {
  const { host, password } = new URL(server.url);
  const cases = [
    [`postgres://postgres:s3cret@${host}/postgres`, "refused the user name or the password"],
    [`postgres://postgres:${password}@${host}/nothing`, 'database "nothing" does not exist'],
    [`postgres://postgres:s3cret@${host}:bad/postgres`, "not valid"],
    [`postgres:s3cret@${host}`, "looks like"],
  ];
  for (const [url = "", words] of cases) {
    const error = await (async () => connect(driverFor(url)))().catch((thrown) => thrown);
    expect(error.message).toContain(words);
    expect(inspect(error, { depth: 9 })).not.toMatch(new RegExp(`s3cret|${password}`));
  }
});

test("cells are the same under any session settings, which stay as the application set them", async () => {
  const { url } =
    await database(`create table v (id int primary key, d date, at timestamptz, span interval, f float8, b bytea unique, list timestamp[]);
    insert into v values (1, '2026-02-03', '2026-02-03 04:05:06.789012+00', '-1 day +2 hours', 0.30000000000000004, '\\x00ff', '{2026-02-03}')`);
  const pool = poolFor(
    url,
    "-c datestyle=SQL,DMY -c timezone=Asia/Kolkata -c intervalstyle=sql_standard -c extra_float_digits=-3 -c bytea_output=escape",
  );
  const [plain, odd] = [driverFor(url), driverFor(pool)];
  const [there, here] = [await tableOf(plain, "v"), await tableOf(odd, "v")];
  const names = here.schema.columns.map(({ name }) => name);
  expect(await here.cells(names)).toEqual(await there.cells(names));
  const changes = { d: "2026-04-05", at: "2026-04-05T06:00:00Z", span: "P-1DT2H" };
  expect(await commit(odd, await there.update(1, changes, names))).toMatchObject({ ok: true });
  for (const [name, value] of Object.entries(changes)) expect(await there.values(name)).toEqual([value]);
  await odd.close();
  expect((await pool.query("show timezone")).rows).toEqual([{ TimeZone: "Asia/Kolkata" }]);
});

test("the catalogue shows only what this user may read and write", async () => {
  const { url } = await database(
    "create role clerk login password 'pw'; alter table t add secret text; grant select (id, a), update (a) on t to clerk",
  );
  const catalogue = await driverFor(
    Object.assign(new URL(url), { username: "clerk", password: "pw" }).href,
  ).catalogue();
  expect(findTable(catalogue, "t")).toMatchObject({
    columns: [{ name: "id", readOnly: true }, { name: "a" }],
    permissions: { insert: false, update: true, delete: false },
  });
  expect(findTable(catalogue, "other").unreadableReason).toBe("This user may not read it.");
});

test("3,000 like steps take a few statements, not one each", async () => {
  const pool = poolFor((await database()).url);
  const driver = driverFor(pool);
  const t = await tableOf(driver, "t");
  const ids = Array.from({ length: 1000 }, (_, n) => String(n + 2));
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  const result = await commit(
    driver,
    ...ids.map((a) => t.insert({ a })),
    ...ids.map(
      (id) =>
        ({
          kind: "update",
          table: t.schema,
          key: [["id", id]],
          guard: [["a", id]],
          values: [["a", { value: "y" }]],
        }) as const,
    ),
    ...ids.map((id) => ({ kind: "delete", table: t.schema, key: [["id", id]], guard: [["a", "y"]] }) as const),
  );
  expect(result.ok).toBe(true);
  expect(query.mock.calls.length).toBeLessThan(20);
});

test("a save gives up on a locked row, and works once the lock is gone", async () => {
  const { url } = await database();
  const driver = driverFor(url, { lockTimeout: 20 });
  const step = await (await tableOf(driver, "t")).update(1, { a: "y" });
  const holder = await poolFor(url).connect();
  await holder.query("begin; select * from t for update");
  expect(await commit(driver, step)).toMatchObject({
    reason: "unavailable",
    message: expect.stringContaining("locked"),
  });
  await holder.query("rollback");
  holder.release();
  expect(await commit(driver, step)).toMatchObject({ ok: true });
});

describe.each(["before", "after"] as const)("a connection that is lost just %s COMMIT", (when) => {
  test.each([false, true])(
    "gives an unknown outcome, which the same plan settles (server crash: %s)",
    async (crash) => {
      const { url, run } = await database();
      const relay = await relayTo(url);
      const driver = driverFor(relay.url);
      const t = await tableOf(driver, "t");
      const saving = plan([t.insert({ a: "once" })], {
        readBack: [{ table: t.schema, key: ["id"], columns: ["id", "a"] }],
      });
      relay.cutNextCommit(when);
      expect(await driver.commit(saving)).toMatchObject({ reason: "unknown" });
      if (crash) {
        await server.crash();
        expect(await driver.commit(saving)).toMatchObject({ reason: "unknown" });
        await server.start();
        // These may be given the id of the transaction that was lost.
        for (let n = 0; n < 3; n++) await run("insert into other values (1)");
      }
      const result = await driver.commit(saving);
      expect(result).toMatchObject({ ok: true });
      expect(await t.cells(["id", "a"], { offset: 1 })).toEqual([result.ok && result.steps[0]?.row]);
    },
  );
});

describe("after a lost COMMIT", () => {
  async function lost(when: "before" | "after" | "unnoticed") {
    const { url, run } = await database();
    const relay = await relayTo(url);
    const source = await (await connect(driverFor(relay.url), { live: false })).open("t");
    source.state.current?.set("a", "y");
    source.insert({ a: "once" });
    relay.cutNextCommit(when);
    expect(await source.save()).toMatchObject({ reason: "unknown" });
    return { source, run };
  }

  test("a transaction that the server still holds open is ended, and the save runs once", async () => {
    const { source, run } = await lost("unnoticed");
    expect(await source.save()).toEqual({ ok: true });
    expect(await run("select a from t order by id")).toEqual([["y"], ["once"]]);
  });

  test("and a clean restart, the save is known to be stored, though its rows have been edited since", async () => {
    const { source, run } = await lost("after");
    await server.stop();
    await server.start();
    await run("update t set a = upper(a)");
    expect(await source.save()).toEqual({ ok: true });
    expect(await run("select a from t order by id")).toEqual([["Y"], ["ONCE"]]);
  });

  test("and a crash, another writer's like update does not pass for the save", async () => {
    const { source, run } = await lost("before");
    await server.crash();
    await server.start();
    for (let n = 0; n < 3; n++) await run("update t set a = 'y'");
    expect(await source.save()).toMatchObject({ reason: "conflict" });
    expect(source.changes.rows).toHaveLength(2);
  });

  test("a column that has been dropped does not keep the save unsettled", async () => {
    const { source, run } = await lost("before");
    await run("alter table t drop column a");
    await source.db.reload();
    expect(await source.save()).toMatchObject({ reason: "invalid" });
    source.revert();
    expect(source.state.dirty).toBe(false);
  });
});

test.each([
  ["before", "", "unavailable"],
  ["during", "initially deferred", "unknown"],
])("a save whose server crashes %s COMMIT is stored once by the next", async (_, timing, reason) => {
  const { url, run } = await database(`create table stall as select 50 as seconds;
    create function stall() returns trigger language plpgsql as $$ begin perform pg_sleep(seconds) from stall; return null; end $$;
    create constraint trigger stall after insert on t ${timing} for each row execute function stall()`);
  const source = await (await connect(driverFor(url), { live: false })).open("t");
  source.state.current?.set("a", "y");
  source.insert({ a: "once" });
  const saving = source.save();
  const sleepers = () => run("select count(*) from pg_stat_activity where wait_event = 'PgSleep'");
  await expect.poll(sleepers, { timeout: 20_000 }).toEqual([["1"]]);
  await server.crash();
  expect(await saving).toMatchObject({ reason });
  await server.start();
  await run("delete from stall");
  expect(await source.save()).toEqual({ ok: true });
  expect(await run("select a from t order by id")).toEqual([["y"], ["once"]]);
});

test("while the server is down a save writes nothing and keeps the edits, and afterwards it works", async () => {
  const { url, run } = await database();
  const source = await (await connect(driverFor(url), { live: false })).open("t");
  source.state.current?.set("a", "y");
  await server.crash();
  expect(await source.save()).toMatchObject({ reason: "unavailable" });
  await server.start();
  expect(await source.save()).toEqual({ ok: true });
  expect(await run("select a from t")).toEqual([["y"]]);
});

test.each(["poll", "notify"] as const)(
  "watching by %s names the tables that others wrote, also after a lost connection",
  async (watch) => {
    const { url, run } = await database();
    const driver = driverFor(url, { watch, pollInterval: 10 });
    if (watch === "notify") await installChangeTriggers(driver);
    const t = await tableOf(driver, "t");
    const changed = vi.fn();
    const tables = ["t", "other"].map((name) => ({ schema: "public", name }));
    driver.watch({ changed, tables: () => tables });
    const watcher =
      "from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid() and query in ('', 'select txid_current_snapshot()')";
    await expect.poll(() => run(`select count(*) ${watcher} and state = 'idle'`), { timeout: 20_000 }).toEqual([["1"]]);

    changed.mockClear();
    await commit(driver, ...Array.from({ length: 9 }, () => t.insert({})));
    await new Promise((resolve) => setTimeout(resolve, 300));
    await run("insert into other values (1)");
    await expect.poll(() => changed.mock.calls, { timeout: 20_000 }).toEqual([[[tables[1]]]]);

    await run(`select pg_terminate_backend(pid) ${watcher}; delete from t`);
    await expect.poll(() => changed.mock.calls.length, { timeout: 20_000 }).toBeGreaterThan(1);
    await removeChangeTriggers(driver);
    expect(await run("select count(*) from pg_proc where proname = 'rowbound_notify'")).toEqual([["0"]]);
  },
);
