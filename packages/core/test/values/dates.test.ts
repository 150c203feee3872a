import { builtInTypes } from "@rowbound/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checked, editText, localeOf, type Name, problem, shown, typed } from "./typist.ts";

const UNREADABLE = problem("not-a-date-or-time");

afterEach(() => vi.unstubAllEnvs());

test.each(["America/New_York", "Pacific/Auckland", "UTC"])("a date is the same day in a process in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(shown("date", "2023-10-25", "en-US", {}, zone)).toBe("10/25/2023");
  expect(shown("date", "2023-10-25", "en-US", { format: { dateStyle: "long" } }, zone)).toBe("October 25, 2023");
  expect(typed("date", "10/25/2023", "en-US", {}, zone)).toBe("2023-10-25");
  expect(typed("datetime", "3/8/2026 2:30", "en-US", {}, zone)).toBe("2026-03-08T02:30:00");
});

test.each<[Name, string, string, unknown]>([
  ["date", "en-US", "2/3/2026", "2026-02-03"],
  ["date", "en-GB", "2/3/2026", "2026-03-02"],
  ["date", "de-DE", "3.2.2026", "2026-02-03"],
  ["date", "de-DE", "3. März 2026", "2026-03-03"],
  ["date", "de-DE", "3 Oct 2026", "2026-10-03"],
  ["date", "en-US", "February 3rd, 2026", "2026-02-03"],
  ["date", "en-US", "3 Sept 2026", "2026-09-03"],
  ["date", "es-ES", "3 de febrero de 2026", "2026-02-03"],
  ["date", "ja-JP", "２０２６年２月３日", "2026-02-03"],
  ["date", "ar-EG", "٣/٢/٢٠٢٦", "2026-02-03"],
  ["date", "de-DE", "31.02.2026", problem("no-such-date")],
  ["date", "en-US", "31/01/2026", problem("no-such-date")],
  ["date", "en-US", "2/29/1900", problem("no-such-date")],
  ["date", "en-US", "2/3/26", problem("four-digit-year")],
  ["date", "en-US", "2/3", UNREADABLE],
  ["date", "en-US", "2/3/2026 BC", UNREADABLE],
  ["date", "sv-SE", "03/04/2026", UNREADABLE],
  ["date", "th-TH", "3/2/2569", problem("gregorian-year")],
  ["date", "fa-IR", "۱۴۰۴/۱۱/۱۴", problem("gregorian-year")],
  ["date", "fa-IR", "1404-11-14", "1404-11-14"],
  ["date", "en-US", "2/3/2026 10:00", problem("unwanted-time")],
  ["time", "en-US", "12:05 am", "00:05:00"],
  ["time", "en-US", "12pm", "12:00:00"],
  ["time", "en-US", "9", "09:00:00"],
  ["time", "en-US", "17:45", "17:45:00"],
  ["time", "fr-FR", "9h30", "09:30:00"],
  ["time", "fi-FI", "9.30.15,25", "09:30:15.25"],
  ["time", "ko-KR", "오후 1:05", "13:05:00"],
  ["time", "en-US", "24:00", "24:00:00"],
  ["time", "en-US", "13:00 AM", problem("no-such-time")],
  ["time", "en-US", "12:60", problem("no-such-time")],
  ["time", "en-US", "9.5", UNREADABLE],
  ["time", "en-US", "9:00 EST", UNREADABLE],
  ["time", "en-US", "9:00-10:00", problem("unwanted-offset")],
  ["timetz", "en-US", "9:00 PM +5:30", "21:00:00+05:30"],
  ["timetz", "en-US", "9:00", problem("missing-offset")],
  ["datetime", "en-US", "1/31/2026, 1:05:09 PM", "2026-01-31T13:05:09"],
  ["datetime", "en-US", "January 31, 2026 at 1:05 PM", "2026-01-31T13:05:00"],
  ["datetime", "de-DE", "31.1.2026", "2026-01-31T00:00:00"],
  ["datetime", "de-DE", "2026-01-31T12:00Z", problem("unwanted-offset")],
  ["interval", "en-US", "1 year 2 months 3 days 04:05:06.5", "P1Y2M3DT4H5M6.5S"],
  ["interval", "de-DE", "1,5h", "PT1H30M"],
  ["interval", "en-US", "2w 1h 30m", "P14DT1H30M"],
  ["interval", "en-US", "-1h 30min", "PT-1H-30M"],
  ["interval", "en-US", "-1d +2h", "P-1DT2H"],
  ["interval", "en-US", "1,5h", problem("misplaced-separator")],
  ["interval", "en-US", "1.5d", problem("whole-days")],
  ["interval", "en-US", "3m", problem("not-an-interval")],
  ["interval", "en-US", "1h 2h", problem("not-an-interval")],
])("the %s typed in %s as %s gives %j", (name, tag, text, result) => {
  expect(typed(name, text, tag)).toEqual(result);
});

test.each<[Name, unknown, unknown]>([
  ["date", "2026-01-31T00:00:00", "2026-01-31"],
  ["date", "2026-01-31T00:00:01", problem("unwanted-time")],
  ["date", "0000-01-01", problem("no-such-date")],
  ["date", "0044-03-15 BC", UNREADABLE],
  ["date", "infinity", UNREADABLE],
  ["date", new Date(0), problem("date-object")],
  ["datetime", "2026-01-31 12:00", "2026-01-31T12:00:00"],
  ["datetime", "2026-01-31", "2026-01-31T00:00:00"],
  ["datetime", "2026-01-31 12:00:00.000", "2026-01-31T12:00:00"],
  ["datetime", "2026-01-31T12:00:00.000001", "2026-01-31T12:00:00.000001"],
  ["datetime", "2026-01-31T12:00:00.0000001", problem("too-many-second-digits")],
  ["datetime", "2026-01-31T24:00:00", problem("no-such-time")],
  ["instant", new Date(Date.UTC(2026, 0, 31, 12, 0, 0, 250)), "2026-01-31T12:00:00.25Z"],
  ["instant", new Date(Number.NaN), UNREADABLE],
  ["instant", "2026-01-01 00:30:00.123456+01", "2025-12-31T23:30:00.123456Z"],
  ["instant", "2026-01-31T12:00:00", problem("missing-offset")],
  ["instant", "9999-12-31T23:00:00-02:00", problem("no-such-date")],
  ["timetz", "12:00:00-04:56:02", "12:00:00-04:56:02"],
  ["timetz", "12:00Z", "12:00:00+00:00"],
  ["timetz", "12:00+16", problem("no-such-offset")],
  ["interval", "PT90M", "PT1H30M"],
  ["interval", "-P14M1D", "P-1Y-2M-1D"],
  ["interval", "P-1Y-2M3DT-4H-5M-6.000001S", "P-1Y-2M3DT-4H-5M-6.000001S"],
  ["interval", "P0D", "PT0S"],
  ["interval", "P", problem("not-an-interval")],
  ["interval", "P9999999999Y", problem("interval-too-long")],
])("the %s %o checks as %j", (name, value, result) => {
  expect(checked(name, value)).toEqual(result);
});

test("seconds that the column would round are refused", () => {
  expect(checked("time", "12:00:00.5", { scale: 0 })).toEqual(problem("whole-seconds"));
  expect(checked("interval", "PT0.1234S", { scale: 3 })).toEqual(problem("too-many-second-digits"));
});

test("seconds show only when there are some, and a style never reaches the text to edit", () => {
  expect(shown("datetime", "2026-01-31T13:05:00")).toBe("01/31/2026 1:05 PM");
  const [value, facets] = ["2026-01-31T13:05:00.000001", { format: { dateStyle: "long" } }] as const;
  expect(shown("datetime", value, "de-DE", facets)).toBe("31. Januar 2026 13:05:00,000001");
  expect(editText("datetime", value, localeOf("de-DE"), facets)).toBe("31.01.2026 13:05:00,000001");
});

describe("an instant", () => {
  const inBerlin = (text: string) => typed("instant", text, "de-DE", {}, "Europe/Berlin");

  test("is shown and typed in the user's zone", () => {
    expect(shown("instant", "2026-07-01T22:30:00Z", "de-DE", {}, "Europe/Berlin")).toBe("02.07.2026 00:30");
    expect(inBerlin("2.7.2026 0:30")).toBe("2026-07-01T22:30:00Z");
    expect(inBerlin("2.7.2026 0:30 UTC")).toBe("2026-07-02T00:30:00Z");
  });

  test("cannot be a time that the clocks skip", () => {
    expect(inBerlin("29.3.2026 2:30")).toEqual(problem("skipped-time"));
    expect(typed("instant", "2011-12-30 12:00", "en-US", {}, "Pacific/Apia")).toEqual(problem("skipped-time"));
  });

  test("needs its offset, and shows it, where the clocks repeat", () => {
    expect(inBerlin("25.10.2026 2:30")).toEqual(problem("repeated-time"));
    expect(inBerlin("25.10.2026 2:30 +01:00")).toBe("2026-10-25T01:30:00Z");
    expect(shown("instant", "2026-10-25T00:30:00Z", "de-DE", {}, "Europe/Berlin")).toBe("25.10.2026 02:30 +02:00");
  });
});

test.each<[Name, string, string]>([
  ["instant", "2026-01-31T12:00:00Z", "2026-01-31T12:00:00.5Z"],
  ["datetime", "2026-01-31T12:00:00.09", "2026-01-31T12:00:00.1"],
  ["timetz", "13:00:00+02:00", "12:00:00+00:00"],
  ["interval", "P9D", "P1M"],
  ["interval", "P1D", "PT24H"],
])("the %s %s comes before %s", (name, first, second) => {
  expect([builtInTypes[name].compare(first, second), builtInTypes[name].compare(second, first)]).toEqual([-1, 1]);
});
