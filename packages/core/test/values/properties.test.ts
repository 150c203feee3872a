import { builtInTypes, type Facets, JSON_NULL, type ValueFormat } from "@rowbound/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checked, editText, enter, localeOf, type Name, typed } from "./typist.ts";

const TAGS =
  `en-US en-GB en-IN en-CA de-DE de-CH de-AT fr-FR fr-CA es-ES es-MX pt-BR it-IT nl-NL pl-PL sv-SE fi-FI hu-HU
  cs-CZ bg-BG ru-RU el-GR tr-TR he-IL ar-EG ar-SA ar-MA fa-IR hi-IN bn-BD mr-IN ne-NP my-MM th-TH vi-VN ja-JP ko-KR zh-CN
  zh-TW ky-KG ff-Adlm ja-JP-u-ca-japanese zh-u-nu-hanidec`.split(/\s+/);
const ZONES = ["UTC", "America/New_York", "Pacific/Auckland", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Apia"];
const RUNS = { seed: 20260131, numRuns: 1000 };

const locale = fc.tuple(fc.constantFrom(...TAGS), fc.constantFrom(...ZONES)).map((pair) => localeOf(...pair));
const format = fc.constantFrom<ValueFormat>(
  {},
  { grouping: true },
  { grouping: false, digits: 1 },
  { currency: "EUR" },
  { percent: true },
  { dateStyle: "short" },
);

const between = (min: string, max: string) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const datetime = fc
  .tuple(
    fc.oneof(between("0001-01-01", "9999-12-31T23:59:59Z"), between("1880-01-01", "2040-01-01")),
    fc.constantFrom(16, 19, 26),
    fc.stringMatching(/^\d{3}$/),
  )
  .map(([date, length, micros]) => (date.toISOString().slice(0, -1) + micros).slice(0, length));
const time = fc.oneof({ weight: 20, arbitrary: datetime.map((text) => text.slice(11)) }, fc.constant("24:00"));
const json = fc.jsonValue().map((value) => value ?? JSON_NULL);
const words = fc.string({ unit: "grapheme", minLength: 1 }).filter((text) => !text.includes("\0"));

const VALUES: [Name, fc.Arbitrary<unknown>, Facets?][] = [
  ["text", words],
  ["uuid", fc.uuid()],
  ["boolean", fc.boolean()],
  ["integer", fc.oneof(fc.integer(), fc.bigInt())],
  ["float", fc.oneof(fc.double({ noNaN: true }), fc.double({ min: -1e7, max: 1e7, noNaN: true }))],
  ["decimal", fc.stringMatching(/^-?\d{1,30}(\.\d{1,30})?$/)],
  ["date", datetime.map((text) => text.slice(0, 10))],
  ["time", time],
  ["timetz", fc.tuple(time, fc.stringMatching(/^[+-]0\d(:[0-5]\d){0,2}$/)).map((parts) => parts.join(""))],
  ["datetime", datetime],
  ["instant", datetime.map((text) => `${text}Z`)],
  ["interval", fc.stringMatching(/^P(-?\d{1,4}M)?(-?\d{1,4}D)?T(-?\d{1,5}H)?-?\d{1,4}(\.\d{1,6})?S$/)],
  ["json", fc.oneof(json, fc.array(fc.bigInt()))],
  ["array", fc.array(fc.option(words)), { element: { type: "text" } }],
  ["array", fc.array(fc.option(fc.double({ noNaN: true }))), { element: { type: "float" } }],
  ["array", fc.array(fc.jsonValue()), { element: { type: "json" } }],
];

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
    RUNS,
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
    { ...RUNS, numRuns: 300 },
  );
});

// A parser that took quadratic time would not finish.
test.each(["1", "0", " ", "1,", "-", "a", "1h "])("a very long run of %j gets an answer from every type", (piece) => {
  const text = `1${piece.repeat(200_000)}!`;
  const accepting = NAMES.filter((name) => enter(name, text, localeOf("en-US")).ok);
  expect(accepting).toEqual(["text", "enum", "other"]);
});
