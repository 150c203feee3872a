import type { Ordering } from "../query.ts";
import { columnAt, type RowAccess } from "./row-access.ts";
import { comparerOf, keyerOf } from "./value-key.ts";

/** An order of rows. NULLs come first going up, and last going down. */
export interface RowOrder<Row> {
  compare(a: Row, b: Row): number;
  /** Compares rows with one that holds these values in the order's columns. */
  against(values: readonly unknown[]): (row: Row) => number;
  /** Whether the rows of a list are in this order already. */
  holdsFor(length: number, at: (position: number) => Row): boolean;
  /** Compares the rows at two positions of a list. It reads each value once, which is what a sort wants. */
  within(rows: ArrayLike<Row>): (a: number, b: number) => number;
}

export function compileOrder<Row>(orderBy: readonly Ordering[], access: RowAccess<Row>): RowOrder<Row> {
  const terms = orderBy.map((ordering) => {
    const { schema, value } = columnAt(access, ordering);
    const keyOf = keyerOf(schema);
    const ascending = comparerOf(schema);
    const compare: typeof ascending = ordering.direction === "desc" ? (a, b) => ascending(b, a) : ascending;
    return { keyOf, compare, key: (row: Row) => keyOf(value(row)) };
  });
  const compare = inTurn(terms.map((term) => (a: Row, b: Row) => term.compare(term.key(a), term.key(b))));
  return {
    compare,
    holdsFor(length, at) {
      const [first] = terms;
      if (!first || length === 0) return true;
      let previous = first.key(at(0));
      for (let position = 1; position < length; position++) {
        const key = first.key(at(position));
        if ((first.compare(previous, key) || compare(at(position - 1), at(position))) > 0) return false;
        previous = key;
      }
      return true;
    },
    against(values) {
      const bounds = terms.map(({ keyOf, key, compare }, index) => {
        const bound = keyOf(values[index] ?? null);
        return (row: Row) => compare(key(row), bound);
      });
      const compare = inTurn(bounds);
      return (row) => compare(row, row);
    },
    within: (rows) =>
      inTurn(
        terms.map(({ key, compare }) => {
          const keys = Array.from(rows, key);
          return (a: number, b: number) => compare(keys[a] ?? null, keys[b] ?? null);
        }),
      ),
  };
}

/** Each comparison breaks the ties of those before it. */
function inTurn<T>(comparisons: readonly ((a: T, b: T) => number)[]): (a: T, b: T) => number {
  if (comparisons.length === 0) return () => 0;
  return comparisons.reduceRight((rest, first) => (a, b) => first(a, b) || rest(a, b));
}
