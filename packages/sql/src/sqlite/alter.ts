import {
  type ColumnSchema,
  RowboundError,
  type SchemaChange,
  type TableName,
  type TableSchema,
} from "@rowbound/core/driver";
import { tableId } from "@rowbound/core/internal";
import { sql } from "kysely";
import { columnRules, foreignKeyRule, isIdentity, keyRules } from "../compile/definitions.ts";
import { type Sql, tableRef } from "../compile/fragments.ts";
import { type Job, statement } from "../driver/job.ts";
import type { Relations } from "../driver/relation.ts";
import { toHex } from "../stored/bytes.ts";
import { sqliteColumn } from "./codec.ts";
import { compile } from "./compile.ts";
import { affinityOf, writeType } from "./types.ts";

export function* alter(changes: readonly SchemaChange[], relations: Relations): Job<void> {
  const dropped = new Set(changes.flatMap(({ kind, table }) => (kind === "drop-table" ? tableId(table) : [])));
  // Dropping a table deletes its rows first, and tables that go together may refer to each other.
  if (dropped.size > 0) yield statement("pragma defer_foreign_keys = on");
  for (const change of changes) {
    if (change.kind === "create-table") {
      yield compile(createTable(change.table));
    } else if (change.kind === "add-column") {
      yield compile(sql`alter table ${tableRef(change.table)} add column ${columnDefinition(change.column)}`);
    } else if (change.kind === "drop-table") {
      refuseIfReferenced(change.table, relations, dropped);
      yield compile(sql`drop table ${tableRef(change.table)}`);
    }
    // There is no sequence to advance: SQLite numbers a new row after the largest key.
  }
}

/** SQLite would let the drop cascade into the rows of the other table, and leave that one unwritable. */
function refuseIfReferenced(table: TableName, { catalogue }: Relations, dropped: ReadonlySet<string>): void {
  const referrer = catalogue.tables.find(
    (other) => !dropped.has(tableId(other)) && other.foreignKeys.some((key) => tableId(key.table) === tableId(table)),
  );
  if (referrer)
    throw new RowboundError("sql-error", `cannot drop \`${table.name}\`, because \`${referrer.name}\` refers to it`);
}

function createTable(table: TableSchema): Sql {
  const onlyKey = table.primaryKey.length === 1 ? table.primaryKey[0] : undefined;
  const columns = table.columns.map((column) => columnDefinition(column, column.name === onlyKey));
  const foreignKeys = table.foreignKeys.map((key) => foreignKeyRule(key, sql.id(key.table.name)));
  const parts = sql.join([...columns, ...keyRules(table), ...foreignKeys], sql`,\n  `);
  return sql`create table ${tableRef(table)} (\n  ${parts}\n)`;
}

function columnDefinition(column: ColumnSchema, isOnlyKey = false): Sql {
  // A lone key that is declared as INTEGER becomes the rowid, which SQLite fills in by itself.
  const supplied = isOnlyKey && column.type === "integer" && !isIdentity(column);
  const type = supplied ? "BIGINT" : writeType(column);
  const { encode } = sqliteColumn(column, { affinity: affinityOf(type) });
  return sql`${sql.id(column.name)} ${sql.raw(type)}${columnRules(column, (value) => literal(encode(value)))}`;
}

function literal(param: unknown): Sql {
  if (param instanceof Uint8Array) return sql.raw(`x'${toHex(param)}'`);
  return typeof param === "string" ? sql.lit(param) : sql.raw(String(param).replace("Infinity", "9e999"));
}
