// A cell of PostgreSQL is a literal that the server reads the same way under any settings. The server's own output
// follows DateStyle, TimeZone, IntervalStyle, extra_float_digits and bytea_output, and those are not ours to change:
// defaults and triggers depend on them. So such types are selected through expressions that ignore them.
import { sql } from "kysely";
import type { Sql } from "../compile/fragments.ts";
import { contentOf, fromHex, toHex } from "../stored/bytes.ts";
import { canonical, mapItems, readJson, writeJson } from "../stored/loose.ts";
import { decimalOf, isNumeral, narrowInteger } from "../stored/numbers.ts";
import { type Items, readArray, writeArray } from "./array-literal.ts";
import type { PgType } from "./types.ts";

/** How the literals of one type are selected, decoded and made. */
export interface Literals {
  /** Left out where a cast to text will do. */
  readonly select?: (column: Sql) => Sql;
  /** Left out where what is selected is the literal. */
  readonly toLiteral?: (selected: string) => string;
  /** Also takes the server's own output under the default settings. */
  decode(literal: string): unknown;
  encode(value: unknown): string;
}

const same = (literal: string): string => literal;
const iso = (column: Sql): Sql => sql`(to_json(${column}) #>> '{}')`;

/** `name` is the column's, for errors. */
export function literalsOf(type: PgType, name: string): Literals {
  const { facets } = type;
  const encode = (value: unknown): string => {
    if (typeof value === "object")
      return value instanceof Date ? value.toJSON() : `\\x${toHex(contentOf(name, value))}`;
    return Object.is(value, -0) ? "-0" : String(value);
  };
  const checked = (literal: string): unknown => canonical(facets.type, literal) ?? literal;
  switch (facets.type) {
    case "integer":
      return { decode: (literal) => (literal.length < 16 ? Number(literal) : narrowInteger(BigInt(literal))), encode };
    case "float":
      return {
        select: (column) => sql`encode(${facets.bits === 32 ? sql`float4send` : sql`float8send`}(${column}), 'hex')`,
        toLiteral: (hex) => encode(floatOf(hex)),
        decode: Number,
        encode,
      };
    case "decimal":
      return { decode: (literal) => (isNumeral(literal) ? decimalOf(literal, facets.scale) : literal), encode };
    case "boolean":
      return { decode: (literal) => literal.startsWith("t"), encode };
    case "date":
      return { select: iso, decode: same, encode };
    case "datetime":
      return { select: iso, decode: (literal) => (literal[10] === " " ? checked(literal) : literal), encode };
    case "instant":
      return {
        select: (column) => iso(sql`${column} at time zone 'UTC'`),
        toLiteral: (selected) => selected.replace(/(?<=\d)( BC)?$/, "Z$1"),
        decode: (literal) => (literal.endsWith("Z") ? literal : checked(literal)),
        encode,
      };
    case "timetz":
      return { decode: checked, encode };
    case "interval":
      return { select: selectInterval, decode: (literal) => checked(isoInterval(literal)), encode };
    case "bytes":
      return {
        select: (column) => sql`(E'\\\\x' || encode(${column}, 'hex'))`,
        decode: (literal) => (literal.startsWith("\\x") ? fromHex(literal.slice(2)) : literal),
        encode: (value) =>
          `\\x${toHex(typeof value === "string" ? new TextEncoder().encode(value) : contentOf(name, value))}`,
      };
    case "json":
      return { decode: readJson, encode: (value) => writeJson(name, value) };
    case "other":
      // A cast to text differs from the type's own output here and there: it gives an inet its mask.
      return {
        select: (column) => sql`case when num_nulls(${column}) = 0 then format('%s', ${column}) end`,
        decode: same,
        encode,
      };
    default:
      return type.element ? arrayLiterals(type.element, name) : { decode: same, encode };
  }
}

function arrayLiterals(element: PgType, name: string): Literals {
  const { select, toLiteral = same, decode, encode } = literalsOf(element, name);
  const { delimiter, facets } = element;
  const plain: Literals = {
    decode: (literal) => mapItems(readArray(literal, delimiter), undefined, (item) => decode(String(item))),
    encode: (value) => (Array.isArray(value) ? writeArray(mapItems(value, facets, encode), delimiter) : String(value)),
  };
  if (!select || facets.type === "other") return plain;
  return {
    ...plain,
    select(column) {
      const items = sql`select ${select(sql`u.item`)} from unnest(${column}) with ordinality as u(item, place) order by u.place`;
      return sql`case when ${column} is not null then concat(array_dims(${column}), '=', array(${items})) end`;
    },
    toLiteral(selected) {
      const bounds = selected.slice(0, selected.indexOf("="));
      const sizes = [...bounds.matchAll(/(-?\d+):(-?\d+)/g)].map(([, low, high]) => Number(high) - Number(low) + 1);
      const flat: Items = readArray(selected).map((item) => (typeof item === "string" ? toLiteral(item) : item));
      const nested = sizes.slice(1).reduceRight(chunk, flat);
      return (bounds && `${bounds}=`) + writeArray(nested);
    },
  };
}

function chunk(items: Items, size: number): Items {
  return Array.from({ length: items.length / size }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** The number that a float's bytes hold. For a float4, the shortest that it stands for: 0.1 and not 0.10000000149. */
function floatOf(hex: string): number {
  const view = new DataView(fromHex(hex).buffer);
  if (view.byteLength === 8) return view.getFloat64(0);
  const float = view.getFloat32(0);
  for (let digits = 1; digits <= 9 && float !== 0; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

function selectInterval(column: Sql): Sql {
  const part = (unit: string, sign: string): Sql =>
    sql`cast(extract(${sql.raw(unit)} from ${column}) as bigint) || ${sql.lit(sign)}`;
  const seconds = sql`cast(cast(extract(microseconds from ${column}) as numeric) / 1000000 as numeric(8, 6))`;
  const parts = [
    part("year", "Y"),
    part("month", "M"),
    part("day", "DT"),
    part("hour", "H"),
    part("minute", "M"),
    seconds,
  ];
  return sql`case when isfinite(${column}) then 'P' || ${sql.join(parts, sql` || `)} || 'S' else cast(${column} as text) end`;
}

/** Turns the server's usual output, such as `1 year 2 mons -3 days +04:05:06`, into ISO 8601. */
function isoInterval(text: string): string {
  const match =
    /^(?:([+-]?\d+) years? ?)?(?:([+-]?\d+) mons? ?)?(?:([+-]?\d+) days? ?)?(?:([+-]?)(\d+):(\d+):([\d.]+))?$/.exec(
      text,
    );
  if (!match) return text;
  const [, years = 0, months = 0, days = 0, sign = "", hours = 0, minutes = 0, seconds = 0] = match;
  return `P${years}Y${months}M${days}DT${sign}${hours}H${sign}${minutes}M${sign}${seconds}S`;
}
