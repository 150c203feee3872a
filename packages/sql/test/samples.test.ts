import { connect, type Database } from "@rowbound/core";
import type { SqlDriver } from "@rowbound/sql";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasSamples, pgliteSample, postgresSample, type Sample, sqliteSample } from "../../../test/support/samples.ts";

const chinook = { table: "invoice", edit: "billing_city", sum: "total", total: "2328.60", rows: 15_607 };
const sakila = { table: "payment", edit: "amount", sum: "amount", total: "67416.51" };
const samples = [
  {
    name: "Chinook in SQLite",
    open: () => sqliteSample("chinook"),
    ...chinook,
    table: "Invoice",
    edit: "BillingCity",
    sum: "Total",
  },
  { name: "Sakila in SQLite", open: () => sqliteSample("sakila"), ...sakila, rows: 46_273 },
  { name: "Chinook in PostgreSQL", open: () => postgresSample("chinook"), ...chinook },
  { name: "Chinook with identities in PostgreSQL", open: () => postgresSample("chinook-identity"), ...chinook },
  { name: "Pagila in PostgreSQL", open: () => postgresSample("pagila"), ...sakila, rows: 49_636 },
  { name: "Chinook in PGlite", open: () => pgliteSample("chinook"), ...chinook },
  { name: "Chinook with identities in PGlite", open: () => pgliteSample("chinook-identity"), ...chinook },
  { name: "Pagila in PGlite", open: () => pgliteSample("pagila"), ...sakila, rows: 49_636 },
];

/** Every stored row as text, with a name before each cell. It goes round the queries and decoders under test. */
async function dump(driver: SqlDriver): Promise<Set<string>> {
  const lines = new Set<string>();
  const { tables, defaultSchema } = await driver.catalogue();
  const quote = defaultSchema === "main" ? "quote" : "quote_nullable";
  for (const { name, columns } of tables.filter(({ kind }) => kind === "table")) {
    const cells = columns.map((column) => `'\t${name}.${column.name} ' || ${quote}("${column.name}")`);
    for (const [line] of (await driver.sql(`select ${cells.join(" || ")} from "${name}"`, [])).rows)
      lines.add(String(line));
  }
  return lines;
}

function cellsOnlyIn(lines: Set<string>, others: Set<string>): string[] {
  return [...lines].filter((line) => !others.has(line)).flatMap((line) => line.split("\t"));
}

describe.runIf(hasSamples).each(samples)("$name", ({ open, table, edit, sum, total, rows }) => {
  let sample: Sample;
  let db: Database;
  beforeAll(async () => {
    sample = await open();
    db = await connect(sample.driver(), { live: false });
  });
  afterAll(() => sample.dispose());

  test("every table and view reads whole with values that fit their types, or says why it cannot", async () => {
    let stored = 0;
    for (const { name, kind, unreadableReason } of db.schema.tables) {
      if (unreadableReason) {
        await expect(db.open(name)).rejects.toThrow("has not been populated");
        continue;
      }
      const source = await db.open(name, { windowSize: 5000 });
      const { columns } = source.table;
      let count = 0;
      for await (const { values } of source) {
        count++;
        const misfit = columns.find(
          (column) => values[column.name] !== null && !column.valueType.check(values[column.name], column).ok,
        );
        if (misfit) expect.fail(`${name}.${misfit.name} holds ${values[misfit.name]}`);
      }
      expect(count, name).toBe(source.state.count);
      if (kind === "table") stored += count;
      source.close();
    }
    expect(stored).toBe(rows);
  });

  test("the known sum is exact", async () => {
    expect(await (await db.open(table)).aggregate({ total: { sum } })).toEqual([{ total }]);
  });

  test("editing one cell changes that cell and nothing else, triggers aside", async () => {
    const before = await dump(sample.driver());
    const source = await db.open(table);
    source.state.current?.set(edit, "7.77");
    expect(await source.save()).toEqual({ ok: true });

    const after = await dump(sample.driver());
    const [old, fresh] = [cellsOnlyIn(before, after), cellsOnlyIn(after, before)];
    const changed = fresh.filter((cell, at) => cell !== old[at] && !cell.startsWith("payment.last_update"));
    expect(changed).toEqual([expect.stringMatching(`^${table}.${edit} '?7.77'?$`)]);
    expect(after.size).toBe(before.size);
  });
});

describe.runIf(hasSamples)("a required column that a trigger fills is not asked of the user", () => {
  test.each([
    { name: "Sakila", open: async () => sqliteSample("sakila"), filled: "last_update", value: /^2\d{3}-\d\d-\d\dT/ },
    { name: "Pagila", open: () => postgresSample("pagila"), filled: "fulltext", value: /zebra/ },
  ])("$name", async ({ open, filled, value }) => {
    const sample = await open();
    try {
      const films = await (await connect(sample.driver())).open("film");
      const film = films.insert({ language_id: 1 });
      expect(await films.save()).toMatchObject({ reason: "invalid", issues: [{ column: "title" }] });
      film.set("title", "Zebra");
      expect(await films.save()).toEqual({ ok: true });
      expect(film.get(filled)).toMatch(value);
      expect(film.get("rating")).toBe("G");
    } finally {
      await sample.dispose();
    }
  });
});
