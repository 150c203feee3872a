// Dates and times in a column that has no type for them: as text in one of several spellings, or as a number.

import type { TypeName } from "@rowbound/core";
import { builtInTypes, type DateStorage } from "@rowbound/core/driver";

export type MomentType = "date" | "datetime" | "instant";

export function isMomentType(type: TypeName): type is MomentType {
  return type === "date" || type === "datetime" || type === "instant";
}

const SPELLED = /^(\d{4}-\d\d-\d\d)(?:([T ])(\d\d:\d\d)(:\d\d)?(?:\.(\d+))?( ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?))?)?$/i;
const CLOCK = /^(\d\d:\d\d)(:\d\d)?(?:\.(\d+))?$/;
const UTC = /^ ?(Z|UTC|[+-]00(:?00)?)$/i;
const SQLITE_OWN = { date: "2000-01-01", datetime: "2000-01-01 00:00:00", instant: "2000-01-01 00:00:00" };
const DAY = 86_400_000;
const JULIAN_1970 = 2_440_587.5;

/** The value that a stored text or number stands for, or `undefined` if it stands for none. */
export function readMoment(stored: unknown, type: MomentType, storage: DateStorage | undefined): string | undefined {
  const text = typeof stored === "number" && storage ? textOfNumber(stored, storage) : stored;
  const [, date, , minute = "00:00", second = ":00", digits = "", zone] = SPELLED.exec(String(text)) ?? [];
  if (!date) return undefined;
  const fraction = digits.replace(/(?<!0)0+$/, "");
  const clock = `${minute}${second}${fraction && "."}${fraction}`;
  // SQLite takes a time with no zone as UTC. Any other offset is part of the value, and only an instant can keep it.
  if (zone && !UTC.test(zone)) {
    const checked = type === "instant" ? builtInTypes.instant.check(`${date}T${clock}${zone}`, {}) : undefined;
    return checked?.ok ? String(checked.value) : undefined;
  }
  if (type === "date") return clock === "00:00:00" ? date : undefined;
  return type === "instant" ? `${date}T${clock}Z` : `${date}T${clock}`;
}

/** Spells a value as most of `samples` are spelled, but never so that it loses anything. */
export function spellMoment(value: string, type: MomentType, samples: readonly unknown[]): string {
  const [, date, , minute = "00:00", second = ":00", fraction = ""] = SPELLED.exec(value) ?? [];
  const [, , separator, , hasSeconds, digits = "", zone = ""] =
    SPELLED.exec(commonest(samples, SPELLED) ?? SQLITE_OWN[type]) ?? [];
  if (!date) return value;
  if (!separator && `${minute}${second}${fraction}` === "00:00:00") return date;
  const clock = spellParts(minute, second, fraction, !separator || Boolean(hasSeconds), digits.length);
  const suffix = type === "instant" || UTC.test(zone) ? zone.replace("-", "+") : "";
  return `${date}${separator ?? " "}${clock}${suffix}`;
}

export function spellTime(value: string, samples: readonly unknown[]): string {
  const [, minute, second = ":00", fraction = ""] = CLOCK.exec(value) ?? [];
  const [, , hasSeconds, digits = ""] = CLOCK.exec(commonest(samples, CLOCK) ?? "00:00:00") ?? [];
  return minute ? spellParts(minute, second, fraction, Boolean(hasSeconds), digits.length) : value;
}

/** The number for a value, as near as the storage comes. */
export function numberOfMoment(value: string, storage: DateStorage): number {
  const [, date, , minute = "00:00", second = ":00", fraction = "0"] = SPELLED.exec(value) ?? [];
  const milliseconds = Date.parse(`${date}T${minute}${second}Z`) + Number(`0.${fraction}e3`);
  if (storage === "unix-milliseconds") return milliseconds;
  return storage === "unix-seconds" ? milliseconds / 1000 : milliseconds / DAY + JULIAN_1970;
}

/** The date that lies some days from a value's own, or `undefined` outside the years 0 to 9999. */
export function dayNear(value: string, days: number): string | undefined {
  return isoText(Date.parse(value.slice(0, 10)) + days * DAY)?.slice(0, 10);
}

function textOfNumber(number: number, storage: DateStorage): string | undefined {
  // A Julian day is a float with no room for more than milliseconds.
  if (storage === "julian-days") return isoText(Math.round((number - JULIAN_1970) * DAY));
  const perUnit = storage === "unix-seconds" ? 1000 : 1;
  const whole = Math.floor(number);
  const micros = Math.round((number - whole) * perUnit * 1000);
  const text = isoText(whole * perUnit + Math.floor(micros / 1000));
  return text && text + String(micros % 1000).padStart(3, "0");
}

function isoText(milliseconds: number): string | undefined {
  const text: string | null = new Date(milliseconds).toJSON();
  return text && /^\d/.test(text) ? text.slice(0, -1) : undefined;
}

function spellParts(minute: string, second: string, fraction: string, withSeconds: boolean, digits: number): string {
  const padded = fraction.padEnd(digits, "0");
  if (padded) return `${minute}${second}.${padded}`;
  return withSeconds || second !== ":00" ? minute + second : minute;
}

const commonestOf = new WeakMap<readonly unknown[], string | undefined>();

/** A sample with the commonest pattern of digits and signs. */
function commonest(samples: readonly unknown[], spelling: RegExp): string | undefined {
  if (!commonestOf.has(samples)) {
    const counts = new Map<string, number>();
    let best: string | undefined;
    for (const sample of samples) {
      if (typeof sample !== "string" || !spelling.test(sample)) continue;
      const pattern = sample.replace(/\d/g, "0");
      counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
      if (best === undefined || (counts.get(pattern) ?? 0) > (counts.get(best) ?? 0)) best = pattern;
    }
    commonestOf.set(samples, best);
  }
  return commonestOf.get(samples);
}
