import { builtInTypes, decimal, type Facets } from "@rowbound/core";
import { describe, expect, test } from "vitest";
import { checked, editText, enter, localeOf, problem, shown, typed } from "./typist.ts";

describe("typing a number", () => {
  test.each([
    ["en-US", "83261.85", "83261.85"],
    ["pl-PL", "1,5", "1.5"],
    ["de-CH", "1’234.50", "1234.50"],
    ["de-CH", "1'234.50", "1234.50"],
    ["fr-FR", "1 234,50", "1234.50"],
    ["en-IN", "12,34,567", "1234567"],
    ["en-IN", "1,234,567", "1234567"],
    ["de-DE", "1.234,50", "1234.50"],
    ["de-DE", "1.234", "1234"],
    ["de-AT", "1.234,50", "1234.50"],
    ["fr-FR", "1.5", "1.5"],
    ["fr-CH", "1'234.50", "1234.50"],
    ["sv-SE", "−0,14", "-0.14"],
    ["ar-EG", "١٬٢٣٤٫٥", "1234.5"],
    ["fa-IR", "\u200e−۱۲٫۵", "-12.5"],
    ["ja-JP", "１２．５", "12.5"],
    ["en-US", " +.5 ", "0.5"],
    ["en-US", "2.", "2"],
    ["en-US", "-0.00", "0.00"],
    ["en-US", "007", "7"],
    ["en-US", "1.5e3", "1500"],
  ])("in %s, %s is %s", (tag, text, value) => {
    expect(typed("decimal", text, tag)).toBe(value);
  });

  test.each([
    ["en-US", "1,5", ","],
    ["en-US", "0,123", ","],
    ["en-US", "12,34,567", ","],
    ["en-US", "1.234,50", ","],
    ["en-US", "1.2.3", "."],
    ["en-US", "1 5", " "],
    ["de-DE", "83261.85", "."],
    ["de-DE", "1,234.50", "."],
    ["fr-FR", "1.234", "."],
    ["de-CH", "1,234", ","],
    ["ar-EG", "1,234", ","],
  ])("in %s, %s is refused for its “%s”", (tag, text, separator) => {
    expect(enter("decimal", text, localeOf(tag))).toMatchObject({
      problem: { code: "misplaced-separator", params: { separator } },
    });
  });

  test.each(["abc", "-", ".", "5²", "0x10", "1-2", "--1", "5%", "$5", "1e", "1e999999999", "NaN", "½"])(
    "%s is not a number",
    (text) => expect(typed("decimal", text)).toEqual(problem("not-a-number")),
  );

  test("only the column's own currency may be typed", () => {
    const euros = { format: { currency: "EUR" } };
    expect(typed("decimal", "-1.234,50 €", "de-DE", euros)).toBe("-1234.50");
    expect(typed("decimal", "EUR 5", "en-US", euros)).toBe("5");
    expect(typed("decimal", "$5", "en-US", euros)).toEqual(problem("not-a-number"));
    expect(typed("decimal", "5€50", "fr-FR", euros)).toEqual(problem("not-a-number"));
  });

  test("a percent column reads percentages, with or without the sign", () => {
    const percent = { format: { percent: true } };
    expect(typed("float", "7", "en-US", percent)).toBe(0.07);
    expect(typed("decimal", "%12,5", "tr-TR", percent)).toBe("0.125");
  });
});

describe("checking", () => {
  const money = { precision: 10, scale: 2 };

  test.each<[unknown, Facets, unknown]>([
    [1.5, money, "1.50"],
    ["1.500", money, "1.50"],
    [7n, money, "7.00"],
    ["1.50", {}, "1.50"],
    [1e21, {}, "1000000000000000000000"],
    ["-99999999.99", money, "-99999999.99"],
    ["100000000", money, problem("too-many-whole-digits")],
    ["1.005", money, problem("too-many-fraction-digits")],
    [0.1 + 0.2, money, problem("too-many-fraction-digits")],
    ["0.99", { precision: 2, scale: 2 }, "0.99"],
    ["1200", { precision: 2, scale: -2 }, "1200"],
    ["1250", { precision: 2, scale: -2 }, problem("not-a-multiple")],
    ["0.00099", { precision: 2, scale: 5 }, "0.00099"],
    ["0.001", { precision: 2, scale: 5 }, problem("number-beyond-range")],
    ["1234567890123.45", { exactDigits: 15 }, "1234567890123.45"],
    ["12345678901234.56", { exactDigits: 15 }, problem("too-many-significant-digits")],
    ["9223372036854775807", { exactDigits: 15 }, "9223372036854775807"],
    ["9223372036854775808", { exactDigits: 15 }, problem("too-many-significant-digits")],
    ["1.5", { ...money, choices: [1.5] }, "1.50"],
    ["NaN", {}, problem("not-a-number")],
    [[1], {}, problem("not-a-number")],
  ])("the decimal %s with %j gives %j", (value, facets, result) => {
    expect(checked("decimal", value, facets)).toEqual(result);
  });

  test.each<[unknown, Facets, unknown]>([
    [5n, {}, 5],
    [-0, {}, 0],
    ["9007199254740993", {}, 9007199254740993n],
    [2 ** 53, {}, problem("unsafe-integer")],
    [1.5, {}, problem("not-an-integer")],
    ["", {}, problem("not-an-integer")],
    [-32768, { bits: 16 }, -32768],
    [32768, { bits: 16 }, problem("integer-out-of-range")],
    [2n ** 63n - 1n, { bits: 64 }, 2n ** 63n - 1n],
    [2n ** 63n, { bits: 64 }, problem("integer-out-of-range")],
    [5, { integerAs: "bigint" }, 5n],
    [2n ** 60n, { integerAs: "number" }, problem("integer-out-of-range")],
    [3, { choices: [1, 2] }, problem("not-a-choice")],
  ])("the integer %s with %j gives %o", (value, facets, result) => {
    expect(checked("integer", value, facets)).toEqual(result);
  });

  test.each<[unknown, Facets, unknown]>([
    [0.1, { bits: 32 }, 0.1],
    [16777217, { bits: 32 }, problem("too-many-significant-digits")],
    [131072.01, { bits: 32 }, problem("too-many-significant-digits")],
    [3076567.2, { bits: 32 }, 3076567.2],
    [1.2621775e-29, { bits: 32 }, 1.2621775e-29],
    [1e39, { bits: 32 }, problem("number-beyond-range")],
    ["0.10000000000000001", {}, 0.1],
    ["9007199254740993", {}, problem("too-many-significant-digits")],
    ["1e400", {}, problem("number-beyond-range")],
    ["1e-400", {}, problem("number-beyond-range")],
    [-Infinity, {}, -Infinity],
    [Number.NaN, {}, problem("not-a-number")],
  ])("the float %s with %j gives %o", (value, facets, result) => {
    expect(checked("float", value, facets)).toEqual(result);
  });
});

describe("showing a number", () => {
  test("decimals are grouped and integers are not, unless the format says otherwise", () => {
    expect(shown("decimal", "1234567.50", "en-IN")).toBe("12,34,567.50");
    expect(shown("decimal", "1234.50", "de-DE", { format: { grouping: false } })).toBe("1234,50");
    expect(shown("integer", 2026)).toBe("2026");
    expect(shown("integer", 9007199254740993n, "en-US", { format: { grouping: true } })).toBe("9,007,199,254,740,993");
  });

  test("a format may round what is displayed, but never what is edited", () => {
    const facets = { format: { currency: "EUR" } };
    expect(shown("decimal", "12345678901234567.895", "de-DE", facets)).toBe("12.345.678.901.234.567,90 €");
    expect(editText("decimal", "1234.895", localeOf("de-DE"), facets)).toBe("1.234,895");
    expect(shown("float", 0.12345, "en-US", { format: { percent: true, digits: 1 } })).toBe("12.3%");
    expect(shown("float", -0.001, "en-US", { format: { digits: 2 } })).toBe("0.00");
  });

  test("a format that cannot be used says how to mend it", () => {
    expect(() => shown("decimal", "1", "en-US", { format: { currency: "euro" } })).toThrow(/such as `EUR`/);
  });
});

test("decimals compare by value, beyond the digits of a double", () => {
  const { compare } = builtInTypes.decimal;
  expect([compare("1.5", "1.50"), compare("9", "10"), compare("1.00000000000000000001", "1")]).toEqual([0, -1, 1]);
});

describe("decimal arithmetic", () => {
  test("is exact, and keeps fraction digits as SQL does", () => {
    expect(decimal.add(0.1, "0.20", 1n)).toBe("1.30");
    expect(decimal.sum(["0.99", null, "1.01", undefined])).toBe("2.00");
    expect(decimal.sum([])).toBe("0");
    expect(decimal.subtract("1.10", "-0.9")).toBe("2.00");
    expect(decimal.multiply("0.50", 2)).toBe("1.00");
    expect(decimal.compare("10", 9n)).toBe(1);
  });

  test("rounds once, in the way that is asked for", () => {
    expect(decimal.round(1.005, 2)).toBe("1.01");
    expect(decimal.round("2.5", 0, "half-even")).toBe("2");
    expect(decimal.round("-0.001", 2)).toBe("0.00");
    expect(decimal.divide(1, 4)).toBe("0.25");
    expect(decimal.divide(2, 3, 2, "down")).toBe("0.66");
    expect(decimal.divide("0.0049999999999999999999999", 1, 2)).toBe("0.00");
  });

  test("names a mistake", () => {
    expect(() => decimal.divide(1, "0.00")).toThrow(expect.objectContaining({ code: "division-by-zero" }));
    expect(() => decimal.add("1,5")).toThrow(expect.objectContaining({ code: "not-a-decimal" }));
    expect(() => decimal.round(1, -1)).toThrow(expect.objectContaining({ code: "invalid-digits" }));
  });
});
