export { type PgliteOptions, pglite } from "./pglite.ts";
export type { PgliteClient } from "./statements.ts";
