import type { Operand, Plan, Step } from "../../query/plan.ts";
import { newPlanId } from "../../query/plan-id.ts";
import type { Catalogue, TableName, TableSchema } from "../../schema/catalogue.ts";
import { type DeclaredTable, invalidTable } from "../../schema/declare.ts";
import { schemasOf } from "../../schema/declare-schema.ts";
import { findTable, nameOf, sameTable, type TableRef, unknownColumn } from "../../schema/names.ts";
import { builtInTypes } from "../../values/built-in.ts";
import { RowboundError } from "../../values/error.ts";
import { say } from "../../values/message.ts";
import type { Database } from "../api/database.ts";
import { internalsOf } from "../database.ts";
import { alter, createFilled, drops } from "./new-tables.ts";
import { planValue } from "./plan-value.ts";
import { parentsFirst } from "./table-order.ts";

/**
 * Creates those of the declared tables that the database lacks, with their initial rows, all or none.
 * Tables that are there stay as they are, so it can run at every start. Gives the tables that it
 * created.
 *
 * @example await createTables(db, [customers, orders]);
 */
export async function createTables<S>(
  db: Database<S>,
  tables: DeclaredTable | readonly DeclaredTable[],
): Promise<TableName[]> {
  await internalsOf(db).reload();
  const missing = [tables].flat().filter((table) => !exists(db.schema, table));
  const schemas = schemasOf(missing, db.schema);
  const steps: Step[][] = [];
  for (const schema of parentsFirst(schemas, (table) => table)) {
    steps.push(await initialRows(db, schema, missing[schemas.indexOf(schema)]?.rows ?? []));
  }
  const plan: Plan = { id: newPlanId(), steps: steps.flat(), deferred: true };
  const failed = await createFilled(db, schemas, plan);
  if (!failed) return schemas.map(nameOf);
  const code = failed.reason === "rejected" ? "invalid-table" : "unavailable";
  throw new RowboundError(code, `the initial rows were not stored: ${failed.message}`);
}

/**
 * Adds the columns that a declared table has and the database's lacks, all or none, and gives their names. It never
 * changes or removes a column.
 */
export async function addMissingColumns<S>(db: Database<S>, declared: DeclaredTable): Promise<string[]> {
  await internalsOf(db).reload();
  const table = findTable(db.schema, declared);
  const [wanted] = schemasOf([{ ...declared, foreignKeys: [] }], db.schema);
  const missing = (wanted?.columns ?? []).filter(({ name }) => !table.columns.some((column) => column.name === name));
  const keyed = [declared.primaryKey, ...declared.uniqueKeys, ...declared.foreignKeys.map((key) => key.columns)].flat();
  for (const { name, nullable, hasDefault } of missing) {
    if (keyed.includes(name)) {
      throw invalidTable(
        table.name,
        `the new column \`${name}\` is part of a key; add it and its constraint with \`runSql\``,
      );
    }
    if (!nullable && !hasDefault)
      throw invalidTable(table.name, `the new column \`${name}\` must be nullable or have a default`);
  }
  await alter(
    db,
    missing.map((column) => ({ kind: "add-column", table: nameOf(table), column })),
  );
  return missing.map((column) => column.name);
}

/** Drops tables with their rows, all or none. It refuses a table that one which stays refers to. */
export async function dropTables<S>(db: Database<S>, tables: TableRef | readonly TableRef[]): Promise<void> {
  await internalsOf(db).reload();
  const dropped = new Set([tables].flat().map((table) => findTable(db.schema, table)));
  for (const table of dropped) {
    if (table.kind === "view")
      throw new RowboundError("not-a-table", `\`${table.name}\` is a view; drop it with \`runSql\``);
    const referrer = db.schema.tables.find(
      (other) => !dropped.has(other) && other.foreignKeys.some((key) => sameTable(key.table, table)),
    );
    if (referrer) {
      throw new RowboundError("table-in-use", `\`${referrer.name}\` refers to \`${table.name}\`; drop both together`);
    }
  }
  await alter(db, drops([...dropped]));
}

function exists({ tables, defaultSchema }: Catalogue, { schema = defaultSchema, name }: DeclaredTable): boolean {
  return tables.some((table) => sameTable(table, { schema, name }));
}

/** Rows that bring no identity are numbered here, after those that do, so that every database gives the same keys. */
async function initialRows<S>(db: Database<S>, table: TableSchema, rows: readonly object[]): Promise<Step[]> {
  const identity = table.columns.find((column) => column.generated)?.name;
  const given = rows.map((row) => new Map(Object.entries(row).filter(([, value]) => value !== undefined)));
  if (identity !== undefined) {
    let last = given.reduce((most, row) => Math.max(most, Number(row.get(identity) ?? 0)), 0);
    for (const row of given) if (!row.has(identity)) row.set(identity, ++last);
  }
  const names = table.columns.map((column) => column.name);
  const steps: Step[] = [];
  for (const row of given) {
    const values: [string, Operand][] = [];
    for (const [name, value] of row) {
      const column = table.columns[names.indexOf(name)];
      if (!column) throw unknownColumn(table.name, name, names);
      const checked = await planValue(builtInTypes[column.type], column, value);
      if (!checked.ok) {
        throw invalidTable(
          table.name,
          `\`${name}\` of initial row ${steps.length + 1}: ${say(checked.problem, db.locale)}`,
        );
      }
      values.push([name, { value: checked.value }]);
    }
    steps.push({ kind: "insert", table: nameOf(table), values });
  }
  return steps;
}
