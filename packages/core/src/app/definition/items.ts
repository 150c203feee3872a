/** Functions that build an application's definition and the items of its menu. */
import type { FormDefinition, Layout, SplitterNode, Words } from "../../forms/api/definition.ts";
import { list, plain, splitter } from "../../forms/definition/nodes.ts";
import { registeredForm, untyped } from "../../forms/definition/registry.ts";
import { openForm } from "../../forms/open-form.ts";
import type { GridOptions } from "../../grid/api/options.ts";
import type { AnyRow, ColumnOf } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import type { TypedTable } from "../../schema/typed-table.ts";
import type { App } from "../api/app.ts";
import type {
  AppAction,
  AppDefinition,
  LaidOutForm,
  MenuItem,
  Screen,
  ScreenContext,
  Submenu,
} from "../api/definition.ts";

/**
 * Declares an application.
 *
 * @example
 * const shop = defineApp({
 *   title: "Shop",
 *   menu: [tableScreen(orderForm), submenu("Lists", ["customers", gridScreen("products")])],
 * });
 */
export function defineApp<Settings = AnyRow>(definition: AppDefinition<Settings>): AppDefinition<Settings> {
  return definition;
}

/** What every kind of screen takes. */
export type ScreenOptions = Pick<Screen, "id" | "label" | "icon" | "hidden">;

/** What a screen that lists rows takes. */
export interface ListScreenOptions<R = AnyRow> extends ScreenOptions {
  /** The columns of the list. */
  readonly columns?: readonly ColumnOf<R>[];
  /** Widths, totals, groups, filters and the like, for when `gridPlugin` makes the list a grid. */
  readonly grid?: GridOptions<R>;
}

/** The class of the node that fills its screen, and scrolls inside it. */
const FILLS = { className: "rb-fills" };

/** A table's rows beside the form of the current one. Given only a table, it uses the registered form, or generates one. */
export function tableScreen<R = AnyRow>(
  subject: string | TypedTable<R> | FormDefinition<R>,
  options: NoInfer<ListScreenOptions<R>> & Pick<SplitterNode, "position"> = {},
): Screen {
  const { columns, grid, position = 52, ...rest } = options;
  return screenOf(subject, { icon: "table", ...rest }, async (definition, context) => {
    const amended = await context.amend(definition);
    const rows = list({ name: "$rows", search: true, columns, props: { ...grid }, style: FILLS });
    const form = { type: "group", name: "$form", children: amended.layout } as const;
    return { ...amended, layout: [splitter(rows, form, { position, style: FILLS })] };
  });
}

/** A table's rows alone. */
export function gridScreen<R = AnyRow>(
  subject: string | TypedTable<R> | FormDefinition<R>,
  options: NoInfer<ListScreenOptions<R>> = {},
): Screen {
  const { columns, grid, ...rest } = options;
  return screenOf(subject, { icon: "table", ...rest }, (definition, { db }) => {
    const table = db.table(definition.table);
    const all = table.columns.flatMap(({ name, sensitive }) => (sensitive ? [] : name));
    const layout: Layout = [
      list({ name: "$rows", search: true, columns: columns ?? all, props: { ...grid }, style: FILLS }),
    ];
    const actions = definition.actions ?? (table.readOnlyReason === undefined ? ["undo", "redo", "save"] : ["refresh"]);
    return { ...definition, layout, actions, title: undefined, focus: undefined, tabOrder: undefined };
  });
}

/** A form alone, on one row at a time. */
export function formScreen<R>(subject: TableRef | FormDefinition<R>, options: ScreenOptions = {}): Screen {
  return screenOf(subject, { icon: "form", ...options }, (definition, context) => context.amend(definition));
}

/** A screen that shows whatever form `open` gives. */
export function screen(
  id: string,
  label: Words,
  open: Screen["open"],
  options?: Pick<Screen, "icon" | "hidden" | "table" | "readOnly">,
): Screen {
  return { icon: "form", ...options, type: "screen", id, label, open };
}

/** Menu items under a heading. */
export function submenu<Settings = AnyRow>(
  label: Words,
  items: NoInfer<readonly MenuItem<Settings>[]>,
  options?: Pick<Submenu, "collapsed">,
): Submenu<Settings> {
  return { ...options, type: "submenu", label, items };
}

/** A menu item that runs a function. If that throws, the status line says why. */
export function appAction<Settings = AnyRow>(
  label: Words,
  run: (app: App<NoInfer<Settings>>) => unknown,
  options?: Pick<AppAction, "icon" | "readOnly">,
): AppAction<Settings> {
  return { icon: "action", ...options, type: "action", label, run };
}

function screenOf<R>(
  subject: TableRef | FormDefinition<R>,
  options: ScreenOptions,
  arrange: (definition: FormDefinition, context: ScreenContext) => LaidOutForm | Promise<LaidOutForm>,
): Screen {
  const given = isDefinition(subject) ? untyped(subject) : undefined;
  const table = plain(isDefinition(subject) ? subject.table : subject);
  return {
    type: "screen",
    id: given?.name,
    ...options,
    table,
    async open(context) {
      const { db, formOptions } = context;
      const definition = await arrange(given ?? registeredForm(db, table) ?? { table }, context);
      const title = definition.title ?? options.label;
      return openForm(db, { ...definition, title }, { ...formOptions, count: "later" });
    },
  };
}

function isDefinition<R>(subject: TableRef | FormDefinition<R>): subject is FormDefinition<R> {
  return typeof subject === "object" && "table" in subject;
}
