import Big from "big.js";
import { decimalText, splitDecimal } from "./decimal-text.ts";
import { RowboundError } from "./error.ts";

/** A decimal string, a number or a bigint. */
export type DecimalInput = string | number | bigint;

/** `half-up` takes a half away from zero, as SQL does. `down` goes towards zero, and `up` away from it. */
export type Rounding = "half-up" | "half-even" | "down" | "up";

const MODES = { down: 0, "half-up": 1, "half-even": 2, up: 3 } as const;

function textOf(value: DecimalInput): string {
  const text = decimalText(value);
  if (text !== undefined) return text;
  const advice = 'Give a number, a bigint or a string such as "12.50", and deal with empty fields first.';
  throw new RowboundError("not-a-decimal", `\`${String(value)}\` is not a decimal. ${advice}`);
}

function scaleOf(text: string): number {
  return splitDecimal(text)[1].length;
}

function checkDigits(digits: number): number {
  if (Number.isInteger(digits) && digits >= 0 && digits <= 1000) return digits;
  throw new RowboundError("invalid-digits", `Cannot round to ${digits} digits. Give a whole number from 0 to 1000.`);
}

function sum(values: Iterable<DecimalInput | null | undefined>): string {
  let total = new Big("0");
  let scale = 0;
  for (const value of values) {
    if (value === null || value === undefined) continue;
    const text = textOf(value);
    total = total.plus(text);
    scale = Math.max(scale, scaleOf(text));
  }
  return textOf(total.toFixed(scale));
}

/**
 * Exact arithmetic for computed columns and totals. Results are decimal strings, with the fraction digits that SQL
 * would give them.
 *
 * @example
 * decimal.round(decimal.multiply("0.99", 3, "1.19"), 2); // "3.53"
 */
export const decimal = {
  /** Adds up a list, passing over empty values. The sum of none is `"0"`. */
  sum,

  add(...terms: DecimalInput[]): string {
    return sum(terms.map(textOf));
  },

  subtract(from: DecimalInput, amount: DecimalInput): string {
    const text = textOf(amount);
    return sum([textOf(from), text[0] === "-" ? text.slice(1) : `-${text}`]);
  },

  multiply(...factors: DecimalInput[]): string {
    const texts = factors.map(textOf);
    const product = texts.reduce((result, text) => result.times(text), new Big("1"));
    return textOf(product.toFixed(texts.reduce((scale, text) => scale + scaleOf(text), 0)));
  },

  /** Rounds to `digits` fraction digits; without them, to at most 20. Throws `division-by-zero`. */
  divide(dividend: DecimalInput, divisor: DecimalInput, digits?: number, rounding: Rounding = "half-up"): string {
    const by = textOf(divisor);
    if (!/[1-9]/.test(by))
      throw new RowboundError("division-by-zero", "Cannot divide by zero. Test the divisor first.");
    // A constructor of our own, since big.js keeps these settings on it and the application may use big.js too.
    const Quotient = Big();
    Quotient.DP = checkDigits(digits ?? 20);
    Quotient.RM = MODES[rounding];
    return textOf(new Quotient(textOf(dividend)).div(by).toFixed(digits));
  },

  /** Gives exactly `digits` fraction digits. */
  round(value: DecimalInput, digits = 0, rounding: Rounding = "half-up"): string {
    return textOf(new Big(textOf(value)).toFixed(checkDigits(digits), MODES[rounding]));
  },

  /** -1, 0 or 1, as `a` is less than, equal to or greater than `b`. */
  compare(a: DecimalInput, b: DecimalInput): number {
    return new Big(textOf(a)).cmp(textOf(b));
  },
};
