// Dates and times as ISO 8601 text. A clock is "12:00:00", with a fraction only when that is not zero, so that canonical
// texts sort in the order of time. An offset is in seconds east of UTC.
import { trimZeros } from "./decimal-text.ts";
import { type Message, message } from "./message.ts";
import { accept, refuse } from "./parsed.ts";
import type { Parsed } from "./value-type.ts";

export interface Clock {
  readonly time: string;
  readonly offset?: number | undefined;
}

export interface Moment extends Clock {
  readonly date: string;
}

export const MIDNIGHT = "00:00:00";
export const END_OF_DAY = "24:00:00";
/** Databases keep microseconds. */
export const SECOND_DIGITS = 6;

const CLOCK = /^(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(z|[+-][\d:]+)?$/i;
const OFFSET = /^([+-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/;

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

export function noSuchDate(): Message {
  return message("no-such-date", "There is no such date.");
}

export function noSuchTime(): Message {
  return message("no-such-time", "There is no such time.");
}

export function tooFine(digits: number): Message {
  return digits
    ? message("too-many-second-digits", "Use at most {digits} decimal places in the seconds.", { digits })
    : message("whole-seconds", "Use whole seconds.");
}

export function dateOf(year: number, month: number, day: number): Parsed<string> {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (leap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  if (!(year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= days)) return refuse(noSuchDate());
  return accept(`${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`);
}

/** `undefined` unless the text is `Z` or an offset that a database takes. */
export function readOffset(text: string): number | undefined {
  if (text === "Z" || text === "z") return 0;
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (!hours || +hours > 15) return undefined;
  const offset = +hours * 3600 + +minutes * 60 + +seconds;
  return sign === "-" ? 0 - offset : offset;
}

export function writeOffset(offset: number): string {
  const clock = new Date(Math.abs(offset) * 1000).toISOString();
  return (offset < 0 ? "-" : "+") + clock.slice(11, offset % 60 ? 19 : 16);
}

export function clockOf(hour: number, minute: number, second: number, fraction = "", zone?: string): Parsed<Clock> {
  const digits = trimZeros(fraction);
  const time = `${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}${digits && "."}${digits}`;
  if ((hour > 23 && time !== END_OF_DAY) || minute > 59 || second > 59) return refuse(noSuchTime());
  const offset = zone ? readOffset(zone) : undefined;
  if (zone && offset === undefined) return refuse(message("no-such-offset", "There is no such offset from UTC."));
  return accept({ time, offset });
}

export function readIsoClock(value: unknown): Parsed<Clock> | undefined {
  const [, hour, minute, second = 0, fraction, zone] = (typeof value === "string" && CLOCK.exec(value)) || [];
  return hour && minute ? clockOf(+hour, +minute, +second, fraction, zone) : undefined;
}

export function momentOf(date: Parsed<string>, clock: Parsed<Clock>): Parsed<Moment> {
  if (!date.ok) return date;
  if (!clock.ok) return clock;
  const { time, offset } = clock.value;
  return time === END_OF_DAY ? refuse(noSuchTime()) : accept({ date: date.value, time, offset });
}

/** A date with or without a time. `undefined` when the value does not even have that shape. */
export function readIsoMoment(value: unknown): Parsed<Moment> | undefined {
  const [, year, month, day, rest] =
    (typeof value === "string" && /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.+))?$/i.exec(value)) || [];
  if (!year || !month || !day) return undefined;
  const clock = rest ? readIsoClock(rest) : accept({ time: MIDNIGHT });
  return clock && momentOf(dateOf(+year, +month, +day), clock);
}

/** The whole seconds since 1970 at which a clock in UTC shows this date and time. */
export function secondsOf({ date, time }: Moment): number {
  return Date.parse(`${date}T${time.slice(0, 8)}Z`) / 1000;
}

/** Moves a moment by whole seconds, keeping its fraction. `undefined` outside the years 1 to 9999. */
export function shiftMoment(moment: Moment, seconds: number): Moment | undefined {
  if (seconds === 0) return { date: moment.date, time: moment.time };
  const text = new Date((secondsOf(moment) + seconds) * 1000).toISOString();
  if (!/^(?!0000)\d/.test(text)) return undefined;
  return { date: text.slice(0, 10), time: text.slice(11, 19) + moment.time.slice(8) };
}
