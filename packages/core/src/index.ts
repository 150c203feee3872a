// `@rowbound/core`: what an application needs. `Driver` and `View` come through the other two entries, which brings those
// into a user's compilation: it can then name every type that it infers, when it emits declarations.

export type { AddressHistory, App, AppMenu, AppSettings, AppState, AppTab, MenuEntry } from "./app/api/app.ts";
export type {
  AppAction,
  AppDefinition,
  AppPlugin,
  LaidOutForm,
  MenuItem,
  MenuItemOptions,
  Screen,
  ScreenContext,
  SettingsDefinition,
  Submenu,
} from "./app/api/definition.ts";
export { generateMenu } from "./app/definition/generate.ts";
export type { ListScreenOptions, ScreenOptions } from "./app/definition/items.ts";
export { appAction, defineApp, formScreen, gridScreen, screen, submenu, tableScreen } from "./app/definition/items.ts";
export { reportScreen } from "./app/definition/report-screen.ts";
export type { DefinitionStore } from "./app/design/api.ts";
export { formToTypeScript } from "./app/design/definition/typescript.ts";
export type { WidgetChoice } from "./app/design/definition/widgets.ts";
export { designForm, designMode } from "./app/design/plugin.ts";
export { type DesignOptions, loadDesigns } from "./app/design/stored.ts";
export { openApp, prepareApp } from "./app/open-app.ts";
export type { AppOptions } from "./app/runtime/app.ts";
export { settingsScreen } from "./app/settings/screen.ts";
export type { ReferenceEntry, ValueEntry } from "./changes/change-set.ts";
export {
  type ChangeSet,
  compose,
  type FieldChange,
  type FieldEntry,
  invert,
  type RowChange,
} from "./changes/change-set.ts";
export { changesFromJson, changesToJson } from "./changes/json.ts";
export type { AnySchema, ConnectOptions, Database, OpenQueryOptions, RowOf, TableOf } from "./data/api/database.ts";
export type {
  Column,
  ColumnState,
  Datasource,
  DatasourceEvent,
  DatasourceState,
  DetailOptions,
  FindOptions,
  Join,
  Links,
  LinksState,
  OpenOptions,
  OrderBy,
  Sort,
  Total,
} from "./data/api/datasource.ts";
export type {
  Choice,
  DeleteEffect,
  Field,
  FieldState,
  Lookup,
  Row,
  RowState,
  RowStatus,
  SearchOptions,
} from "./data/api/row.ts";
export type {
  Conflict,
  ConflictSide,
  Difference,
  FieldConflict,
  SaveFailure,
  SaveOptions,
  SaveResult,
} from "./data/api/saving.ts";
export type { ColumnInfo, Referrer, TableInfo } from "./data/api/table.ts";
export { connect } from "./data/database.ts";
export type { DraftOptions } from "./data/drafts/keep-draft.ts";
export { type Draft, type DraftStore, keepDraft } from "./data/drafts/keep-draft.ts";
export { isRowOf } from "./data/rows/is-row-of.ts";
export { deleteWhere, updateWhere, type WriteResult } from "./data/tables/by-filter.ts";
export { copy } from "./data/tables/copy/copy.ts";
export type { CopyOptions, CopyProgress, CopyResult, QueryCopy, TableCopy } from "./data/tables/copy/options.ts";
export { addMissingColumns, createTables, dropTables } from "./data/tables/declared.ts";
export type { TableFailure } from "./data/tables/failure.ts";
export { schemaToTypeScript } from "./data/tables/print-types.ts";
export type { RunSqlResult } from "./data/tables/raw-sql.ts";
export { runSql } from "./data/tables/raw-sql.ts";
export type { Driver } from "./driver.ts";
export type {
  ActionName,
  ActionNode,
  CanvasNode,
  CustomNode,
  DetailNode,
  Dynamic,
  FieldNode,
  FieldOptions,
  FieldsOptions,
  FormDefinition,
  FormEvent,
  FormHandlers,
  FormPresentation,
  GroupNode,
  Layout,
  LayoutNode,
  ListNode,
  NodeHandlers,
  NodeOptions,
  SplitterNode,
  StatusNode,
  TableOptions,
  TabsNode,
  TagsNode,
  TextNode,
  ToolbarNode,
  ToolItem,
  Words,
} from "./forms/api/definition.ts";
export type { FileContent } from "./forms/api/field-views.ts";
export type { DialogOptions, Dialogs, Form, FormState, LayoutPlace } from "./forms/api/form.ts";
export type { FileStore, FormOptions, FormPlugin } from "./forms/api/plugin.ts";
export type {
  CreateFormOptions,
  PlainValues,
  SubmitRefusal,
  ValuesForm,
  ValuesListOptions,
  ValuesRow,
} from "./forms/api/values.ts";
export type { Style } from "./forms/api/view.ts";
export { createForm } from "./forms/create-form.ts";
export { generateForm } from "./forms/definition/generate.ts";
export type { NamedFunctions } from "./forms/definition/json.ts";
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
  GridArrangement,
  GridColumn,
  GridComputedColumn,
  GridExtension,
  GridFieldColumn,
  GridFilter,
  GridOptions,
  GridPlacement,
  TotalKind,
} from "./grid/api/options.ts";
export type { CellAddress, GridQuery, GridSelection, GridState, GridView } from "./grid/api/view.ts";
export { type GridForm, type OpenGridOptions, openGrid } from "./grid/open-grid.ts";
export type { GridPluginOptions } from "./grid/plugin.ts";
export { grid, gridOf, gridPlugin, gridProps } from "./grid/plugin.ts";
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
export type { MemoryTables } from "./query/memory/memory.ts";
export { type MemoryDriver, memory } from "./query/memory/memory.ts";
export type { View } from "./renderer.ts";
export type {
  Align,
  BlockOptions,
  BlockSpec,
  ChartBlockSpec,
  DetailBlockSpec,
  EachBlockSpec,
  FieldsBlockSpec,
  GroupBlockSpec,
  ImageBlockSpec,
  PageLine,
  PageOptions,
  PaperName,
  ReportDefinition,
  ReportField,
  ReportFieldOptions,
  ReportFieldSpec,
  ReportFields,
  ReportGrouping,
  ReportLayout,
  ReportParameter,
  ReportParameterValues,
  ReportPeriod,
  ReportPresentation,
  ReportScope,
  ReportText,
  ReportTotal,
  Scoped,
  ScopeFunction,
  TableBlockSpec,
  TableGrouping,
  TextBlockSpec,
} from "./reports/api/definition.ts";
export type {
  BlockBase,
  ChartBlock,
  FieldsBlock,
  GroupBlock,
  ImageBlock,
  PageMargin,
  PageText,
  Report,
  ReportBlock,
  ReportCell,
  ReportColumn,
  ReportGroup,
  ReportImage,
  ReportPage,
  ReportRow,
  ReportSection,
  TableBlock,
  TextBlock,
} from "./reports/api/report.ts";
export { block, defineReport } from "./reports/blocks.ts";
export { findBlocks } from "./reports/find-blocks.ts";
export { type ReportHtmlOptions, reportToHtml } from "./reports/markup/html.ts";
export { type ReportOptions, runReport } from "./reports/run-report.ts";
export { type GridPrintOptions, gridPrint } from "./reports/screen/grid-printing.ts";
export { type OpenReportOptions, openReport, type ReportForm } from "./reports/screen/open-report.ts";
export { reportAction } from "./reports/screen/report-action.ts";
export type { Issue, Outcome } from "./rules/issue.ts";
export type { Live } from "./rules/live.ts";
export type {
  AbortSignalLike,
  AnyModel,
  CheckContext,
  ColumnOf,
  Finding,
  HookContext,
  KnownRow,
  LookupRules,
  ModelForeignKey,
  ModelHooks,
  RowDescription,
  RowFunction,
  RowInput,
  SaveContext,
  Validator,
  ValueInput,
  Verdict,
} from "./rules/model.ts";
export {
  type AnyRow,
  type ColumnRules,
  defineModel,
  type Model,
  type RowReader,
  type RowWriter,
} from "./rules/model.ts";
export type {
  Catalogue,
  ColumnSchema,
  DateStorage,
  ForeignKey,
  Permissions,
  ReferentialAction,
  TableName,
  TableSchema,
} from "./schema/catalogue.ts";
export type {
  ColumnDeclaration,
  ComputedDeclaration,
  DeclaredValue,
  ForeignKeyDeclaration,
  TableDeclaration,
} from "./schema/declare.ts";
export { type DeclaredTable, defineTable, type RowType } from "./schema/declare.ts";
export type { TableRef } from "./schema/names.ts";
export type { TypedTable } from "./schema/typed-table.ts";
export { builtInTypes } from "./values/built-in.ts";
export type { BlobLike } from "./values/bytes.ts";
export { type DecimalInput, decimal, type Rounding } from "./values/decimal-math.ts";
export { RowboundError } from "./values/error.ts";
export { JSON_NULL, JsonNumber, parseJson, stringifyJson } from "./values/json.ts";
export type { Locale, LocaleOptions, Message, Translation } from "./values/message.ts";
export { message } from "./values/message.ts";
export type { Bytes, Facets, Parsed, TypeName, ValueFormat, ValueType } from "./values/value-type.ts";
