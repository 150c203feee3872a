/** A form's definition holds presentation only, as plain data. A table's rules belong in its model. */
import type { OrderBy } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import type { Where } from "../../query/filter.ts";
import type { AnyRow, ColumnOf, RowFunction, RowReader } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import type { Message } from "../../values/message.ts";
import type { Form } from "./form.ts";
import type { ActionState, GroupState, Surface } from "./layout-views.ts";
import type { KeyPress, Style, View } from "./view.ts";

/** Words as they are, or a message to translate. */
export type Words = string | Message;

/** Fixed, or a function of the current row that runs again when what it read changes. */
export type Dynamic<R, T> = T | RowFunction<R, T>;

/** What a handler or an action is given. */
export interface FormEvent<R = AnyRow> {
  readonly form: Form;
  readonly view: View;
  /** The row that the view shows. */
  readonly row: Row<R> | undefined;
}

type Handler<Event> = { handle(event: Event): unknown }["handle"];

/** A view's own handlers run first, then those of the views around it, then the form's. */
export interface NodeHandlers<R = AnyRow> {
  readonly click?: Handler<FormEvent<R>>;
  readonly doubleClick?: Handler<FormEvent<R>>;
  readonly focus?: Handler<FormEvent<R>>;
  readonly blur?: Handler<FormEvent<R>>;
  /** Enter in a field of one line, or on a row of a list. Return `false` to cancel what it would do. */
  readonly enter?: Handler<FormEvent<R>>;
  /** Return `false` to cancel the key. */
  readonly key?: Handler<FormEvent<R> & KeyPress>;
}

/** A form's handlers: those of any node, and two of its own. */
export interface FormHandlers<R = AnyRow> extends NodeHandlers<R> {
  readonly open?: Handler<FormEvent<R>>;
  /** Before `requestClose` closes the form. Return `false`, or a promise of it, to keep it open. */
  readonly close?: Handler<FormEvent<R>>;
}

/** What every layout node may have. */
export interface NodeOptions<R = AnyRow> {
  /** By which the form finds it, to focus or remove it. */
  readonly name?: string;
  readonly label?: Dynamic<R, Words>;
  readonly visible?: Dynamic<R, boolean>;
  readonly enabled?: Dynamic<R, boolean>;
  readonly style?: Dynamic<R, Style | undefined>;
  readonly span?: number | "full";
  /** A built-in widget, or one that a plugin adds. */
  readonly widget?: string;
  /** For a widget of your own. */
  readonly props?: Readonly<Record<string, unknown>>;
  readonly on?: NodeHandlers<R>;
}

/** How a form presents one field. */
export interface FieldOptions<R = AnyRow> extends NodeOptions<R> {
  readonly help?: Words;
  readonly placeholder?: Words;
  /** Locks the field in this form. It cannot unlock what the model locks. */
  readonly readOnly?: Dynamic<R, boolean>;
  readonly autocomplete?: string;
  /** What a select or radio group offers. Defaults to the column's choices, or the rows of its lookup. */
  readonly options?: readonly (string | number | { readonly value: unknown; readonly label: Words })[];
  /** Whether a check box has a third state. Defaults to whether the column may be NULL. */
  readonly threeState?: boolean;
  /** The buttons of a lookup. Defaults to all of them, and in a cell to none. */
  readonly buttons?: readonly ("browse" | "open" | "new")[];
  /** The name of the registered definition in which a lookup opens its rows. */
  readonly form?: string;
  /** The file types taken, as the `accept` attribute lists them. */
  readonly accept?: string;
  /** The most bytes of a file. */
  readonly maxSize?: number;
  /** Scales an image down to this many pixels on its longer side. */
  readonly downscale?: number;
}

/** The options of fields, by column. */
export type FieldsOptions<R = AnyRow> = { readonly [C in ColumnOf<R>]?: FieldOptions<R> };

/** A column's field, as `field` makes it. */
export interface FieldNode<R = AnyRow> extends FieldOptions<R> {
  readonly type: "field";
  readonly column: ColumnOf<R>;
}

/** Nodes together, as `group` makes them. */
export interface GroupNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "group";
  /** Defaults to `grid` if `columns` is given, and else to `vertical`. */
  readonly direction?: GroupState["direction"];
  readonly columns?: number;
  readonly children: Layout<R>;
}

/** A set of tabs, as `tabs` makes it. */
export interface TabsNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "tabs";
  /** Each group is a tab, named by its label. */
  readonly children: readonly GroupNode<R>[];
}

/** Two panes, as `splitter` makes them. */
export interface SplitterNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "splitter";
  readonly direction?: "horizontal" | "vertical";
  /** The first pane's share, in percent. */
  readonly position?: number;
  readonly children: readonly [LayoutNode<R>, LayoutNode<R>];
}

/** Words, as `text` makes them. */
export interface TextNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "text";
  /** In a string, `{Column}` stands for that field's text. */
  readonly text: Dynamic<R, Words>;
}

/** The status line, or the cursor's position, such as "3 of 412". */
export interface StatusNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "status" | "position";
}

/** The actions that every form has. They enable themselves. */
export type ActionName =
  | "first"
  | "previous"
  | "next"
  | "last"
  | "new"
  | "duplicate"
  | "delete"
  | "undo"
  | "redo"
  | "reset"
  | "refresh"
  | "differences"
  | "save"
  | "close";

/** A button, as `action` makes it. */
export interface ActionNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "action";
  readonly run: ActionName | Handler<FormEvent<R>>;
  readonly variant?: ActionState["variant"];
  readonly icon?: string;
  readonly iconOnly?: boolean;
  /** Such as `Control+P`, where Command on a Mac counts as Control. */
  readonly shortcut?: string;
}

/** In a toolbar or a menu, a string names a built-in action; `position` reads "3 of 412". */
export type ToolItem<R = AnyRow> = ActionName | "position" | Exclude<LayoutNode<R>, string>;

/** Buttons, as `toolbar` and `menu` make them. */
export interface ToolbarNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "toolbar" | "menu";
  readonly children: readonly ToolItem<R>[];
}

/** What lists and detail tables share. `Shown` is the type of their rows. */
export interface TableOptions<Shown = AnyRow> {
  readonly columns?: readonly (ColumnOf<Shown> | FieldNode<Shown>)[];
  /** Defaults to 20. */
  readonly pageSize?: number;
}

/** The form's own rows, to choose the current one. */
export interface ListNode<R = AnyRow> extends NodeOptions<R>, TableOptions<R> {
  readonly type: "list";
  /** Shows a search box. */
  readonly search?: boolean;
}

/** The rows of another table that refer to the current row, to edit in place. */
export interface DetailNode<R = AnyRow, Detail = AnyRow> extends NodeOptions<R>, TableOptions<Detail> {
  readonly type: "detail";
  readonly table: TableRef;
  readonly via?: string;
  readonly where?: Where<Detail>;
  readonly orderBy?: OrderBy<Detail>;
  readonly readOnly?: Dynamic<R, boolean>;
  /** Shown below the table, for its current row: further fields, or details of the detail. */
  readonly layout?: Layout<Detail>;
}

/** A many-to-many relation, as tags. */
export interface TagsNode<R = AnyRow> extends Pick<FieldOptions<R>, keyof NodeOptions | "help" | "readOnly"> {
  readonly type: "tags";
  readonly junction: TableRef;
  readonly via?: string;
}

/** A painted picture, as `canvas` makes it. */
export interface CanvasNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "canvas";
  readonly width?: number;
  readonly height?: number;
  paint(surface: Surface, scene: { readonly row: RowReader<R> | undefined; width: number; height: number }): void;
}

/** A node that a plugin builds. Its settings go in `props`. */
export interface CustomNode<R = AnyRow> extends NodeOptions<R> {
  readonly type: "custom";
  /** Its name among the plugin's `nodes`. */
  readonly node: string;
  readonly children?: Layout<R>;
}

/** A column's name stands for its field. */
export type LayoutNode<R = AnyRow> =
  | NoInfer<ColumnOf<R>>
  | FieldNode<R>
  | GroupNode<R>
  | TabsNode<R>
  | SplitterNode<R>
  | TextNode<R>
  | StatusNode<R>
  | ActionNode<R>
  | ToolbarNode<R>
  | ListNode<R>
  | DetailNode<R>
  | TagsNode<R>
  | CanvasNode<R>
  | CustomNode<R>;

/** The nodes of a form, or of a part of one, in order. */
export type Layout<R = AnyRow> = readonly LayoutNode<R>[];

/** How a form presents its rows, wherever they come from. */
export interface FormPresentation<R = AnyRow> {
  /** In a string, `{Column}` stands for that field's text. */
  readonly title?: Dynamic<R, Words>;
  /** Generated when left out. */
  readonly layout?: Layout<R>;
  /** Options for fields, wherever the layout has them. */
  readonly fields?: FieldsOptions<R>;
  /** The form's buttons, in place of the usual ones. An empty list gives none. */
  readonly actions?: readonly ToolItem<R>[];
  /** When an issue shows: as a person types (the default), on leaving the field, or once they try to save. */
  readonly showIssues?: "input" | "blur" | "submit";
  /** The name of the view that has the focus at first. */
  readonly focus?: string;
  /** Tab goes through the views of these names in this order. */
  readonly tabOrder?: readonly string[];
  readonly on?: FormHandlers<R>;
}

/** A form for a table. */
export interface FormDefinition<R = AnyRow> extends FormPresentation<R> {
  readonly table: TableRef;
  /** Tells several definitions of one table apart, such as `customer` and `supplier`. */
  readonly name?: string;
  readonly where?: Where<R>;
  readonly orderBy?: OrderBy<R>;
}
