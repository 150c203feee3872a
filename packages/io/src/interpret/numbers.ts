import { builtInTypes, decimal, type Locale, type Parsed } from "@rowbound/core";

export type Separator = "." | ",";

export const SEPARATORS: readonly Separator[] = [".", ","];

/** Indian English reads lakhs as well as thousands. Both read spaces and apostrophes as groups. */
const LOCALES: Readonly<Record<Separator, Locale>> = {
  ".": { tag: "en-IN", timeZone: "UTC", messages: {} },
  ",": { tag: "de-DE", timeZone: "UTC", messages: {} },
};

const PLAIN = { ".": /^-?\d+(\.\d+)?$/, ",": /^-?\d+$/ };
const CURRENCY = /[A-Z]{0,2}\p{Sc}|\b(?:[A-Z]{3}(?![A-Z])|kr\.?|Fr\.|Rs\.?)|(?<=\d)(?:[A-Z]{3}|kr\.?)$|zł|Kč|Ft$/u;

let signs: ReadonlyMap<string, string> | undefined;

/** `€` for `EUR`, and nothing for letters that are no currency. */
export function signOf(code: string): string | undefined {
  signs ??= new Map(
    Intl.supportedValuesOf("currency").map((currency) => {
      const format = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" });
      return [currency, format.formatToParts(1).find(({ type }) => type === "currency")?.value ?? currency];
    }),
  );
  return signs.get(code);
}

/** A currency stands before or after the digits, never among them. */
function splitCurrency(text: string): [rest: string, currency?: string] {
  const found = CURRENCY.exec(text);
  if (!found) return [text];
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const currency = /^[A-Z]{3}$/.test(found[0]) ? signOf(found[0]) : found[0].replace(/^US(?=\$)|\.$/, "");
  return !currency || (/\d/.test(before) && /\d/.test(after)) ? [text] : [before.trim() + after.trim(), currency];
}

export function currencyOf(text: string): string | undefined {
  return PLAIN["."].test(text) ? undefined : splitCurrency(text)[1];
}

/** Reads a number as a spreadsheet or an account shows it, and gives its plain numeral. */
export function readNumber(text: string, separator: Separator): Parsed<unknown> {
  if (PLAIN[separator].test(text)) return { ok: true, value: text };
  const [bare] = splitCurrency(text);
  const signed = bare.replace(
    /^\((.*)\)$|^(\d.*\d) ?-$/,
    (_, bracketed?: string, trailed?: string) => `-${bracketed ?? trailed}`,
  );
  const amount = signed.replace(/\s?%$/, "");
  const read = builtInTypes.decimal.parse(amount, {}, LOCALES[separator]);
  return read.ok && amount !== signed ? { ok: true, value: decimal.multiply(String(read.value), "0.01") } : read;
}

/** What a spreadsheet shows of its number: the sum of 0.1 and 0.2 is 0.3 there. */
export function shownDigits(double: string): string {
  return String(Number(Number(double).toPrecision(15)));
}
