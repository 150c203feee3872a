import { and, connect, createTables, defineTable, eq, not, oneOf, or } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { describe, expect, onTestFinished, test } from "vitest";
import { pgliteEngine, sqlDrivers, sqliteEngine } from "../support/sql-drivers.ts";
import { RUNS } from "./seeded.ts";

const times = <T>(length: number, make: (at: number) => T): T[] => Array.from({ length }, (_, at) => make(at));
const id = { type: "integer", generated: "identity" } as const;
const small = defineTable({ name: "t", columns: { id, text: { type: "text", nullable: true } }, rows: [{}, {}, {}] });

describe.each(sqlDrivers)("on $name", (engine) => {
  async function open(table = small) {
    const database = await engine.create();
    onTestFinished(database.dispose);
    const db = await connect(database.driver, { live: false });
    await createTables(db, table);
    return db.open(table.name);
  }

  test("a list of 100,000 values is one parameter", async () => {
    const source = await open();
    await source.filter(
      or(
        oneOf(
          "id",
          times(100_000, (n) => n + 2),
        ),
        oneOf("text", times(100_000, String)),
      ),
    );
    expect(source.state.count).toBe(2);
  });

  // Each client counts parameters in its own way, and only a long run can spare the time for all.
  test.runIf(engine === sqliteEngine || RUNS > 1)(
    "a filter takes 32,000 tests, and more is refused with the way out",
    async () => {
      const source = await open();
      await source.filter(or(...times(32_000, (n) => eq("id", n + 2))));
      expect(source.state.count).toBe(2);
      await expect(source.filter(or(...times(33_000, (n) => eq("id", n))))).rejects.toThrow("oneOf");
    },
  );

  test("a filter may be built up one test at a time, however deep that makes it", async () => {
    const source = await open();
    await source.filter(times(5000, (n) => eq("id", n + 2)).reduce((all, one) => or(all, one)));
    expect(source.state.count).toBe(2);
  });

  test("a filter may be nested 100 deep, and a deeper one changes nothing", async () => {
    const source = await open();
    const nested = (depth: number) =>
      times(depth, (n) => eq("id", -n)).reduce(
        (all, one, n) => (n % 2 ? or(all, one) : and(all, not(one))),
        eq("id", 1),
      );
    await source.filter(nested(99));
    await expect(source.filter(nested(20_000))).rejects.toMatchObject({ code: "invalid-filter" });
    await source.refresh();
    expect(source.state.count).toBe(1);
  });

  test("rows of 1,500 columns are inserted, updated, sorted and deleted", async () => {
    const names = times(1500, (n) => `c${n}`);
    const columns = Object.fromEntries(names.map((name) => [name, { type: "integer", bits: 16 }]));
    const source = await open(defineTable({ name: "wide", columns: { id, ...columns } }));
    const rows = times(5, (n) => source.insert(Object.fromEntries(names.map((name) => [name, n]))));
    expect(await source.save()).toEqual({ ok: true });
    source.batch(() => {
      for (const row of rows) for (const name of names) row.set(name, -row.get(name) - 1);
    });
    expect(await source.save()).toEqual({ ok: true });
    await source.sort(["c1499"]);
    expect(source.peek(0).get("c700")).toBe(-5);
    for (const row of rows) row.delete();
    expect([await source.save(), source.state.count]).toEqual([{ ok: true }, 0]);
  });

  // It crashes PGlite, whose instance the tests share.
  test.skipIf(engine === pgliteEngine)("a trigger that never ends is refused, and the database goes on", async () => {
    const source = await open();
    const sql = (text: string) => source.db.driver.sql(text, []);
    const again = "insert into t (text) select 'loop' where new.text = 'loop';";
    if (engine === sqliteEngine) {
      await sql("pragma recursive_triggers = on");
      await sql(`create trigger again after insert on t begin ${again} end`);
    } else {
      await sql(`create function again() returns trigger language plpgsql as $$ begin ${again} return null; end $$`);
      await sql("create trigger again after insert on t for each row execute function again()");
    }
    const row = source.insert({ text: "loop" });
    expect((await source.save()).issues[0].message).toMatch(/too deep|stack depth/);
    row.set("text", "end");
    expect([await source.save(), source.state.count]).toEqual([{ ok: true }, 4]);
  });

  test("a table of more columns than the database takes is refused in its words", async () => {
    const columns = Object.fromEntries(times(2001, (n) => [`c${n}`, "text"]));
    await expect(open(defineTable({ name: "wide", columns }))).rejects.toThrow(/too many columns|at most 1600 columns/);
  });

  test("names of 63 bytes work, though they differ only at the end", async () => {
    const [a, b] = ["a", "b"].map((end) => "x".repeat(62) + end);
    const choice = { type: "enum", choices: ["p", "q"] };
    const source = await open(defineTable({ name: "y".repeat(63), columns: { id, [a]: choice, [b]: choice } }));
    source.insert({ [a]: "p", [b]: "q" });
    expect(await source.save()).toEqual({ ok: true });
    expect(source.table.column(b).type).toBe("enum");
  });

  test("text of 5 MB is stored, guarded and read back", async () => {
    const source = await open();
    const text = "äbc ".repeat(1_000_000);
    for (const value of [text, `${text}!`]) {
      source.state.current.set("text", value);
      expect(await source.save()).toEqual({ ok: true });
    }
    expect(source.state.current.get("text") === `${text}!`).toBe(true);
  });

  // Each takes gigabytes of memory.
  test.runIf(RUNS > 1)(
    "a value that is too large for the client is refused, and a smaller one is then saved",
    async () => {
      const source = await open(defineTable({ name: "b", columns: { id, b: "bytes" } }));
      const row = source.insert({ b: new Uint8Array(engine === sqliteEngine ? 540e6 : 270e6) });
      expect(await source.save()).toMatchObject({
        reason: "rejected",
        issues: [{ message: expect.stringContaining("larger") }],
      });
      row.set("b", new Uint8Array(3));
      expect(await source.save()).toEqual({ ok: true });
    },
  );
});

test.each([
  [undefined, 2 ** 20, "conflict"],
  [undefined, 2 ** 20 + 1, undefined],
  [Number.POSITIVE_INFINITY, 2 ** 22, "conflict"],
])(
  "in SQLite with a `blobGuardLimit` of %s, another's blob of the same %i bytes gives %s",
  async (blobGuardLimit, size, reason) => {
    await using db = await connect(sqlite(":memory:", { blobGuardLimit }), { live: false });
    await createTables(
      db,
      defineTable({ name: "t", columns: { id, file: "bytes" }, rows: [{ file: new Uint8Array(size) }] }),
    );
    const source = await db.open("t");
    source.state.current.set("file", new Uint8Array(1));
    await db.driver.sql("update t set file = randomblob(length(file))", []);
    expect((await source.save()).reason).toBe(reason);
  },
);
