import type { Database, RowOf, TableOf } from "../data/api/database.ts";
import type { Datasource, OpenOptions } from "../data/api/datasource.ts";
import { and, eq, toFilter } from "../query/filter.ts";
import type { AnyRow } from "../rules/model.ts";
import { sameTable, type TableRef } from "../schema/names.ts";
import { RowboundError } from "../values/error.ts";
import type { FormDefinition, FormPresentation, ToolItem } from "./api/definition.ts";
import type { Form } from "./api/form.ts";
import type { FormOptions } from "./api/plugin.ts";
import { generateLayout } from "./definition/generate.ts";
import { registeredForm } from "./definition/registry.ts";
import { assembleForm, rootOf } from "./runtime/form.ts";

const ACTIONS: readonly ToolItem[] = [
  "first",
  "previous",
  "position",
  "next",
  "last",
  "new",
  "delete",
  "undo",
  "redo",
  "save",
];
const READING_ACTIONS = ACTIONS.slice(0, 5);
const ONE_ROW_ACTIONS: readonly ToolItem[] = ["reset", "save"];

/** What `openForm` takes. */
export interface OpenFormOptions<R = AnyRow> extends FormOptions, OpenOptions<R> {
  /** The registered definition to use, where a table has several. */
  readonly name?: string;
  /** Edits only the row with this key, under Reset and Save: a value, or for a composite key an object. */
  readonly key?: unknown;
}

/**
 * Opens a form on a table, with its details loaded. Given only a table, it uses the registered definition, or else
 * generates one. Given a datasource, it shares that one's cursor, changes and history, and leaves it open.
 *
 * @example
 * const form = await openForm(db, "Invoice");
 */
export function openForm<S, T extends TableOf<S>>(
  db: Database<S>,
  table: T,
  options?: OpenFormOptions<RowOf<S, T>>,
): Promise<Form<RowOf<S, T>>>;
export function openForm<S, R>(
  db: Database<S>,
  definition: FormDefinition<R>,
  options?: OpenFormOptions<NoInfer<R>>,
): Promise<Form<R>>;
export function openForm<R, S>(
  source: Datasource<R, S>,
  presentation?: FormPresentation<NoInfer<R>> & { readonly table?: TableRef },
  options?: FormOptions & Pick<OpenFormOptions, "name">,
): Promise<Form<R>>;
export async function openForm(from: object, what?: unknown, options: OpenFormOptions = {}): Promise<unknown> {
  if (isDatasource(from)) {
    const given = (what ?? registeredForm(from.db, from.table, options.name) ?? {}) as Partial<FormDefinition>;
    if (given.table !== undefined && !sameTable(from.db.table(given.table), from.table)) {
      const { name } = from.db.table(given.table);
      throw new RowboundError(
        "wrong-table",
        `the definition is for ${name}, but the datasource is of ${from.table.name}`,
      );
    }
    return formOn(from, given, options, false);
  }
  if (!isDatabase(from)) {
    throw new RowboundError("not-a-database", "`openForm` needs a datasource, or the database from `await connect(…)`");
  }
  const definition = isDefinition(what)
    ? what
    : (registeredForm(from, what as TableRef, options.name) ?? { table: what as TableRef });
  const { plugins: _, files: __, name: ___, key, ...open } = options;
  const table = from.table(definition.table);
  const filters = [definition.where, open.where, key === undefined ? undefined : keyFilter(table.primaryKey, key)];
  const wheres = filters.flatMap((where) => (where ? toFilter(where) : []));
  const source: Datasource = await from.open(table, {
    orderBy: definition.orderBy,
    ...open,
    where: wheres.length > 1 ? and(...wheres) : wheres[0],
  });
  if (key !== undefined && source.state.count === 0) {
    source.close();
    throw new RowboundError("no-such-row", `${table.name} has no row with that key`);
  }
  return formOn(source, { ...(key !== undefined && { actions: ONE_ROW_ACTIONS }), ...definition }, options, true);
}

async function formOn(
  source: Datasource,
  given: FormPresentation,
  options: FormOptions,
  owned: boolean,
): Promise<Form> {
  const { db, table } = source;
  let failures: unknown[] | undefined = [];
  let form: Form | undefined;
  try {
    const presentation = {
      ...given,
      title: given.title ?? { code: "", text: table.label },
      layout: given.layout ?? generateLayout(db, table),
      actions: given.actions ?? (source.state.readOnlyReason === undefined ? ACTIONS : READING_ACTIONS),
    };
    const assembled = assembleForm({ source, presentation, options, onFailure: (error) => !!failures?.push(error) });
    form = assembled.form;
    if (owned) rootOf(form).onClose(() => source.close());
    // A count that was left for later must not hold the form back.
    if (source.state.counting) for (const { tasks } = rootOf(form).session; tasks.busy; ) await tasks.next();
    else await form.idle();
    if (failures.length > 0) throw failures[0];
    failures = undefined;
    assembled.start();
    return form;
  } catch (error) {
    form?.close();
    if (owned) source.close();
    throw error;
  }
}

function keyFilter(columns: readonly string[], key: unknown) {
  const [only] = columns;
  const isObject = typeof key === "object" && key !== null && !(key instanceof Uint8Array);
  if (only !== undefined && columns.length === 1 && !isObject) return eq(only, key);
  if (isObject && only !== undefined && columns.every((name) => Object.hasOwn(key, name))) {
    return and(...columns.map((name) => eq(name, Reflect.get(key, name))));
  }
  const needed = only === undefined ? "the table has no primary key" : `give { ${columns.join(", ")} }`;
  throw new RowboundError("invalid-key", `\`key\` does not name one row; ${needed}`);
}

function isDatasource(from: object): from is Datasource {
  return "db" in from && "moveTo" in from;
}

function isDatabase(from: object): from is Database {
  return "driver" in from && "open" in from;
}

function isDefinition(what: unknown): what is FormDefinition {
  return typeof what === "object" && what !== null && "table" in what;
}
