/** Days, months, quarters and years, numbered so that neighbours differ by one. */
import type { ColumnInfo } from "../../data/api/table.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { cached } from "../../values/cached.ts";
import { type Locale, message, say } from "../../values/message.ts";
import { offsetAt } from "../../values/time-zone.ts";
import type { ReportPeriod } from "../api/definition.ts";

const DAY = 86_400_000;
const MONTHS = { year: 12, quarter: 3, month: 1 };

const monthFormat = /* @__PURE__ */ cached(
  (tag: string) =>
    new Intl.DateTimeFormat(tag, { year: "numeric", month: "short", timeZone: "UTC", calendar: "gregory" }),
);

export function isMoment({ type }: ColumnInfo): boolean {
  return type === "datetime" || type === "instant";
}

/** The day on which a date or a moment falls; `undefined` for any other value. */
export function dayOf(value: unknown, { type }: Pick<ColumnInfo, "type">, { timeZone }: Locale): string | undefined {
  if (typeof value !== "string" || !/^\d{4}-\d\d-\d\d/.test(value)) return undefined;
  const time = Date.parse(type === "instant" ? value : value.slice(0, 10));
  if (Number.isNaN(time)) return undefined;
  return type === "instant" ? isoDay(time + offsetAt(Math.floor(time / 1000), timeZone) * 1000) : value.slice(0, 10);
}

/** The moment at which a day begins, or the day that many days later. */
export function startOfDay(day: string, later: number, { type }: ColumnInfo, { timeZone }: Locale): string {
  const midnight = Date.parse(day) + later * DAY;
  if (type !== "instant") return `${isoDay(midnight)}T00:00:00`;
  // Where the clocks change, midnight may come twice or never. The earliest candidate that falls on the day is right.
  const starts = [-DAY, DAY].map((near) => midnight - offsetAt((midnight + near) / 1000, timeZone) * 1000);
  const onTheDay = starts.filter((time) => time + offsetAt(time / 1000, timeZone) * 1000 >= midnight);
  return new Date(Math.min(...onTheDay)).toISOString();
}

export function periodNumber(day: string, period: ReportPeriod): number {
  if (period === "day") return Date.parse(day) / DAY;
  return Math.floor((Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1) / MONTHS[period]);
}

/** A period's first day, and its name. */
export function periodOf(number: number, period: ReportPeriod, locale: Locale): { value: string; label: string } {
  if (period === "day") {
    const value = isoDay(number * DAY);
    return { value, label: builtInTypes.date.format(value, {}, locale) };
  }
  const months = number * MONTHS[period];
  const [year, month] = [Math.floor(months / 12), months % 12];
  const value = `${String(year).padStart(4, "0")}-${String(month + 1).padStart(2, "0")}-01`;
  if (period === "year") return { value, label: String(year) };
  if (period === "month") return { value, label: monthFormat(locale.tag).format(Date.parse(value)) };
  return {
    value,
    label: say(message("report.quarter", "Q{quarter} {year}", { quarter: month / 3 + 1, year }), locale),
  };
}

function isoDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
