import { connect, copy, defineTable, type Facets, type TypeName } from "@rowbound/core";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { drivers } from "./support/drivers.ts";
import { runs } from "./support/properties.ts";
import { behindServer } from "./support/remote-driver.ts";
import { openDatabase } from "./support/shop.ts";
import { sqlDrivers, sqliteEngine } from "./support/sql-drivers.ts";
import { VALUES } from "./support/values.ts";

const literalText = fc.string({ unit: fc.constantFrom(..."{}[]\",\\ \n=:;'0", "NULL") });

const scalars = VALUES.filter(([type]) => type !== "array");
const COLUMNS: [TypeName, fc.Arbitrary<unknown>, Facets?][] = [
  ...scalars.map(([type, values]) => [type, values, type === "integer" ? { bits: 64 } : {}]),
  ["float", fc.stringMatching(/^-?[1-9]\.\d{5}e-?[12]?\d$/).map(Number), { bits: 32 }],
  ["decimal", fc.stringMatching(/^-?\d{1,11}\.\d{4}$/), { precision: 15, scale: 4 }],
  ...[...scalars, ["text", literalText]].map(([type, values]) => {
    const list = fc.array(fc.option(values), { maxLength: 3 });
    const square = fc.array(fc.tuple(fc.option(values), values), { minLength: 1, maxLength: 2 });
    return ["array", fc.oneof(list, square), { element: { type, ...(type === "integer" && { bits: 64 }) } }];
  }),
];

describe.each(drivers)("on $name", (kind) => {
  test("any value that a field accepts is stored, read back, found and guarded exactly", async () => {
    const columns = COLUMNS.map(([type, , facets], at) => [`c${at}`, { type, ...facets, nullable: true }]);
    const id = { type: "integer", generated: "identity" } as const;
    const { db, errors } = await openDatabase(kind, [
      defineTable({ name: "t", columns: { id, ...Object.fromEntries(columns) } }),
    ]);
    const holds = fc.asyncProperty(fc.tuple(...COLUMNS.map(([, values]) => values)), async (given) => {
      using source = await db.open("t");
      const accepted = given.flatMap((value, at) => {
        const column = source.table.column(`c${at}`);
        const checked = column.valueType.check(value, column);
        return checked.ok ? [{ column, value: checked.value }] : [];
      });
      source.insert(Object.fromEntries(accepted.map(({ column, value }) => [column.name, value])));
      expect(await source.save()).toEqual({ ok: true });

      using again = await db.open("t", {
        where: Object.fromEntries(accepted.map(({ column, value }) => [column.name, value])),
      });
      const row = source.state.current;
      const changed = accepted.filter(
        ({ column, value }) => column.valueType.compare(row.get(column.name), value) !== 0,
      );
      expect(changed.map(({ column, value }) => [column.type, value, row.get(column.name)])).toEqual([]);
      expect(again.state.count).toBe(1);
      // A delete is guarded by every cell.
      again.state.current.delete();
      expect([await again.save(), errors]).toEqual([{ ok: true }, []]);
    });
    await fc.assert(holds, { ...runs(15), endOnFailure: true });
  });
});

test.each(sqlDrivers)(
  "on $name, JSON that nests too deep to edit is read as text, and copied as JSON",
  async (kind) => {
    const table = defineTable({ name: "t", columns: { id: "integer", data: "json" } });
    const { db, stored } = await openDatabase(kind, [table]);
    const deep = "[".repeat(1000) + "]".repeat(1000);
    await db.driver.sql(`insert into t values (1, '${deep}')`, []);
    expect(await stored("t", "data")).toEqual([deep]);
    await copy(db, db, { tables: [{ table: "t", into: "u" }] });
    expect((await db.driver.sql("select cast(data as text) from u", [])).rows).toEqual([[deep]]);
  },
);

const DECLARED = `text uuid integer real decimal(10,2) numeric boolean date time timetz datetime timestamptz interval
  blob json text[] real[] blob[] ""`.split(/\s+/);

describe.each([
  ["SQLite", (backing) => backing],
  ["a server in front of SQLite", behindServer],
])("on %s, whatever a column of any type holds", (_, wrap) => {
  async function openTable() {
    const backing = await sqliteEngine.create();
    await backing.driver.sql(
      `create table t (id integer primary key, ${DECLARED.map((type, at) => `c${at} ${type}`)})`,
      [],
    );
    const { driver, dispose } = await wrap(backing);
    onTestFinished(dispose);
    const errors: unknown[] = [];
    const db = await connect(driver, { locale: "en-US", live: false, onError: (error) => errors.push(error) });
    return async (stored: unknown) => {
      await backing.driver.sql(
        `insert into t values (1, ${DECLARED.map(() => "?")})`,
        DECLARED.map(() => stored),
      );
      using source = await db.open("t");
      const row = source.state.current;
      const texts = source.table.columns.map(({ name }) => row.field(name).state.text);
      row.delete();
      expect([await source.save(), errors]).toEqual([{ ok: true }, []]);
      return texts.slice(1);
    };
  }

  test("is shown, and guards its row", async () => {
    const roundTrip = await openTable();
    const pieces = fc.constantFrom(...'019.-+:eTZP []{}"\\x\0', "2026-01-31", "24:00", "e999", "null", "true");
    const holds = fc.asyncProperty(
      fc.oneof(
        fc.string({ unit: pieces }),
        fc.json(),
        fc.double({ noNaN: true }),
        fc.uint8Array(),
        fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      ),
      async (stored) => {
        const texts = await roundTrip(stored);
        expect(texts.filter((text) => /\[object|NaN|undefined/.test(text) && !String(stored).includes(text))).toEqual(
          [],
        );
      },
    );
    await fc.assert(holds, { ...runs(50), examples: [["[{}]"], ['[[""],{}]']] });
  });

  // A reader that took quadratic time would not finish.
  test.each([
    ["digits", `${"1".repeat(300_000)}x`],
    ["zeros in a fraction", `2026-01-31 12:00:00.${"0".repeat(300_000)}1`],
    ["brackets", "[".repeat(20_000) + "]".repeat(20_000)],
  ])("is shown if it is a long run of %s", async (_, stored) => {
    const texts = await (await openTable())(stored);
    expect(texts.map((text) => text.length >= stored.length)).toEqual(DECLARED.map(() => true));
  });
});
