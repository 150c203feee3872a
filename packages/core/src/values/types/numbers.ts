import Big from "big.js";
import { decimalText, splitDecimal, trimZeros } from "../decimal-text.ts";
import { JsonNumber } from "../json.ts";
import { type Message, message } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, acceptAmong, refuse } from "../parsed.ts";
import { plainCharacters } from "../typing/characters.ts";
import { notANumber, readNumber } from "../typing/read-number.ts";
import { editNumber, showNumber } from "../typing/write-number.ts";
import type { Facets, Parsed, ValueType } from "../value-type.ts";

function numeralOf(value: unknown): string | undefined {
  return decimalText(value instanceof JsonNumber ? value.text : value);
}

function inexact(digits: number): Message {
  return message("too-many-significant-digits", "Only {digits} significant digits can be stored exactly.", { digits });
}

function beyondRange(): Message {
  return message("number-beyond-range", "This number is too large or too small to store.");
}

function fitsBits(value: number | bigint, bits: number): boolean {
  return value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1);
}

function toInteger(value: unknown): Parsed<number | bigint> {
  if (typeof value === "number" && Number.isInteger(value)) {
    // Beyond 2^53 a number has been rounded already. Adding zero turns -0 into 0.
    if (Number.isSafeInteger(value)) return accept(value + 0);
    return refuse(message("unsafe-integer", "This number is too large to be exact. Give it as a bigint or as text."));
  }
  const numeral = numeralOf(value);
  const [whole, fraction] = splitDecimal(numeral ?? "");
  if (!whole || trimZeros(fraction)) return refuse(message("not-an-integer", "Enter a whole number."));
  if (whole.length > 1000) return refuse(beyondRange());
  const number = Number(whole);
  return accept(Number.isSafeInteger(number) ? number : BigInt(whole));
}

function outsideRange(min: number | bigint, max: number | bigint): Message {
  return message("integer-out-of-range", "Enter a number from {min} to {max}.", { min: `${min}`, max: `${max}` });
}

export const integerType: ValueType<number | bigint> = {
  name: "integer",
  parse(text, { format }, { tag }) {
    const read = readNumber(text, format, tag);
    return read.ok ? toInteger(read.value) : read;
  },
  check(value, facets) {
    const integer = toInteger(value);
    if (!integer.ok) return integer;
    const { bits, integerAs } = facets;
    if (integerAs === "number" && typeof integer.value === "bigint") {
      return refuse(outsideRange(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
    }
    if (bits && !fitsBits(integer.value, bits)) {
      const limit = 1n << BigInt(bits - 1);
      return refuse(outsideRange(-limit, limit - 1n));
    }
    return acceptAmong(integerAs === "bigint" ? BigInt(integer.value) : integer.value, facets);
  },
  format: (value, { format }, { tag }) => showNumber(String(value), format, tag, false),
  edit: (value, { format }, { tag }) => editNumber(String(value), format, tag, false),
  compare: ascending,
};

/** Whether `stored`, written to as many digits as the numeral has, reads the same. */
function keepsDigits(stored: number, numeral: string): boolean {
  if (String(stored) === numeral) return true;
  const wanted = new Big(numeral);
  const error = wanted.minus(stored.toPrecision(100)).abs();
  const lastPlace = wanted.e - wanted.c.length + 1;
  // Floats lie twice as far apart above a power of two, so its shortest spelling need not be the nearest.
  const powerOfTwo = 2 ** Math.round(Math.log2(Math.abs(stored))) === Math.abs(stored);
  return powerOfTwo ? error.lt(`1e${lastPlace}`) : error.lte(`0.5e${lastPlace}`);
}

function toFloat(value: unknown): Parsed<number> {
  if (typeof value === "number") return Number.isNaN(value) ? refuse(notANumber()) : accept(value);
  if (value === "Infinity" || value === "-Infinity") return accept(Number(value));
  const numeral = numeralOf(value);
  if (numeral === undefined) return refuse(notANumber());
  const number = Number(numeral);
  if (numeral.length <= 15) return accept(number);
  if (!Number.isFinite(number) || (number === 0 && /[1-9]/.test(numeral))) return refuse(beyondRange());
  return keepsDigits(number, numeral) ? accept(number) : refuse(inexact(15));
}

function floatText(write: typeof showNumber): ValueType<number>["format"] {
  return (value, { format }, { tag }) =>
    Number.isFinite(value) ? write(String(value), format, tag, true) : value < 0 ? "-∞" : "∞";
}

export const floatType: ValueType<number> = {
  name: "float",
  parse(text, { format }, { tag }) {
    const read = readNumber(text, format, tag);
    if (read.ok) return toFloat(read.value);
    const infinite = /^([+-]?)(∞|infinity)$/i.exec(plainCharacters(text));
    return infinite ? accept(infinite[1] === "-" ? -Infinity : Infinity) : read;
  },
  check(value, facets) {
    const float = toFloat(value);
    if (!float.ok) return float;
    const stored = facets.bits === 32 ? Math.fround(float.value) : float.value;
    if (stored !== float.value) {
      if (stored === 0 || !Number.isFinite(stored)) return refuse(beyondRange());
      if (!keepsDigits(stored, String(float.value))) return refuse(inexact(6));
    }
    return acceptAmong(float.value, facets, (choice, number) => Number(choice) === number);
  },
  format: /* @__PURE__ */ floatText(showNumber),
  edit: /* @__PURE__ */ floatText(editNumber),
  compare: ascending,
};

/** `whole` has no sign and no leading zero, and `fraction` no trailing zero. */
function digitsProblem(whole: string, fraction: string, { precision, scale }: Facets): Message | undefined {
  if (scale !== undefined && fraction.length > Math.max(scale, 0)) {
    return scale > 0
      ? message("too-many-fraction-digits", "Use at most {digits} decimal places.", { digits: scale })
      : message("not-an-integer", "Enter a whole number.");
  }
  // PostgreSQL allows a negative scale, and one above the precision.
  if (scale !== undefined && scale < 0 && whole && !whole.endsWith("0".repeat(-scale))) {
    return message("not-a-multiple", "Enter a multiple of {step}.", { step: `1${"0".repeat(-scale)}` });
  }
  if (precision === undefined || !(whole || fraction)) return undefined;
  if (scale === undefined) {
    if (whole.length + fraction.length <= precision) return undefined;
    return message("too-many-digits", "Use at most {digits} digits.", { digits: precision });
  }
  const digits = precision - scale;
  if ((whole.length || -fraction.search(/[1-9]/)) <= digits) return undefined;
  if (digits < 0) return beyondRange();
  return message("too-many-whole-digits", "Use at most {digits} digits before the decimal separator.", { digits });
}

/** SQLite keeps a whole number of up to 64 bits as an integer, and any other as a double. */
function storageProblem(numeral: string, exactDigits: number): Message | undefined {
  if (numeral.length <= exactDigits) return undefined;
  const { c: digits, e: exponent } = new Big(numeral);
  if (Math.abs(exponent) > 307) return beyondRange();
  const integer = digits.length <= exponent + 1 && fitsBits(BigInt(splitDecimal(numeral)[0]), 64);
  return integer || digits.length <= exactDigits ? undefined : inexact(exactDigits);
}

function compareDecimals(a: string, b: string): number {
  // Rounding to a double keeps order, so only a tie needs the exact comparison.
  return a === b ? 0 : ascending(Number(a), Number(b)) || new Big(String(a)).cmp(String(b));
}

export const decimalType: ValueType<string> = {
  name: "decimal",
  parse: (text, { format }, { tag }) => readNumber(text, format, tag),
  check(value, facets) {
    const numeral = numeralOf(value);
    if (numeral === undefined) return refuse(notANumber());
    const { scale, exactDigits } = facets;
    const [whole, written] = splitDecimal(numeral);
    const fraction = trimZeros(written);
    const problem =
      digitsProblem(whole.replace(/^-?0?/, ""), fraction, facets) ??
      (exactDigits ? storageProblem(numeral, exactDigits) : undefined);
    if (problem) return refuse(problem);
    const padded = scale === undefined ? numeral : scale > 0 ? `${whole}.${fraction.padEnd(scale, "0")}` : whole;
    return acceptAmong(padded, facets, (choice) => {
      const allowed = decimalText(choice);
      return allowed !== undefined && compareDecimals(allowed, padded) === 0;
    });
  },
  format: (value, { format }, { tag }) => showNumber(String(value), format, tag, true),
  edit: (value, { format }, { tag }) => editNumber(String(value), format, tag, true),
  compare: compareDecimals,
};
