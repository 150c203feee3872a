import type { ConnectOptions, Database } from "../data/api/database.ts";
import { Connection, connect, internalsOf } from "../data/database.ts";
import { createTables } from "../data/tables/declared.ts";
import type { Driver } from "../query/driver.ts";
import type { AnyRow } from "../rules/model.ts";
import type { DeclaredTable } from "../schema/declare.ts";
import { RowboundError } from "../values/error.ts";
import type { App } from "./api/app.ts";
import type { AppDefinition } from "./api/definition.ts";
import { type AppOptions, assembleApp } from "./runtime/app.ts";
import { settingsTable } from "./settings/table.ts";

type Stored = Pick<AppDefinition<unknown>, "tables" | "settings">;

/**
 * Opens an application. With no definition, it is generated from the catalogue. Given a driver, it connects with the
 * definition's models, and closes the driver when it closes. The first screen opens when it is mounted.
 *
 * @example
 * const app = await openApp(sqlite("shop.sqlite", { create: true }), shop);
 */
export function openApp<Settings = AnyRow>(
  driver: Driver,
  definition?: AppDefinition<Settings>,
  options?: AppOptions & ConnectOptions,
): Promise<App<Settings>>;
export function openApp<S, Settings = AnyRow>(
  db: Database<S>,
  definition?: AppDefinition<Settings>,
  options?: AppOptions,
): Promise<App<Settings>>;
export async function openApp(
  from: Driver | Database,
  definition: AppDefinition = {},
  options: AppOptions & ConnectOptions = {},
): Promise<App> {
  const creates = options.readOnly !== "always";
  if (typeof from === "object" && "catalogue" in from) {
    try {
      if (creates) await prepareApp(from, definition);
      const db = await connect(from, { ...options, models: [...(definition.models ?? []), ...(options.models ?? [])] });
      return await assembleApp(db, definition, options, () => db.close());
    } catch (error) {
      await from.close().catch(() => {});
      throw error;
    }
  }
  const applied = internalsOf(from).options.models ?? [];
  if (definition.models?.some((model) => !applied.includes(model))) {
    const advice = "give them to `connect` too, or give `openApp` the driver";
    throw new RowboundError(
      "models-not-applied",
      `the database was connected without the definition's models; ${advice}`,
    );
  }
  if (creates) await createMissing(from, definition);
  return assembleApp(from, definition, options, async () => {});
}

/**
 * Creates those of an application's tables that the database lacks, the one for its settings among them. `openApp` does
 * so itself, except through a server: call this there, before `createHandler`.
 */
export async function prepareApp(driver: Driver, definition: Stored): Promise<void> {
  if (tablesOf(definition).length === 0) return;
  // It has no models, since they may be of tables that are not there yet. It holds nothing that needs closing.
  await createMissing(new Connection(driver, await driver.catalogue(), { live: false }), definition);
}

function tablesOf({ tables = [], settings }: Stored): readonly DeclaredTable[] {
  return settings ? [...tables, settingsTable()] : tables;
}

async function createMissing(db: Database, definition: Stored): Promise<void> {
  const { tables, defaultSchema } = db.schema;
  const missing = tablesOf(definition).filter(
    ({ schema = defaultSchema, name }) => !tables.some((table) => table.schema === schema && table.name === name),
  );
  // Behind a server, a table that is not listed may only be hidden from this user.
  if (missing.length > 0 && !db.driver.runsSaveRules) await createTables(db, missing);
}
