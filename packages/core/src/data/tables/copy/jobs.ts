import type { Condition, Source } from "../../../query/query.ts";
import type { Catalogue, ColumnSchema, TableName, TableSchema } from "../../../schema/catalogue.ts";
import { findTable, nameOf, sameTable, type TableRef, unknownColumn } from "../../../schema/names.ts";
import { RowboundError } from "../../../values/error.ts";
import type { Database } from "../../api/database.ts";
import { internalsOf } from "../../database.ts";
import { able } from "../capability.ts";
import type { CopyOptions, QueryCopy, TableCopy } from "./options.ts";

/** The rows that go into one table. */
export interface Job {
  readonly from: Source;
  readonly where?: Condition;
  /** The table that the rows come from, or one that stands for a query. */
  readonly source: TableSchema;
  /** Those that are copied. */
  readonly columns: readonly ColumnSchema[];
  readonly into: TableName;
}

export async function jobsOf<S>(from: Database<S>, target: Catalogue, items: CopyOptions["tables"]): Promise<Job[]> {
  const all = from.schema.tables.filter((table) => table.kind === "table" && !table.unreadableReason);
  const jobs: Job[] = [];
  for (const item of items ?? all) {
    if (typeof item === "string" || "name" in item) jobs.push(tableJob(from, target, { table: item }));
    else jobs.push("query" in item ? await queryJob(from, target, item) : tableJob(from, target, item));
  }
  const twice = jobs.find((job, index) => jobs.findIndex((other) => sameTable(other.into, job.into)) < index);
  if (twice) throw invalidCopy(`two sources would go into \`${twice.into.name}\`; give one of them another \`into\``);
  return jobs;
}

export function invalidCopy(reason: string): RowboundError {
  return new RowboundError("invalid-copy", reason);
}

function tableJob<S>(from: Database<S>, target: Catalogue, { table, into, where, columns }: TableCopy): Job {
  const source = findTable(from.schema, table);
  if (source.unreadableReason) throw invalidCopy(`cannot copy \`${source.name}\`. ${source.unreadableReason}`);
  // A further schema keeps its name where the target has it, or is a database of the same kind.
  const keepsSchema =
    source.schema !== from.schema.defaultSchema &&
    (target.defaultSchema === from.schema.defaultSchema ||
      target.tables.some(({ schema }) => schema === source.schema));
  return {
    from: nameOf(source),
    where: where && internalsOf(from).condition(source, where),
    source,
    columns: columns ? pick(source.name, source.columns, columns) : source.columns,
    into: nameIn(target, into ?? (keepsSchema ? source : source.name)),
  };
}

async function queryJob<S>(from: Database<S>, target: Catalogue, { query, into, key = [] }: QueryCopy): Promise<Job> {
  const source = "sql" in query ? { ...query, params: query.params ?? [] } : { ...query, params: query.params ?? {} };
  if (into === undefined) throw invalidCopy("a query needs `into`, the table to copy its rows to");
  const described = await able(from.driver, "describe", "run queries").describe(source);
  const columns = described.map((column) => ({ ...column, generated: undefined }));
  const primaryKey = pick("the query", columns, key).map((column) => column.name);
  const name = nameIn(target, into);
  const table: TableSchema = { ...name, kind: "view", columns, primaryKey, foreignKeys: [], uniqueKeys: [] };
  return { from: source, source: table, columns, into: name };
}

export function pick(table: string, columns: readonly ColumnSchema[], names: readonly string[]): ColumnSchema[] {
  const known = columns.map((column) => column.name);
  return names.map((name) => {
    const column = columns[known.indexOf(name)];
    if (!column) throw unknownColumn(table, name, known);
    return column;
  });
}

function nameIn({ defaultSchema, tables }: Catalogue, table: TableRef): TableName {
  if (typeof table !== "string") return { schema: table.schema ?? defaultSchema, name: table.name };
  return nameOf(
    tables.find(({ schema, name }) => `${schema}.${name}` === table) ?? { schema: defaultSchema, name: table },
  );
}
