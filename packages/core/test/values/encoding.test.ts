import { decodeValue, ENCODING_VERSION, encodeValue, JSON_NULL, JsonNumber } from "@rowbound/core/driver";
import { storedBytes, toBytes } from "@rowbound/core/internal";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";

const RUNS = runs(500);
const TAGS = ["object", "bigint", "number", "undefined", "json-null", "json-number", "binary", "bytes"];
const key = fc.constantFrom("$", "v", "__proto__", "constructor", "toJSON", "a");

function carried(data: unknown): unknown {
  return decodeValue(JSON.parse(JSON.stringify(encodeValue(data))));
}

/** Lists an object's own entries, so that keys such as `constructor` do not sway the comparison. */
function spelt(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(spelt);
  if (typeof data !== "object" || !data) return data;
  return { kind: Object.getPrototypeOf(data)?.constructor.name, entries: Object.entries(data).map(spelt) };
}

test("version 1 is written and read as it always was", () => {
  const data = [1n, -0, undefined, JSON_NULL, new JsonNumber("1e400"), Uint8Array.of(255), { $: 1 }, { a: null }];
  const stored =
    '[{"$":"bigint","v":"1"},{"$":"number","v":"-0"},{"$":"undefined"},{"$":"json-null"},' +
    '{"$":"json-number","v":"1e400"},{"$":"binary","v":"/w=="},{"$":"object","v":[["$",1]]},{"a":null}]';
  expect([ENCODING_VERSION, JSON.stringify(encodeValue(data))]).toEqual([1, stored]);
  expect(decodeValue(JSON.parse(stored))).toStrictEqual(data);
});

test("any plain data comes back the same, even when it looks like the encoding", async () => {
  const leaves = [fc.constantFrom(...TAGS), fc.string({ unit: "binary" }), fc.double(), fc.bigInt(), fc.uint8Array()];
  const values = [...leaves, fc.constantFrom<unknown>(undefined, null, true, -0, Number.NaN, JSON_NULL)];
  await fc.assert(
    fc.property(fc.anything({ key, values }), (data) => {
      expect(spelt(carried(data))).toEqual(spelt(data));
    }),
    RUNS,
  );
});

test("a handle travels with its content, however large, if that is in memory", async () => {
  const content = Uint8Array.from({ length: 300_000 }, (_, index) => index);
  const bytes = carried(toBytes(content));
  expect(bytes).toMatchObject({ size: content.length });
  expect(encodeValue(bytes)).toEqual({ $: "bytes", v: Buffer.from(content).toString("base64") });
  expect(() => encodeValue(storedBytes(1, async () => content))).toThrow(/not in memory/);
});

test("what is not plain data is refused", () => {
  const circle: unknown[] = [];
  circle.push(circle);
  for (const data of [new Date(), new Map(), () => {}, Symbol(), circle]) {
    expect(() => encodeValue(data)).toThrow(expect.objectContaining({ code: "unencodable-value" }));
  }
});

test.each([
  '{"$":"regexp"}',
  '{"$":"bigint","v":""}',
  '{"$":"number","v":"1"}',
  '{"$":"binary","v":"!"}',
  '{"$":"json-number","v":"1,\\"a\\":2"}',
  '{"$":"object","v":[[1,2]]}',
  "[".repeat(5000) + "]".repeat(5000),
])("damaged input %# is refused", (text) => {
  expect(() => decodeValue(JSON.parse(text))).toThrow(expect.objectContaining({ code: "invalid-encoding" }));
});

test("any JSON is either decoded or refused with the one error", async () => {
  const values = [fc.constantFrom<unknown>(...TAGS, null, 1), fc.string()];
  await fc.assert(
    fc.property(fc.anything({ key, values }), (json) => {
      try {
        decodeValue(json);
      } catch (error) {
        expect(error).toMatchObject({ code: "invalid-encoding" });
      }
    }),
    RUNS,
  );
});
