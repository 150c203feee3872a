import { remote } from "@rowbound/remote";
import { createHandler } from "@rowbound/remote/server";
import { postgres } from "@rowbound/sql-postgres";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { createPostgresDatabase } from "../../../test/support/postgres.ts";

test("a row that is handed to another user while its delete waits for the lock is not deleted", async () => {
  const { url, run, drop } = await createPostgresDatabase();
  await run("create table notes (id integer primary key, owner text); insert into notes values (1, 'a')");
  const driver = postgres(url);
  const rival = new pg.Client(url);
  onTestFinished(() => Promise.all([driver.close(), rival.end()]).then(drop));
  const notes = { read: "all", operations: ["delete"], scope: { owner: "a" } };
  const client = remote("http://localhost/", {
    fetch: createHandler({ driver, policy: () => ({ tables: { notes } }) }),
  });
  await client.catalogue();
  const table = { schema: "public", name: "notes" };
  const [[key]] = await client.select({ from: table, columns: ["id"] });

  await rival.connect();
  await rival.query("begin; update notes set owner = 'b'");
  const deleting = client.commit({ id: "race", steps: [{ kind: "delete", table, key: [["id", key]], guard: [] }] });
  const waiting =
    "select count(*)::int from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";
  await expect.poll(() => run(waiting), { timeout: 30_000 }).toEqual([[1]]);
  await rival.query("commit");

  expect(await deleting).toMatchObject({ ok: false, reason: "conflict" });
  expect(await run("select owner from notes")).toEqual([["b"]]);
});
