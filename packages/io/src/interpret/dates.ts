import { builtInTypes, type Locale, type Parsed } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { ImportConventions } from "../api/options.ts";

export type DateOrder = NonNullable<ImportConventions["dateOrder"]>;
export type DatedType = "date" | "datetime" | "instant";

export const DATE_ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

const TAGS = { dmy: "en-GB", mdy: "en-US", ymd: "sv-SE" };
/** Beside English and the user's own. None has a month's name that another uses for a different month. */
const LANGUAGES = ["de", "fr", "es", "it", "nl", "pt"];

const SHORT_IN_DIGITS = /^(\d\d?)([./-])(\d\d?)\2(\d\d?)(?=$|[\sT,])/;
const SHORT_BY_NAME = /^(\d\d?\.?[ /-]?\p{L}{3,}\.?[ /-]?|\p{L}{3,}\.? \d\d?,? )(\d\d)(?=$|[\s,])/u;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;

export function isDated(type: string): type is DatedType {
  return type === "date" || type === "datetime" || type === "instant";
}

/** Such a date reads the same under every convention. */
export function isIso(text: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(text);
}

export function hasShortYear(text: string): boolean {
  return SHORT_IN_DIGITS.test(text) || SHORT_BY_NAME.test(text.replace(WEEKDAY, ""));
}

function withFullYear(text: string, order: DateOrder, firstYear: number): string {
  const full = (year: string): string =>
    year.length === 2 ? `${firstYear + ((Number(year) - (firstYear % 100) + 100) % 100)}` : year;
  return text
    .replace(SHORT_BY_NAME, (_, start: string, year: string) => start + full(year))
    .replace(SHORT_IN_DIGITS, (_, first: string, mark: string, second: string, third: string) =>
      (order === "ymd" ? [full(first), second, third] : [first, second, full(third)]).join(mark),
    );
}

/** Without `firstYear`, a year of two digits is refused. */
export function readDate(
  text: string,
  type: DatedType,
  order: DateOrder,
  firstYear: number | undefined,
  locale: Locale,
): Parsed<unknown> {
  const { parse } = builtInTypes[type];
  const bare = isIso(text) ? text : text.replace(WEEKDAY, "").replace(/^([12]\d{3})(\d\d)(\d\d)$/, "$1-$2-$3");
  const spelt = firstYear === undefined ? bare : withFullYear(bare, order, firstYear);
  const read = parse(spelt.replace(/ (UTC|GMT)$/, "Z"), {}, { ...locale, tag: TAGS[order] });
  if (!read.ok && /^\d{5}([.,]\d+)?$/.test(text)) {
    const problem = message(
      "import-date-serial",
      "This may be a spreadsheet's number for a date. Format it there as a date.",
    );
    return { ok: false, problem };
  }
  if (read.ok || !/\p{L}{3}/u.test(spelt) || /^\d+\W+\d+\W+\d+/.test(spelt)) return read;
  for (const tag of [locale.tag, ...LANGUAGES]) {
    const foreign = parse(spelt, {}, { ...locale, tag });
    if (foreign.ok) return foreign;
  }
  return read;
}
