import type { Cell, ColumnSchema, DateStorage } from "@rowbound/core/driver";
import { sql } from "kysely";
import { comparison, NEVER, type Sql } from "../compile/fragments.ts";
import type { Column } from "../driver/relation.ts";
import { wordsFor } from "../stored/booleans.ts";
import { canonical, looseDecoder, toStored } from "../stored/loose.ts";
import { fitsInt64 } from "../stored/numbers.ts";
import { textArray } from "./array-literal.ts";
import { literalsOf } from "./literals.ts";
import { builtIn, type PgType } from "./types.ts";

const NUMBERS = ["integer", "float", "decimal"];

export function asText(expression: Sql): Sql {
  return sql`cast(${expression} as text)`;
}

/**
 * Every parameter is text, so that no client converts it. The cast is to the base type with no modifier: a cast to
 * `varchar(3)` would cut a text short, where assigning it is an error.
 */
function castTo({ schema, name }: PgType): (param: Sql) => Sql {
  return (param) => sql`cast(${asText(param)} as ${sql.id(schema, name)})`;
}

function isAmong(subject: Sql, bind: (param: Sql) => Sql, literals: readonly string[]): Sql {
  return sql`${subject} in (select ${bind(sql`l.item`)} from unnest(${textArray(literals)}) as l(item))`;
}

/** Outside a key, bytes stay in the database. */
export function postgresColumn(schema: ColumnSchema, type: PgType, isKey: boolean): Column {
  const literals = literalsOf(type, schema.name);
  const { select = asText, toLiteral, encode } = literals;
  const kind = type.facets.type;
  const digested = kind === "bytes" && !isKey;
  const bind = castTo(type);
  const digest = (ref: Sql): Sql => sql`(octet_length(${ref}) || ':' || left(encode(sha256(${ref}), 'base64'), 22))`;
  // A cell that was read through a query holds the content itself.
  const isDigest = (cell: Cell): boolean => digested && cell !== null && !isContent(cell);
  const read = digested ? digest : select;
  const sortable = (ref: Sql): Sql => (digested ? digest(ref) : type.orderable ? ref : asText(ref));
  const sortableCell = (param: Sql): Sql => (digested ? asText(param) : sortable(bind(param)));

  // JSON is compared by what it says, not by how it is laid out.
  const subject = (ref: Sql): Sql => (kind === "json" ? sql`cast(${ref} as jsonb)` : digested ? ref : sortable(ref));
  const objectFor = (values: readonly unknown[]): ((param: Sql) => Sql) => {
    // A value beyond the column's range is no error in a filter. A bigint still lets an index serve.
    if (kind === "integer") return castTo(builtIn(values.every(isInt64) ? "int8" : "numeric"));
    return (param) => subject(bind(param));
  };
  const possible = (value: unknown): boolean => {
    if (kind === "enum") return type.facets.choices?.some((choice) => choice === value) ?? true;
    return kind === "uuid" || kind === "text" ? canonical(kind, value) !== undefined : true;
  };

  return {
    schema,
    holdsNulls: schema.nullable,
    digested,
    isDigest,
    read,
    toCell: toLiteral && !digested ? (selected) => toLiteral(String(selected)) : (selected) => selected,
    decode: digested
      ? (cell) => ({ size: Number.parseInt(String(cell), 10) })
      : (cell) => literals.decode(String(cell)),
    encode,
    param: String,
    bind,
    holds: (ref, param, cell) =>
      isDigest(cell)
        ? sql`${digest(ref)} = ${asText(param)}`
        : sql`(${select(ref)}) collate "C" is not distinct from (${select(bind(param))})`,
    sortable,
    sortableCell,
    comparable: sortable,
    compare: (ref, op, value) =>
      op === "eq" && !possible(value)
        ? NEVER
        : comparison(subject(ref), op, objectFor([value])(sql.val(encode(value)))),
    oneOf: (ref, values) => isAmong(subject(ref), objectFor(values), values.filter(possible).map(encode)),
    text: (ref) => (kind === "float" ? asText(ref) : kind === "instant" ? sql`(${select(ref)} || 'Z')` : select(ref)),
  };
}

/** The cell is the literal of some bytes. */
export function isContent(cell: Cell): boolean {
  return String(cell).startsWith("\\x");
}

function isInt64(value: unknown): boolean {
  return typeof value === "bigint" ? fitsInt64(value) : Number.isSafeInteger(value);
}

/** The text of a column as a number, or NULL where it is none. */
export function numericOf(ref: Sql): Sql {
  return sql`case when ${asText(ref)} collate "C" ~ '^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,3})?$' then cast(${asText(ref)} as numeric) end`;
}

/** A column that a model reads as another type. Its cells stay as they are; `samples` are some of them. */
export function overridden(
  native: Column,
  schema: ColumnSchema,
  storage: DateStorage | undefined,
  samples: readonly Cell[],
): Column {
  const meaning = { type: schema.type, storage };
  const nativeType = native.schema.type;
  const storedOf = (cell: Cell): unknown =>
    ["integer", "float", "bytes"].includes(nativeType) || (nativeType === "boolean" && schema.type !== "text")
      ? native.decode(cell)
      : cell;
  const decodeStored = looseDecoder(meaning);
  // Without its zone, a time would be read in the session's.
  const spelling = nativeType === "instant" ? ["2000-01-01T00:00:00Z"] : samples.map(storedOf);
  const encode = (value: unknown): unknown => {
    const stored = toStored(schema.name, meaning, value, () => spelling);
    return stored instanceof Uint8Array ? native.encode(stored) : String(stored);
  };
  const column: Column = {
    ...native,
    schema,
    decode(cell) {
      const stored = storedOf(cell);
      return typeof stored === "boolean" ? Number(stored) : decodeStored(stored);
    },
    encode,
  };

  const by = (subject: (ref: Sql) => Sql, type: string, literal: (value: unknown) => unknown): Column => ({
    ...column,
    compare: (ref, op, value) => comparison(subject(ref), op, castTo(builtIn(type))(sql.val(literal(value)))),
    oneOf: (ref, values) =>
      isAmong(
        subject(ref),
        castTo(builtIn(type)),
        values.map((value) => String(literal(value))),
      ),
  });
  if (schema.type === "boolean") {
    const is = (ref: Sql, value: boolean): Sql =>
      sql`lower(${asText(ref)}) in (${sql.join(wordsFor(value).map((word) => sql.lit(word)))})`;
    return by((ref) => sql`case when ${is(ref, true)} then true when ${is(ref, false)} then false end`, "bool", String);
  }
  if (NUMBERS.includes(schema.type) || storage)
    return by(NUMBERS.includes(nativeType) ? (ref) => ref : numericOf, "numeric", encode);
  if (schema.type === "text" || schema.type === "enum" || nativeType === "json") return by(native.text, "text", encode);
  return {
    ...column,
    compare: (ref, op, value) => native.compare(ref, op, encode(value)),
    oneOf: (ref, values) => native.oneOf(ref, values.map(encode)),
  };
}
