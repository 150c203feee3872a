// An interval is months, days and microseconds, each with its own sign, as in PostgreSQL. None converts into another,
// since months and days vary in length.
import Big from "big.js";
import { decimalText } from "../decimal-text.ts";
import { SECOND_DIGITS, tooFine } from "../iso-time.ts";
import { message } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, refuse } from "../parsed.ts";
import { plainCharacters } from "../typing/characters.ts";
import { readNumber } from "../typing/read-number.ts";
import { writeNumeral } from "../typing/write-number.ts";
import type { Parsed, ValueType } from "../value-type.ts";

type Span = Record<"months" | "days" | "micros", bigint>;
/** The numeral for each of `UNITS`, where there is one. */
type Amounts = (string | undefined)[];

const UNITS = [
  { short: "y", typed: /^(y|yrs?|years?)$/, part: "months", size: "12" },
  { short: "mo", typed: /^(mos?|mons?|months?)$/, part: "months", size: "1" },
  { short: "w", typed: /^(w|wks?|weeks?)$/, part: "days", size: "7" },
  { short: "d", typed: /^(d|days?)$/, part: "days", size: "1" },
  { short: "h", typed: /^(h|hrs?|hours?)$/, part: "micros", size: "36e8" },
  { short: "min", typed: /^(mins?|minutes?)$/, part: "micros", size: "6e7" },
  { short: "s", typed: /^(s|secs?|seconds?)$/, part: "micros", size: "1e6" },
] as const;
const [HOURS, MINUTES] = [4, 5];

const ISO = /* @__PURE__ */ (() => {
  const amounts = (letters: string) => letters.replace(/./g, "(?:([+-]?\\d{1,20}(?:[.,]\\d{1,20})?)$&)?");
  return new RegExp(`^([+-]?)P(?!$)${amounts("YMWD")}(?:T(?!$)${amounts("HMS")})?$`, "i");
})();
const TERM = /^[\s,]*([+-]?)(?:(\d+):([0-5]\d)(?::([0-5]\d(?:[.,٫]\d+)?))?|([\d.,٫]+) ?([a-z]+))/;

function unreadable(example: string): Parsed<never> {
  return refuse(message("not-an-interval", "Enter a length of time, such as {example}.", { example }));
}

function spanOf(amounts: Amounts, sign = ""): Parsed<Span> {
  const span = { months: 0n, days: 0n, micros: 0n };
  for (const [index, { part, size }] of UNITS.entries()) {
    const amount = new Big(decimalText(amounts[index]?.replace(",", ".")) ?? "0").times(sign + size).toFixed();
    if (amount.includes(".")) {
      if (part === "micros") return refuse(tooFine(SECOND_DIGITS));
      return refuse(message("whole-days", "Use whole months and whole days."));
    }
    span[part] += BigInt(amount);
  }
  const fits = (bits: number, amount: bigint) => BigInt.asIntN(bits, amount) === amount;
  if (fits(32, span.months) && fits(32, span.days) && fits(64, span.micros)) return accept(span);
  return refuse(message("interval-too-long", "This length of time is too long to store."));
}

function readIso(value: unknown): Parsed<Span> {
  const [, sign, ...amounts] = (typeof value === "string" && ISO.exec(value)) || [];
  return sign === undefined ? unreadable("P1DT2H30M") : spanOf(amounts, sign.replace("+", ""));
}

/** A sign holds until the next one, so `-1h 30min` is ninety minutes back. */
function readTerms(text: string, tag: string): Parsed<Span> {
  const amounts: Amounts = [];
  let sign = "";
  let rest = text;
  do {
    const [taken = "", signed, hours, minutes, seconds, number = "", word = ""] = TERM.exec(rest) ?? [];
    // A bare m could be months, except after hours.
    const unit = hours
      ? HOURS
      : word === "m" && amounts[HOURS]
        ? MINUTES
        : UNITS.findIndex(({ typed }) => typed.test(word));
    if (unit < amounts.length || text.length > 200) return unreadable("1d 2h 30min");
    const amount = readNumber(hours ?? number, undefined, tag);
    if (!amount.ok) return amount;
    sign = signed || sign;
    amounts[unit] = sign + amount.value;
    if (hours) amounts.push(sign + minutes, sign + (seconds ?? "0").replace("٫", "."));
    rest = rest.slice(taken.length);
  } while (rest);
  return spanOf(amounts);
}

/** Empty for a unit that is zero. */
function amountsOf({ months, days, micros }: Span): string[] {
  const seconds = new Big(`${micros % 60_000_000n}e-6`).toFixed();
  const amounts = [months / 12n, months % 12n, 0, days, micros / 3_600_000_000n, (micros / 60_000_000n) % 60n, seconds];
  return amounts.map((amount) => (Number(amount) ? String(amount) : ""));
}

/** As PostgreSQL writes it with `IntervalStyle = iso_8601`. */
function writeIso(span: Span): string {
  const terms = amountsOf(span).map((amount, index) => amount && amount + "YMWDHMS"[index]);
  const [date, time] = [terms.slice(0, HOURS).join(""), terms.slice(HOURS).join("")];
  return date || time ? `P${date}${time && "T"}${time}` : "PT0S";
}

/** PostgreSQL orders by months of 30 days and days of 24 hours. */
function lengthOf(value: string): bigint {
  const span = readIso(value);
  return span.ok ? (span.value.months * 30n + span.value.days) * 86_400_000_000n + span.value.micros : 0n;
}

export const intervalType: ValueType<string> = {
  name: "interval",
  parse(typed, _facets, { tag }) {
    const text = plainCharacters(typed).toLowerCase();
    const span = ISO.test(text) ? readIso(text) : readTerms(text, tag);
    return span.ok ? accept(writeIso(span.value)) : span;
  },
  check(value, { scale = SECOND_DIGITS }) {
    const span = readIso(value);
    if (!span.ok) return span;
    const text = writeIso(span.value);
    return (/\.(\d+)/.exec(text)?.[1]?.length ?? 0) > scale ? refuse(tooFine(scale)) : accept(text);
  },
  format(value, _facets, { tag }) {
    const span = readIso(value);
    if (!span.ok) return value;
    const plus = value.includes("-") ? "+" : "";
    const terms = amountsOf(span.value).map(
      (amount, index) => amount && `${amount[0] === "-" ? "" : plus}${writeNumeral(amount, tag)}${UNITS[index]?.short}`,
    );
    return terms.filter(Boolean).join(" ") || `${writeNumeral("0", tag)}s`;
  },
  // One day and 24 hours are equally long, but changing one to the other is a change.
  compare: (a, b) => ascending(lengthOf(a), lengthOf(b)) || ascending(a, b),
};
