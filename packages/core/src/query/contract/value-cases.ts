import { type ColumnDeclaration, defineTable } from "../../schema/declare.ts";
import { decodeValue, encodeValue } from "../../values/encoding.ts";
import { JSON_NULL, parseJson, stringifyJson } from "../../values/json.ts";
import { type Bench, type Case, is, up } from "./bench.ts";
import { holds, same } from "./expect.ts";

interface Sample {
  readonly column: ColumnDeclaration;
  /** Upwards, unless `unordered`. */
  readonly values: readonly unknown[];
  /** The order of these values is the database's own. */
  readonly unordered?: boolean;
}

const SAMPLES: readonly Sample[] = [
  {
    column: { type: "text" },
    values: ["", " a ", "01001", 'it\'s "so" \\ $1 ?', "a\r\nb", "😀 漢字", "null"],
    unordered: true,
  },
  {
    column: { type: "uuid" },
    values: ["00000000-0000-4000-8000-000000000000", "f47ac10b-58cc-4372-a567-0e02b2c3d479"],
  },
  { column: { type: "enum", choices: ["a", "it's"] }, values: ["a", "it's"] },
  {
    column: { type: "integer", bits: 64 },
    values: [-(2n ** 63n), -1, 0, 9, 10, Number.MAX_SAFE_INTEGER, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 63n - 1n],
  },
  { column: { type: "float" }, values: [-1.5e300, 0, 5e-300, 0.3, 0.1 + 0.2, 2, 1e21] },
  {
    column: { type: "decimal", precision: 14, scale: 2 },
    values: ["-10.50", "-9.99", "0.00", "9.00", "83261.85", "999999999999.99"],
  },
  { column: { type: "boolean" }, values: [false, true] },
  { column: { type: "date" }, values: ["0001-01-01", "1969-12-31", "2023-10-25", "9999-12-31"] },
  { column: { type: "time" }, values: ["00:00:00", "09:30:00", "23:59:59.123456"] },
  { column: { type: "timetz" }, values: ["08:00:00+02:00", "12:30:00-05:30"] },
  {
    column: { type: "datetime" },
    values: ["1969-12-31T23:59:59", "2026-03-29T02:30:00", "2026-03-29T02:30:00.123456"],
  },
  {
    column: { type: "instant" },
    values: ["1969-12-31T23:59:59Z", "2026-03-29T02:30:00Z", "2026-03-29T02:30:00.123456Z"],
  },
  { column: { type: "interval" }, values: ["PT1H30M", "P1Y2M3DT4H5M6S"], unordered: true },
];

const DOCUMENTS: readonly Sample[] = [
  { column: { type: "json" }, values: [[1, 2, 3], "text", "1", 1.5, true, JSON_NULL, { a: { b: [null, "é"] } }, {}] },
  { column: { type: "array", element: { type: "text" } }, values: [[], ["a,b", null, "NULL", '{"\\}', ""]] },
  { column: { type: "array", element: { type: "integer" } }, values: [[1, -2], [null]] },
];

/** Row 0 holds NULL, and the values follow from row 1. */
function samplesTable({ column, values }: Sample) {
  const rows = [null, ...values].map((value, id) => ({ id, value }));
  return [
    { ...defineTable({ name: "samples", columns: { id: "integer", value: { ...column, nullable: true } } }), rows },
  ];
}

async function roundTrip(bench: Bench, { column, values }: Sample): Promise<void> {
  const listed = bench.table("samples").columns[1];
  // A database may hold an enum as text with a check.
  same(listed?.choices ?? listed?.type, column.choices ?? column.type, "the column's type");
  const stored = [null, ...values];
  same(
    (await bench.values("samples", ["value"])).map(([value]) => value),
    stored,
    "the values",
  );
  // Each cell crosses the encoding, as it does in a draft, and must still guard its row and put its value back.
  for (const id of stored.keys()) {
    const [[, read] = []] = await bench.read("samples", id, ["value"]);
    const cell = decodeValue(JSON.parse(JSON.stringify(encodeValue(read))));
    const [table, key] = [bench.name("samples"), await bench.read("samples", id)];
    await bench.write([
      { kind: "update", table, key, guard: [["value", cell]], values: [["value", { value: null }]] },
      { kind: "update", table, key, guard: [["value", null]], values: [["value", { cell }]] },
    ]);
    same(await bench.read("samples", id, ["value"]), [["value", read]], "a cell that was put back");
    const stale = await bench.update("samples", (id + 1) % stored.length, { value: null }, [["value", cell]]);
    same(await bench.commit([stale]), { ok: false, reason: "conflict", step: 0 }, "a guard with another row's cell");
  }
}

async function comparisons(bench: Bench, { values, unordered }: Sample): Promise<void> {
  const ids = values.map((_, index) => index + 1);
  for (const [index, value] of values.entries()) {
    await bench.matches("samples", is("value", value), [index + 1]);
    if (!unordered) await bench.matches("samples", { op: "lt", column: "value", value }, ids.slice(0, index));
  }
  await bench.matches("samples", { op: "in", column: "value", values }, ids);
  const keys = await bench.cells("samples", ["value"], { offset: 2 });
  await bench.matches("samples", { op: "keys", columns: ["value"], keys }, ids.slice(1));
  if (unordered) return;
  const sorted = await bench.ids("samples", { orderBy: [up("value")] });
  same(
    sorted.filter((id) => id !== 0),
    ids,
    "the order",
  );
}

const CONTENT = Uint8Array.from({ length: 256 }, (_, byte) => byte);

const files = defineTable({
  name: "files",
  columns: { id: "integer", content: { type: "bytes", nullable: true } },
  rows: [{ id: 1, content: CONTENT }, { id: 2, content: new Uint8Array() }, { id: 3 }],
});

export const valueCases: readonly Case[] = [
  ...SAMPLES.map((sample) => ({
    name: `${sample.column.type} values come back exactly, compare as values, and guard their rows`,
    tables: samplesTable(sample),
    async run(bench: Bench) {
      await roundTrip(bench, sample);
      await comparisons(bench, sample);
    },
  })),
  ...DOCUMENTS.map((sample) => ({
    name: `${[sample.column.element?.type, sample.column.type].join(" ").trim()} values come back exactly, and guard their rows`,
    tables: samplesTable(sample),
    run: (bench: Bench) => roundTrip(bench, sample),
  })),
  {
    name: "a large number in JSON keeps every digit",
    tables: samplesTable({ column: { type: "json" }, values: [parseJson('{"n":12345678901234567890123}')] }),
    async run(bench) {
      const [, [value] = []] = await bench.values("samples", ["value"]);
      same(stringifyJson(value), '{"n":12345678901234567890123}');
    },
  },
  {
    name: "bytes come with their size, and their content can be read",
    tables: [files],
    async run(bench) {
      const values = (await bench.values("files", ["content"])).map(([value]) => value);
      for (const [index, content] of [CONTENT, new Uint8Array()].entries()) {
        const value = values[index];
        same(value, value instanceof Uint8Array ? content : { size: content.length });
        holds(
          value instanceof Uint8Array || bench.database.driver.readBytes,
          "a driver that gives sizes has readBytes",
        );
      }
      same(values[2], null);
    },
  },
  {
    name: "readBytes gives the content, or null when the value or the row is gone",
    needs: ["readBytes"],
    tables: [files],
    async run(bench) {
      const keys = await Promise.all([1, 2, 3].map((id) => bench.read("files", id)));
      const contents = () =>
        Promise.all(keys.map((key) => bench.driver.readBytes(bench.name("files"), key, "content")));
      same(await contents(), [CONTENT, new Uint8Array(), null]);
      await bench.write([await bench.delete("files", 1)]);
      same((await contents())[0], null);
    },
  },
  {
    name: "a guard on bytes sees other content of the same size",
    tables: [files],
    async run(bench) {
      const guard = await bench.read("files", 1, ["content"]);
      await bench.write([await bench.update("files", 1, { content: CONTENT.toReversed() }, guard)]);
      same(await bench.commit([await bench.delete("files", 1, guard)]), { ok: false, reason: "conflict", step: 0 });
    },
  },
  {
    name: "bytes in a key come whole, and find their row",
    tables: [defineTable({ name: "hashes", columns: { id: "bytes" }, rows: [{ id: Uint8Array.of(0, 255) }] })],
    async run(bench) {
      same(await bench.ids("hashes"), [Uint8Array.of(0, 255)]);
      const [[cell] = []] = await bench.cells("hashes", ["id"]);
      await bench.write([{ kind: "delete", table: bench.name("hashes"), key: [["id", cell]], guard: [] }]);
      same(await bench.ids("hashes"), []);
    },
  },
];
