import { parseText } from "../../data/shape/column-values.ts";
import { labelFilters } from "../../data/shape/label-paths.ts";
import type { Source } from "../../data/source/source.ts";
import { and, contains, eq, type Filter, oneOf, or, through } from "../../query/filter.ts";
import { foldCase } from "../../values/fold.ts";
import type { Column } from "../columns/column.ts";

/** The rows whose label in a lookup's column passes a test of text. A label may span columns, so each word is tested. */
export function labelFilter({ db }: Source, { key, def }: Column, text: string, test = contains): Filter {
  const related = def.foreignKey?.table;
  const tests = (part: string) => (related ? labelFilters(db, related, (label) => test(label, part)) : []);
  const inAny = (part: string) => or(...tests(part));
  return through(key, tests(text).length > 1 ? or(inAny(text), and(...text.split(/\s+/).map(inAny))) : inAny(text));
}

/** The ways in which the database can tell that a column shows some text. */
function showing(source: Source, column: Column, text: string): Filter[] {
  const { key, def, node } = column;
  if (!def.queryable || column.secret || def.type === "bytes" || def.type === "boolean") return [];
  if (node.options) {
    const offers = column.offers().filter(({ label }) => foldCase(label).includes(foldCase(text)));
    return [
      oneOf(
        key,
        offers.map(({ value }) => value),
      ),
    ];
  }
  if (def.foreignKey) return [labelFilter(source, column, text)];
  if (!/^(integer|float|decimal|date|datetime|instant|time|timetz)$/.test(def.type)) return [contains(key, text)];
  // These are stored as digits, and shown in the person's own way.
  if (!/\p{N}/u.test(text)) return [];
  const parsed = parseText(def, text, source.db.locale);
  return [contains(key, text), ...(parsed.ok ? [eq(key, parsed.value)] : [])];
}

/** The rows in which each of the texts shows in some column. */
export function searchFilter(source: Source, columns: readonly Column[], texts: readonly string[]): Filter {
  return and(...texts.map((text) => or(...columns.flatMap((column) => showing(source, column, text)))));
}
