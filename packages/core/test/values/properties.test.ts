import { builtInTypes, parseJson, stringifyJson, type ValueFormat } from "@rowbound/core";
import Big from "big.js";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../../test/support/properties.ts";
import { VALUES } from "../../../../test/support/values.ts";
import { checked, editText, enter, localeOf, type Name, typed } from "./typist.ts";

const TAGS =
  `en-US en-GB en-IN en-CA de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX pt-BR it-IT nl-NL pl-PL sv-SE fi-FI hu-HU
  cs-CZ bg-BG ru-RU el-GR tr-TR he-IL ar-EG ar-SA ar-MA fa-IR hi-IN bn-BD mr-IN ne-NP my-MM th-TH vi-VN ja-JP ko-KR zh-CN
  zh-TW ky-KG ff-Adlm ja-JP-u-ca-japanese zh-u-nu-hanidec`.split(/\s+/);
const ZONES = ["UTC", "America/New_York", "Pacific/Auckland", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Apia"];

const locale = fc.tuple(fc.constantFrom(...TAGS), fc.constantFrom(...ZONES)).map((pair) => localeOf(...pair));
const format = fc.constantFrom<ValueFormat>(
  {},
  { grouping: true },
  { grouping: false, digits: 1 },
  { currency: "EUR" },
  { percent: true },
  { dateStyle: "short" },
);

test.each(VALUES)("the text of any %s parses back, in every locale and zone", async (name, values, given) => {
  const type = builtInTypes[name];
  await fc.assert(
    fc.property(values, locale, format, (input, locale, format) => {
      const value = checked(name, input, given);
      expect(checked(name, value, given)).toEqual(value);
      const facets = { ...given, format };
      const texts = [
        [editText(name, value, locale, facets), facets],
        [type.format(value, { ...given }, locale), given],
      ] as const;
      for (const [text, used] of texts) {
        const back = enter(name, text, locale, used);
        expect(back.ok && type.compare(back.value, value), text).toBe(0);
      }
    }),
    runs(1000),
  );
});

test.each(TAGS)("in %s, ISO is read as ISO, and what Intl writes is read rightly or refused", (tag) => {
  expect(typed("date", "2026-02-03", tag)).toBe("2026-02-03");
  for (const dateStyle of ["short", "medium", "long", "full"] as const) {
    const formatter = new Intl.DateTimeFormat(tag, { dateStyle, timeZone: "UTC" });
    for (let month = 1; month <= 12; month++) {
      const date = `2026-${String(month).padStart(2, "0")}-03`;
      expect(typed("date", formatter.format(new Date(date)), tag)).toBeOneOf([date, { problem: expect.any(String) }]);
    }
  }
});

test("every quarter of an hour around a change of the clocks parses back", () => {
  const changes = {
    "America/New_York": "2026-11-01",
    "Australia/Lord_Howe": "2026-04-04",
    "Pacific/Apia": "2011-12-30",
  };
  for (const [zone, day] of Object.entries(changes)) {
    for (let quarter = -200; quarter < 200; quarter++) {
      const value = checked("instant", new Date(Date.parse(day) + quarter * 900_000));
      expect(typed("instant", editText("instant", value, localeOf("en-US", zone)), "en-US", {}, zone)).toBe(value);
    }
  }
});

const NAMES = Object.keys(builtInTypes).filter((name): name is Name => name in builtInTypes);
const PIECES = [..."0129.,:-+/ '%eTZPhd[]{}\"\\٣٫−\u200f\0", "2026", "01", "12", "PM", "jan", "2026-01-31", "e999"];

test.each(NAMES)("no text and no value makes %s throw, and what it accepts it can show", async (name) => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...PIECES) }));
  const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, withTypedArray: true });
  await fc.assert(
    fc.property(text, anything, locale, format, (text, value, locale, format) => {
      for (const result of [enter(name, text, locale, { format }), builtInTypes[name].check(value, {})]) {
        const words = result.ok ? builtInTypes[name].format(result.value, { format }, locale) : result.problem.text;
        expect(words).toBeTypeOf("string");
      }
    }),
    runs(300),
  );
});

// A parser that took quadratic time would not finish.
test.each(["1", "0", " ", "1,", "-", "a", "1h "])("a very long run of %j gets an answer from every type", (piece) => {
  const text = `1${piece.repeat(200_000)}!`;
  const accepting = NAMES.filter((name) => enter(name, text, localeOf("en-US")).ok);
  expect(accepting).toEqual(["text", "enum", "other"]);
});

test("a number's digits are never rounded on their way through JSON, and any other JSON reads as the platform reads it", async () => {
  const numeral = fc.stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,25})?([eE][+-]?\d{1,4})?$/);
  const holds = fc.property(
    numeral,
    fc.json({ stringUnit: fc.constantFrom(...PIECES, "1234567890123456789") }),
    (number, json) => {
      const [read, quoted, rest] = parseJson(`[${number},"${number}",${json}]`);
      expect([new Big(stringifyJson(read)).eq(number), quoted]).toEqual([true, number]);
      expect(JSON.stringify(JSON.parse(stringifyJson(rest, 2)))).toBe(JSON.stringify(JSON.parse(json)));
    },
  );
  await fc.assert(holds, runs(500));
});

test.each(["1e999999999", "1e-999999999", "[1e999999999999999999999]", "PT1e999999999S", "[".repeat(100_000)])(
  "the huge exponent or nesting %# gets an answer from every type, which can show and compare what it accepts",
  (text) => {
    const accepted = NAMES.flatMap((name) => {
      const [one, other] = [text, text].map((each) => enter(name, each, localeOf("en-US")));
      return one.ok && other.ok
        ? [[builtInTypes[name].compare(one.value, other.value), editText(name, one.value, localeOf("en-US"))]]
        : [];
    });
    expect(new Set(accepted.flat())).toEqual(new Set([0, text]));
  },
);
