/** Functions that build layout nodes. Each gives plain data, and takes its row type from where it is used. */
import type { AnyRow, ColumnOf } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import type { TypedTable } from "../../schema/typed-table.ts";
import type {
  ActionName,
  ActionNode,
  CanvasNode,
  CustomNode,
  DetailNode,
  Dynamic,
  FieldNode,
  FieldOptions,
  FormDefinition,
  GroupNode,
  Layout,
  LayoutNode,
  ListNode,
  NodeOptions,
  SplitterNode,
  StatusNode,
  TabsNode,
  TagsNode,
  TextNode,
  ToolbarNode,
  ToolItem,
  Words,
} from "../api/definition.ts";

type Options<Node, Given extends keyof Node = never> = NoInfer<Omit<Node, "type" | Given>>;

/**
 * Declares how a table's form looks. With a declared table, or a row type given, a wrong column is a compile error.
 *
 * @example
 * const invoiceForm = defineForm({
 *   table: "Invoice",
 *   layout: [group("Billing", ["CustomerId", "BillingCity"], { columns: 2 }), detail("InvoiceLine"), "Total"],
 * });
 */
export function defineForm<R = AnyRow>(
  definition: FormDefinition<NoInfer<R>> & { readonly table: string | TypedTable<R> },
): FormDefinition<R> {
  return definition;
}

/** A column's field, with options. Without any, the column's name will do. */
export function field<R = AnyRow>(column: NoInfer<ColumnOf<R>>, options?: NoInfer<FieldOptions<R>>): FieldNode<R> {
  return { ...options, type: "field", column };
}

/** Nodes together, under a title unless that is empty. They stand one below the other, unless the options say otherwise. */
export function group<R = AnyRow>(
  title: NoInfer<Dynamic<R, Words>>,
  children: NoInfer<Layout<R>>,
  options?: Options<GroupNode<R>, "children" | "label">,
): GroupNode<R> {
  return { ...options, type: "group", label: title, children };
}

/** A tab for each group, named by its title. */
export function tabs<R = AnyRow>(
  groups: NoInfer<readonly GroupNode<R>[]>,
  options?: NoInfer<NodeOptions<R>>,
): TabsNode<R> {
  return { ...options, type: "tabs", children: groups };
}

/** Two panes with a handle between them. */
export function splitter<R = AnyRow>(
  first: NoInfer<LayoutNode<R>>,
  second: NoInfer<LayoutNode<R>>,
  options?: Options<SplitterNode<R>, "children">,
): SplitterNode<R> {
  return { ...options, type: "splitter", children: [first, second] };
}

/** Words: fixed, with `{Column}` for a field's text, or a function of the row. `{ widget: "heading" }` makes a heading. */
export function text<R = AnyRow>(words: NoInfer<Dynamic<R, Words>>, options?: NoInfer<NodeOptions<R>>): TextNode<R> {
  return { ...options, type: "text", text: words };
}

/** Puts the status line here, and not at the end of the form. */
export function statusLine<R = AnyRow>(options?: NoInfer<NodeOptions<R>>): StatusNode<R> {
  return { ...options, type: "status" };
}

/** A button that runs a function, or a built-in action under a label of your own. */
export function action<R = AnyRow>(
  label: NoInfer<Dynamic<R, Words>>,
  run: NoInfer<ActionName | ActionNode<R>["run"]>,
  options?: Options<ActionNode<R>, "run" | "label">,
): ActionNode<R> {
  return { ...options, type: "action", label, run };
}

/** A row of buttons and menus. */
export function toolbar<R = AnyRow>(
  items: NoInfer<readonly ToolItem<R>[]>,
  options?: NoInfer<NodeOptions<R>>,
): ToolbarNode<R> {
  return { ...options, type: "toolbar", children: items };
}

/** A button that opens a list of actions and further menus. */
export function menu<R = AnyRow>(
  label: NoInfer<Dynamic<R, Words>>,
  items: NoInfer<readonly ToolItem<R>[]>,
  options?: NoInfer<NodeOptions<R>>,
): ToolbarNode<R> {
  return { ...options, type: "menu", label, children: items };
}

/** The form's own rows, to choose the current one. */
export function list<R = AnyRow>(options?: Options<ListNode<R>>): ListNode<R> {
  return { ...options, type: "list" };
}

/** The rows of another table that refer to the current row, to edit in place. In `createForm`, name the list's property. */
export function detail<R = AnyRow>(table: TableRef, options?: Options<DetailNode<R>, "table">): DetailNode<R> {
  return { ...options, type: "detail", table: plain(table) };
}

/** The rows that a junction table links to the current row. */
export function tags<R = AnyRow>(junction: TableRef, options?: Options<TagsNode<R>, "junction">): TagsNode<R> {
  return { ...options, type: "tags", junction: plain(junction) };
}

/** A picture that is painted again whenever the fields that `paint` read change. The label is its text alternative. */
export function canvas<R = AnyRow>(
  label: NoInfer<Dynamic<R, Words>>,
  paint: NoInfer<CanvasNode<R>["paint"]>,
  options?: Options<CanvasNode<R>, "paint" | "label">,
): CanvasNode<R> {
  return { ...options, type: "canvas", label, paint };
}

/** A node that a plugin builds. */
export function custom<R = AnyRow>(node: string, options?: Options<CustomNode<R>, "node">): CustomNode<R> {
  return { ...options, type: "custom", node };
}

/** A declared table carries its rows, which are no part of a layout. */
export function plain(table: TableRef): TableRef {
  if (typeof table === "string") return table;
  return table.schema === undefined ? { name: table.name } : { schema: table.schema, name: table.name };
}
