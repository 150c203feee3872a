// Applications import a driver, not this package. What the drivers are built from is in `internal.ts`.

export type { SqlDriver } from "./driver/sql-driver.ts";
