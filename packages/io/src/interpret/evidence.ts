import type { Facets, Locale, TypeName } from "@rowbound/core";
import { message } from "@rowbound/core/renderer";
import type { ImportConventions } from "../api/options.ts";
import type { Problems } from "../problems.ts";
import { DATE_ORDERS, type DatedType, type DateOrder, hasShortYear, isDated, isIso, readDate } from "./dates.ts";
import { currencyOf, readNumber, SEPARATORS, type Separator, signOf } from "./numbers.ts";
import { type Example, Tally, type Verdict } from "./tally.ts";

export function isNumeric(type: TypeName): boolean {
  return type === "integer" || type === "decimal" || type === "float";
}

/** What the texts of one column show of how its numbers and dates are written. */
export class Evidence {
  readonly given: ImportConventions;
  readonly numbers: Tally<Separator>;
  readonly dates: Tally<DateOrder>;
  /** A cell in another currency than those before it. */
  otherCurrency: Example | undefined;
  /** Some number has a comma. */
  comma = false;
  #currency: string | undefined;
  #shortYear: Example | undefined;
  #dated: DatedType = "date";

  constructor(given: ImportConventions, locale: Locale, { format }: Facets = {}) {
    const { decimal, dateOrder, firstYear = 2000 } = given;
    this.given = given;
    this.numbers = new Tally(decimal ? [decimal] : SEPARATORS, readNumber);
    this.dates = new Tally(dateOrder ? [dateOrder] : DATE_ORDERS, (text, order) =>
      readDate(text, this.#dated, order, firstYear, locale),
    );
    this.#currency = format?.currency && signOf(format.currency);
  }

  see(type: TypeName, text: string, line: number): void {
    if (isNumeric(type)) this.seeNumber(text, line);
    else if (isDated(type) && !isIso(text)) this.seeDate(type, text, line);
  }

  seeNumber(text: string, line: number): unknown[] {
    const values = this.numbers.see(text, line);
    const currency = values.some(Boolean) ? currencyOf(text) : undefined;
    this.comma ||= text.includes(",") && values.some(Boolean);
    this.#currency ??= currency;
    if (currency && currency !== this.#currency) this.otherCurrency ??= { line, text };
    return values;
  }

  seeDate(type: DatedType, text: string, line: number): unknown[] {
    this.#dated = type;
    const values = this.dates.see(text, line);
    if (values.some(Boolean) && hasShortYear(text)) this.#shortYear ??= { line, text };
    return values;
  }

  /**
   * The separator of the column's numbers. With `plain`, the file is of a kind that programs write, where `1.234` has a
   * decimal point. `1,234` is in doubt everywhere.
   */
  separator(plain: boolean): Verdict<Separator> {
    const { verdict } = this.numbers;
    const pointed = verdict.kind === "ambiguous" && plain && /^-?\d+\.\d+$/.test(verdict.example.text);
    return pointed && !this.comma ? { kind: "settled", choices: ["."] } : verdict;
  }

  /** The column's conventions. What its cells leave open is reported, with the option that settles it. */
  decide(type: TypeName, column: string, plain: boolean, problems: Problems): ImportConventions {
    const settle = <C extends string>(name: "decimal" | "dateOrder", verdict: Verdict<C>): C | undefined => {
      if (verdict.kind === "settled") return verdict.choices[0];
      const problem =
        verdict.kind === "mixed"
          ? message("import-mixed", "This is written another way than “{text}” on line {line}. Say which way holds.", {
              ...verdict.other,
            })
          : name === "decimal"
            ? message(
                "import-ambiguous-number",
                "The column does not show whether this has a fraction or groups of thousands. Say which the decimal separator is.",
              )
            : message(
                "import-ambiguous-date",
                "The column does not show the order of day, month and year. Say which it is.",
              );
      problems.block(problem, { ...verdict.example, column, option: { name, column, values: verdict.choices } });
      return undefined;
    };
    if (isNumeric(type)) {
      if (this.otherCurrency) {
        const problem = message("import-other-currency", "The column holds amounts in {currency}, and this is not.", {
          currency: this.#currency ?? "",
        });
        problems.block(problem, { ...this.otherCurrency, column });
      }
      // Read with a point, 1.000 would pass for the whole number 1.
      return { decimal: settle("decimal", this.separator(plain && type !== "integer")) };
    }
    if (!isDated(type)) return {};
    const { firstYear } = this.given;
    if (this.#shortYear && firstYear === undefined) {
      const problem = message("import-short-year", "The year has two digits. Say with which year its century starts.");
      problems.block(problem, {
        ...this.#shortYear,
        column,
        option: { name: "firstYear", column, values: [1900, 1950, 2000] },
      });
    }
    return { dateOrder: settle("dateOrder", this.dates.verdict), firstYear };
  }
}
