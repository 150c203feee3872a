import Big from "big.js";

const PLAIN = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
// The exponent is bounded, so that a few characters cannot ask for a billion zeros.
const LOOSE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?0*\d{1,3})?$/i;

/** A number, a bigint or a numeral in plain notation, with its trailing zeros. `undefined` for anything else. */
export function decimalText(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") return undefined;
  let text = String(value);
  if (!PLAIN.test(text)) {
    if (!LOOSE.test(text)) return undefined;
    text = new Big(text.replace("+", "")).toFixed(/e/i.test(text) ? undefined : splitDecimal(text)[1].length);
  }
  return text[0] === "-" && !/[1-9]/.test(text) ? text.slice(1) : text;
}

export function splitDecimal(text: string): [whole: string, fraction: string] {
  const point = text.indexOf(".");
  return point < 0 ? [text, ""] : [text.slice(0, point), text.slice(point + 1)];
}

export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Multiplies by a power of ten, exactly. */
export function shiftDecimal(text: string, places: number): string {
  return new Big(text).times(`1e${places}`).toFixed();
}
