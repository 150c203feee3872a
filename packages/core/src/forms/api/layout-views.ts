import type { View, ViewState } from "./view.ts";

/** The state of a group. */
export interface GroupState extends ViewState {
  readonly direction: "vertical" | "horizontal" | "grid";
  /** The most columns of a grid. Fewer are shown where there is no room. */
  readonly columns: number;
}

/** Lays out its children, under a title if it has a label. */
export interface GroupView extends View<GroupState> {
  readonly kind: "group";
}

/** One of a set of tabs. */
export interface Tab {
  readonly label: string;
  readonly enabled: boolean;
  /** The errors inside it. */
  readonly errors: number;
  /** Such as "2 errors"; empty when there are none. */
  readonly errorText: string;
  /** A group with no label of its own. */
  readonly panel: View;
}

/** The state of a set of tabs. */
export interface TabsState extends ViewState {
  /** The visible tabs. */
  readonly tabs: readonly Tab[];
  readonly selected: number;
}

/** Shows one panel at a time. */
export interface TabsView extends View<TabsState> {
  readonly kind: "tabs";
  select(index: number): void;
  /** Selects another enabled tab, wrapping round. */
  move(to: Move): void;
}

/** A step through a list, as the arrow keys, Home and End make. */
export type Move = "next" | "previous" | "first" | "last";

/** The state of a splitter. */
export interface SplitterState extends ViewState {
  /** `horizontal` puts its two children side by side. */
  readonly direction: "horizontal" | "vertical";
  /** The first child's share, in percent, from `min` to `max`. */
  readonly position: number;
  readonly min: number;
  readonly max: number;
}

/** Two panes with a handle between them. Its label names the handle. */
export interface SplitterView extends View<SplitterState> {
  readonly kind: "splitter";
  resize(position: number): void;
}

/** The state of some words. */
export interface TextState extends ViewState {
  /** It may hold line breaks. */
  readonly text: string;
}

/** Words. Its widget is `text`, `heading`, or `status` for a live region. */
export interface TextView extends View<TextState> {
  readonly kind: "text";
}

/** The state of a button or a menu item. */
export interface ActionState extends ViewState {
  /** It is running. It ignores presses meanwhile, but stays enabled so that it keeps the focus. */
  readonly busy: boolean;
  readonly variant: "normal" | "primary" | "danger";
  /**
   * A picture that a renderer may show beside or in place of the label: `first`, `previous`, `next`, `last`, `new`,
   * `delete`, `undo`, `redo`, `save`, `reset`, `refresh`, `duplicate`, `browse`, `open`, `remove`, `restore`,
   * `show`, `hide` or `time`.
   */
  readonly icon: string | undefined;
  /** The label is only its accessible name and tooltip, where the renderer has the icon. */
  readonly iconOnly: boolean;
  /** Whether Tab stops at it. A lookup's buttons are reached by the arrow keys instead. */
  readonly tabStop: boolean;
  /** In the form of `aria-keyshortcuts`, such as `Control+S`. */
  readonly shortcut: string | undefined;
}

/** A button or a menu item. */
export interface ActionView extends View<ActionState> {
  readonly kind: "action";
  /** Never rejects: a failure is reported and shown in the status line. */
  run(): Promise<void>;
}

/** A row of actions, menus and texts. */
export interface ToolbarView extends View {
  readonly kind: "toolbar";
}

/** The state of a menu button. */
export interface MenuState extends ViewState {
  readonly open: boolean;
  /** The child that has the focus while it is open. */
  readonly active: View | undefined;
}

/** A button that opens its children, which are actions and further menus. Running an action closes it. */
export interface MenuView extends View<MenuState> {
  readonly kind: "menu";
  /** Opens it, on its first enabled item unless told otherwise. */
  open(at?: "first" | "last"): void;
  close(): void;
  /** Goes to another enabled item, wrapping round; or to the next whose label starts with these letters. */
  move(to: Move | { readonly startsWith: string }): void;
}

/** The heading of a table's column. */
export interface TableColumn {
  /** The column's name. */
  readonly key: string;
  readonly label: string;
  readonly align: "start" | "end";
  readonly sortable: boolean;
  readonly sort: "asc" | "desc" | undefined;
}

/** The state of a table or a list. */
export interface TableState extends ViewState {
  readonly columns: readonly TableColumn[];
  /** The rows of this page. */
  readonly rows: readonly RowView[];
  /** Above the rows: the search box of a list. */
  readonly header: View | undefined;
  /** Below the rows: a toolbar to add a row and to turn the page. */
  readonly footer: View | undefined;
  /** Heads the column of the rows' buttons. Empty when they have none. */
  readonly actionsLabel: string;
  /** Shown in place of rows: that there are none, that they are loading, or why they failed to. */
  readonly emptyText: string;
}

/** Rows and columns. Its widget is `table` (cells are fields or texts) or `list` (texts, and a row can be selected). */
export interface TableView extends View<TableState> {
  readonly kind: "table";
  /** Sorts by a column, or reverses its order. */
  sortBy(key: string): void;
  /** Selects another row, turning the page if need be, and asks for the focus on it. */
  move(to: Move): void;
}

/** The state of a table's row. */
export interface RowViewState extends ViewState {
  /** One for each column. */
  readonly cells: readonly View[];
  readonly actions: readonly ActionView[];
  readonly current: boolean;
  readonly status: "clean" | "changed" | "new" | "deleted" | "conflict";
  /** The status in words; empty when clean. */
  readonly statusText: string;
}

/** A row of a table. `click` and `focus` select it; `doubleClick` and Enter open or pick it. */
export interface RowView extends View<RowViewState> {
  readonly kind: "row";
}

/** A `CanvasRenderingContext2D`, where the program knows that type. */
export type Surface = typeof globalThis extends { CanvasRenderingContext2D: { prototype: infer S } } ? S : unknown;

/** The state of a painted picture. */
export interface CanvasState extends ViewState {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
}

/** A picture that a function draws. Its label is its text alternative. */
export interface CanvasView extends View<CanvasState> {
  readonly kind: "canvas";
  /**
   * Paints now, and again whenever what the painter read has changed, until the returned function is called.
   * `prepare` is called before each painting, and gives the cleared surface.
   */
  attach(prepare: () => Surface): () => void;
}

/** The state of a dialog. */
export interface DialogState extends ViewState {
  readonly body: View;
  readonly actions: readonly ActionView[];
  /** It interrupts with a message or a question: the `alertdialog` role. */
  readonly alert: boolean;
  readonly size: "small" | "large";
  /** The view to focus when it opens. When it closes, the renderer gives the focus back. */
  readonly initialFocus: View | undefined;
}

/** A modal dialog made of ordinary views. Its label is its title. It is open while the form lists it. */
export interface DialogView extends View<DialogState> {
  readonly kind: "dialog";
  /** What Escape does. The dialog may stay, to ask a question first. */
  dismiss(): void;
}
