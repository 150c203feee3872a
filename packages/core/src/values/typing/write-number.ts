import { cached } from "../cached.ts";
import { shiftDecimal, splitDecimal } from "../decimal-text.ts";
import { RowboundError, reasonOf } from "../error.ts";
import type { ValueFormat } from "../value-type.ts";
import { type Numerals, numeralsOf } from "./numerals.ts";

const formatterOf = /* @__PURE__ */ cached((key: string) => {
  const [tag, options]: [string, Intl.NumberFormatOptions] = JSON.parse(key);
  try {
    return new Intl.NumberFormat(tag, { ...options, numberingSystem: numeralsOf(tag).numberingSystem });
  } catch (cause) {
    const advice = "A format takes `digits` from 0 to 20 and a `currency` such as `EUR`.";
    throw new RowboundError("invalid-format", `${reasonOf(cause)}. ${advice}`, { cause });
  }
});

export function numberFormatter(tag: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return formatterOf(JSON.stringify([tag, options]));
}

function grouped(digits: string, { group, lakhs, groupsFrom }: Numerals): string {
  if (digits.length < groupsFrom) return digits;
  const size = lakhs ? 2 : 3;
  let text = digits.slice(-3);
  for (let end = digits.length - 3; end > 0; end -= size) {
    text = digits.slice(Math.max(0, end - size), end) + group + text;
  }
  return text;
}

/** Writes every digit of a numeral. Intl cannot: it stops at 20 fraction digits, and is slower. */
export function writeNumeral(numeral: string, tag: string, grouping = false): string {
  const numerals = numeralsOf(tag);
  const negative = numeral[0] === "-";
  const [whole, fraction] = splitDecimal(negative ? numeral.slice(1) : numeral);
  const text = (grouping && !whole.includes("e") ? grouped(whole, numerals) : whole) + (fraction && numerals.point);
  return (negative ? numerals.minus : "") + numerals.localise(text + fraction);
}

/** The text to edit: nothing is rounded, and no currency sign is in the way. */
export function editNumber(numeral: string, format: ValueFormat | undefined, tag: string, grouping: boolean): string {
  const text = writeNumeral(format?.percent ? shiftDecimal(numeral, 2) : numeral, tag, format?.grouping ?? grouping);
  return format?.percent ? `${text}%` : text;
}

export function showNumber(numeral: string, format: ValueFormat | undefined, tag: string, grouping: boolean): string {
  const { currency, percent, digits } = format ?? {};
  // Intl shows a numeral beyond the range of a double as infinity.
  if ((!currency && !percent && digits === undefined) || numeral.length > 300) {
    return editNumber(numeral, format, tag, grouping);
  }
  return numberFormatter(tag, {
    style: percent ? "percent" : currency ? "currency" : "decimal",
    currency,
    useGrouping: (format?.grouping ?? (grouping || Boolean(currency))) && "auto",
    signDisplay: "negative",
    minimumFractionDigits: digits,
    maximumFractionDigits: digits ?? (percent ? 20 : undefined),
  }).format(numeral as `${number}`);
}
