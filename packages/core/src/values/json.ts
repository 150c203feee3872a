import Big from "big.js";
import { RowboundError, reasonOf } from "./error.ts";

/** The deepest nesting of a JSON value. Well within every engine's stack. */
export const JSON_DEPTH = 200;

class JsonNull {
  toJSON(): null {
    return null;
  }

  toString(): string {
    return "null";
  }
}

/** A JSON column's own `null`, as opposed to SQL NULL. Inside an object or an array, plain `null` serves. */
export const JSON_NULL: { toJSON(): null } = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new JsonNull());

/** A number in JSON that neither a `number` nor a `bigint` holds exactly, such as `0.12345678901234567890`. */
export class JsonNumber {
  /** The number as JSON spells it. */
  readonly text: string;

  constructor(text: string) {
    if (!/^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text)) throw invalidJson(`\`${text}\` is not a JSON number`);
    this.text = text;
    Object.freeze(this);
  }

  toString(): string {
    return this.text;
  }
}

function invalidJson(reason: string, cause?: unknown): RowboundError {
  return new RowboundError("invalid-json", reason, { cause });
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  // Not compared with Object.prototype, which differs between frames.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Names what kind of thing a value is, for an error. */
export function kindOf(value: unknown): string {
  if (typeof value === "number" || value === null) return String(value);
  return typeof value === "object" ? (value.constructor?.name ?? "object") : typeof value;
}

/** Replaces each number and colon that stands outside the strings of a valid JSON text. */
export function replaceTokens(text: string, replace: (token: string) => string): string {
  let quoted = false;
  return text.replace(/\\.|[":]|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') quoted = !quoted;
    return quoted || token === '"' ? token : replace(token);
  });
}

function exactNumber(text: string): number | bigint | JsonNumber {
  const number = Number(text);
  if (/^-?\d{1,1000}$/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text);
  return Number.isFinite(number) && new Big(text).eq(String(number)) ? number : new JsonNumber(text);
}

/**
 * Reads JSON without rounding: an integer beyond 2^53 becomes a `bigint`, any other number that a double cannot hold a
 * `JsonNumber`, and a top-level `null` becomes `JSON_NULL`. Throws `invalid-json`.
 */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!/[\d.]{16}|\d[eE][+-]?\d{3}/.test(text)) return value ?? JSON_NULL;
    // Node 20 does not show a reviver the source of a number, so such numbers pass through as marked strings.
    const mark = `${Math.random()}#`;
    const marked = replaceTokens(text, (token) =>
      token === ":" || typeof exactNumber(token) === "number" ? token : `"${mark}${token}"`,
    );
    return JSON.parse(marked, (_key, item: unknown) =>
      typeof item === "string" && item.startsWith(mark) ? exactNumber(item.slice(mark.length)) : item,
    );
  } catch (cause) {
    throw invalidJson(reasonOf(cause), cause);
  }
}

/**
 * A frozen copy of a JSON value. Throws `invalid-json` for what `JSON.stringify` would drop or change, except that a
 * property that is `undefined` counts as absent.
 */
export function freezeJson(value: unknown, depth = 0): unknown {
  if (value === null || value === JSON_NULL) return depth ? null : JSON_NULL;
  if (["string", "boolean", "bigint"].includes(typeof value) || Number.isFinite(value)) return value;
  if (value instanceof JsonNumber) return value;
  if (depth >= JSON_DEPTH) throw invalidJson(`It contains itself, or nests more than ${JSON_DEPTH} levels deep`);
  if (Array.isArray(value)) return Object.freeze(Array.from(value, (item) => freezeJson(item, depth + 1)));
  if (!isPlainObject(value)) throw invalidJson(`JSON cannot hold ${kindOf(value)}`);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [key, freezeJson(item, depth + 1)])));
}

function write(value: unknown, indent: string, margin: string): string {
  if (typeof value === "string") return JSON.stringify(value);
  const list = Array.isArray(value);
  if (!list && !isPlainObject(value)) return String(value);
  const inner = margin + indent;
  const items = Object.entries(value).map(
    ([key, item]) => (list ? "" : JSON.stringify(key) + (indent ? ": " : ":")) + write(item, indent, inner),
  );
  const body = items.length ? inner + items.join(`,${inner}`) + margin : "";
  return list ? `[${body}]` : `{${body}}`;
}

/** Writes what `parseJson` reads, with `indent` spaces a level. Throws `invalid-json` for what JSON cannot hold. */
export function stringifyJson(value: unknown, indent = 0): string {
  return write(freezeJson(value), " ".repeat(indent), indent ? "\n" : "");
}
