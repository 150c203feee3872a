import {
  type Clock,
  MIDNIGHT,
  type Moment,
  noSuchDate,
  readIsoClock,
  readIsoMoment,
  SECOND_DIGITS,
  secondsOf,
  shiftMoment,
  tooFine,
  writeOffset,
} from "../iso-time.ts";
import { type Locale, message } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, acceptAmong, refuse } from "../parsed.ts";
import { offsetAt, offsetsShowing } from "../time-zone.ts";
import { readClock, writeClock } from "../typing/local-clock.ts";
import { readMoment, writeDate } from "../typing/local-date.ts";
import type { Parsed, ValueFormat, ValueType } from "../value-type.ts";

/** What sets one type of date or time apart from the others. */
interface Temporal<T extends Clock> {
  readonly name: string;
  /** A canonical value, for messages. */
  readonly example: string;
  readIso(value: unknown): Parsed<T> | undefined;
  readTyped(text: string, tag: string): Parsed<T> | undefined;
  /** The canonical text. There is a locale only for what a person typed. */
  canonical(parts: T, locale?: Locale): Parsed<string>;
  write(parts: T, locale: Locale, dateStyle?: ValueFormat["dateStyle"]): string;
  compare?(a: string, b: string): number;
}

function isDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime());
}

function dateObject(example: string): Parsed<never> {
  return refuse(message("date-object", "A Date depends on a time zone. Give text such as {example}.", { example }));
}

function temporalType<T extends Clock>(kind: Temporal<T>): ValueType<string> {
  const unreadable = (example: string) =>
    refuse(message("not-a-date-or-time", "Write it like {example}.", { example }));
  function write(value: string, locale: Locale, dateStyle?: ValueFormat["dateStyle"]): string {
    const parts = kind.readIso(value);
    return parts?.ok ? kind.write(parts.value, locale, dateStyle) : value;
  }
  return {
    name: kind.name,
    parse(text, _facets, locale) {
      const parts = kind.readIso(text) ?? kind.readTyped(text, locale.tag) ?? unreadable(write(kind.example, locale));
      return parts.ok ? kind.canonical(parts.value, locale) : parts;
    },
    check(value, facets) {
      const parts = kind.readIso(value) ?? (isDate(value) ? dateObject(kind.example) : unreadable(kind.example));
      if (!parts.ok) return parts;
      const digits = Math.min(facets.scale ?? SECOND_DIGITS, SECOND_DIGITS);
      if (parts.value.time.slice(9).length > digits) return refuse(tooFine(digits));
      const canonical = kind.canonical(parts.value);
      if (!canonical.ok) return canonical;
      return acceptAmong(canonical.value, facets, (choice, text) => {
        const allowed = kind.readIso(choice);
        const spelt = allowed?.ok ? kind.canonical(allowed.value) : undefined;
        return spelt?.ok === true && spelt.value === text;
      });
    },
    format: (value, { format }, locale) => write(value, locale, format?.dateStyle),
    edit: (value, _facets, locale) => write(value, locale),
    compare: kind.compare ?? ascending,
  };
}

function withoutZone(text: string, { offset }: Clock): Parsed<string> {
  return offset === undefined ? accept(text) : refuse(message("unwanted-offset", "Leave out the time zone."));
}

function missingOffset(): Parsed<never> {
  return refuse(message("missing-offset", "Add the offset from UTC, such as +01:00."));
}

function writeMoment(moment: Moment, { tag }: Locale, dateStyle?: ValueFormat["dateStyle"]): string {
  return `${writeDate(moment.date, tag, dateStyle)} ${writeClock(moment, tag)}`;
}

export const dateType = /* @__PURE__ */ temporalType<Moment>({
  name: "date",
  example: "2026-01-31",
  readIso: readIsoMoment,
  readTyped: readMoment,
  canonical: (moment) =>
    moment.time === MIDNIGHT
      ? withoutZone(moment.date, moment)
      : refuse(message("unwanted-time", "Leave out the time.")),
  write: ({ date }, { tag }, dateStyle) => writeDate(date, tag, dateStyle),
});

export const datetimeType = /* @__PURE__ */ temporalType<Moment>({
  name: "datetime",
  example: "2026-01-31T14:30:00",
  readIso: readIsoMoment,
  readTyped: readMoment,
  canonical: (moment) => withoutZone(`${moment.date}T${moment.time}`, moment),
  write: writeMoment,
});

export const timeType = /* @__PURE__ */ temporalType<Clock>({
  name: "time",
  example: "14:30:00",
  readIso: readIsoClock,
  readTyped: readClock,
  canonical: (clock) => withoutZone(clock.time, clock),
  write: (clock, { tag }) => writeClock(clock, tag),
});

function utcSecondsOf(timetz: string): number {
  const clock = readIsoClock(timetz);
  if (!clock?.ok) return 0;
  const { time, offset = 0 } = clock.value;
  return time.split(":").reduce((total, part) => total * 60 + Number(part), 0) - offset;
}

export const timetzType = /* @__PURE__ */ temporalType<Clock>({
  name: "timetz",
  example: "14:30:00+01:00",
  readIso: readIsoClock,
  readTyped: readClock,
  // Without a date, the user's zone does not settle the offset.
  canonical: ({ time, offset }) => (offset === undefined ? missingOffset() : accept(time + writeOffset(offset))),
  write: (clock, { tag }) => writeClock(clock, tag),
  compare: (a, b) => ascending(utcSecondsOf(a), utcSecondsOf(b)) || ascending(a, b),
});

/** The offset of a time that a person typed without one. It is never guessed. */
function offsetIn(timeZone: string, moment: Moment): Parsed<number> {
  const [first, second] = offsetsShowing(secondsOf(moment), timeZone);
  if (first === undefined) {
    return refuse(message("skipped-time", "The clocks in {zone} skip this time.", { zone: timeZone }));
  }
  if (second === undefined) return accept(first);
  return refuse(
    message(
      "repeated-time",
      "This time occurs twice in {zone}. Add {first} for the first or {second} for the second.",
      {
        zone: timeZone,
        first: writeOffset(first),
        second: writeOffset(second),
      },
    ),
  );
}

export const instantType = /* @__PURE__ */ temporalType<Moment>({
  name: "instant",
  example: "2026-01-31T14:30:00Z",
  readIso: (value) => readIsoMoment(isDate(value) ? value.toISOString() : value),
  readTyped: readMoment,
  canonical(moment, locale) {
    const offset =
      moment.offset !== undefined
        ? accept(moment.offset)
        : locale
          ? offsetIn(locale.timeZone, moment)
          : missingOffset();
    if (!offset.ok) return offset;
    const utc = shiftMoment(moment, -offset.value);
    return utc ? accept(`${utc.date}T${utc.time}Z`) : refuse(noSuchDate());
  },
  write(moment, locale, dateStyle) {
    const given = moment.offset ?? 0;
    const offset = offsetAt(secondsOf(moment) - given, locale.timeZone);
    const local = shiftMoment(moment, offset - given);
    if (!local) return writeMoment(moment, locale, dateStyle);
    const plain = offsetsShowing(secondsOf(local), locale.timeZone).length === 1;
    return writeMoment(plain ? local : { ...local, offset }, locale, dateStyle);
  },
  // Without the Z, which would sort a whole second after its fractions.
  compare: (a, b) => ascending(a.slice(0, -1), b.slice(0, -1)),
});
