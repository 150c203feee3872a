export { type ChangeSet, compose, type Entry, type FieldChange, invert, type RowChange } from "./changes/change-set.ts";
export type { ConnectOptions, Database } from "./data/api/database.ts";
export type {
  Column,
  ColumnState,
  Datasource,
  DatasourceEvent,
  DatasourceState,
  DetailOptions,
  Links,
  OpenOptions,
  OrderBy,
  Sort,
} from "./data/api/datasource.ts";
export type { Choice, Field, FieldState, Lookup, Row, RowState } from "./data/api/row.ts";
export type { Conflict, Difference, SaveOptions, SaveResult } from "./data/api/saving.ts";
export type { ColumnInfo, TableInfo } from "./data/api/table.ts";
export { connect } from "./data/database.ts";
export { type Draft, type DraftStore, keepDraft } from "./data/drafts/keep-draft.ts";
export * from "./exports/app.ts";
export * from "./exports/bulk.ts";
export * from "./exports/design.ts";
export * from "./exports/forms.ts";
export * from "./exports/grid.ts";
export * from "./exports/reports.ts";
export * from "./exports/tables.ts";
export * from "./exports/values.ts";
export type { Driver } from "./query/driver.ts";
export {
  and,
  between,
  contains,
  eq,
  type Filter,
  ge,
  gt,
  isNull,
  le,
  lt,
  ne,
  not,
  oneOf,
  or,
  startsWith,
  textEquals,
  through,
  type Where,
} from "./query/filter.ts";
export type { Issue, Outcome } from "./rules/issue.ts";
export type { Live } from "./rules/live.ts";
export { type ColumnRules, defineModel, type Model, type RowReader, type RowWriter } from "./rules/model.ts";
export type { Catalogue, ColumnSchema, ForeignKey, TableName, TableSchema } from "./schema/catalogue.ts";
export { RowboundError } from "./values/error.ts";
export type { Locale, Message, Translation } from "./values/message.ts";
export type { Bytes, Facets, Format, Parsed, TypeName, ValueType } from "./values/value-type.ts";
