import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { ColumnInfo } from "../../data/api/table.ts";
import type { AnyRow } from "../../rules/model.ts";
import type { CustomNode, Dynamic, FieldNode, FieldsOptions, Layout, LayoutNode, Words } from "./definition.ts";
import type { FieldView, FileContent } from "./field-views.ts";
import type { Form } from "./form.ts";
import type { ActionState } from "./layout-views.ts";
import type { Gesture, View, ViewState } from "./view.ts";

/** `true`: handled. `false`: not handled, and the views around are not to handle it either. */
export type Reaction = (gesture: Gesture, target: View) => boolean | undefined;

/** What makes a view of type `V`, beside what every view has. */
export interface ViewSpec<V extends View> {
  readonly kind: V["kind"];
  /** Used unless the layout node names a widget. Defaults to `kind`. */
  readonly widget?: string;
  /** Runs again when anything that it read has changed. What it gives is laid over `common`. */
  state(common: ViewState): Omit<V["state"], keyof ViewState> & Partial<ViewState>;
  readonly methods: Omit<V, keyof View> & Pick<View, "reveal">;
  /** Its own answer to a gesture on it, or on a view inside it. */
  readonly react?: Reaction;
}

/** What the views of a part of the form are bound to. Whatever is left out stays as it is around that part. */
export interface Binding {
  readonly source?: Datasource;
  /** Defaults to the current row of `source`. */
  row?(): Row | undefined;
  readonly fields?: FieldsOptions;
  /** Fields are cells of a table. */
  readonly compact?: boolean;
  /** Locks the fields while it holds, beside any lock from further out. */
  readOnly?(): boolean;
}

/** A button that closes a dialog with a result. */
export interface DialogButton<T> {
  readonly label: Words;
  readonly variant?: ActionState["variant"];
  enabled?(): boolean;
  /** Gives the dialog's result. If it gives `undefined`, the dialog stays. */
  answer(): T | undefined | Promise<T | undefined>;
}

/** What makes a dialog whose result is `T`. */
export interface DialogSpec<T> {
  readonly title: Words;
  /** `finish` closes the dialog with a result. */
  body(context: ViewContext, finish: (result: T) => void): readonly View[];
  readonly buttons: readonly DialogButton<T>[];
  /** The label of the last button, which dismisses the dialog. Defaults to "Cancel". */
  readonly dismiss?: Words;
  readonly alert?: boolean;
  readonly size?: "small" | "large";
}

/** The place of one view in a form. Reads of `row`, `readOnly` and `resolve` are followed by live state. */
export interface ViewContext {
  readonly form: Form;
  readonly source: Datasource;
  /** Its fields are cells of a table. */
  readonly compact: boolean;
  row(): Row | undefined;
  readOnly(): boolean;
  say(words: Words | undefined): string;
  /** The value for the row now; `undefined` if it needs a row and there is none, or if its function throws. */
  resolve<T>(value: Dynamic<AnyRow, T> | undefined): T | undefined;
  /** Makes the view for this place. Call it once for each context. */
  view<V extends View>(spec: ViewSpec<V>): V;
  /** Builds a layout inside this place, and gives the function that reads its views. */
  build(layout: Layout): () => readonly View[];
  /** Builds one node inside this place. */
  show(node: LayoutNode): View;
  /** Builds a field inside this place. */
  field(node: string | FieldNode): FieldView;
  /** A new place inside this one, such as a row of a grid. Close it when it is no longer shown. */
  within(binding?: Binding): ViewContext;
  /** Opens a dialog. Gives `undefined` when it is dismissed. */
  dialog<T>(spec: DialogSpec<T>): Promise<T | undefined>;
  /** Makes `form.idle` wait for the work. A failure is reported and shown, and gives `undefined`. */
  track<T>(work: () => T | Promise<T>): Promise<T | undefined>;
  /** Runs when this place is closed, or at once if it is closed already. */
  onClose(cleanup: () => void): void;
  close(): void;
}

type Nodes = Exclude<LayoutNode, string | CustomNode | FieldNode>;

/** Makes the view of a layout node. While a promise is pending, the node shows nothing. */
export type NodeBuilder<Node> = (node: Node, context: ViewContext) => View | Promise<View>;

/** Adds to, or replaces, how forms turn a layout into views. Later plugins go first. */
export interface FormPlugin {
  /** Chooses the widget of the fields that name none. */
  widgetFor?(column: ColumnInfo): string | undefined;
  /** Field views by widget name, for a widget that needs more than a built-in view gives. */
  readonly fields?: Readonly<Record<string, (node: FieldNode, context: ViewContext) => FieldView>>;
  /** Replaces built-in nodes, by their `type`. */
  readonly replace?: { readonly [Node in Nodes as Node["type"]]?: NodeBuilder<Node> };
  /** Builds the nodes that `custom(name)` makes. */
  readonly nodes?: Readonly<Record<string, NodeBuilder<CustomNode>>>;
}

/** Keeps the files of text columns, which then hold only a path. */
export interface FileStore {
  /** Stores a file under a new path, and gives that path. It never overwrites, since undo may go back to the old one. */
  write(file: FileContent): Promise<string>;
  /** Gives `undefined` when there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
}

/** What any form can be opened with. */
export interface FormOptions {
  readonly plugins?: readonly FormPlugin[];
  readonly files?: FileStore;
}
