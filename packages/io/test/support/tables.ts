import { type ConnectOptions, connect, type Database, defineTable, memory } from "@rowbound/core";
import { type ImportFileOptions, type ImportReport, importFile } from "@rowbound/io";
import { onTestFinished } from "vitest";

export const items = defineTable({
  name: "items",
  columns: {
    id: { type: "integer", generated: "identity" },
    name: { type: "text", nullable: true },
    unit_price: { type: "decimal", precision: 15, scale: 3, nullable: true },
    sold_on: { type: "date", nullable: true },
    active: { type: "boolean", nullable: true },
  },
});

export const fileOf = (content: string | Uint8Array): Blob => new Blob([content as BlobPart]);

export async function bytesOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Every row of a table, as a list of its values. */
export async function rowsOf(db: Database, table: string): Promise<unknown[][]> {
  using source = await db.open(table);
  const rows: unknown[][] = [];
  for await (const row of source) rows.push(source.table.columns.map(({ name }) => row.get(name)));
  return rows;
}

export async function openItems(options: ConnectOptions = {}): Promise<Database> {
  const db = await connect(memory(items), { locale: "en-US", ...options });
  onTestFinished(() => db.close());
  return db;
}

/** Imports into an empty table of items; with `create`, into a new one. */
export async function imported(content: string | Uint8Array, options: ImportFileOptions = {}) {
  const db = await openItems();
  const table = options.create ? "fresh" : "items";
  const report = await importFile(db, table, fileOf(content), options);
  const exists = db.schema.tables.some(({ name }) => name === table);
  return { ...report, db, stored: exists ? await rowsOf(db, table) : undefined };
}

export function placesOf({ problems }: ImportReport): unknown[][] {
  return problems.map(({ line, column, text, code }) => [line, column, text, code]);
}

export function windows1252(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => (character === "€" ? 0x80 : character.charCodeAt(0)));
}
