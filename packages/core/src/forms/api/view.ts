/**
 * A form on screen is a tree of views. A view has a shape (`kind`), live state and methods, and holds all the behaviour
 * that needs no DOM. Every word in its state is translated already. A view lasts as long as its place in the layout:
 * when the cursor moves, its state changes and the view stays.
 */
import type { Issue } from "../../rules/issue.ts";
import type { Live } from "../../rules/live.ts";
import type { CheckView, ChoiceView, ComboView, FileView, InputView } from "./field-views.ts";
import type {
  ActionView,
  CanvasView,
  DialogView,
  GroupView,
  MenuView,
  RowView,
  SplitterView,
  TableView,
  TabsView,
  TextView,
  ToolbarView,
} from "./layout-views.ts";

/** How a view looks, beyond its widget. */
export interface Style {
  /** A colour of the theme, which suits both light and dark. */
  readonly tone?: "positive" | "negative" | "warning" | "muted";
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** CSS colours. */
  readonly color?: string;
  readonly background?: string;
  readonly className?: string;
}

/** A key that was pressed, as `KeyboardEvent` names it. */
export interface KeyPress {
  readonly key: string;
  /** The physical key, by which shortcuts work on any keyboard layout. */
  readonly code?: string;
  /** Control, or Command on a Mac. */
  readonly ctrl?: boolean;
  readonly shift?: boolean;
  readonly alt?: boolean;
}

/** What a person did to a view. */
export type Gesture =
  { readonly type: "click" | "doubleClick" | "focus" | "blur" } | ({ readonly type: "key" } & KeyPress);

/** What every view's state has. */
export interface ViewState {
  /** Its caption and accessible name. Empty when it has none. */
  readonly label: string;
  /** A hidden view shows nothing, and nor do the views inside it. */
  readonly visible: boolean;
  /** False too when a view around it is disabled. */
  readonly enabled: boolean;
  readonly style: Style | undefined;
  /** The columns that it takes in a grid. */
  readonly span: number | "full";
  /** Its own issues that are to be shown now. */
  readonly issues: readonly Issue[];
  /** Every view directly inside it, in order. Each keeps its identity, so lists can be keyed by it. */
  readonly children: readonly View[];
}

/** One live part of a form. Its methods need no `this`, and do nothing that a person could not do. */
export interface View<State extends ViewState = ViewState> extends Live<State> {
  /** Its shape: which state and methods it has. */
  readonly kind: string;
  /** Its look. A renderer uses its widget of this name, or else the one named as `kind`. */
  readonly widget: string;
  /** Unique among all forms, and fit for an element's id. */
  readonly id: string;
  /** The `name` of its layout node; for a field, its column. */
  readonly name: string | undefined;
  /** The `props` of its layout node, for a widget of your own. */
  readonly props: Readonly<Record<string, unknown>>;
  /**
   * Tells the innermost view what a person did. A key goes here before the widget's own key map, and never during an
   * IME composition. `true` means that it was handled (a shortcut, the tab order, Enter) or cancelled: prevent its
   * default and do no more. `blur` ends a field's typing. `click` only informs: a button is pressed by `run`.
   */
  emit(gesture: Gesture): boolean;
  /** Brings a child into view before it gets the focus, as tabs do. */
  reveal?(child: View): void;
}

/** The built-in views by kind. */
export interface Views {
  group: GroupView;
  tabs: TabsView;
  splitter: SplitterView;
  text: TextView;
  action: ActionView;
  toolbar: ToolbarView;
  menu: MenuView;
  table: TableView;
  row: RowView;
  canvas: CanvasView;
  dialog: DialogView;
  input: InputView;
  check: CheckView;
  choice: ChoiceView;
  combo: ComboView;
  file: FileView;
}

/** Narrows a view by its kind. A plugin adds its own kinds to `Views` by declaration merging. */
export function isView<Kind extends keyof Views>(view: View, kind: Kind): view is Views[Kind] {
  return view.kind === kind;
}
