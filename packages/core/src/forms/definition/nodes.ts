/** Functions that build layout nodes. Each gives plain data, and takes its row type from where it is used. */
import type { AnyRow, ColumnOf, KnownRow } from "../../rules/model.ts";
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
 * A signature that no call matches. TypeScript checks a call to a generic function that may return a function only after
 * the rest of the call around it, so with this a builder learns its row type from the `table` or `values` beside it.
 */
type CheckedLast = <T>(no: never, call: never, has: never, four: T) => () => void;

export function builder<Build>(build: Build): Build & CheckedLast {
  return build as Build & CheckedLast;
}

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
export const field = /* @__PURE__ */ builder(
  <R = AnyRow>(column: NoInfer<ColumnOf<R>>, options?: NoInfer<FieldOptions<R>>): FieldNode<R> => ({
    ...options,
    type: "field",
    column,
  }),
);

/** Nodes together, under a title unless that is empty. They stand one below the other, unless the options say otherwise. */
export const group = /* @__PURE__ */ builder(
  <R = AnyRow>(
    title: NoInfer<Dynamic<R, Words>>,
    children: NoInfer<Layout<R>>,
    options?: Options<GroupNode<R>, "children" | "label">,
  ): GroupNode<R> => ({ ...options, type: "group", label: title, children }),
);

/** A tab for each group, named by its title. */
export const tabs = /* @__PURE__ */ builder(
  <R = AnyRow>(groups: NoInfer<readonly GroupNode<R>[]>, options?: NoInfer<NodeOptions<R>>): TabsNode<R> => ({
    ...options,
    type: "tabs",
    children: groups,
  }),
);

/** Two panes with a handle between them. */
export const splitter = /* @__PURE__ */ builder(
  <R = AnyRow>(
    first: NoInfer<LayoutNode<R>>,
    second: NoInfer<LayoutNode<R>>,
    options?: Options<SplitterNode<R>, "children">,
  ): SplitterNode<R> => ({ ...options, type: "splitter", children: [first, second] }),
);

/** Words: fixed, with `{Column}` for a field's text, or a function of the row. `{ widget: "heading" }` makes a heading. */
export const text = /* @__PURE__ */ builder(
  <R = AnyRow>(words: NoInfer<Dynamic<R, Words>>, options?: NoInfer<NodeOptions<R>>): TextNode<R> => ({
    ...options,
    type: "text",
    text: words,
  }),
);

/** Puts the status line here, and not at the end of the form. */
export const statusLine = /* @__PURE__ */ builder(
  <R = AnyRow>(options?: NoInfer<NodeOptions<R>>): StatusNode<R> => ({ ...options, type: "status" }),
);

/** A button that runs a function, or a built-in action under a label of your own. */
export const action = /* @__PURE__ */ builder(
  <R = AnyRow>(
    label: NoInfer<Dynamic<R, Words>>,
    run: NoInfer<ActionName | ActionNode<R>["run"]>,
    options?: Options<ActionNode<R>, "run" | "label">,
  ): ActionNode<R> => ({ ...options, type: "action", label, run }),
);

/** A row of buttons and menus. */
export const toolbar = /* @__PURE__ */ builder(
  <R = AnyRow>(items: NoInfer<readonly ToolItem<R>[]>, options?: NoInfer<NodeOptions<R>>): ToolbarNode<R> => ({
    ...options,
    type: "toolbar",
    children: items,
  }),
);

/** A button that opens a list of actions and further menus. */
export const menu = /* @__PURE__ */ builder(
  <R = AnyRow>(
    label: NoInfer<Dynamic<R, Words>>,
    items: NoInfer<readonly ToolItem<R>[]>,
    options?: NoInfer<NodeOptions<R>>,
  ): ToolbarNode<R> => ({ ...options, type: "menu", label, children: items }),
);

/** The form's own rows, to choose the current one. */
export const list = /* @__PURE__ */ builder(
  <R = AnyRow>(options?: Options<ListNode<R>>): ListNode<R> => ({ ...options, type: "list" }),
);

/** The rows of another table that refer to the current row, to edit in place. In `createForm`, name the list's property. */
export const detail = /* @__PURE__ */ builder(
  <R = AnyRow, Detail = AnyRow>(
    table: string | TypedTable<Detail>,
    options?: Options<DetailNode<R, KnownRow<Detail>>, "table">,
  ): DetailNode<R> =>
    // The detail's row type has done its work once the options are checked: a layout holds details of any table.
    ({ ...options, type: "detail", table: plain(table) }) as DetailNode<R>,
);

/** The rows that a junction table links to the current row. */
export const tags = /* @__PURE__ */ builder(
  <R = AnyRow>(junction: TableRef, options?: Options<TagsNode<R>, "junction">): TagsNode<R> => ({
    ...options,
    type: "tags",
    junction: plain(junction),
  }),
);

/** A picture that is painted again whenever the fields that `paint` read change. The label is its text alternative. */
export const canvas = /* @__PURE__ */ builder(
  <R = AnyRow>(
    label: NoInfer<Dynamic<R, Words>>,
    paint: NoInfer<CanvasNode<R>["paint"]>,
    options?: Options<CanvasNode<R>, "paint" | "label">,
  ): CanvasNode<R> => ({ ...options, type: "canvas", label, paint }),
);

/** A node that a plugin builds. */
export const custom = /* @__PURE__ */ builder(
  <R = AnyRow>(node: string, options?: Options<CustomNode<R>, "node">): CustomNode<R> => ({
    ...options,
    type: "custom",
    node,
  }),
);

/** A declared table carries its rows, which are no part of a layout. */
export function plain(table: TableRef): TableRef {
  if (typeof table === "string") return table;
  return table.schema === undefined ? { name: table.name } : { schema: table.schema, name: table.name };
}
