import { defineTable } from "@rowbound/core";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drivers } from "../../../../test/support/drivers.ts";
import { openDatabase } from "../../../../test/support/shop.ts";
import { Reference } from "./reference.ts";

const RUNS = Number(process.env.ROWBOUND_MODEL_RUNS ?? 25);
const SEED = Number(process.env.ROWBOUND_MODEL_SEED ?? 4);
const TABLES = ["top", "middle", "bottom"];
const id = { type: "integer", generated: "identity" };
const follow = { onDelete: "cascade", onUpdate: "cascade" };
const tables = [
  defineTable({ name: "top", columns: { code: "text", text: "text" }, primaryKey: ["code"] }),
  defineTable({
    name: "middle",
    columns: { id, up: "text", code: "text", text: "text" },
    foreignKeys: [{ columns: ["up"], table: "top", ...follow }],
  }),
  defineTable({
    name: "bottom",
    columns: { id, up: "integer", code: "text", text: "text" },
    foreignKeys: [{ columns: ["up"], table: "middle", ...follow }],
  }),
];

const WEIGHTS = { insert: 4, edit: 4, rekey: 2, delete: 2, move: 3, sort: 1, undo: 5, redo: 3, save: 4, outside: 1 };
const command = fc.record({
  name: fc.oneof(...Object.entries(WEIGHTS).map(([name, weight]) => ({ weight, arbitrary: fc.constant(name) }))),
  level: fc.nat(2),
  pick: fc.nat(9),
  text: fc.constantFrom("a", "b", "c"),
});

/** A stored row on each level. Without one, most commands find nothing to act on. */
const FAMILY = [...[0, 1, 2].map((level) => ({ name: "insert", level, text: "a" })), { name: "save", level: 0 }];

/** The reference has no foreign key values, so a row that only follows its master's new key counts as clean. */
function statusOf(row) {
  const edited = row.field("code").state.dirty || row.field("text").state.dirty;
  return row.state.status === "changed" && !edited ? "clean" : row.state.status;
}

/** Runs commands on the engine and on the reference, and compares the two after each. */
async function run({ db, outside, stored, errors }, commands) {
  await outside.driver.commit({
    id: crypto.randomUUID(),
    steps: [
      {
        kind: "delete-where",
        table: { schema: db.schema.defaultSchema, name: "top" },
        where: { op: "and", conditions: [] },
      },
    ],
  });
  const options = { windowSize: 2, cacheSize: 3 };
  using top = await db.open("top", options);
  const middle = await top.detail("middle", options);
  const sources = [top, middle, await middle.detail("bottom", options)];
  const reference = new Reference();
  const recordOf = (row) => reference.records.find((record) => row && record.row === row);
  let codes = 0;

  const actions = {
    insert({ source, level, text }) {
      const master = recordOf(sources[level - 1]?.state.current);
      if (level > 0 && !master?.present) return;
      const values = { code: `k${codes++}`, text };
      reference.insert(level, master, values).row = source.insert(values);
    },
    edit: ({ record, text }) => record?.present && [record.row.set("text", text), reference.set(record, "text", text)],
    rekey: ({ record }) =>
      record?.present && [record.row.set("code", `k${codes}`), reference.set(record, "code", `k${codes++}`)],
    delete: ({ record }) => record?.present && [record.row.delete(), reference.delete(record)],
    async move({ source, pick }) {
      const position = pick % (source.state.count || 1);
      expect(await source.moveTo(position)).toBe(source.state.count > 0);
    },
    async sort({ source, pick }) {
      await source.sort([pick % 2 ? "-text" : "text"]);
      const texts = (await source.rows(0, 99)).flatMap((row) => recordOf(row).stored?.text ?? []);
      expect(texts).toEqual(pick % 2 ? texts.toSorted().reverse() : texts.toSorted());
    },
    undo: () => expect(top.undo().ok).toBe(reference.undo()),
    redo: () => expect(top.redo().ok).toBe(reference.redo()),
    async outside({ record, text }) {
      if (!record?.stored || record.stored.text === text) return;
      using other = await outside.open(TABLES[record.level], { where: { code: record.stored.code } });
      other.state.current.set("text", text);
      expect(await other.save()).toEqual({ ok: true });
      reference.writeOutside(record, text);
      await top.refresh();
    },
    async save() {
      let result = await top.save();
      const reported = (result.conflicts ?? []).map((conflict) => recordOf(conflict.row));
      expect(reference.overwriting.filter((record) => !reported.includes(record)).length).toBe(0);
      expect(reported.every((record) => record.touchedOutside)).toBe(true);
      for (const conflict of result.conflicts ?? []) conflict.resolve("mine");
      for (const record of reported) reference.keepMine(record);
      if (reported.length > 0) result = await top.save();
      expect(result).toEqual({ ok: true });
      reference.saved();
      const middles = new Map(await stored("middle", "id", "code"));
      for (const [level, table] of TABLES.entries()) {
        const actual = (await stored(table)).map(({ code, text, up }) => [
          code,
          text,
          level === 2 ? middles.get(up) : up,
        ]);
        const expected = reference.records.filter((record) => record.level === level && record.stored);
        expect(actual.toSorted()).toEqual(
          expected.map(({ stored, master }) => [stored.code, stored.text, master?.stored.code]).toSorted(),
        );
      }
    },
  };

  for (const { name, level, ...rest } of [...commands, { name: "save", level: 0 }]) {
    const source = sources[level];
    await actions[name]({ ...rest, level, source, record: recordOf(source.state.current) });
    await top.idle();
    for (const [at, shown] of sources.entries()) {
      const master = recordOf(sources[at - 1]?.state.current);
      const expected = at > 0 && !master ? [] : reference.under(at, master);
      const rows = await shown.rows(0, 99);
      expect(rows.map((row) => [row.id, statusOf(row), row.get("code"), row.get("text")]).toSorted()).toEqual(
        expected
          .map((record) => [
            record.row.id,
            reference.status(record),
            reference.value(record, "code"),
            reference.value(record, "text"),
          ])
          .toSorted(),
      );
      expect([shown.state.count, shown.state.current?.id]).toEqual([
        rows.length,
        rows[Math.max(0, shown.state.position)]?.id,
      ]);
    }
    expect(top.state).toMatchObject({
      dirty: reference.dirty,
      canUndo: reference.done.length > 0,
      canRedo: reference.undone.length > 0,
    });
  }
  expect(errors).toEqual([]);
}

describe.each(drivers)("a master with two levels of details, on $name", (kind) => {
  test("agrees with a naive reference through random work", { timeout: 3_600_000 }, async () => {
    const database = await openDatabase(kind, tables);
    const commands = fc.array(command, { minLength: 1, maxLength: 60, size: "max" });
    await fc.assert(
      fc.asyncProperty(fc.boolean(), commands, (filled, given) =>
        run(database, filled ? [...FAMILY, ...given] : given),
      ),
      { seed: SEED, numRuns: RUNS },
    );
  });
});
