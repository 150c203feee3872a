// `@rowbound/core/driver`: what the author of a driver needs.

export type { Decoder, Driver, DriverTransaction, SchemaChange, SqlResult, WatchListener } from "./query/driver.ts";
export type {
  AssertStep,
  Assignments,
  CellsByColumn,
  CommitResult,
  DeleteStep,
  DeleteWhereStep,
  InsertStep,
  Operand,
  Plan,
  ReadBack,
  Step,
  StepResult,
  UpdateStep,
  UpdateWhereStep,
  Violation,
} from "./query/plan.ts";
export type {
  Aggregation,
  Cell,
  Cells,
  ColumnPath,
  Comparison,
  Condition,
  Group,
  Measure,
  Ordering,
  Query,
  Search,
  Selection,
  Source,
  TextMatch,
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
export { findTable } from "./schema/names.ts";
export { builtInTypes } from "./values/built-in.ts";
export { decimal } from "./values/decimal-math.ts";
export { decodeValue, ENCODING_VERSION, encodeValue } from "./values/encoding.ts";
export { RowboundError } from "./values/error.ts";
export { foldCase } from "./values/fold.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "./values/json.ts";
