export { deleteWhere, updateWhere, type WriteResult } from "../data/tables/by-filter.ts";
export { copy } from "../data/tables/copy/copy.ts";
export type { CopyOptions, CopyProgress, CopyResult } from "../data/tables/copy/options.ts";
export { addMissingColumns, createTables, dropTables } from "../data/tables/declared.ts";
export { printTypes } from "../data/tables/print-types.ts";
export { runSql } from "../data/tables/raw-sql.ts";
export { type MemoryDriver, memory } from "../query/memory/memory.ts";
export { type DeclaredTable, defineTable, type RowType } from "../schema/declare.ts";
