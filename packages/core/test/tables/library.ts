import { type ConnectOptions, connect, type Database, defineTable } from "@rowbound/core";
import { onTestFinished } from "vitest";
import type { TestDriver } from "../../../../test/support/drivers.ts";

export const authors = defineTable({
  name: "authors",
  columns: {
    id: { type: "integer", generated: "identity" },
    name: { type: "text", length: 20, unique: true },
    mentor: { type: "integer", nullable: true },
  },
  foreignKeys: [{ columns: ["mentor"], table: "authors" }],
  rows: [
    { name: "Woolf", mentor: 5 },
    { id: 5, name: "Austen" },
    { id: 2, name: "Eliot", mentor: 6 },
  ],
});

export const books = defineTable({
  name: "books",
  columns: {
    id: { type: "integer", generated: "identity" },
    author: "integer",
    title: "text",
    price: { type: "decimal", precision: 6, scale: 2, default: "9.90" },
    cover: { type: "bytes", nullable: true },
    version: { type: "integer", nullable: true },
  },
  foreignKeys: [{ columns: ["author"], table: authors }],
  rows: [
    { author: 5, title: "Emma", cover: Uint8Array.of(0, 1, 255), version: 1 },
    { author: 5, title: "Persuasion", price: "12.5", version: 2 },
    { author: 6, title: "Orlando" },
  ],
});

/** An empty database that is removed when the test ends. */
export async function emptyDatabase({ create }: TestDriver, options?: ConnectOptions): Promise<Database> {
  const database = await create();
  onTestFinished(() => database.dispose());
  return connect(database.driver, { locale: "en-US", live: false, ...options });
}

/** The values of a table's rows, read through a datasource, with the content of bytes. */
export async function rowsOf(db: Database, table: string, columns?: readonly string[]): Promise<unknown[][]> {
  const source = await db.open(table, { windowSize: 1000 });
  const names = columns ?? source.table.columns.map((column) => column.name);
  const rows: unknown[][] = [];
  for await (const row of source) rows.push(await Promise.all(names.map((name) => loaded(row.get(name)))));
  source.close();
  return rows;
}

function loaded(value: unknown): unknown {
  const isHandle = typeof value === "object" && value !== null && "read" in value;
  return isHandle && typeof value.read === "function" ? value.read() : value;
}

export function tableNames(db: Database): string[] {
  return db.schema.tables.map((table) => table.name).sort();
}

/** Every table, with its columns, keys and rows. */
export async function contents(db: Database) {
  const tables = db.schema.tables.toSorted((a, b) => a.name.localeCompare(b.name));
  return Promise.all(
    tables.map(async ({ name, columns, primaryKey, uniqueKeys, foreignKeys }) => ({
      name,
      columns: columns.map(({ name, type, choices, nullable, defaultValue }) => [
        name,
        choices ?? type,
        nullable,
        defaultValue,
      ]),
      keys: [
        primaryKey,
        uniqueKeys,
        foreignKeys.map((key) => `${key.columns} > ${key.table.name} ${key.references}`).sort(),
      ],
      rows: await rowsOf(db, name),
    })),
  );
}
