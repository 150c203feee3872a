/** Readies a database for this release of the shop, be it SQLite on the server or PGlite in the browser. */
import {
  connect,
  createTables,
  type Database,
  type Driver,
  defineTable,
  dropTables,
  updateWhere,
} from "@rowbound/core";
import { today } from "../shop/calendar.ts";

type Migration = (db: Database) => Promise<unknown>;

/**
 * To change the tables, add a step here, such as `(db) => addMissingColumns(db, orders)`. The first step takes version 1
 * to 2, and so on. A step that is interrupted runs again, so it must be safe to repeat.
 */
const MIGRATIONS: readonly Migration[] = [];

export const dataVersion = defineTable({ name: "data_version", columns: { id: "integer", version: "integer" } });

/** Fills an empty database with the sample data, and brings an older one up to date. It closes the driver. */
export async function prepareStorage(driver: Driver, migrations = MIGRATIONS): Promise<void> {
  const latest = migrations.length + 1;
  const db = await connect(driver, { live: false });
  try {
    if (await wasInterrupted(db)) await dropTables(db, db.schema.tables);
    if (db.schema.tables.length === 0) {
      const { sampleTables } = await import("./sample-data.ts");
      await createTables(db, [...sampleTables(today()), { ...dataVersion, rows: [{ id: 1, version: latest }] }]);
    }
    let version = await storedVersion(db);
    if (version === undefined) throw new Error("This database is not the demo's. It was left as it is.");
    if (version > latest) throw new Error(`This data has version ${version}, and this demo reads up to ${latest}.`);
    for (const migrate of migrations.slice(version - 1)) {
      await migrate(db);
      const result = await updateWhere(db, dataVersion, {}, { version: ++version });
      if (!result.ok) throw new Error(result.message);
    }
  } finally {
    await db.close();
  }
}

const hasVersionTable = (db: Database) => db.schema.tables.some(({ name }) => name === dataVersion.name);

async function storedVersion(db: Database): Promise<number | undefined> {
  if (!hasVersionTable(db)) return undefined;
  const versions = await db.open(dataVersion);
  const version = versions.state.current?.get("version");
  versions.close();
  return version;
}

/** Tables are created before they are filled, so a tab that closes during the first start leaves them all empty. */
async function wasInterrupted(db: Database): Promise<boolean> {
  if (!hasVersionTable(db)) return false;
  for (const table of db.schema.tables) {
    const rows = await db.open(table);
    const { count } = rows.state;
    rows.close();
    if (count > 0) return false;
  }
  return true;
}
