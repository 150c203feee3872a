import { cached } from "../cached.ts";
import { RowboundError, reasonOf } from "../error.ts";
import { foldCase } from "../fold.ts";
import { dateOf, MIDNIGHT, type Moment, momentOf } from "../iso-time.ts";
import { message } from "../message.ts";
import { accept, refuse } from "../parsed.ts";
import type { Parsed, ValueFormat } from "../value-type.ts";
import { plainCharacters } from "./characters.ts";
import { readClock } from "./local-clock.ts";
import { numeralsOf } from "./numerals.ts";

const WORDS = /[\p{L}\p{M}]+/gu;
const NEXT_FIELD = /^[\s.,/-]*(\d+|[\p{L}\p{M}]+)/u;

function dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const { numberingSystem } = numeralsOf(tag);
  return new Intl.DateTimeFormat(tag, { ...options, numberingSystem, calendar: "gregory", timeZone: "UTC" });
}

function wordsIn(text: string): string[] {
  return foldCase(text).match(WORDS) ?? [];
}

const patternOf = /* @__PURE__ */ cached((tag: string) => {
  const parts = dateFormatter(tag, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0);
  const fields = parts.filter(({ type }) => type === "year" || type === "month" || type === "day");
  const order = fields.map(({ type }) => type[0]).join("");
  // A date that starts with its year always reads as ISO does, so a locale with another order is written as ISO.
  const readable = ["dmy", "mdy", "ymd"].includes(order);
  const template = parts.map((part) => (fields.includes(part) ? `{${part.type[0]}}` : part.value)).join("");
  return {
    order: readable ? order : "ymd",
    template: readable && /^[^{]*(\{.\}[\s.,/\p{L}\p{Cf}-]+){2}\{/u.test(template) ? template : "{y}-{m}-{d}",
    otherCalendar: !/gregory|iso8601/.test(new Intl.DateTimeFormat(tag).resolvedOptions().calendar),
  };
});

/** Each word that a date may hold: a month's number, or 0 for one that only joins the fields, as `de` or `年`. */
const vocabularyOf = /* @__PURE__ */ cached((tag: string) => {
  const words = new Map<string, number>();
  for (const word of ["st", "nd", "rd", "th", "at", ...wordsIn(patternOf(tag).template.replace(/\{.\}/g, " "))]) {
    words.set(word, 0);
  }
  for (const language of ["en-GB", "en", tag]) {
    for (const month of ["short", "long"] as const) {
      const formatter = dateFormatter(language, { year: "numeric", month, day: "numeric" });
      const names = Array.from({ length: 12 }, (_, index) => wordsIn(formatter.format(Date.UTC(2001, index, 15))));
      for (const [index, name] of names.entries()) {
        for (const word of name) {
          const uses = names.filter((other) => other.includes(word)).length;
          if (uses === 1) words.set(word, index + 1);
          else if (uses > 6) words.set(word, 0);
        }
      }
    }
  }
  return words;
});

/** Where people count Buddhist, Persian or Hijri years, 2569 or 1405 is hardly meant as a Gregorian one. */
function isDoubtfulYear(year: number, tag: string): boolean {
  return patternOf(tag).otherCalendar && (year < 1700 || year > 2300);
}

const styledFormatter = /* @__PURE__ */ cached((key: string) => {
  const [tag, dateStyle]: [string, ValueFormat["dateStyle"]] = JSON.parse(key);
  try {
    return dateFormatter(tag, { dateStyle });
  } catch (cause) {
    const advice = "A `dateStyle` is short, medium, long or full.";
    throw new RowboundError("invalid-format", `${reasonOf(cause)}. ${advice}`, { cause });
  }
});

/** Without a style: in digits, with all four of the year. */
export function writeDate(date: string, tag: string, dateStyle?: ValueFormat["dateStyle"]): string {
  if (dateStyle) return styledFormatter(JSON.stringify([tag, dateStyle])).format(Date.parse(date));
  const year = date.slice(0, 4);
  if (isDoubtfulYear(+year, tag)) return date;
  const text = patternOf(tag).template.replace("{y}", year).replace("{m}", date.slice(5, 7));
  return numeralsOf(tag).localise(text.replace("{d}", date.slice(8, 10)));
}

/** Takes a year, a month and a day off the start of a text, and any joining words after them. */
function takeFields(text: string, tag: string) {
  const numbers: string[] = [];
  let month = 0;
  let rest = text;
  for (let next = NEXT_FIELD.exec(rest); next?.[1]; next = NEXT_FIELD.exec(rest)) {
    const [taken, field] = [next[0], next[1]];
    const complete = numbers.length === (month ? 2 : 3);
    if (/\d/.test(field)) {
      if (complete) break;
      numbers.push(field);
    } else {
      // After the date, a word may belong to the time instead.
      const meaning = field === "t" ? undefined : vocabularyOf(tag).get(field);
      if (meaning === undefined || (meaning && (month || complete))) break;
      if (complete && readClock(rest.replace(/^[.,]/, ""), tag)) break;
      month ||= meaning;
    }
    rest = rest.slice(taken.length);
  }
  return numbers.length === (month ? 2 : 3) ? { numbers, month, rest } : undefined;
}

/** Reads a date and any time after it. `undefined` when the text does not look like one. */
export function readMoment(typed: string, tag: string): Parsed<Moment> | undefined {
  const text = foldCase(plainCharacters(typed));
  const fields = text.length > 200 || text[0] === "-" ? undefined : takeFields(text, tag);
  if (!fields) return undefined;
  const { numbers, rest } = fields;
  const local = patternOf(tag).order;
  const yearFirst = numbers[0]?.length === 4;
  // Where the year comes first, nothing says whether 03/04/2026 has its day or its month first.
  if (!fields.month && !yearFirst && local === "ymd" && numbers[2]?.length === 4) return undefined;
  const order = fields.month ? (yearFirst ? "yd" : "dy") : yearFirst ? "ymd" : local;
  const [year = "", month = fields.month, day = ""] = ["y", "m", "d"].map((field) => numbers[order.indexOf(field)]);
  if (year.length !== 4) return refuse(message("four-digit-year", "Write the year with four digits."));
  if (isDoubtfulYear(+year, tag) && !/^\d{4}-\d\d-\d\d/.test(typed.trim())) {
    return refuse(message("gregorian-year", "Write the year of the Gregorian calendar."));
  }
  const time = rest.replace(/^\.?,?\s*(t(?=\d))?/, "");
  const clock = time ? readClock(time, tag) : accept({ time: MIDNIGHT });
  return clock && momentOf(dateOf(+year, +month, +day), clock);
}
