import { type Cells, type ColumnSchema, foldCase } from "@rowbound/core/driver";
import { sql } from "kysely";
import type { TextMatch } from "../compile/fragments.ts";
import { allOf, type Sql, tableRef } from "../compile/fragments.ts";
import type { Dialect, Field, Transaction } from "../driver/dialect.ts";
import { type Job, type Result, type Statement, statement } from "../driver/job.ts";
import type { Column } from "../driver/relation.ts";
import { toStored } from "../stored/loose.ts";
import { alter } from "./alter.ts";
import { readCatalogue } from "./catalogue.ts";
import { isBrokenText, isDigest, REPLACEMENT, toParam } from "./cells.ts";
import { needsExactRead, sqliteColumn } from "./codec.ts";
import { compile } from "./compile.ts";
import { explain, trouble } from "./errors.ts";
import { inList } from "./lists.ts";
import type { Sampler } from "./table.ts";
import { affinityOf, type ColumnType, readType, storageFacets } from "./types.ts";

/** What the dialect asks of the open connection between the statements of a job. */
export interface SqliteClient {
  execute(statement: Statement): Result;
  inTransaction(): boolean;
}

const SAMPLE_SIZE = 50;

/** The SQL of SQLite. The connection needs the functions of `defineFunctions`. Blobs up to `digestLimit` are hashed. */
export function sqliteDialect(client: SqliteClient, digestLimit: number): Dialect {
  // Emptied for each transaction: a column that was empty may have been filled since, by another program.
  const samples = new Map<() => unknown, readonly unknown[]>();
  const sampler: Sampler = (table, name, otherwise) =>
    function sample() {
      let found = samples.get(sample);
      if (!found) {
        const column = sql.id(name);
        const query = sql`select ${column} from ${tableRef(table)} where ${column} is not null limit ${sql.lit(SAMPLE_SIZE)}`;
        const { rows } = client.execute(compile(query));
        found = rows.length > 0 ? rows.flat() : otherwise;
        samples.set(sample, found);
      }
      return found;
    };

  return {
    compile,
    nullsFirst: true,
    noLimit: sql`-1`,
    readCatalogue: (overrides) => readCatalogue(overrides, sampler, digestLimit),
    *describe(select) {
      const declared = yield { ...select(0), bigints: true };
      const untyped = declared.columns?.some(({ type }) => !type);
      return resultColumns(untyped ? yield { ...select(SAMPLE_SIZE), bigints: true } : declared);
    },
    foreignParam(value) {
      if (value === null || value === undefined) return null;
      if (value instanceof Date) return value.toJSON();
      const isJson = typeof value === "object" && !(value instanceof Uint8Array) && !("read" in value);
      return toParam(toStored("a parameter", { type: isJson ? "json" : "other" }, value, () => []));
    },
    *runForeign(own) {
      const result = yield { ...own, bigints: true };
      const columns = resultColumns(result);
      const decode = (selected: unknown, at: number): unknown =>
        selected === null ? null : columns[at]?.decode(columns[at].toCell(selected, false));
      return {
        columns: columns.map(({ schema }) => schema.name),
        rows: result.rows.map((row) => row.map(decode)),
        count: result.count,
      };
    },

    readCells,
    content: ({ ref }) => sql`cast(${ref} as blob)`,
    toBytes: (selected) => (selected instanceof Uint8Array ? new Uint8Array(selected) : new Uint8Array()),
    matchText,
    amongKeys(fields, keys) {
      const [only] = keys;
      if (only && keys.length === 1) {
        return allOf(
          fields.map(
            ({ ref, column }, at) =>
              sql`${column.sortable(ref)} = ${column.sortableCell(sql.val(toParam(only[at])), only[at])}`,
          ),
        );
      }
      const rows = keys.map((key) => key.map((cell) => ({ param: toParam(cell), broken: isBrokenText(cell) })));
      return inList(
        fields.map(({ ref, column }) => column.sortable(ref)),
        rows,
      );
    },
    distinctOn: (table, columns) => sql`(select * from ${table} group by ${sql.join(columns)})`,
    total({ ref, column }) {
      const { type, scale = null } = column.schema;
      // Text that is no number, and blobs, are passed over. The comparison turns a numeral into its number.
      const term = sql`case when cast(${ref} as numeric) = ${ref} then ${ref} end`;
      return [
        type === "float" ? sql`total(${term})` : sql`rowbound_sum(${term}, ${sql.lit(scale)})`,
        sql`count(${term})`,
      ];
    },
    extreme: (fn, comparable) => sql`${sql.raw(fn)}(${comparable})`,

    formOf: (cell) => (isBrokenText(cell) ? 1 : isDigest(cell) ? 2 : 0),
    begin() {
      samples.clear();
      return begin(client);
    },
    trouble,
    explain,
    alter,
  };
}

/** Inside a transaction of the user's own, a savepoint stands in. Else it takes the write lock at once, or waits for it. */
function* begin(client: SqliteClient): Job<Transaction> {
  const nested = client.inTransaction();
  yield statement(nested ? "savepoint rowbound" : "begin immediate");
  return {
    *defer() {
      yield statement("pragma defer_foreign_keys = on");
    },
    *commit() {
      yield statement(nested ? "release rowbound" : "commit");
    },
    *rollback() {
      try {
        yield statement(nested ? "rollback to rowbound" : "rollback");
        if (nested) yield statement("release rowbound");
      } catch {
        // SQLite has rolled back by itself, as it does on a full disk.
      }
    },
  };
}

/**
 * Reads plain numbers and strings, which is fastest. Should one of them show that it may have been rounded or repaired
 * on the way, it reads again, and takes care with that column from then on.
 */
function* readCells(fields: readonly Field[], build: (expressions: readonly Sql[]) => Statement): Job<Cells[]> {
  const columns = fields.map(({ column }) => column);
  const exact = columns.map((column) => needsExactRead.has(column));
  const bigints = exact.includes(true);
  const { rows } = yield {
    ...build(fields.map(({ ref, column }, at) => column.read(ref, exact[at] ?? false))),
    bigints,
  };
  let doubtful = false;
  for (const row of rows) {
    for (let at = 0; at < columns.length; at++) {
      const selected = row[at];
      const column = columns[at];
      if (selected === null || !column) continue;
      if (exact[at] || typeof selected === "bigint" || typeof selected === "object") {
        row[at] = column.toCell(selected, exact[at] ?? false);
      } else if (typeof selected === "string" ? selected.includes(REPLACEMENT) : !bigints && mayBeRounded(selected)) {
        needsExactRead.add(column);
        doubtful = true;
      }
    }
  }
  return doubtful ? yield* readCells(fields, build) : rows;
}

function mayBeRounded(number: unknown): boolean {
  return typeof number === "number" && (number > Number.MAX_SAFE_INTEGER || number < Number.MIN_SAFE_INTEGER);
}

/** SQLite folds only ASCII, which is also all that most text holds. */
function matchText(text: Sql, needle: string, match: TextMatch, matchCase: boolean): Sql {
  const isAscii = sql`length(${text}) = length(cast(${text} as blob))`;
  const subject = matchCase ? text : sql`case when ${isAscii} then lower(${text}) else rowbound_fold(${text}) end`;
  const wanted = matchCase ? needle : foldCase(needle);
  if (match === "whole") return sql`${subject} = ${wanted} collate binary`;
  return sql`instr(${subject}, ${wanted}) ${match === "start" ? sql`= 1` : sql`> 0`}`;
}

/** An expression has no declared type, so its values tell it. */
function resultColumns({ columns = [], rows }: Result): Column[] {
  return columns.map(({ name, type: declared }, at) => {
    const affinity = affinityOf(String(declared ?? ""));
    const type = declared ? readType(String(declared)) : typeOfValues(rows.map((row) => row[at]));
    const schema: ColumnSchema = { name, ...type, ...storageFacets(type.type, affinity), nullable: true };
    // With no key to fetch them by later, bytes come with the row.
    return sqliteColumn(declared ? { ...schema, nativeType: String(declared) } : schema, { affinity, isKey: true });
  });
}

function typeOfValues(values: readonly unknown[]): ColumnType {
  const kinds = new Set(values.filter((value) => value !== null).map((value) => typeof value));
  if (kinds.has("number")) kinds.delete("bigint");
  const [kind] = kinds;
  if (kinds.size !== 1) return { type: "other" };
  return { type: kind === "bigint" ? "integer" : kind === "number" ? "float" : kind === "string" ? "text" : "bytes" };
}
