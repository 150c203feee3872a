export type { SqliteFileOptions } from "./open-file.ts";
export { type SqliteOptions, sqlite } from "./sqlite.ts";
export type { SqliteConnection, SqliteStatement } from "./statements.ts";
