export { type SqliteOptions, sqlite } from "./sqlite.ts";
export type { SqliteConnection } from "./statements.ts";
