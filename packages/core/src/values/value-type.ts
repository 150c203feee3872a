import type { Locale, Message } from "./message.ts";

/** The types that drivers know. `other` is anything else, as the database's own text. */
export type TypeName =
  | "text"
  | "uuid"
  | "enum"
  | "integer"
  | "float"
  | "decimal"
  | "boolean"
  | "date"
  | "time"
  | "timetz"
  | "datetime"
  | "instant"
  | "interval"
  | "bytes"
  | "json"
  | "array"
  | "other";

/** How a column's values are displayed. */
export interface ValueFormat {
  /** Thousands separators. On for decimals and floats, off for integers. */
  readonly grouping?: boolean;
  /** The number of fraction digits. */
  readonly digits?: number;
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency?: string;
  /** Shows and reads 0.25 as 25%. */
  readonly percent?: boolean;
  readonly dateStyle?: "short" | "medium" | "long" | "full";
}

/** What narrows a type in one column. */
export interface Facets {
  /** The most characters of a text, or bytes of a file. */
  readonly length?: number;
  /** The most digits of a decimal, in all. */
  readonly precision?: number;
  /** The fraction digits of a decimal, or of the seconds in a time. */
  readonly scale?: number;
  /** The width of an integer or a float. */
  readonly bits?: 16 | 32 | 64;
  /** Whether an integer is always a `bigint`, or always a `number`, with larger values refused. */
  readonly integerAs?: "number" | "bigint";
  /** Set where the database keeps a decimal as a float, and so holds only this many digits of a fraction exactly. */
  readonly exactDigits?: number;
  /** The only values allowed. */
  readonly choices?: readonly (string | number)[];
  /** What an array holds. */
  readonly element?: Facets & { readonly type: TypeName };
  readonly format?: ValueFormat;
}

/** A value, or why the input does not give one. */
export type Parsed<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly problem: Message };

/**
 * One kind of value. The engine deals with `null` and with empty text: no method here is given either.
 * `format`, `edit` and `compare` are only given values that `check` has returned.
 */
export interface ValueType<T = unknown> {
  /** Widgets are chosen by this name. */
  readonly name: string;
  /** For a type of your own: the built-in type that carries its values to and from the database. */
  readonly base?: TypeName;
  /** Reads text as a person types it. The result goes through `check`. */
  parse(text: string, facets: Facets, locale: Locale): Parsed<T>;
  /** Tests any value against the type and the facets, and gives its canonical form: `1.5` becomes `"1.50"`. */
  check(value: unknown, facets: Facets): Parsed<T>;
  /** The text to display. */
  format(value: T, facets: Facets, locale: Locale): string;
  /** The text to edit, where `format` loses something. It parses back to an equal value. */
  edit?(value: T, facets: Facets, locale: Locale): string;
  /** Orders two values. Zero means that they are the same value, so that changing one to the other is no change. */
  compare(a: T, b: T): number;
}

/** The value of a bytes column. The content loads only when it is read. */
export interface Bytes {
  readonly size: number;
  read(): Promise<Uint8Array>;
}
