import { type Driver, findTable, RowboundError, type TableName } from "@rowbound/core/driver";
import pg from "pg";

export const CHANNEL = "rowbound";

/** What a trigger sends, as JSON. */
export interface Notice extends TableName {
  readonly version: 1;
  readonly transaction: string;
}

const NAME = "rowbound_notify";

/**
 * Makes tables announce each write, for `postgres(…, { watch: "notify" })`. It adds a function `rowbound_notify` to
 * each of their schemas, and a trigger of that name to each table. Calling it again does no harm.
 *
 * @param tables Defaults to every table.
 */
export async function installChangeTriggers(driver: Driver, tables?: readonly (string | TableName)[]): Promise<void> {
  const chosen = await choose(driver, tables);
  const notice =
    "json_build_object('version', 1, 'schema', tg_table_schema, 'name', tg_table_name, 'transaction', txid_current()::text)";
  const functions = [...new Set(chosen.map(({ schema }) => schema))].map(
    (schema) => `create or replace function ${quote(schema, NAME)}() returns trigger language plpgsql as
      $$ begin perform pg_catalog.pg_notify('${CHANNEL}', ${notice}::text); return null; end $$`,
  );
  const triggers = chosen.flatMap((table) => [
    dropTrigger(table),
    `create trigger ${NAME} after insert or update or delete or truncate on ${quote(table.schema, table.name)}
      for each statement execute function ${quote(table.schema, NAME)}()`,
  ]);
  await runTogether(driver, [...functions, ...triggers]);
}

/** Undoes `installChangeTriggers`. With no `tables`, it removes the functions too. */
export async function removeChangeTriggers(driver: Driver, tables?: readonly (string | TableName)[]): Promise<void> {
  const chosen = await choose(driver, tables);
  const schemas = tables ? [] : [...new Set(chosen.map(({ schema }) => schema))];
  await runTogether(driver, [
    ...chosen.map(dropTrigger),
    ...schemas.map((schema) => `drop function if exists ${quote(schema, NAME)}()`),
  ]);
}

async function choose(driver: Driver, tables: readonly (string | TableName)[] | undefined): Promise<TableName[]> {
  const catalogue = await driver.catalogue();
  return (
    tables?.map((table) => findTable(catalogue, table)) ??
    catalogue.tables.filter(({ kind, unreadableReason }) => kind === "table" && !unreadableReason)
  );
}

function dropTrigger({ schema, name }: TableName): string {
  return `drop trigger if exists ${NAME} on ${quote(schema, name)}`;
}

function quote(...names: string[]): string {
  return names.map(pg.escapeIdentifier).join(".");
}

/** One DO block is one statement, and so applies whole or not at all. */
async function runTogether(driver: Driver, statements: readonly string[]): Promise<void> {
  if (!driver.sql) throw new RowboundError("invalid-argument", "change triggers need the driver that `postgres` gives");
  await driver.sql(`do ${pg.escapeLiteral(`begin ${statements.map((text) => `${text};`).join("\n")} end`)}`, []);
}
