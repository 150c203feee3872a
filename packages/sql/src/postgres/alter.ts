import type { TypeName } from "@rowbound/core";
import {
  type ColumnSchema,
  RowboundError,
  type SchemaChange,
  type TableName,
  type TableSchema,
} from "@rowbound/core/driver";
import { sql } from "kysely";
import { columnRules, ENUM_CHECK, foreignKeyRule, isIdentity, keyRules } from "../compile/definitions.ts";
import { NOTHING, type Sql, tableRef } from "../compile/fragments.ts";
import type { Job } from "../driver/job.ts";
import { compile, records } from "./compile.ts";
import { literalsOf } from "./literals.ts";
import { builtIn, type PgType } from "./types.ts";

type ColumnType = Pick<ColumnSchema, "type" | "length" | "precision" | "scale" | "bits" | "element">;

/** An enum is text with a check, which goes away with its table and can gain members. */
const TYPE_NAMES: Readonly<Record<TypeName, string>> = {
  text: "text",
  uuid: "uuid",
  enum: "text",
  integer: "int8",
  float: "float8",
  decimal: "numeric",
  boolean: "bool",
  date: "date",
  time: "time",
  timetz: "timetz",
  datetime: "timestamp",
  instant: "timestamptz",
  interval: "interval",
  bytes: "bytea",
  json: "jsonb",
  array: "text",
  other: "text",
};

/** PostgreSQL would cut a longer name short, and then not find it under the name that was given. */
const LONGEST_NAME = 63;

export function* alter(changes: readonly SchemaChange[]): Job<void> {
  const created: TableSchema[] = [];
  for (const [index, change] of changes.entries()) {
    const { table } = change;
    if (change.kind === "create-table") {
      yield* createTable(change.table);
      created.push(change.table);
    } else if (change.kind === "add-column") {
      yield compile(sql`alter table ${tableRef(table)} add column ${columnDefinition(change.column)}`);
    } else if (change.kind === "advance-sequences") {
      yield* advanceSequences(table);
    } else if (changes[index - 1]?.kind !== "drop-table") {
      // Tables that refer to each other can only go in one statement.
      const end = changes.findIndex(({ kind }, at) => at > index && kind !== "drop-table");
      const together = changes.slice(index, end < 0 ? undefined : end);
      yield compile(sql`drop table ${sql.join(together.map((each) => tableRef(each.table)))}`);
    }
  }
  for (const table of created) {
    for (const key of table.foreignKeys) {
      yield compile(sql`alter table ${tableRef(table)} add ${foreignKeyRule(key, tableRef(key.table))}`);
    }
  }
}

function* createTable(table: TableSchema): Job<void> {
  // CREATE SCHEMA IF NOT EXISTS needs the right to create one even when it does exist.
  const found = yield* records("select 1 from pg_namespace where nspname = $1::text", table.schema);
  if (found.length === 0) yield compile(sql`create schema ${checkedName(table.schema)}`);
  checkedName(table.name);
  const parts = [...table.columns.map(columnDefinition), ...keyRules(table)];
  yield compile(sql`create table ${tableRef(table)} (${sql.join(parts)})`);
}

function checkedName(name: string): Sql {
  if (new TextEncoder().encode(name).length <= LONGEST_NAME) return sql.id(name);
  throw new RowboundError("sql-error", `PostgreSQL takes names of at most ${LONGEST_NAME} bytes; shorten \`${name}\``);
}

function columnDefinition(column: ColumnSchema): Sql {
  const always = column.generated === "always-identity" ? sql`always` : sql`by default`;
  const identity = isIdentity(column) && column.type === "integer" ? sql` generated ${always} as identity` : NOTHING;
  const { encode } = literalsOf(typeFor(column), column.name);
  // An escape string means the same whatever standard_conforming_strings says.
  const literal = (value: unknown): Sql => sql.raw(`E'${encode(value).replace(/['\\]/g, "$&$&")}'`);
  return sql`${checkedName(column.name)} ${sql.raw(declarationOf(column))}${identity}${columnRules(column, literal, enumCheckOf(column))}`;
}

/** Cut short, the names for two long columns could be the same. */
function enumCheckOf({ name }: ColumnSchema): string {
  const bytes = new TextEncoder().encode(name);
  const fits = ENUM_CHECK.length + bytes.length <= LONGEST_NAME;
  return ENUM_CHECK + (fits ? name : bytes.reduce((hash, byte) => (hash * 257 + byte) % 2_147_483_647, 0));
}

function typeFor({ type, element }: ColumnType): PgType {
  const own = builtIn(TYPE_NAMES[type]);
  return type === "array" ? { ...own, facets: { type }, element: typeFor(element ?? { type: "text" }) } : own;
}

function declarationOf({ type, length, precision, scale, bits, element }: ColumnType): string {
  const name = TYPE_NAMES[type];
  if (type === "array") return `${declarationOf(element ?? { type: "text" })}[]`;
  if (type === "text") return length ? `varchar(${Number(length)})` : name;
  if (type === "integer") return `int${(bits ?? 64) / 8}`;
  if (type === "float") return bits === 32 ? "float4" : name;
  if (type === "decimal")
    return (precision ?? scale) === undefined ? name : `numeric(${Number(precision ?? 1000)},${Number(scale ?? 0)})`;
  return scale !== undefined && /^(time|interval)/.test(name) ? `${name}(${Number(scale)})` : name;
}

/** A sequence never moves back: a key that it gave out may still be on its way into the table. */
function* advanceSequences(table: TableName): Job<void> {
  const sequences = yield* records<{ column: string; id: string }>(
    `select a.attname as column, s.seqrelid as id
      from pg_attribute a left join pg_attrdef f on f.adrelid = a.attrelid and f.adnum = a.attnum
      join pg_sequence s on s.seqincrement > 0 and (s.seqrelid = pg_get_serial_sequence($1::text, a.attname)::regclass
        or s.seqrelid in (select refobjid from pg_depend where classid = 'pg_attrdef'::regclass and objid = f.oid))
      where a.attrelid = $1::text::regclass and a.attnum > 0 and not a.attisdropped
        and (select typcategory from pg_type where oid = a.atttypid) = 'N'`,
    compile(tableRef(table)).text,
  );
  for (const { column, id } of sequences) {
    const sequence = sql`cast(cast(cast(${id} as text) as oid) as regclass)`;
    const largest = sql`cast(max(${sql.id(column)}) as bigint)`;
    const next = sql`coalesce(pg_sequence_last_value(${sequence}) + 1, (select seqmin from pg_sequence where seqrelid = ${sequence}))`;
    yield compile(sql`select setval(${sequence}, ${largest}) from ${tableRef(table)} having ${largest} >= ${next}`);
  }
}
