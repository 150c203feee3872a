export const COLUMNS = ["a", "b", "c", "d", "e", "f", "g", "h", "i"] as const;

export type BenchRow = { id: number } & Record<(typeof COLUMNS)[number], string | number>;

/** Rows of ten columns: a key, five texts and four integers. */
export function makeRows(count: number): BenchRow[] {
  return Array.from({ length: count }, (_, index) => {
    const id = index + 1;
    const [a, b, c, d, e] = [`name ${id}`, `city ${id % 500}`, `street ${id % 9000}`, `code ${id * 7}`, "note"];
    return { id, a, b, c, d, e, f: id % 100, g: id * 3, h: id % 7, i: count - id };
  });
}

export const CREATE_TABLE =
  "create table t (id integer primary key, a text, b text, c text, d text, e text, f integer, g integer, h integer, i integer)";
