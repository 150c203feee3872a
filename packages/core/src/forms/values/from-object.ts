import type { DeclaredTable } from "../../schema/declare.ts";
import { RowboundError } from "../../values/error.ts";
import type { TypeName } from "../../values/value-type.ts";
import { join, type Part, type ValuePart } from "./parts.ts";

/** An object's data: its own properties, and those of its class that have both a getter and a setter. */
export function propertiesOf(object: object): [key: string, value: unknown][] {
  const keys = new Set(Object.keys(object));
  for (let at = Object.getPrototypeOf(object); at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const [key, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(at)))
      if (get && set) keys.add(key);
  }
  return [...keys].flatMap((key) => {
    const value: unknown = Reflect.get(object, key);
    return typeof value === "function" ? [] : [[key, value]];
  });
}

/** Whether a value is an object of named properties, and not one that is a value in itself. */
export function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** `item` gives an example of a list's items, by the list's path. */
export function partsOfObject(
  object: object,
  item: (path: string) => object | undefined,
  prefix = "",
  around: readonly object[] = [],
): Part[] {
  if (around.includes(object)) {
    throw new RowboundError(
      "circular-values",
      `\`${prefix}\` leads back to an object around it; name it in \`exclude\``,
    );
  }
  return propertiesOf(object).flatMap(([key, value]): Part | [] => {
    if (key.startsWith("_")) return [];
    const path = join(prefix, key);
    const partsOf = (inner: object) => lazily(() => partsOfObject(inner, item, path, [...around, object]));
    if (isRecord(value)) return Object.assign(partsOf(value), { kind: "object" as const, key });
    const example = item(path) ?? (Array.isArray(value) && value.length > 0 && value.every(isRecord) && merged(value));
    if (example) return Object.assign(partsOf(example), { kind: "list" as const, key });
    const part = valuePart(value);
    return part ? { kind: "value", key, ...part, initial: value } : [];
  });
}

/** An object is looked into only if it is not excluded, so that `exclude` can cut a circle. */
function lazily(read: () => Part[]): { readonly parts: readonly Part[] } {
  return {
    get parts() {
      return read();
    },
  };
}

/** One item with every property of the list's, for their types. */
function merged(items: readonly object[]): object {
  const found = new Map<string, unknown>();
  for (const [key, value] of items.flatMap(propertiesOf)) {
    const known = found.get(key);
    found.set(key, Array.isArray(known) && Array.isArray(value) ? [...known, ...value] : (known ?? value));
  }
  return Object.fromEntries(found);
}

function typeOf(value: unknown): TypeName | undefined {
  if (typeof value === "string") return "text";
  // A number that happens to be whole says nothing about the next one.
  if (typeof value === "number") return "float";
  if (typeof value === "bigint") return "integer";
  return typeof value === "boolean" ? "boolean" : undefined;
}

function valuePart(value: unknown): Omit<ValuePart, "kind" | "key"> | undefined {
  if (value === null || value === undefined) return { type: "text", empty: value };
  if (value instanceof Date) return { type: "instant", empty: null, required: true, isDate: true };
  if (value instanceof Uint8Array) return { type: "bytes", empty: null };
  const plain = { format: { grouping: false } };
  if (Array.isArray(value)) {
    const [type, ...others] = new Set(value.length > 0 ? value.map(typeOf) : ["text" as const]);
    return type && others.length === 0
      ? { type: "array", empty: [], facets: { element: { type, ...plain } } }
      : { type: "json", empty: [] };
  }
  const type = typeOf(value);
  if (type === "text") return { type, empty: "" };
  if (type === "boolean") return { type, empty: false };
  if (type === "integer")
    return { type, empty: null, required: true, facets: { bits: 64 }, rules: { integerAs: "bigint" } };
  return type && { type, empty: null, required: true, facets: plain };
}

/** A declared table's columns, without the key that its database would number. */
export function partsOfTable({ columns }: DeclaredTable): Part[] {
  return columns.flatMap((column): Part | [] => {
    const {
      name: key,
      type,
      nullable,
      generated,
      defaultValue,
      comment,
      length,
      precision,
      scale,
      bits,
      choices,
      element,
    } = column;
    if (generated) return [];
    const facets = { length, precision, scale, bits, choices, element };
    const empty = type === "boolean" && !nullable ? false : null;
    return {
      kind: "value",
      key,
      type,
      facets,
      empty,
      required: !nullable && empty === null,
      initial: defaultValue,
      rules: { help: comment },
    };
  });
}
