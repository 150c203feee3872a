import type { FieldEntry } from "./change-set.ts";

/** Compares cells, or any other plain data, by structure. */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  return typeof a === "object" && typeof b === "object" && a !== null && b !== null && sameContent(a, b);
}

function sameContent(a: object, b: object): boolean {
  if (a instanceof Uint8Array) return b instanceof Uint8Array && a.length === b.length && a.every((x, i) => x === b[i]);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => sameData(x, b[i]));
  // An instance of a class may hold what its keys do not show, as a handle of bytes does.
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key]))
  );
}

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A value is the same whether or not it is known how it was stored. */
export function sameEntry(a: FieldEntry | undefined, b: FieldEntry | undefined): boolean {
  return a && b && "value" in a && "value" in b ? sameData(a.value, b.value) : sameData(a, b);
}
