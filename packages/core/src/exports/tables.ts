export { type MemoryDriver, memory } from "../query/memory/memory.ts";
export { type DeclaredTable, defineTable, type RowType } from "../schema/declare.ts";
