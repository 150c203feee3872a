// `@rowbound/sql/internal`: what Rowbound's other packages need from this one. It may change in any release.

export { type Connection, createQueue, poll } from "./driver/connection.ts";
export { type Result, runAsync, runSync, type Statement } from "./driver/job.ts";
export { sqlDriver } from "./driver/sql-driver.ts";
export { type PostgresDialect, postgresDialect } from "./postgres/dialect.ts";
export { isServerError } from "./postgres/errors.ts";
export { sqliteDialect } from "./sqlite/dialect.ts";
export { defineFunctions } from "./sqlite/functions.ts";
