// `@rowbound/core/renderer`: what the author of a renderer or a plugin needs.

export type { AppMenuState, AppTabState, MenuEntryState } from "./app/api/app.ts";
export type { DropSide, OutlineItem, OutlineState, OutlineView } from "./app/design/api.ts";
export type { CustomNode, DetailNode, FieldNode, ListNode } from "./forms/api/definition.ts";
export type {
  CheckState,
  CheckView,
  ChoiceState,
  ChoiceView,
  ComboState,
  ComboView,
  FieldView,
  FieldViewState,
  FileContent,
  FileState,
  FileView,
  InputState,
  InputView,
  Option,
  PickedFile,
  Picker,
  Tag,
} from "./forms/api/field-views.ts";
export type { Form, FormState } from "./forms/api/form.ts";
export type {
  ActionState,
  ActionView,
  CanvasState,
  CanvasView,
  DialogState,
  DialogView,
  GroupState,
  GroupView,
  MenuState,
  MenuView,
  Move,
  RowView,
  RowViewState,
  SplitterState,
  SplitterView,
  Surface,
  Tab,
  TableColumn,
  TableState,
  TableView,
  TabsState,
  TabsView,
  TextState,
  TextView,
  ToolbarView,
} from "./forms/api/layout-views.ts";
export type {
  Binding,
  DialogButton,
  DialogSpec,
  FormPlugin,
  NodeBuilder,
  Reaction,
  ViewContext,
  ViewSpec,
} from "./forms/api/plugin.ts";
export {
  type Gesture,
  isView,
  type KeyPress,
  type Style,
  type View,
  type ViewState,
  type Views,
} from "./forms/api/view.ts";
export { isField } from "./forms/runtime/tree.ts";
export type { GridCell, GridColumnState, GridLine, GridSurroundings, GridViewport } from "./grid/api/view.ts";
export { isGrid } from "./grid/plugin.ts";
export type { MarkupElement } from "./reports/markup/element.ts";
export { type ReportMarkup, reportMarkup } from "./reports/markup/markup.ts";
export { isReport, type ReportView, type ReportViewState, setPrinter } from "./reports/screen/preview.ts";
export { type Live, live, watch } from "./rules/live.ts";
export { type Signal, signal } from "./rules/signal.ts";
export { message, say } from "./values/message.ts";
