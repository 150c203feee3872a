import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { version } from "better-sqlite3/package.json";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { commit, plan, tableOf } from "../../sql/test/steps.ts";
import { madeBy } from "./own-connection.ts";

const folder = mkdtempSync(join(tmpdir(), "rowbound-"));
afterAll(() => rmSync(folder, { recursive: true }));

const TABLE = "create table t (id integer primary key, a text, b text); insert into t (a) values ('x');";

describe("opening", () => {
  test("a missing file is an error, and is not created", async () => {
    const path = join(folder, "missing.sqlite");
    await expect(connect(sqlite(path))).rejects.toMatchObject({
      code: "missing-file",
      message: expect.stringContaining(path),
    });
    expect(existsSync(path)).toBe(false);
  });

  test("a file that is no database, and a folder, say so", async () => {
    writeFileSync(join(folder, "notes.txt"), "not a database, ".repeat(50));
    for (const path of [join(folder, "notes.txt"), folder]) {
      await expect(connect(sqlite(path, { create: true }))).rejects.toMatchObject({ code: "not-a-database" });
    }
  });

  test.runIf(Number.parseInt(version, 10) >= 13)(
    "better-sqlite3 13 is refused on Node 20, which it would crash",
    async () => {
      vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, node: "20.20.0" });
      onTestFinished(() => void vi.restoreAllMocks());
      await expect(sqlite(":memory:").catalogue()).rejects.toThrow("install better-sqlite3@12");
    },
  );

  test("read-only refuses every write, and a connection that was passed in stays open", async () => {
    const { database } = madeBy(TABLE);
    const driver = sqlite(database, { readOnly: true });
    const t = await tableOf(driver, "t");
    expect(t.schema.readOnlyReason).toBe("The database is read-only.");
    expect(await commit(driver, t.insert({}))).toEqual({
      ok: false,
      reason: "unavailable",
      message: t.schema.readOnlyReason,
    });
    await expect(driver.sql("delete from t", [])).rejects.toThrow("read-only");
    await driver.close();
    expect(database.prepare("select count(*) from t").pluck().get()).toBe(1);
  });
});

test.each([
  ["a locked file", "begin exclusive", "rollback", /locked/],
  [
    "a dropped column",
    "alter table t drop column a",
    "alter table t add column a text default 'x'",
    /no longer has this field/,
  ],
])("after %s the edits stay, and a later save works", async (name, harm, mend, words) => {
  const path = join(folder, name);
  const other = new Database(path).exec(TABLE);
  const db = await connect(sqlite(path, { busyTimeout: 0 }), { live: false });
  const source = await db.open("t");
  source.state.current?.set("a", "y");
  other.exec(harm);
  expect(await source.save()).toMatchObject({ ok: false, issues: [{ message: expect.stringMatching(words) }] });
  other.exec(mend);
  expect(await source.save()).toEqual({ ok: true });
  expect(other.prepare("select a from t").pluck().get()).toBe("y");
  await db.close();
  other.close();
});

test("a full database writes nothing, and says so", async () => {
  const { driver, database, stored } = madeBy(`${TABLE} pragma max_page_count = 3`);
  const t = await tableOf(driver, "t");
  const steps = [t.insert({}), t.insert({ a: "x".repeat(100_000) })];
  expect(await commit(driver, ...steps)).toMatchObject({
    reason: "unavailable",
    message: expect.stringContaining("full"),
  });
  expect(stored("select count(*) from t")).toEqual([1]);
  database.exec("pragma max_page_count = 1000");
  expect(await commit(driver, ...steps)).toMatchObject({ ok: true });
});

describe("a broken foreign key is traced to its columns", () => {
  const script = (timing: string) => `pragma foreign_keys = off;
    create table p (id integer primary key); insert into p values (1), (2);
    create table c (id integer primary key, a references p ${timing}, b default 9 references p on delete cascade ${timing});
    create table g (id integer primary key, c references c on delete restrict);
    insert into c values (1, 1, 2), (7, 77, null); insert into g values (1, 1)`;

  test.each(["", "deferrable initially deferred"])("when it is checked %j", async (timing) => {
    const { driver, stored } = madeBy(script(timing));
    const [p, c] = [await tableOf(driver, "p"), await tableOf(driver, "c")];
    expect(await commit(driver, c.insert({ a: 1, b: 1 }), c.insert({ a: 1 }))).toMatchObject({
      violations: [{ kind: "foreign-key", step: 1, columns: ["b"] }],
    });
    expect(await commit(driver, await p.delete(1))).toMatchObject({
      violations: [{ kind: "referenced", step: 0, table: { name: "c" } }],
    });
    expect(await commit(driver, await p.delete(2))).toMatchObject({
      violations: [{ kind: "referenced", table: { name: "g" } }],
    });
    expect(stored("select count(*) from c")).toEqual([2]);
  });
});

test("a check, a trigger and a table that would replace a clashing row each refuse in their own way", async () => {
  const { driver, stored } =
    madeBy(`create table t (id integer primary key, "a.b" int unique on conflict replace, low int, high int,
      constraint ordered check (low <= high)); insert into t ("a.b") values (1);
    create trigger guard before insert on t when new.low = 13 begin select raise(abort, 'No thirteens.'); end`);
  const t = await tableOf(driver, "t");
  const refusal = async (row: object) => Object(await commit(driver, t.insert(row))).violations;
  expect(await refusal({ "a.b": 1 })).toMatchObject([{ kind: "unique", columns: ["a.b"] }]);
  expect(await refusal({ low: 2, high: 1 })).toMatchObject([
    { kind: "check", columns: ["low", "high"], constraint: "ordered" },
  ]);
  expect(await refusal({ low: 13 })).toMatchObject([{ kind: "rule", message: "No thirteens." }]);
  expect(stored("select id from t")).toEqual([1]);
});

test("a save joins a transaction that the application has open on its own connection", async () => {
  const { driver, database, stored } = madeBy(TABLE);
  const t = await tableOf(driver, "t");
  database.exec("begin");
  expect(await commit(driver, t.insert({ id: 2 }))).toMatchObject({ ok: true });
  expect(await commit(driver, t.insert({ id: 3 }), t.insert({ id: 1 }))).toMatchObject({ ok: false });
  expect(stored("select id from t")).toEqual([1, 2]);
  database.exec("rollback");
  expect(stored("select id from t")).toEqual([1]);
});

test("a save waits while a transaction is open, and is not rolled back with it", async () => {
  const { driver, stored } = madeBy(TABLE);
  const t = await tableOf(driver, "t");
  let outside: Promise<unknown> | undefined;
  const failing = driver.transaction(async (transaction) => {
    await transaction.commit(plan([t.insert({ id: 2 })]));
    outside = commit(driver, t.insert({ id: 3 }));
    await new Promise((resolve) => setTimeout(resolve));
    throw new Error("changed my mind");
  });
  await expect(failing).rejects.toThrow("changed my mind");
  await outside;
  expect(stored("select id from t")).toEqual([1, 3]);
});

test("the application's own writes on its connection are reported", async () => {
  const { driver, database } = madeBy(TABLE);
  const changed = vi.fn();
  driver.watch({ changed, tables: () => [] });
  database.exec("delete from t");
  await expect.poll(() => changed.mock.calls.length).toBe(1);
});
