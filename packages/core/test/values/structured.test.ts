import { builtInTypes, type Facets, JSON_NULL, JsonNumber, parseJson, stringifyJson } from "@rowbound/core";
import { heldBytes, storedBytes, toBytes } from "@rowbound/core/internal";
import { describe, expect, test, vi } from "vitest";
import { checked, problem, shown, typed } from "./typist.ts";

describe("JSON", () => {
  test("an array, a string and JSON null each come back the same", () => {
    expect(typed("json", "[1,2,3]")).toEqual([1, 2, 3]);
    expect(typed("json", '"text"')).toBe("text");
    expect(typed("json", " null")).toBe(JSON_NULL);
    expect([[1, 2, 3], "text", JSON_NULL].map((value) => shown("json", value))).toEqual(["[1,2,3]", '"text"', "null"]);
  });

  test("numbers that a double cannot hold survive an edit", () => {
    const text = '{"id":12345678901234567890,"rate":0.12345678901234567890,"far":1e400,"s":"\\":12345678901234567890"}';
    const value = typed("json", text);
    expect(value).toMatchObject({ id: 12345678901234567890n, rate: new JsonNumber("0.12345678901234567890") });
    expect(stringifyJson(value)).toBe(text);
  });

  test("a key named __proto__ is an ordinary key", () => {
    const text = '{"__proto__":{"n":12345678901234567890}}';
    expect(stringifyJson(typed("json", text))).toBe(text);
  });

  test("the value is a frozen copy", () => {
    const original = { list: [1] };
    const copy = checked("json", original);
    original.list.push(2);
    expect(copy).toEqual({ list: [1] });
    expect(copy).toSatisfy((value: typeof original) => Object.isFrozen(value) && Object.isFrozen(value.list));
  });

  test("what JSON would drop or change is refused", () => {
    const circle: unknown[] = [];
    circle.push(circle);
    for (const value of [[Number.NaN], [undefined], { a: new Date() }, new Map(), { a() {} }, circle]) {
      expect(checked("json", value)).toEqual(problem("not-json"));
    }
    expect(typed("json", '{"a":1,"a":2}')).toEqual(problem("repeated-json-key"));
    expect(typed("json", "[".repeat(100_000) + "]".repeat(100_000))).toEqual(problem("not-json"));
    expect(() => parseJson("{a}")).toThrow(expect.objectContaining({ code: "invalid-json" }));
  });

  test("neither the order of keys nor the spelling of a number is a change", () => {
    const { compare } = builtInTypes.json;
    expect(compare({ a: 1, b: [2n] }, { b: [2], a: new JsonNumber("1.0") })).toBe(0);
    expect(compare({ a: 1 }, { a: "1" })).not.toBe(0);
    expect(compare([2n ** 70n], [2n ** 70n + 1n])).toBe(-1);
  });

  test("indents as JSON.stringify does", () => {
    const value = { a: [1, { b: null }], c: {}, d: [] };
    expect(stringifyJson(value, 2)).toBe(JSON.stringify(value, null, 2));
  });
});

describe("an array", () => {
  const decimals: Facets = { element: { type: "decimal", scale: 2 } };

  test("has each element checked, at any depth, and keeps NULLs", () => {
    const value = typed("array", "[[1.5, null], [12345678901234567.89, 2]]", "de-DE", decimals);
    expect(JSON.stringify(value)).toBe('[["1.50",null],["12345678901234567.89","2.00"]]');
    expect(checked("array", [1.005], decimals)).toEqual(problem("too-many-fraction-digits"));
    expect(checked("array", [[1], [1, 2]], decimals)).toEqual(problem("uneven-list"));
    expect(checked("array", "1", decimals)).toEqual(problem("not-a-list"));
  });

  test("of words may be typed without brackets, but not one of numbers", () => {
    expect(typed("array", "red, dark blue", "en-US", { element: { type: "text" } })).toEqual(["red", "dark blue"]);
    expect(typed("array", "1,234", "en-US", decimals)).toEqual(problem("not-a-list"));
  });

  test("of bytes is edited as hexadecimal", () => {
    const facets: Facets = { element: { type: "bytes" } };
    const text = shown("array", checked("array", [Uint8Array.of(0, 255), null], facets));
    expect(shown("array", typed("array", text, "en-US", facets))).toBe('["\\\\x00ff", null]');
  });
});

describe("bytes", () => {
  test("are copied, so that neither the source nor a reader can change them", async () => {
    const source = Buffer.from([1, 2]);
    const bytes = toBytes(source);
    source[0] = 9;
    (await bytes.read())[1] = 9;
    expect(await bytes.read()).toEqual(Uint8Array.of(1, 2));
  });

  test("from a Blob are held once they are read", async () => {
    const bytes = toBytes(new Blob(["ab"]));
    expect([bytes.size, heldBytes(bytes)]).toEqual([2, undefined]);
    await bytes.read();
    expect(heldBytes(bytes)).toEqual(Uint8Array.of(97, 98));
  });

  test("are checked, shown and compared without loading", () => {
    const read = vi.fn(async () => new Uint8Array(1500));
    const stored = storedBytes(1500, read);
    expect(checked("image", stored)).toBe(stored);
    expect(checked("file", stored, { length: 1000 })).toEqual(problem("too-large"));
    expect(shown("bytes", stored)).toBe("1.5 kB");
    expect(builtInTypes.bytes.compare(stored, toBytes(new Uint8Array(1500)))).not.toBe(0);
    expect(read).not.toHaveBeenCalled();
  });

  test("in memory compare by content", () => {
    const compare = (a: number[], b: number[]) =>
      builtInTypes.bytes.compare(toBytes(Uint8Array.from(a)), toBytes(Uint8Array.from(b)));
    expect([compare([1], [1]), compare([1], [1, 0]), compare([1, 0], [1]), compare([2], [1, 9])]).toEqual([
      0, -1, 1, 1,
    ]);
  });
});
