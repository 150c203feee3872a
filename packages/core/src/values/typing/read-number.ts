import { decimalText, shiftDecimal } from "../decimal-text.ts";
import { type Message, message } from "../message.ts";
import { accept, refuse } from "../parsed.ts";
import type { Parsed, ValueFormat } from "../value-type.ts";
import { plainCharacters } from "./characters.ts";
import { numeralsOf } from "./numerals.ts";
import { numberFormatter } from "./write-number.ts";

const SHAPE = /^([+-]?) ?([\d.,][\d.,' ]*)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$/;
const LAKHS = /^[1-9]\d?(?:,\d\d)+,\d{3}$/;

export function notANumber(): Message {
  return message("not-a-number", "Enter a number.");
}

/** Only the column's own currency is passed over: `$5` is not five euros. */
function withoutCurrency(text: string, currency: string, tag: string): string {
  for (const currencyDisplay of ["code", "symbol", "narrowSymbol"] as const) {
    const parts = numberFormatter(tag, { style: "currency", currency, currencyDisplay }).formatToParts(1);
    const sign = plainCharacters(parts.find((part) => part.type === "currency")?.value ?? currency);
    if (text.includes(sign)) return withoutSign(text, sign);
  }
  return text;
}

/** A sign stands before or after the digits, never among them. */
function withoutSign(text: string, sign: string): string {
  const at = text.indexOf(sign);
  const [before, after] = [text.slice(0, at), text.slice(at + sign.length)];
  return at < 0 || (/\d/.test(before) && /\d/.test(after)) ? text : before.trim() + after.trim();
}

/** The digits with `.` as their point, unless a separator stands where it could mean something else. */
function withoutGroups(digits: string, point: string, group: string, lakhs: boolean): string | undefined {
  const [whole = "", fraction, ...more] = digits.split(point);
  if (more.length || (fraction && /\D/.test(fraction))) return undefined;
  const tail = fraction === undefined ? "" : `.${fraction}`;
  if (!/\D/.test(whole)) return whole + tail;
  const separator = THOUSANDS.exec(whole)?.[1];
  if (separator || (lakhs && LAKHS.test(whole))) {
    // A lone point or comma that is not this locale's, as in the French 1.234, could be either.
    const doubtful = separator !== group && !tail && /^\d+[.,]\d+$/.test(whole);
    return doubtful ? undefined : whole.replace(/\D/g, "") + tail;
  }
  // Number pads have a point. Where it does not group digits, it can only be the decimal separator.
  return point !== "." && group !== "." && !digits.includes(",") ? withoutGroups(digits, ".", group, lakhs) : undefined;
}

/** Reads a number as the locale writes it, and gives it in plain notation. */
export function readNumber(typed: string, format: ValueFormat | undefined, tag: string): Parsed<string> {
  const numerals = numeralsOf(tag);
  const point = numerals.point === "," ? "," : ".";
  const group = /[،⹁]/.test(numerals.group) ? "," : numerals.group;
  let text = plainCharacters(typed);
  if (format?.currency) text = withoutCurrency(text, format.currency, tag);
  if (format?.percent) text = withoutSign(text.replace("٪", "%"), "%");
  if (/[٫٬]/.test(text)) text = text.replace("٫", point).replaceAll("٬", " ");

  const [, sign, digits, exponent = ""] = SHAPE.exec(text) ?? [];
  if (!digits || !/\d/.test(digits)) return refuse(notANumber());
  const plain = withoutGroups(digits, point, group, numerals.lakhs);
  if (plain === undefined) {
    const separator = /[.,' ]/.exec(digits.replace(point, ""))?.[0] ?? point;
    return refuse(
      message("misplaced-separator", "“{separator}” is out of place here. The decimal separator is “{point}”.", {
        separator,
        point: numerals.point,
      }),
    );
  }
  const numeral = decimalText(sign + plain + exponent);
  if (numeral === undefined) return refuse(notANumber());
  return accept(format?.percent ? shiftDecimal(numeral, -2) : numeral);
}
