/** The language's own order. It is exact between a number and a bigint. */
export function ascending<T extends string | number | bigint | boolean>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
