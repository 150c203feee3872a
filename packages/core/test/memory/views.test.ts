import { decimal, defineTable, memory } from "@rowbound/core";
import type { Condition, Ordering, Step } from "@rowbound/core/driver";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";

const table = { schema: "main", name: "items" };
const items = defineTable({ name: "items", columns: { id: "integer", amount: { type: "decimal", nullable: true } } });

const id = fc.integer({ min: 1, max: 12 });
const amount = fc.option(
  fc
    .bigInt(-(10n ** 20n), 10n ** 20n)
    .chain((digits) => fc.constantFrom("1", "0.01", "0").map((factor) => decimal.multiply(digits, factor))),
);
const edit = fc.record({ kind: fc.constantFrom("insert", "update", "delete"), id, amount });

type Edit = typeof edit extends fc.Arbitrary<infer T> ? T : never;

function stepOf({ kind, id, amount }: Edit): Step {
  const values = [["amount", { value: amount }]] as const;
  if (kind === "insert") return { kind, table, values: [["id", { value: id }], ...values] };
  return { kind, table, key: [["id", id]], guard: [], ...(kind === "update" && { values }) } as Step;
}

/** The rows after the edits, or `undefined` if one of them must fail. */
function applied(rows: ReadonlyMap<number, string | null>, edits: readonly Edit[]) {
  const next = new Map(rows);
  for (const { kind, id, amount } of edits) {
    if (next.has(id) === (kind === "insert")) return undefined;
    if (kind === "delete") next.delete(id);
    else next.set(id, amount);
  }
  return next;
}

test("kept views and indexes agree with a plain sort, through commits and rollbacks", async () => {
  const where: Condition = { op: "not", condition: { op: "gt", column: "amount", value: "1000" } };
  const orderBy: Ordering[] = [
    { column: "amount", direction: "desc" },
    { column: "id", direction: "asc" },
  ];
  const descending = (a: string | null, b: string | null) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : decimal.compare(b, a);

  const plans = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 10, maxLength: 30 });
  const property = fc.asyncProperty(
    fc.uniqueArray(fc.record({ id, amount }), { selector: (row) => row.id }),
    plans,
    async (rows, plans) => {
      const driver = memory({ ...items, rows });
      let expected = new Map(rows.map((row) => [row.id, row.amount]));
      for (const edits of plans) {
        const next = applied(expected, edits);
        expect((await driver.commit({ id: "plan", steps: edits.map(stepOf) })).ok).toBe(next !== undefined);
        expected = next ?? expected;
        const sorted = [...expected]
          .filter(([, held]) => held === null || decimal.compare(held, "1000") <= 0)
          .sort(([idA, a], [idB, b]) => descending(a, b) || idA - idB);
        expect(await driver.select({ from: table, columns: ["id", "amount"], where, orderBy })).toEqual(sorted);
        expect(await driver.aggregate({ from: table, measures: [{ fn: "count" }] })).toEqual([
          { keys: [], values: [expected.size] },
        ]);
      }
    },
  );
  await fc.assert(property, runs(100));
});

test("a delete cascades down a chain that is longer than the call stack", async () => {
  const nodes = defineTable({
    name: "items",
    columns: { id: "integer", parent: { type: "integer", nullable: true } },
    foreignKeys: [{ columns: ["parent"], table: "items", onDelete: "cascade" }],
    rows: Array.from({ length: 20_000 }, (_, id) => ({ id, parent: id > 0 ? id - 1 : null })),
  });
  const driver = memory(nodes);
  await driver.commit({ id: "plan", steps: [{ kind: "delete", table, key: [["id", 0]], guard: [] }] });
  expect(await driver.select({ from: table, columns: ["id"] })).toEqual([]);
});

test("a transaction's rows are hidden from other reads until it ends, and it takes no plan after that", async () => {
  const driver = memory(items);
  const insert = { id: "plan", steps: [stepOf({ kind: "insert", id: 1, amount: null })] };
  const ids = () => driver.select({ from: table, columns: ["id"] });
  let late = () => driver.commit(insert);
  await driver.transaction(async (transaction) => {
    await transaction.commit(insert);
    expect(await ids()).toEqual([]);
    late = () => transaction.commit(insert);
  });
  expect(await ids()).toEqual([[1]]);
  await expect(late()).rejects.toMatchObject({ code: "closed" });
});
