// `@rowbound/core/driver`: what the author of a driver needs.

export type { Enforcement } from "./data/serving/replay.ts";
export type { Reach, Sender } from "./data/serving/sender.ts";
export { type ServedModels, type ServedTable, serveModels } from "./data/serving/served-models.ts";
export { REACHES_STRANGERS } from "./data/serving/strangers.ts";
export { type Enforced, renumber } from "./data/serving/translation.ts";
export { columnsIn } from "./data/shape/conditions.ts";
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
export { builtInTypes } from "./values/built-in.ts";
export { heldBytes, storedBytes, toBytes } from "./values/bytes.ts";
export { decimal } from "./values/decimal-math.ts";
export { decodeValue, ENCODING_VERSION, encodeValue } from "./values/encoding.ts";
export { RowboundError, reasonOf } from "./values/error.ts";
export { foldCase } from "./values/fold.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "./values/json.ts";
