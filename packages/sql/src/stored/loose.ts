// Values in a column that stores plain numbers and text whatever it means by them: every column of SQLite, and a
// column of PostgreSQL whose type a model overrides.

import type { Facets, TypeName } from "@rowbound/core";
import {
  builtInTypes,
  type ColumnSchema,
  type DateStorage,
  decimal,
  JsonNumber,
  parseJson,
  stringifyJson,
} from "@rowbound/core/driver";
import { JSON_DEPTH } from "@rowbound/core/internal";
import { UnfitValue } from "../driver/relation.ts";
import { readBoolean, spellBoolean } from "./booleans.ts";
import { contentOf, fromHex, toHex } from "./bytes.ts";
import { isMomentType, numberOfMoment, readMoment, spellMoment, spellTime } from "./moments.ts";
import { decimalOf, decimalOfFloat, isNumeral, narrowInteger } from "./numbers.ts";

export type Stored = string | number | bigint | Uint8Array;

/** What a column means. */
export interface Meaning extends Pick<ColumnSchema, "type" | "scale" | "element"> {
  readonly storage?: DateStorage | undefined;
}

/** The canonical form of a value, or `undefined` if it is not of the type. */
export function canonical(type: TypeName, value: unknown): unknown {
  const checked = builtInTypes[type].check(value, {});
  return checked.ok ? checked.value : undefined;
}

/** Makes the function from what is stored to its value. What does not fit the type comes back as it is. */
export function looseDecoder({ type, scale, element, storage }: Meaning): (stored: unknown) => unknown {
  if (isMomentType(type)) return (stored) => readMoment(stored, type, storage) ?? stored;
  switch (type) {
    case "text":
    case "enum":
      return (stored) => (typeof stored === "object" ? stored : String(stored));
    case "integer":
      return (stored) =>
        typeof stored === "string" && /^-?\d+$/.test(stored) ? narrowInteger(BigInt(stored)) : stored;
    case "float":
      return (stored) =>
        typeof stored === "string" && (isNumeral(stored) || stored === "NaN") ? Number(stored) : stored;
    case "decimal":
      return (stored) => {
        if (typeof stored === "number") return Number.isFinite(stored) ? decimalOfFloat(stored, scale) : stored;
        return typeof stored === "object" || !isNumeral(String(stored)) ? stored : decimalOf(String(stored), scale);
      };
    case "boolean":
      return (stored) => readBoolean(stored) ?? stored;
    case "uuid":
    case "time":
    case "timetz":
    case "interval":
      return (stored) => canonical(type, stored) ?? stored;
    case "json":
      return readJson;
    case "array": {
      const decode = element && itemDecoder(element);
      return (stored) => {
        const items = readJson(stored);
        if (!Array.isArray(items)) return stored;
        return decode ? mapItems(items, element, decode) : items;
      };
    }
    default:
      return (stored) => stored;
  }
}

/**
 * What to store for a value. `samples` gives some of what the column holds, for its spelling. A decimal comes as text.
 * A string or a number that is not of the type is stored as it is: it was read from such a column.
 */
export function toStored(name: string, meaning: Meaning, value: unknown, samples: () => readonly unknown[]): Stored {
  const { type, storage, element } = meaning;
  if (type === "json" || (type === "array" && Array.isArray(value))) {
    return writeJson(
      name,
      Array.isArray(value) && element ? mapItems(value, element, (item) => jsonItem(name, item)) : value,
    );
  }
  if (typeof value === "boolean") return spellBoolean(value, type === "boolean" ? samples() : []);
  if (isMomentType(type)) {
    const moment = canonical(type, value);
    if (typeof moment === "string") {
      if (!storage) return spellMoment(moment, type, samples());
      const number = numberOfMoment(moment, storage);
      if (readMoment(number, type, storage) === moment) return number;
      throw new UnfitValue(name, `is finer than ${storage.replace("-", " ")} can hold`);
    }
  }
  if (typeof value === "string") {
    if (type === "time") return spellTime(value, samples());
    if (type === "uuid" && samples().some((sample) => /^[\d-]*[A-F][\dA-F-]*$/.test(String(sample)))) {
      return value.toUpperCase();
    }
    return value;
  }
  if (typeof value === "number" || typeof value === "bigint") {
    return type === "decimal" && isNumeral(String(value)) ? decimal.add(value) : value;
  }
  return contentOf(name, value);
}

/** Applies `change` to each item of an array, in every dimension. */
export function mapItems(
  items: readonly unknown[],
  element: Facets["element"],
  change: (item: unknown) => unknown,
): unknown[] {
  return items.map((item) => {
    if (item === null || item === undefined) return null;
    return Array.isArray(item) && element?.type !== "json" ? mapItems(item, element, change) : change(item);
  });
}

/** JSON that nests too deep to be a value is read as its text, and such a text is stored as the JSON that it is. */
function isTooDeep(text: string): boolean {
  if (text.length <= JSON_DEPTH * 2) return false;
  let [depth, quoted] = [0, false];
  for (let at = 0; at < text.length && depth <= JSON_DEPTH; at++) {
    const sign = text[at];
    if (sign === "\\") at++;
    else if (sign === '"') quoted = !quoted;
    else if (!quoted) depth += sign === "[" || sign === "{" ? 1 : sign === "]" || sign === "}" ? -1 : 0;
  }
  try {
    return depth > JSON_DEPTH && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

export function readJson(stored: unknown): unknown {
  if (typeof stored !== "string" || isTooDeep(stored)) return stored;
  try {
    return parseJson(stored);
  } catch {
    return stored;
  }
}

export function writeJson(name: string, value: unknown): string {
  try {
    return typeof value === "string" && isTooDeep(value) ? value : stringifyJson(value);
  } catch {
    throw new UnfitValue(name, "cannot be written as JSON");
  }
}

function itemDecoder(element: Meaning): (item: unknown) => unknown {
  if (element.type === "json") return (item) => item;
  if (element.type === "bytes") return (item) => (typeof item === "string" && isHex(item) ? fromHex(item) : item);
  const decode = looseDecoder(element);
  return (item) => {
    if (typeof item === "object" && !(item instanceof JsonNumber)) return item;
    const isFloat = element.type === "float" && (typeof item !== "string" || /^-?Infinity$/.test(item));
    return isFloat && typeof item !== "boolean" ? Number(item) : decode(item);
  };
}

function isHex(text: string): boolean {
  return text.length % 2 === 0 && /^[\da-f]*$/i.test(text);
}

function jsonItem(name: string, item: unknown): unknown {
  if (typeof item === "number" && !Number.isFinite(item)) return String(item);
  return item instanceof Uint8Array || typeof Object(item).read === "function" ? toHex(contentOf(name, item)) : item;
}
