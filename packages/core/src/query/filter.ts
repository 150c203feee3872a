import type { Comparison, TextMatch } from "./query.ts";

declare const tested: unique symbol;

type Node =
  | { readonly $op: Comparison; readonly column: string; readonly value: unknown }
  | { readonly $op: "in"; readonly column: string; readonly values: readonly unknown[] }
  | { readonly $op: "null"; readonly column: string }
  | {
      readonly $op: "text";
      readonly column: string;
      readonly text: string;
      readonly match: TextMatch;
      readonly matchCase?: boolean;
    }
  | { readonly $op: "and" | "or"; readonly filters: readonly Filter[] }
  | { readonly $op: "not"; readonly filter: Filter }
  | { readonly $op: "through"; readonly via: string; readonly filter: Filter };

/**
 * A test of rows, as plain data. Build it with `eq`, `and` and their siblings. A test of a NULL is false, so `not` and
 * `ne` match NULLs. `Tests` holds each column and value type in it, for the compiler alone.
 */
export type Filter<Tests = unknown> = Node & { readonly [tested]?: Tests };

type TestsOf<R> = { [C in keyof R]-?: readonly [C, R[C]] }[keyof R];
type TestsIn<F> = F extends { readonly [tested]?: infer Tests } ? Tests : never;

/** A filter, or an object whose columns must all be equal. */
export type Where<R = Record<string, unknown>> = string extends keyof R
  ? Filter | Readonly<Record<string, unknown>>
  : Filter<TestsOf<R>> | (Readonly<Partial<R>> & { readonly $op?: never });

const comparing =
  ($op: Comparison) =>
  <C extends string, const V>(column: C, value: V): Filter<readonly [C, V]> => ({ $op, column, value });

/** The column equals the value. With `null`, the column is NULL. */
export const eq = /* @__PURE__ */ comparing("eq");
/** The column is less than the value. */
export const lt = /* @__PURE__ */ comparing("lt");
/** The column is at most the value. */
export const le = /* @__PURE__ */ comparing("le");
/** The column is greater than the value. */
export const gt = /* @__PURE__ */ comparing("gt");
/** The column is at least the value. */
export const ge = /* @__PURE__ */ comparing("ge");

/** The column does not equal the value. */
export function ne<C extends string, const V>(column: C, value: V): Filter<readonly [C, V]> {
  return { $op: "not", filter: eq(column, value) };
}

/** The column lies between two values, both included. */
export function between<C extends string, const L, const H>(column: C, low: L, high: H): Filter<readonly [C, L | H]> {
  return { $op: "and", filters: [ge(column, low), le(column, high)] };
}

/** The column equals one of the values. */
export function oneOf<C extends string, const V>(column: C, values: readonly V[]): Filter<readonly [C, V]> {
  return { $op: "in", column, values };
}

/** The column is NULL. */
export function isNull<C extends string>(column: C): Filter<readonly [C, never]> {
  return { $op: "null", column };
}

const matching =
  (match: TextMatch) =>
  <C extends string>(
    column: C,
    text: string,
    options?: { readonly matchCase?: boolean },
  ): Filter<readonly [C, never]> => ({
    $op: "text",
    column,
    text,
    match,
    ...options,
  });

/** The column's text starts with this, in any case. */
export const startsWith = /* @__PURE__ */ matching("start");
/** The column's text holds this, in any case. */
export const contains = /* @__PURE__ */ matching("part");
/** The column's whole text is this, in any case. */
export const textEquals = /* @__PURE__ */ matching("whole");

/** All of the filters hold. */
export function and<F extends readonly Filter[]>(...filters: F): Filter<NoInfer<TestsIn<F[number]>>> {
  return { $op: "and", filters };
}

/** At least one of the filters holds. */
export function or<F extends readonly Filter[]>(...filters: F): Filter<NoInfer<TestsIn<F[number]>>> {
  return { $op: "or", filters };
}

/** The filter does not hold. */
export function not<Tests>(filter: Filter<Tests>): Filter<Tests> {
  return { $op: "not", filter };
}

/**
 * The row that a foreign key refers to passes the filter. Name the key by one of its columns.
 *
 * @example through("CustomerId", { Country: "Norway" })
 */
export function through<C extends string>(via: C, where: Where): Filter<readonly [C, never]> {
  return { $op: "through", via, filter: toFilter(where) };
}

/** Expands the object shorthand. */
export function toFilter(where: object): Filter {
  if (isFilter(where)) return where;
  return { $op: "and", filters: Object.entries(where).map(([column, value]) => eq(column, value)) };
}

const OPS: readonly Node["$op"][] = ["eq", "lt", "le", "gt", "ge", "in", "null", "text", "and", "or", "not", "through"];

/** A column may be named `$op`, so that key alone does not make a filter. */
export function isFilter(where: object): where is Filter {
  const known = OPS.some((op) => op === Reflect.get(where, "$op"));
  return known && ["column", "filters", "filter"].some((key) => Object.hasOwn(where, key));
}
