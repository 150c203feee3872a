import { deepFreeze } from "../../changes/freeze.ts";
import { isPlain } from "../../changes/same.ts";
import type { CellsByColumn } from "../../query/plan.ts";
import type { Cell } from "../../query/query.ts";
import { storedBytes, toBytes } from "../../values/bytes.ts";
import { RowboundError } from "../../values/error.ts";
import type { Bytes } from "../../values/value-type.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { RowRecord } from "./record.ts";

/** The content that handles stood for before a save replaced it, so that the save can be undone. */
export const keptBytes = new WeakMap<Bytes, Uint8Array>();

export function decodeCell(row: RowRecord, column: ColumnDef, cell: Cell): unknown {
  const value = row.store.shape.decoder(column)(cell);
  if (typeof value !== "object")
    return column.integerAs === "bigint" && Number.isInteger(value) ? BigInt(Number(value)) : value;
  if (value instanceof Uint8Array) return column.type === "bytes" ? toBytes(value) : value;
  if (isPlain(value) && typeof value.size === "number" && column.type !== "json")
    return handleOf(row, column, value.size);
  return deepFreeze(value);
}

export function keyOf(row: RowRecord): CellsByColumn {
  const { key, keyCells } = row.store.shape;
  return key.map((column, index) => [column, row.cells?.[keyCells[index] ?? -1]]);
}

function handleOf(row: RowRecord, column: ColumnDef, size: number): Bytes {
  const handle: Bytes = storedBytes(size, async () => {
    const kept = keptBytes.get(handle);
    if (kept) return kept;
    const { host, source, key, name } = row.store.shape;
    const where = `${name}.${column.name}`;
    if (!host.driver.readBytes || key.length === 0) {
      throw new RowboundError("unsupported", `cannot read ${where}: that takes a key, and a driver that reads bytes`);
    }
    const content = row.exists ? await host.driver.readBytes(source, keyOf(row), column.name) : null;
    if (!content) throw new RowboundError("gone", `${where} no longer holds these bytes; refresh the row`);
    return content;
  });
  return handle;
}
