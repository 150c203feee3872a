import type { Database, RowOf, TableOf } from "../data/api/database.ts";
import type { Datasource, OpenOptions } from "../data/api/datasource.ts";
import type { ToolItem, Words } from "../forms/api/definition.ts";
import type { Form } from "../forms/api/form.ts";
import type { FormOptions, FormPlugin } from "../forms/api/plugin.ts";
import { registeredForm } from "../forms/definition/registry.ts";
import { assembleForm, rootOf } from "../forms/runtime/form.ts";
import type { AnyRow } from "../rules/model.ts";
import { RowboundError } from "../values/error.ts";
import type { GridOptions } from "./api/options.ts";
import type { GridView } from "./api/view.ts";
import { gridOf, gridPlugin, placeOf } from "./plugin.ts";
import { framedGrid } from "./tools/frame.ts";

/** A form that is one grid. Mount it as any other. */
export interface GridForm<R = AnyRow> extends Form<R> {
  readonly grid: GridView;
}

/** The settings of a grid that stands alone. */
export interface OpenGridOptions<R = AnyRow> extends GridOptions<R>, FormOptions {
  /** Defaults to the table's label. */
  readonly title?: Words;
  /** The end of the toolbar, in place of Undo, Redo and Save. */
  readonly actions?: readonly ToolItem<R>[];
}

/**
 * Opens a grid on a table. It resolves with the first rows: the count and the totals follow. Given a datasource, it
 * shares that one's cursor, changes and history, and leaves it open.
 *
 * @example
 * const invoices = await openGrid(db, "Invoice", { groupBy: ["BillingCountry"], totals: { Total: "sum" } });
 */
export function openGrid<S, T extends TableOf<S>>(
  db: Database<S>,
  table: T,
  options?: OpenGridOptions<RowOf<S, T>> & OpenOptions<RowOf<S, T>>,
): Promise<GridForm<RowOf<S, T>>>;
export function openGrid<R, S>(source: Datasource<R, S>, options?: OpenGridOptions<NoInfer<R>>): Promise<GridForm<R>>;
export async function openGrid(
  from: object,
  second?: unknown,
  third: OpenGridOptions & OpenOptions = {},
): Promise<unknown> {
  if (from && "moveTo" in from) return gridOn(from as Datasource, second ?? {});
  if (!from || !("driver" in from)) {
    throw new RowboundError("not-a-database", "`openGrid` needs a datasource, or the database from `await connect(…)`");
  }
  const source = await (from as Database).open(second as string, { count: "later", ...third });
  try {
    const form = gridOn(source, third);
    rootOf(form).onClose(() => source.close());
    return form;
  } catch (error) {
    source.close();
    throw error;
  }
}

function gridOn(source: Datasource, options: OpenGridOptions): GridForm {
  const { db, table } = source;
  const isTable = db.schema.tables.some(({ name, schema }) => name === table.name && schema === table.schema);
  const edits = !options.readOnly && !options.onPick && source.state.readOnlyReason === undefined;
  const actions = options.actions ?? (edits ? ["undo", "redo", "save"] : []);
  const title = options.title ?? { code: "", text: table.label };
  const alone: FormPlugin = {
    nodes: {
      $grid: (_, context) =>
        framedGrid(placeOf(context), options, { label: () => context.say(title) || table.label, actions }),
    },
  };
  // A query may lack columns that its table's form has options for.
  const registered = Object.entries((isTable && registeredForm(db, table, options.form)?.fields) || {});
  const fields = Object.fromEntries(registered.filter(([column]) => table.columns.some(({ name }) => name === column)));
  const { form, start } = assembleForm({
    source,
    presentation: { title, fields, layout: [{ type: "custom", node: "$grid" }], actions: [] },
    options: { files: options.files, plugins: [gridPlugin(), alone, ...(options.plugins ?? [])] },
  });
  start();
  return Object.assign(form, { grid: gridOf(form) });
}
