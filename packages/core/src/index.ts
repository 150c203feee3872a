export type { AddressHistory, App, AppMenu, AppSettings, AppState, AppTab, MenuEntry } from "./app/api/app.ts";
export type { AppDefinition, AppPlugin, MenuItem, Screen, ScreenContext } from "./app/api/definition.ts";
export { generateMenu } from "./app/definition/generate.ts";
export { appAction, defineApp, formScreen, gridScreen, screen, submenu, tableScreen } from "./app/definition/items.ts";
export { reportScreen } from "./app/definition/report-screen.ts";
export type { DefinitionStore, DropSide, OutlineItem, OutlineView } from "./app/design/api.ts";
export { formToTypeScript } from "./app/design/definition/typescript.ts";
export type { WidgetChoice } from "./app/design/definition/widgets.ts";
export { designForm, designMode } from "./app/design/plugin.ts";
export { type DesignOptions, loadDesigns } from "./app/design/stored.ts";
export { openApp, prepareApp } from "./app/open-app.ts";
export type { AppOptions } from "./app/runtime/app.ts";
export { settingsScreen } from "./app/settings/screen.ts";
export { type ChangeSet, compose, type Entry, type FieldChange, invert, type RowChange } from "./changes/change-set.ts";
export type { AnySchema, ConnectOptions, Database, QueryOptions } from "./data/api/database.ts";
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
export { type Bulk, writeInBulk } from "./data/bulk/bulk.ts";
export { findRows, readPages } from "./data/bulk/reading.ts";
export { rehearse } from "./data/bulk/rehearsal.ts";
export { connect } from "./data/database.ts";
export { type Draft, type DraftStore, keepDraft } from "./data/drafts/keep-draft.ts";
export { deleteWhere, updateWhere, type WriteResult } from "./data/tables/by-filter.ts";
export { copy } from "./data/tables/copy/copy.ts";
export type { CopyOptions, CopyProgress, CopyResult } from "./data/tables/copy/options.ts";
export { addMissingColumns, createTables, dropTables } from "./data/tables/declared.ts";
export { printTypes } from "./data/tables/print-types.ts";
export { runSql } from "./data/tables/raw-sql.ts";
export type {
  FieldOptions,
  FormDefinition,
  FormEvent,
  Layout,
  LayoutNode,
  Presentation,
} from "./forms/api/definition.ts";
export type { FileContent } from "./forms/api/field-views.ts";
export type { Form, FormState } from "./forms/api/form.ts";
export type { FileStore, FormOptions, FormPlugin } from "./forms/api/plugin.ts";
export type { CreateFormOptions, Refusal, ValuesForm } from "./forms/api/values.ts";
export { createForm } from "./forms/create-form.ts";
export { generateForm } from "./forms/definition/generate.ts";
export { formFromJson, formToJson } from "./forms/definition/json.ts";
export {
  action,
  canvas,
  custom,
  defineForm,
  detail,
  field,
  group,
  list,
  menu,
  splitter,
  statusLine,
  tabs,
  tags,
  text,
  toolbar,
} from "./forms/definition/nodes.ts";
export { registerForm } from "./forms/definition/registry.ts";
export { keepFormDraft } from "./forms/keep-form-draft.ts";
export { type OpenFormOptions, openForm } from "./forms/open-form.ts";
export type { JsonSchema } from "./forms/values/from-json-schema.ts";
export type {
  Arrangement,
  GridColumn,
  GridExtension,
  GridFilter,
  GridOptions,
  TotalKind,
} from "./grid/api/options.ts";
export type {
  CellAddress,
  GridCell,
  GridColumnState,
  GridLine,
  GridQuery,
  GridSelection,
  GridState,
  GridSurroundings,
  GridView,
  GridViewport,
} from "./grid/api/view.ts";
export { type GridForm, type OpenGridOptions, openGrid } from "./grid/open-grid.ts";
export { grid, gridOf, gridPlugin, gridProps, isGrid } from "./grid/plugin.ts";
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
export { type MemoryDriver, memory } from "./query/memory/memory.ts";
export type {
  ReportDefinition,
  ReportField,
  ReportLayout,
  ReportPresentation,
  ReportScope,
} from "./reports/api/definition.ts";
export type { Report, ReportBlock, ReportCell, ReportImage } from "./reports/api/report.ts";
export { block, defineReport } from "./reports/blocks.ts";
export { findBlocks } from "./reports/find-blocks.ts";
export { type HtmlOptions, reportToHtml } from "./reports/markup/html.ts";
export { type ReportOptions, runReport } from "./reports/run-report.ts";
export { type GridPrintOptions, gridPrinting } from "./reports/screen/grid-printing.ts";
export { type OpenReportOptions, openReport, type ReportForm } from "./reports/screen/open-report.ts";
export { reportAction } from "./reports/screen/report-action.ts";
export type { Issue, Outcome } from "./rules/issue.ts";
export type { Live } from "./rules/live.ts";
export {
  type AnyRow,
  type ColumnRules,
  defineModel,
  type Model,
  type RowReader,
  type RowWriter,
} from "./rules/model.ts";
export type { Catalogue, ColumnSchema, ForeignKey, TableName, TableSchema } from "./schema/catalogue.ts";
export { type DeclaredTable, defineTable, type RowType } from "./schema/declare.ts";
export { builtInTypes } from "./values/built-in.ts";
export { type DecimalInput, decimal, type Rounding } from "./values/decimal-math.ts";
export { RowboundError } from "./values/error.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "./values/json.ts";
export type { Locale, Message, Translation } from "./values/message.ts";
export type { Bytes, Facets, Format, Parsed, TypeName, ValueType } from "./values/value-type.ts";
