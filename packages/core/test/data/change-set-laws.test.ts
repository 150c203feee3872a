import { compose, connect, invert, memory } from "@rowbound/core";
import { decodeValue, encodeValue } from "@rowbound/core/driver";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";
import { shopTables } from "../../../../test/support/shop.ts";

const RUNS = runs(500);
const table = { schema: "main", name: "t" };
const COLUMNS = ["a", "b", "__proto__"];

const entry = fc.oneof(
  fc.record({ value: fc.constantFrom(null, 0, "x", "1.50", 2n ** 60n, [1, { k: null }], new Uint8Array([1])) }),
  fc.record({ text: fc.constantFrom("1,", "abc") }),
  fc.constant({ row: "r0", column: "a" }),
);
/** For each of four rows: nothing, or for each column nothing or an entry. */
const world = fc.array(
  fc.option(fc.tuple(...COLUMNS.map(() => fc.option(entry, { nil: undefined }))), { nil: undefined }),
  { minLength: 4, maxLength: 4 },
);

const text = (data) => JSON.stringify(encodeValue(data));

/** The change set between two worlds, worked out with none of the code under test. */
function between(from, to) {
  const rows = from.flatMap((old, index) => {
    const now = to[index];
    const fields = COLUMNS.flatMap((column, at) => {
      const [before, after] = [old?.[at], now?.[at]];
      return text(before) === text(after) ? [] : [{ column, ...(before && { before }), ...(after && { after }) }];
    });
    const kind = old && now ? fields.length > 0 && "update" : old ? "delete" : now && "insert";
    return kind ? [{ id: `r${index}`, table, kind, fields }] : [];
  });
  return { rows };
}

const byName = (name) => (a, b) => a[name].localeCompare(b[name]);
const sorted = ({ rows }) =>
  rows.map((row) => ({ ...row, fields: row.fields.toSorted(byName("column")) })).toSorted(byName("id"));
const law = (count, holds) => () => fc.assert(fc.property(...Array(count).fill(world), holds), RUNS);

test(
  "composing two steps gives the one step from start to end",
  law(3, (a, b, c) => {
    expect(sorted(compose(between(a, b), between(b, c)))).toEqual(sorted(between(a, c)));
  }),
);

test(
  "composing is associative",
  law(4, (a, b, c, d) => {
    const [x, y, z] = [between(a, b), between(b, c), between(c, d)];
    expect(sorted(compose(compose(x, y), z))).toEqual(sorted(compose(x, compose(y, z))));
  }),
);

test(
  "the inverse leads back, cancels out, and inverts to the original",
  law(2, (a, b) => {
    const changes = between(a, b);
    expect(sorted(invert(changes))).toEqual(sorted(between(b, a)));
    expect(compose(changes, invert(changes)).rows).toEqual([]);
    expect(invert(invert(changes))).toEqual(changes);
  }),
);

test(
  "the inverse of a composition is the composition of the inverses, the other way round",
  law(3, (a, b, c) => {
    const [x, y] = [between(a, b), between(b, c)];
    expect(sorted(invert(compose(x, y)))).toEqual(sorted(compose(invert(y), invert(x))));
  }),
);

test(
  "a change set survives being written as JSON",
  law(2, (a, b) => {
    expect(decodeValue(JSON.parse(text(between(a, b))))).toEqual(between(a, b));
  }),
);

test("a datasource's pending changes are the composition of its edits, and serialise", async () => {
  const edit = fc.record({
    row: fc.nat(4),
    column: fc.constantFrom("city", "total"),
    typed: fc.constantFrom("", "Oslo", "1.5", "100.20"),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit), async (edits) => {
      const orders = await (await connect(memory(shopTables), { locale: "en-US" })).open("orders");
      let all = { rows: [] };
      orders.events$.subscribe((event) => {
        if (event.type === "changed") all = compose(all, event.changes);
      });
      for (const { row, column, typed } of edits) (orders.peek(row) ?? orders.insert()).field(column).input(typed);
      expect(sorted(all)).toEqual(sorted(orders.changes));
      expect(decodeValue(JSON.parse(text(orders.changes)))).toEqual(orders.changes);
    }),
    runs(100),
  );
});
