import { pgliteEngine, postgresEngine, sqliteEngine } from "../harness/engines.ts";
import { savingWorkload } from "../harness/saving.ts";

const engines = { SQLite: sqliteEngine, PGlite: pgliteEngine, PostgreSQL: postgresEngine };

export default Object.entries(engines).flatMap(([name, start]) => [
  savingWorkload(name, "changed", start),
  savingWorkload(name, "new", start),
]);
