import { RowboundError, type WatchListener } from "@rowbound/core/driver";
import { sql } from "kysely";
import { allOf, NEVER, NOTHING, nameList, type Sql } from "../compile/fragments.ts";
import type { Dialect } from "../driver/dialect.ts";
import type { Job, Result } from "../driver/job.ts";
import type { Column } from "../driver/relation.ts";
import { contentOf, fromHex, toHex } from "../stored/bytes.ts";
import { writeJson } from "../stored/loose.ts";
import { alter } from "./alter.ts";
import { textArray, writeArray } from "./array-literal.ts";
import { type Knowledge, readCatalogue } from "./catalogue.ts";
import { ChangePoller, watchByPolling } from "./changes.ts";
import { asText, isContent, numericOf, postgresColumn } from "./codec.ts";
import { compile } from "./compile.ts";
import { collision, explain, lostAnswer, trouble } from "./errors.ts";
import { begin, type OwnTransactions } from "./transaction.ts";

export interface PostgresDialect extends Dialect {
  /** Watches for writes by anyone but this dialect's driver, with a look every `interval` milliseconds. */
  poll(listener: WatchListener, interval: number, run: <T>(job: Job<T>) => Promise<T>): () => void;
  /** Whether this dialect's driver made the transaction with this id. */
  isOwn(id: string): boolean;
}

/** The types that have `min` and `max`. */
const WITH_EXTREMES = /^(int[248]|float[48]|numeric|text|varchar|bpchar|date|time.*|interval)$/;

/** The SQL of PostgreSQL 13 and later. The connection must pass and return every value as text. */
export function postgresDialect({ lockTimeout }: { lockTimeout?: number } = {}): PostgresDialect {
  const own: OwnTransactions = new Map();
  let knowledge: Knowledge | undefined;
  const known = (): Knowledge => {
    if (!knowledge) throw new RowboundError("no-catalogue", "the catalogue has not been read");
    return knowledge;
  };

  // With no key to fetch them by later, bytes come with the row.
  const resultColumns = ({ columns = [] }: Result): Column[] =>
    columns.map(({ name, type: id, modifier }) => {
      const type = known().types(Number(id), modifier);
      const column = postgresColumn({ name, ...type.facets, nullable: true }, type, true);
      known().typeOf.set(column.schema, type);
      return column;
    });

  /** As core's `foldCase` does, where the server can. ASCII takes a much faster way. */
  const fold = (text: Sql): Sql => {
    const { isUtf8, collation } = known().settings;
    if (!isUtf8) return sql`lower(upper(${text})) collate "C"`;
    const cased = sql`lower(upper(lower(normalize(${text}, nfd) collate ${sql.id(collation ?? "default")})))`;
    const folded = sql`normalize(replace(replace(${cased}, chr(962), chr(963)), 'i' || chr(775), 'i'), nfc)`;
    return sql`case when octet_length(${text}) = length(${text}) then lower(${text} collate "C") else ${folded} collate "C" end`;
  };

  return {
    compile,
    nullsFirst: false,
    noLimit: sql`all`,
    lockRows: sql`for update`,
    *readCatalogue(overrides) {
      knowledge = yield* readCatalogue(overrides);
      return knowledge.relations;
    },
    *describe(select) {
      return resultColumns(yield select(0));
    },
    foreignParam,
    *runForeign(statement) {
      const result = yield statement;
      const columns = resultColumns(result);
      const rows = result.rows.map((row) => row.map((text, at) => (text === null ? null : columns[at]?.decode(text))));
      return { columns: columns.map(({ schema }) => schema.name), rows, count: result.count };
    },

    *readCells(fields, build) {
      const { rows } = yield build(fields.map(({ ref, column }) => column.read(ref, true)));
      for (const [at, { column }] of fields.entries()) {
        for (const row of rows) if (row[at] !== null) row[at] = column.toCell(row[at], true);
      }
      return rows;
    },
    content({ ref, column }) {
      const isBytes = known().typeOf.get(column.schema)?.name === "bytea";
      return sql`encode(${isBytes ? ref : sql`convert_to(${asText(ref)}, 'UTF8')`}, 'hex')`;
    },
    toBytes: (selected) => fromHex(String(selected)),
    matchText(text, needle, match, matchCase) {
      if (needle.includes("\0")) return NEVER;
      const form = matchCase ? (plain: Sql): Sql => sql`${plain} collate "C"` : fold;
      const [subject, wanted] = [form(sql`(${text})`), form(asText(sql.val(needle)))];
      if (match === "whole") return sql`${subject} = ${wanted}`;
      return match === "start" ? sql`starts_with(${subject}, ${wanted})` : sql`strpos(${subject}, ${wanted}) > 0`;
    },
    amongKeys(fields, keys) {
      const subjects = fields.map(({ ref, column }) => column.sortable(ref));
      const [only] = keys;
      if (only && keys.length === 1) {
        return allOf(
          fields.map(
            ({ column }, at) => sql`${subjects[at]} = ${column.sortableCell(sql.val(column.param(only[at])))}`,
          ),
        );
      }
      const names = fields.map((_, at) => `k${at}`);
      const lists = fields.map(({ column }, at) => textArray(keys.map((key) => column.param(key[at]))));
      const items = fields.map(({ column }, at) => column.sortableCell(sql.id("k", `k${at}`)));
      return sql`(${sql.join(subjects)}) in (select ${sql.join(items)} from unnest(${sql.join(lists)}) as k(${nameList(names)}))`;
    },
    distinctOn: (table, columns) => sql`(select distinct on (${sql.join(columns)}) * from ${table})`,
    total({ ref, column }) {
      const name = known().typeOf.get(column.schema)?.name ?? "";
      // A float4 goes through its text, so that 0.1 counts as 0.1, and the sum is kept as a float8.
      const number =
        name === "money"
          ? sql`cast(${ref} as numeric)`
          : name === "float4"
            ? sql`cast(${asText(ref)} as float8)`
            : undefined;
      const term = number ?? (/^(int[248]|float8|numeric)$/.test(name) ? ref : numericOf(ref));
      return [sql`sum(${term})`, sql`count(${term})`];
    },
    extreme(fn, comparable, column) {
      if (WITH_EXTREMES.test(known().typeOf.get(column)?.name ?? "") || column.type === "array") {
        return sql`${sql.raw(fn)}(${comparable})`;
      }
      const sorted = sql`array_agg(${comparable} order by ${comparable}${fn === "max" ? sql` desc` : NOTHING})`;
      return sql`(${sorted} filter (where ${comparable} is not null))[1]`;
    },

    formOf: (cell) => (isContent(cell) ? 1 : 0),
    begin: () => begin(own, lockTimeout),
    trouble,
    collision,
    lostAnswer,
    // biome-ignore lint/correctness/useYield: a failed transaction takes no more statements, and the error says enough
    *explain(error, trail) {
      return explain(error, trail, known());
    },
    alter,

    poll: (listener, interval, run) =>
      watchByPolling(new ChangePoller(own, knowledge?.settings.snapshot), listener, interval, run),
    isOwn: (id) => own.has(id),
  };
}

/** The server reads each as the type that its place in the statement calls for. An array is a PostgreSQL array. */
function foreignParam(value: unknown): string | null {
  if (value === null || value === undefined) return null;
  if (typeof value !== "object") return String(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array || "read" in value) return `\\x${toHex(contentOf("a parameter", value))}`;
  const item = (each: unknown): unknown => (Array.isArray(each) ? each.map(item) : foreignParam(each));
  return Array.isArray(value) ? writeArray(value.map(item)) : writeJson("a parameter", value);
}
