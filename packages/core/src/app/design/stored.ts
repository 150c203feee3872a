import type { Database } from "../../data/api/database.ts";
import type { FormDefinition, Layout } from "../../forms/api/definition.ts";
import { formFromJson } from "../../forms/definition/json.ts";
import { registeredForm, registerForm } from "../../forms/definition/registry.ts";
import { RowboundError, reasonOf } from "../../values/error.ts";
import { type Message, message, say } from "../../values/message.ts";
import type { LaidOutForm } from "../api/definition.ts";
import type { DefinitionStore } from "./api.ts";
import { fitToTable } from "./definition/fit.ts";
import type { WidgetChoice } from "./definition/widgets.ts";

/** Where design mode keeps its designs, and what it offers. */
export interface DesignOptions {
  /** Without one, a design can only be copied out as TypeScript. */
  readonly store?: DefinitionStore;
  /** Offered beside the built-in ones. */
  readonly widgets?: readonly WidgetChoice[];
}

/** What the store has under one name. */
export interface StoredDesign {
  readonly json?: string;
  /** Left out if there is none that can be used. */
  readonly form?: LaidOutForm;
  readonly problem?: Message;
}

/** For the layout of each design that is registered: the definition that it was laid over. */
const bases = new WeakMap<Layout, FormDefinition>();
/** Those definitions again, to register in place of a design that has left the store. */
const covered = new WeakMap<Database, readonly FormDefinition[]>();

/** Such as `Invoice`, `sales.orders` or, for a definition with a name, `contacts/supplier`. */
export function storedName(db: Database, { table, name }: FormDefinition): string {
  const info = db.table(table);
  const parts = info.schema === db.schema.defaultSchema ? [info.name] : [info.schema, info.name];
  const escaped = parts.map((part) => part.replace(/[%./]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`));
  return escaped.join(".") + (name === undefined ? "" : `/${name}`);
}

/** A definition without the design that has been laid over it. */
export function baseOf(definition: FormDefinition): FormDefinition {
  return (definition.layout && bases.get(definition.layout)) ?? definition;
}

/** What code has registered for a table under exactly this name. */
export function registeredBase(db: Database, { table, name }: FormDefinition): FormDefinition {
  try {
    const found = registeredForm(db, table, name);
    if (found && found.name === name) return baseOf(found);
  } catch (error) {
    if (!(error instanceof RowboundError && error.code === "unknown-form")) throw error;
  }
  return { table, name };
}

/** A design gives the layout and the labels. Filters, buttons, handlers and other options of fields stay. */
export function layOver(base: FormDefinition, design: LaidOutForm): LaidOutForm {
  const fields = new Map(Object.entries(base.fields ?? {}));
  for (const [column, options] of Object.entries(design.fields ?? {}))
    fields.set(column, { ...fields.get(column), ...options });
  return { ...base, layout: design.layout, fields: Object.fromEntries(fields) };
}

function readDesign(db: Database, name: string, json: string, { widgets }: DesignOptions): StoredDesign {
  try {
    const stored = formFromJson(json);
    const proper = storedName(db, stored);
    if (proper !== name) throw new RowboundError("invalid-form", `it must be stored as \`${proper}\``);
    const { form, gone } = fitToTable(db, stored, widgets);
    const params = { name, gone: gone.join(", ") };
    const problem = message(
      "design.gone",
      "The design “{name}” names what the database no longer has: {gone}.",
      params,
    );
    return { json, form, problem: gone.length > 0 ? problem : undefined };
  } catch (error) {
    const params = { name, reason: reasonOf(error) };
    return { json, problem: message("design.unusable", "The design “{name}” cannot be used: {reason}", params) };
  }
}

function register(db: Database, designs: readonly LaidOutForm[]): void {
  for (const base of covered.get(db) ?? []) if (registeredBase(db, base) === base) registerForm(db, base);
  const now = designs.flatMap((design) => {
    const base = registeredBase(db, design);
    // A layout that code gives may hold behaviour, which a design would take away.
    if (base.layout) return [];
    // A table's only definition is its default, and one with a name must not become that just by being stored.
    if (!registeredForm(db, design.table)) registerForm(db, { table: design.table });
    bases.set(design.layout, base);
    registerForm(db, layOver(base, design));
    return base;
  });
  covered.set(db, now);
}

/** Reads the store, and registers its designs. Gives what it has by name, and why it could not be read. Never rejects. */
export async function readDesigns(db: Database, options: DesignOptions) {
  const designs = new Map<string, StoredDesign>();
  let problem: Message | undefined;
  try {
    for (const [name, json] of (await options.store?.readAll()) ?? [])
      designs.set(name, readDesign(db, name, json, options));
    register(
      db,
      [...designs.values()].flatMap(({ form }) => form ?? []),
    );
  } catch (error) {
    problem = message("design.unreadable", "The stored designs cannot be read: {reason}", { reason: reasonOf(error) });
  }
  return {
    designs,
    problem,
    of: (form: FormDefinition): StoredDesign => designs.get(storedName(db, form)) ?? { problem },
  };
}

/**
 * Makes the designs in a store the forms in which their tables open on this connection. Gives a sentence for each
 * problem, such as a column that is gone; the rest is used all the same.
 *
 * @example for (const problem of await loadDesigns(db, { store })) console.warn(problem);
 */
export async function loadDesigns(
  db: Database,
  options: DesignOptions & { readonly store: DefinitionStore },
): Promise<string[]> {
  const { designs, problem } = await readDesigns(db, options);
  return [{ problem }, ...designs.values()].flatMap((each) => (each.problem ? say(each.problem, db.locale) : []));
}
