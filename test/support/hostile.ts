import { type DeclaredTable, defineTable } from "@rowbound/core";

/** Text that means something to SQL, HTML, CSS, a template, an address, a spreadsheet, JavaScript or Rowbound itself. */
export const HOSTILE = [
  `it's "so"`,
  "'); drop table t; --",
  "`a` [b] /*c",
  "$1 ? :a @b",
  "$$ $& $'",
  "100% _ \\",
  '<img src=x onerror="alert(1)">',
  "</style></script>&amp;",
  "{amount}",
  "{count()} $" + "{x}",
  "{}",
  "[[x]]",
  "main.a.b",
  "../a/b,c#d",
  "..",
  " two  spaces ",
  "a\tb\nc",
  "__proto__",
  "constructor",
  "toString",
  "then",
  "length",
  "$op",
  "$rows",
  "-id",
  "=1+1",
  "'@SUM(A1)",
  "sep=;",
  "NULL",
  "0",
  "rowid",
  "名前 \u202e😀",
];

/** A table, its key column and its first row's key all go by this name, and so does the column that refers to them. */
export function tablesNamed(name: string): [master: DeclaredTable, detail: DeclaredTable] {
  const master = defineTable({
    name,
    columns: { [name]: "text", amount: { type: "integer", nullable: true } },
    primaryKey: [name],
    rows: [
      { [name]: name, amount: 1 },
      { [name]: "plain", amount: 2 },
    ],
  });
  const detail = defineTable({
    name: `${name} lines`,
    columns: { id: { type: "integer", generated: "identity" }, [name]: { type: "text", nullable: true } },
    foreignKeys: [{ columns: [name], table: master, onDelete: "cascade", onUpdate: "cascade" }],
    rows: [{ [name]: name }, {}],
  });
  return [master, detail];
}

/** The same in few names, for tests in which each name costs much. */
export const HOSTILE_FEW = [`=<img src=x onerror="f()">&amp;'{amount} $1 a.b/#`, "__proto__"];
