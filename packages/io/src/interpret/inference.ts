import { builtInTypes, type ColumnSchema, type TypeName } from "@rowbound/core";
import { foldCase } from "@rowbound/core/driver";
import type { TypedCell } from "../read/sheet.ts";
import { areBooleans, booleanOf } from "./booleans.ts";
import type { Evidence } from "./evidence.ts";
import { SEPARATORS, shownDigits } from "./numbers.ts";

export type Inferred = Pick<ColumnSchema, "type" | "bits" | "precision" | "scale">;

/** As many digits as every database keeps of a decimal. */
const EXACT_DIGITS = 15;

/** Postal codes, telephone numbers and names such as `12E4` or `TOP 10` would lose something as numbers. */
const CODE = /^[0٠۰०]\p{Nd}|^\+\d{4}|^\+\d+ \d|^\d+e\d+$|^[A-Z]{3}[ -]?\d+$|^\d+ ?[A-Z]{3}$|^\d+-$/iu;
const TIME = /^\d\d:\d\d(:\d\d(\.\d+)?)?$|^\d\d?:\d\d(:\d\d)?\s?[ap]m$/i;

/** The room that a column's numbers need. */
class Extent {
  whole = 0;
  scale = 0;
  digits = 0;
  /** A float holds each of them exactly. */
  floats = true;

  see(numeral: unknown): void {
    const read = numeral === undefined ? undefined : builtInTypes.decimal.check(numeral, {});
    if (!read?.ok) return;
    const [whole = "", fraction = ""] = String(read.value).replace("-", "").split(".");
    const digits = (whole + fraction).replace(/^0+|0+$/g, "").length;
    this.whole = Math.max(this.whole, whole.length);
    this.scale = Math.max(this.scale, fraction.length);
    this.digits = Math.max(this.digits, digits);
    if (digits > EXACT_DIGITS) this.floats &&= builtInTypes.float.check(read.value, {}).ok;
  }

  get type(): Inferred {
    const { whole, scale, digits, floats } = this;
    if (scale === 0) return whole > 18 ? { type: "text" } : { type: "integer", bits: 64 };
    if (digits > EXACT_DIGITS || scale > EXACT_DIGITS) return { type: floats ? "float" : "text" };
    return { type: "decimal", precision: Math.max(18, whole + scale), scale };
  }
}

/** Finds the narrowest type that holds every cell of a column without loss. Anything in doubt is text. */
export class Inference {
  readonly #evidence: Evidence;
  readonly #kinds = new Set<TypeName>();
  readonly #words = new Set<string>();
  /** One for each separator that the column may turn out to have. */
  readonly #extents = SEPARATORS.map(() => new Extent());

  constructor(evidence: Evidence) {
    this.#evidence = evidence;
  }

  see(cell: string | TypedCell, line: number): void {
    if (!this.#kinds.has("text"))
      this.#kinds.add(typeof cell === "string" ? this.#ofText(cell, line) : this.#ofTyped(cell));
  }

  type(plain: boolean): Inferred {
    const kinds = [...this.#kinds].filter((kind) => kind !== "other");
    if (kinds.includes("json") && !kinds.includes("text")) return { type: "json" };
    if (kinds.length === 2 && kinds.includes("date") && kinds.includes("datetime")) return { type: "datetime" };
    const [type = "text", another] = kinds;
    if (another || this.#evidence.otherCurrency) return { type: "text" };
    if (type === "boolean" && !areBooleans([...this.#words])) return { type: "text" };
    if (type !== "decimal") return { type };
    const [separator = "."] = this.#evidence.separator(plain).choices;
    return this.#extents[SEPARATORS.indexOf(separator)]?.type ?? { type };
  }

  #ofTyped({ kind, text }: TypedCell): TypeName {
    if (kind === "error") return "other";
    if (kind === "boolean" || kind === "json") return kind;
    if (kind === "moment")
      return text.includes("T")
        ? "datetime"
        : text.includes("-")
          ? "date"
          : /^([01]\d|2[0-3]):/.test(text)
            ? "time"
            : "text";
    for (const extent of this.#extents) extent.see(kind === "double" ? shownDigits(text) : text);
    return "decimal";
  }

  #ofText(text: string, line: number): TypeName {
    if (!/\p{Nd}/u.test(text)) {
      this.#words.add(foldCase(text));
      return booleanOf(text) === undefined ? "text" : "boolean";
    }
    const numerals = CODE.test(text.normalize("NFKC")) ? [] : this.#evidence.seeNumber(text, line);
    if (numerals.some(Boolean)) {
      for (const [index, extent] of this.#extents.entries()) extent.see(numerals[Math.min(index, numerals.length - 1)]);
      return "decimal";
    }
    if (TIME.test(text)) return builtInTypes.time.parse(text, {}, ENGLISH).ok ? "time" : "text";
    if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)) return "uuid";
    const type = !text.includes(":")
      ? "date"
      : /\d ?(Z|UTC|GMT)$|:\d\d(\.\d+)? ?[+-][\d:]+$/.test(text)
        ? "instant"
        : "datetime";
    const dates = this.#evidence.seeDate(type, text, line);
    return dates.some((date) => typeof date === "string" && date >= "1700" && date < "2300") ? type : "text";
  }
}

const ENGLISH = { tag: "en", timeZone: "UTC", messages: {} };
