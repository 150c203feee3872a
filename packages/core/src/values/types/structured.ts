import Big from "big.js";
import { BytesHandle, heldBytes } from "../bytes.ts";
import { reasonOf } from "../error.ts";
import { freezeJson, isPlainObject, JSON_NULL, JsonNumber, parseJson, replaceTokens, stringifyJson } from "../json.ts";
import { message, say } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, refuse } from "../parsed.ts";
import type { Facets, Parsed, TypeName, ValueType } from "../value-type.ts";
import { compareBytes, hexOf, parseHex } from "./binary.ts";

function attempt(read: () => unknown): Parsed<unknown> {
  try {
    return accept(read());
  } catch (error) {
    return refuse(message("not-json", "This is not valid JSON: {reason}.", { reason: reasonOf(error) }));
  }
}

function countKeys(json: string): number {
  let count = 0;
  replaceTokens(json, (token) => {
    if (token === ":") count++;
    return "";
  });
  return count;
}

function readJson(text: string): Parsed<unknown> {
  const read = attempt(() => freezeJson(parseJson(text)));
  if (!read.ok || countKeys(text) === countKeys(stringifyJson(read.value))) return read;
  return refuse(message("repeated-json-key", "An object has the same key twice."));
}

function isNumeric(value: unknown): value is number | bigint | JsonNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof JsonNumber;
}

/** Kinds of value in the order of PostgreSQL's jsonb. */
function rankOf(value: unknown): number {
  if (value === null || value === JSON_NULL) return 0;
  if (typeof value === "string") return 1;
  if (isNumeric(value)) return 2;
  return typeof value === "boolean" ? 3 : Array.isArray(value) ? 4 : isPlainObject(value) ? 5 : 6;
}

function sortedEntries(object: object): unknown[] {
  return Object.entries(object).sort(([a], [b]) => ascending(a, b));
}

/** The order of an object's keys makes no difference, nor how a number is spelt. */
function compareDeep(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const order = compareDeep(a[at], b[at]);
      if (order) return order;
    }
    return ascending(a.length, b.length);
  }
  if (isPlainObject(a) && isPlainObject(b)) return compareDeep(sortedEntries(a), sortedEntries(b));
  if (a instanceof BytesHandle && b instanceof BytesHandle) return compareBytes(a, b);
  if (isNumeric(a) && isNumeric(b)) return ascending(Number(a), Number(b)) || new Big(`${a}`).cmp(`${b}`);
  return ascending(rankOf(a), rankOf(b)) || ascending(String(a), String(b));
}

export const jsonType: ValueType = {
  name: "json",
  parse: readJson,
  check: (value) => attempt(() => freezeJson(value)),
  format: (value) => stringifyJson(value),
  compare: compareDeep,
};

/** PostgreSQL's limit. */
const MOST_DIMENSIONS = 6;

function notAList(): Parsed<never> {
  return refuse(message("not-a-list", "Enter a list in square brackets, such as [1, 2, 3]."));
}

function shapeOf(item: unknown): string {
  return Array.isArray(item) ? `${item.length},${shapeOf(item[0])}` : "";
}

function writeItem(item: unknown): string {
  if (Array.isArray(item)) return `[${item.map(writeItem).join(", ")}]`;
  if (item instanceof BytesHandle) {
    const content = heldBytes(item);
    return JSON.stringify(content ? hexOf(content) : "…");
  }
  return typeof item === "number" && !Number.isFinite(item) ? `"${item}"` : stringifyJson(item);
}

/** Arrays are written as JSON in every locale, since a comma cannot part both items and digits. */
export function arrayType(typeOf: (name: TypeName) => ValueType): ValueType<readonly unknown[]> {
  function checkItem(item: unknown, element: Facets["element"]): Parsed<unknown> {
    if (item === null) return accept(null);
    // In the text of the array, it could not be told from NULL.
    if (item === JSON_NULL) return refuse(message("json-null-in-list", "A list cannot hold a JSON null."));
    if (element?.type === "bytes" && typeof item === "string") return parseHex(item);
    if (element) return typeOf(element.type).check(item, element);
    const bytes = typeOf("bytes").check(item, {});
    return bytes.ok ? bytes : typeOf(typeof item === "number" ? "float" : "json").check(item, {});
  }

  function checkList(list: unknown, element: Facets["element"], dimension: number): Parsed<readonly unknown[]> {
    if (!Array.isArray(list) || dimension > MOST_DIMENSIONS) return notAList();
    const nests = element !== undefined && element.type !== "json";
    const items: unknown[] = [];
    for (const item of list) {
      const checked = nests && Array.isArray(item) ? checkList(item, element, dimension + 1) : checkItem(item, element);
      if (!checked.ok) return checked;
      items.push(checked.value);
    }
    if (nests && items.some((item) => shapeOf(item) !== shapeOf(items[0]))) {
      return refuse(message("uneven-list", "The lists inside a list must all have the same length."));
    }
    return accept(Object.freeze(items));
  }

  return {
    name: "array",
    parse(text, { element }, locale) {
      if (/^\s*[[{]/.test(text)) {
        const read = readJson(text);
        return read.ok ? checkList(read.value, element, 1) : notAList();
      }
      // Words may go without brackets and quotes. Numbers may not: 1,234 could be one or two.
      if (!element || !["text", "enum", "uuid"].includes(element.type) || text.includes('"')) return notAList();
      const type = typeOf(element.type);
      const items: unknown[] = [];
      for (const word of text.split(",").map((part) => part.trim())) {
        if (!word) continue;
        const read = type.parse(word, element, locale);
        const checked = read.ok ? type.check(read.value, element) : read;
        if (!checked.ok) {
          return refuse(
            message("bad-list-item", "“{item}”: {problem}", { item: word, problem: say(checked.problem, locale) }),
          );
        }
        items.push(checked.value);
      }
      return accept(items);
    },
    check: (value, { element }) => checkList(value, element, 1),
    format: writeItem,
    compare: compareDeep,
  };
}
