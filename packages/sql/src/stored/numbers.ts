import { decimal } from "@rowbound/core/driver";

/** The significant digits that any decimal keeps on its way through a float. */
export const FLOAT_DIGITS = 15;

const PLAIN = /^-?\d+(\.\d+)?$/;
const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

export function isNumeral(text: string): boolean {
  return NUMERAL.test(text);
}

export function narrowInteger(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

export function fitsInt64(integer: bigint): boolean {
  return BigInt.asIntN(64, integer) === integer;
}

/** A numeral in plain notation with `scale` fraction digits, or with more if it needs them. Never rounds. */
export function decimalOf(numeral: string, scale: number | undefined): string {
  const text = PLAIN.test(numeral) ? numeral : decimal.add(numeral);
  if (scale === undefined) return text;
  const [whole = text, written = ""] = text.split(".");
  let end = written.length;
  while (end > scale && written[end - 1] === "0") end--;
  const fraction = written.slice(0, end).padEnd(scale, "0");
  return fraction ? `${whole}.${fraction}` : whole;
}

/** The decimal that a float stands for. Noise beyond a float's digits, as in 0.1 + 0.2, does not break the scale. */
export function decimalOfFloat(float: number, scale: number | undefined): string {
  const shortest = decimalOf(String(float), scale);
  if (scale === undefined || fitsScale(shortest, scale)) return shortest;
  const rounded = decimalOf(float.toPrecision(FLOAT_DIGITS), scale);
  return fitsScale(rounded, scale) ? rounded : shortest;
}

function fitsScale(text: string, scale: number): boolean {
  const point = text.indexOf(".");
  return point < 0 || text.length - point - 1 <= scale;
}

export function averageOf(sum: string, count: number, scale = 0): string {
  return decimalOf(decimal.divide(sum, count, 10), scale);
}
