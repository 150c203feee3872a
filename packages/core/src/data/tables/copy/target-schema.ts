import type { Catalogue, ColumnSchema, ForeignKey, TableSchema } from "../../../schema/catalogue.ts";
import { isUnique } from "../../../schema/declare-schema.ts";
import { sameTable } from "../../../schema/names.ts";
import { type Message, message } from "../../../values/message.ts";
import type { Job } from "./jobs.ts";

/** The tables to create for the jobs whose target is not there, and what they do not take over. */
export function targetSchemas(jobs: readonly Job[], target: Catalogue): { tables: TableSchema[]; notes: Message[] } {
  const notes: Message[] = [];
  const fresh = jobs
    .filter((job) => !target.tables.some((table) => sameTable(table, job.into)))
    .map((job) => ({ job, table: withoutForeignKeys(job, notes) }));
  const known = [...fresh.map(({ table }) => table), ...target.tables];

  const carry = (job: Job, key: ForeignKey): ForeignKey[] => {
    const other = [job, ...jobs].find(({ from }) => "name" in from && sameTable(from, key.table));
    const name = other?.into ?? { schema: job.into.schema, name: key.table.name };
    const parent = known.find((table) => sameTable(table, name));
    if (parent && isUnique(parent, key.references) && copiesAll(job, key.columns)) return [{ ...key, table: name }];
    const params = { table: job.into.name, other: key.table.name };
    notes.push(
      message("copy-no-foreign-key", "{table} has no foreign key to {other}, whose key is not there.", params),
    );
    return [];
  };
  const tables = fresh.map(({ job, table }) => ({
    ...table,
    foreignKeys: job.source.foreignKeys.flatMap((key) => carry(job, key)),
  }));
  return { tables, notes };
}

function withoutForeignKeys(job: Job, notes: Message[]): TableSchema {
  const { source, into } = job;
  const primaryKey = copiesAll(job, source.primaryKey) ? source.primaryKey : [];
  const columns = job.columns.map((column): ColumnSchema => {
    const { name, type, length, precision, scale, bits, choices, element, defaultValue, comment, generated } = column;
    const inKey = primaryKey.includes(name);
    const identity = inKey && primaryKey.length === 1 && type === "integer" && generated && generated !== "expression";
    const hasDefault = Boolean(identity) || defaultValue !== undefined;
    if (!hasDefault && (generated || column.hasDefault)) {
      const params = { table: into.name, column: name };
      notes.push(
        message("copy-not-filled", "{table}.{column} holds its values, but the database no longer fills it.", params),
      );
    }
    const facets = { length, precision, scale, bits, choices, element, defaultValue, comment };
    return {
      name,
      type,
      nullable: column.nullable && !inKey,
      ...Object.fromEntries(Object.entries(facets).filter(([, facet]) => facet !== undefined)),
      ...(hasDefault && { hasDefault }),
      ...(identity && { generated: "identity" }),
    };
  });
  const uniqueKeys = source.uniqueKeys.filter((key) => copiesAll(job, key));
  return { ...into, kind: "table", columns, primaryKey, foreignKeys: [], uniqueKeys, comment: source.comment };
}

function copiesAll(job: Job, names: readonly string[]): boolean {
  return names.every((name) => job.columns.some((column) => column.name === name));
}
