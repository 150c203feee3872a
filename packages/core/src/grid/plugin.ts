import type { CustomNode, NodeOptions, TableOptions } from "../forms/api/definition.ts";
import type { Form } from "../forms/api/form.ts";
import type { FormPlugin, ViewContext } from "../forms/api/plugin.ts";
import type { View } from "../forms/api/view.ts";
import { stack } from "../forms/layout/containers.ts";
import { openDetail } from "../forms/layout/detail.ts";
import { Context } from "../forms/runtime/context.ts";
import type { AnyRow } from "../rules/model.ts";
import { RowboundError } from "../values/error.ts";
import type { GridOptions } from "./api/options.ts";
import type { GridView } from "./api/view.ts";
import { framedGrid } from "./tools/frame.ts";

/** What every grid of a form is given. */
export type GridPluginOptions = Pick<GridOptions, "extensions">;

const DETAIL_ROWS = 10;

/**
 * Draws a form's lists and detail tables as grids, and builds its `grid` nodes.
 *
 * @example
 * const form = await openForm(db, "Invoice", { plugins: [gridPlugin()] });
 */
export function gridPlugin(defaults: GridPluginOptions = {}): FormPlugin {
  const optionsOf = ({ props, columns, pageSize }: NodeOptions & TableOptions, usual: GridOptions): GridOptions => {
    const own: GridOptions = props ?? {};
    const extensions = [...(defaults.extensions ?? []), ...(own.extensions ?? [])];
    return { ...usual, ...(columns && { columns }), ...(pageSize && { maxRows: pageSize }), ...own, extensions };
  };
  return {
    nodes: { grid: (node, context) => ownRows(node, placeOf(context), optionsOf(node, {})) },
    replace: {
      list(node, context) {
        const place = placeOf(context);
        // A list whose rows are chosen by Enter, as in a lookup's dialog, is there to pick from.
        const usual = { search: node.search ?? false, readOnly: node.on?.enter !== undefined };
        return ownRows(node, place, optionsOf(node, usual));
      },
      detail(node, given) {
        const context = placeOf(given);
        return openDetail(node, context, ({ place, columns, label }) => {
          const options = optionsOf(node, { columns, search: false, maxRows: DETAIL_ROWS });
          const title = () => context.say(context.resolve(node.label)) || label;
          const rows = framedGrid(place.within(), options, {
            label: title,
            titled: () => title() !== tabLabel(context),
          });
          const below = place.build(node.layout ?? []);
          return stack(context, () => [rows, ...below()], { label: "" });
        });
      },
    },
  };
}

/** The label of the tab that a place is directly in. */
function tabLabel({ parent }: Context): string | undefined {
  const around = parent?.parent?.node;
  return parent && around && "type" in around && around.type === "tabs"
    ? parent.say(parent.resolve(parent.node.label))
    : undefined;
}

function ownRows(node: NodeOptions, context: Context, options: GridOptions): View {
  const title = () => context.say(context.resolve(node.label));
  return framedGrid(context, options, {
    label: () => title() || context.source.table.label,
    titled: () => title() !== "",
  });
}

export function placeOf(context: ViewContext): Context {
  if (context instanceof Context) return context;
  throw new RowboundError("not-a-context", "pass the context that the form gave to the plugin");
}

/** A layout node: a grid that edits the form's own rows, and whose selection the form follows. It needs `gridPlugin`. */
export function grid<R = AnyRow>(
  options: NoInfer<GridOptions<R> & Omit<NodeOptions<R>, "props" | "widget">> = {},
): CustomNode<R> {
  const { name, label, visible, enabled, style, span, on, ...props } = options;
  const given = Object.entries({ name, label, visible, enabled, style, span, on }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...Object.fromEntries(given), type: "custom", node: "grid", props };
}

/**
 * The `props` of a `detail` or a `list`, for when a grid draws it.
 *
 * @example detail("InvoiceLine", { props: gridProps({ totals: { Quantity: "sum" } }) })
 */
export function gridProps<R = AnyRow>(options: NoInfer<GridOptions<R>>): Readonly<Record<string, unknown>> {
  return { ...options };
}

/** A form's first grid, or the one of the layout node with this name. Throws if there is none. */
export function gridOf(form: Pick<Form, "root" | "view">, name?: string): GridView {
  const views = [name === undefined ? form.root : form.view(name)];
  for (const view of views) {
    if (isGrid(view)) return view;
    views.push(...view.state.children);
  }
  throw new RowboundError("no-grid", "this form has no such grid; open it with `plugins: [gridPlugin()]`");
}

/** Whether a view is the cells of a grid. */
export function isGrid(view: View): view is GridView {
  return view.kind === "grid";
}
