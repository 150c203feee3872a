// `@rowbound/core/driver`: what the author of a driver needs.

export * from "./exports/driver-values.ts";
export * from "./exports/serving.ts";
export type { Decoder, Driver, DriverTransaction, SchemaChange, SqlResult, WatchListener } from "./query/driver.ts";
export type {
  AssertStep,
  Assignments,
  CellsByColumn,
  CommitResult,
  DeleteStep,
  InsertStep,
  Operand,
  Plan,
  ReadBack,
  Step,
  StepResult,
  UpdateStep,
  Violation,
} from "./query/plan.ts";
export type {
  Aggregation,
  Cell,
  Cells,
  ColumnPath,
  Condition,
  Group,
  Measure,
  Ordering,
  Query,
  Search,
  Selection,
  Source,
} from "./query/query.ts";
export type {
  Catalogue,
  ColumnSchema,
  DateStorage,
  ForeignKey,
  Link,
  Permissions,
  ReferentialAction,
  TableName,
  TableSchema,
  TypeOverride,
} from "./schema/catalogue.ts";
export { findTable, suggest, tableId, unknownColumn } from "./schema/names.ts";
export { RowboundError, reasonOf } from "./values/error.ts";
