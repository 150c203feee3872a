import { type ColumnSchema, type DateStorage, decimal } from "@rowbound/core/driver";
import { sql } from "kysely";
import type { Comparison } from "../compile/fragments.ts";
import { allOf, comparison, NEVER, type Sql } from "../compile/fragments.ts";
import { type Column, UnfitValue } from "../driver/relation.ts";
import { wordsFor } from "../stored/booleans.ts";
import { canonical, looseDecoder, type Meaning, toStored } from "../stored/loose.ts";
import { dayNear, isMomentType, numberOfMoment } from "../stored/moments.ts";
import { fitsInt64, isNumeral } from "../stored/numbers.ts";
import { isBrokenText, isDigest, plainOf, toCell, toParam } from "./cells.ts";
import { inList } from "./lists.ts";
import type { Affinity } from "./types.ts";

export interface ColumnFacts {
  readonly affinity: Affinity;
  readonly storage?: DateStorage | undefined;
  readonly isKey?: boolean;
  readonly holdsNulls?: boolean;
  /** A larger blob is known by its size alone, so that a page of rows never reads megabytes for each. */
  readonly digestLimit?: number;
  /** Some of what the column holds, for the spelling of new values. */
  readonly samples?: () => readonly unknown[];
}

/** The columns that only an exact read gets right: those that tell 1.0 from 1, and any that a fast read found to be odd. */
export const needsExactRead = new WeakSet<Column>();

const NO_SAMPLES: readonly unknown[] = [];

export function sqliteColumn(schema: ColumnSchema, facts: ColumnFacts): Column {
  const { name, type, scale, element } = schema;
  const { affinity, storage, samples = () => NO_SAMPLES, digestLimit = 0 } = facts;
  const meaning: Meaning = { type, scale, element, storage };
  const kind = { untyped: affinity === "blob", digested: type === "bytes" && !facts.isKey };
  const decodePlain = looseDecoder(meaning);

  const held = (ref: Sql): Sql => {
    if (!kind.digested) return ref;
    const content = sql`case when length(${ref}) <= ${sql.lit(digestLimit)} then ${ref} end`;
    return sql`case typeof(${ref}) when 'blob' then rowbound_digest(length(${ref}), ${content}) else ${ref} end`;
  };
  const bind: Column["bind"] = (param, cell) => (isBrokenText(cell) ? sql`cast(${param} as text)` : param);
  const paramOf = (value: unknown, spelling = (): readonly unknown[] => NO_SAMPLES): unknown => {
    const stored = toStored(name, meaning, value, spelling);
    if (type === "decimal" && typeof stored === "string" && affinity !== "text") return numberFor(stored);
    return type === "float" || (typeof stored === "bigint" && !fitsInt64(stored)) ? asFloat(stored) : toParam(stored);
  };

  const column: Column = {
    schema,
    holdsNulls: facts.holdsNulls ?? schema.nullable,
    digested: kind.digested,
    isDigest,
    param: toParam,
    bind,
    sortable: held,
    sortableCell: bind,
    read: (ref, exact) =>
      exact ? sql`case typeof(${ref}) when 'text' then hex(${ref}) || ':' || ${ref} else ${held(ref)} end` : held(ref),
    toCell: (selected, exact) => toCell(selected, exact, kind),
    decode: (cell) => (typeof cell === "object" ? decodeObject(plainOf(cell), decodePlain) : decodePlain(cell)),
    encode(value) {
      // Most of what is written needs no care.
      if (type === "text" && affinity === "text" && typeof value === "string") return value;
      if (type === "integer" && Number.isSafeInteger(value)) return toParam(value);
      const param = paramOf(value, samples);
      if (typeof param === "number" && typeof value !== "number" && isNumeral(String(value))) {
        if (!Number.isFinite(param) || decimal.compare(String(value), param) !== 0) {
          throw new UnfitValue(name, "has more digits than SQLite keeps");
        }
      }
      if (typeof param === "string" && looksNumeric(param) && affinity !== "text") {
        const number = numberFor(param);
        const survives = String(number) === param && !(affinity === "real" && typeof number === "bigint");
        // An untyped column that holds numbers goes on holding them.
        if (affinity === "blob") return type === "other" && survives && holdsNumbers(samples()) ? number : param;
        if (!survives && KEPT_AS_TEXT.includes(type))
          throw new UnfitValue(name, "would be turned into a different number by SQLite");
      }
      if (Number.isNaN(param)) throw new UnfitValue(name, "is not a number, which SQLite would store as NULL");
      return param;
    },
    holds(ref, param, cell) {
      // A cell that was read through a query holds the content itself.
      const same = sql`${isDigest(cell) ? held(ref) : ref} is ${bind(param, cell)} collate binary`;
      return kind.untyped ? sql`${same} and typeof(${ref}) = typeof(${bind(param, cell)})` : same;
    },
    ...comparisons(meaning, affinity, paramOf),
  };
  if (kind.digested) column.comparable = held;
  if (kind.untyped) needsExactRead.add(column);
  return column;
}

const KEPT_AS_TEXT = ["text", "enum", "uuid", "json"];

/** What a column of any affinity but text or blob turns into a number. */
function looksNumeric(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
}

function holdsNumbers(samples: readonly unknown[]): boolean {
  return samples.length > 0 && samples.every((sample) => typeof sample === "number" || typeof sample === "bigint");
}

function decodeObject(plain: unknown, decodePlain: (stored: unknown) => unknown): unknown {
  return typeof plain === "object" ? plain : decodePlain(plain);
}

function asFloat(stored: unknown): unknown {
  return typeof stored === "bigint" ? Number(stored) : stored;
}

function numberFor(text: string): unknown {
  if (!isNumeral(text)) return text;
  const whole = /^(-?\d+)(\.0*)?$/.exec(text)?.[1];
  return whole !== undefined && fitsInt64(BigInt(whole)) ? BigInt(whole) : Number(text);
}

type Comparisons = Pick<Column, "comparable" | "compare" | "oneOf" | "text">;

/** Filters test values, so where one value has several spellings they test a form that all of those share. */
function comparisons(meaning: Meaning, affinity: Affinity, paramOf: (value: unknown) => unknown): Comparisons {
  const { type, storage } = meaning;
  const valueText = (ref: Sql): Sql => sql`rowbound_value(${ref}, ${JSON.stringify(meaning)})`;
  const castText = (ref: Sql): Sql => sql`cast(${ref} as text)`;
  const by = (subject: (ref: Sql) => Sql, object: (value: unknown) => unknown, text = valueText): Comparisons => ({
    comparable: subject,
    compare: (ref, op, value) => comparison(subject(ref), op, sql.val(object(value))),
    oneOf: (ref, values) =>
      inList(
        [subject(ref)],
        values.map((value) => [{ param: object(value) }]),
      ),
    text,
  });
  const itself = (ref: Sql): Sql => ref;

  if (isMomentType(type)) {
    // Without its Z, an instant sorts before its own fractions.
    const zoneless = (value: unknown): string => String(canonical(type, value) ?? value).replace(/Z$/, "");
    const general = by((ref) => sql`coalesce(rtrim(${valueText(ref)}, 'Z'), ${ref})`, zoneless);
    return {
      ...general,
      compare: (ref, op, value) =>
        canonical(type, value) === undefined
          ? op === "eq"
            ? comparison(ref, op, sql.val(paramOf(value)))
            : NEVER
          : allOf([...nearby(ref, op, zoneless(value), storage), general.compare(ref, op, value)]),
    };
  }
  switch (type) {
    case "time":
    case "timetz":
    case "interval":
      return by(valueText, (value) => canonical(type, value) ?? paramOf(value));
    case "boolean": {
      const is = (ref: Sql, value: boolean): Sql =>
        sql`lower(${ref}) in (${sql.join([...wordsFor(value), value ? "1.0" : "0.0"].map((word) => sql.lit(word)))})`;
      return by((ref) => sql`case when ${is(ref, true)} then 1 when ${is(ref, false)} then 0 else ${ref} end`, paramOf);
    }
    case "integer":
    case "float":
    case "decimal": {
      const numeric = affinity === "text" ? (ref: Sql): Sql => sql`cast(${ref} as numeric)` : itself;
      const number = (value: unknown): unknown => (typeof value === "string" ? numberFor(value) : paramOf(value));
      return by(numeric, number, type === "integer" ? castText : valueText);
    }
    case "uuid": {
      const general = by(itself, paramOf, castText);
      const oneOf: Comparisons["oneOf"] = (ref, values) =>
        general.oneOf(
          ref,
          values.flatMap((value) => (typeof value === "string" ? [value.toLowerCase(), value.toUpperCase()] : [value])),
        );
      return {
        ...general,
        oneOf,
        compare: (ref, op, value) => (op === "eq" ? oneOf(ref, [value]) : general.compare(ref, op, value)),
      };
    }
    case "json":
    case "array":
      return by((ref) => sql`case when json_valid(${ref}) then json(${ref}) else ${ref} end`, paramOf, castText);
    case "other": {
      // A person types text. It stands for a number wherever the column holds one.
      const general = by(itself, paramOf, castText);
      const asNumber = (value: unknown): unknown => (typeof value === "string" ? numberFor(value) : value);
      return {
        ...general,
        oneOf: (ref, values) => general.oneOf(ref, [...values, ...values.map(asNumber)]),
        compare: (ref, op, value) =>
          asNumber(value) === value
            ? general.compare(ref, op, value)
            : sql`case typeof(${ref}) when 'text' then ${general.compare(ref, op, value)} else ${general.compare(ref, op, asNumber(value))} end`,
      };
    }
    default:
      return by(itself, paramOf, castText);
  }
}

/** Tests of the stored form that an index can serve. No spelling or offset puts a moment more than a day from its date. */
function nearby(ref: Sql, op: Comparison, moment: string, storage: DateStorage | undefined): Sql[] {
  const from = (op !== "lt" && op !== "le" && dayNear(moment, -1)) || "0000-01-01";
  const to = op !== "gt" && op !== "ge" ? dayNear(moment, 2) : undefined;
  // The open end is bounded too, to leave out what is no date at all. A colon sorts just after the digits.
  if (!storage) return [sql`${ref} >= ${from}`, sql`${ref} < ${to ?? ":"}`];
  return [
    sql`${ref} >= ${numberOfMoment(from, storage)}`,
    sql`${ref} < ${to ? numberOfMoment(to, storage) : Number.MAX_VALUE}`,
  ];
}
