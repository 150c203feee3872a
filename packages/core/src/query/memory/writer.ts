import type { ColumnSchema, ForeignKey } from "../../schema/catalogue.ts";
import { nameOf } from "../../schema/names.ts";
import type { Violation } from "../plan.ts";
import type { Referrer, Store } from "./store.ts";
import type { HeldRow, StoredTable } from "./stored-table.ts";

/** Thrown to end a plan whose step breaks a constraint. */
export class Refusal {
  readonly violation: Violation;

  constructor(violation: Violation) {
    this.violation = violation;
  }
}

/** A foreign key that was broken when a row was written. It gives the violation if that is still so. */
export type OpenCheck = (() => Violation | undefined) & { readonly step: number };

/** Writes rows as the constraints allow, carries out the actions of foreign keys, and can take it all back. */
export class Writer {
  /** The step that is under way. */
  step = 0;
  readonly open: OpenCheck[] = [];
  readonly written = new Set<StoredTable>();
  readonly #store: Store;
  readonly #undo: [table: StoredTable, slot: number, row: HeldRow | undefined][] = [];
  // A queue, since a chain of rows that refer to each other can be longer than the call stack.
  readonly #actions: (() => void)[] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  /** Sets columns of the row in a slot, making the row if there is none. With no `values`, deletes it. */
  write(table: StoredTable, slot: number, values?: ReadonlyMap<string, unknown>): void {
    this.#write(table, slot, values);
    for (const action of this.#actions) action();
    this.#actions.length = 0;
  }

  rollBack(): void {
    for (const [table, slot, row] of this.#undo.reverse()) table.put(slot, row);
  }

  #write(table: StoredTable, slot: number, values?: ReadonlyMap<string, unknown>): void {
    const before = table.row(slot);
    const changes = (columns: readonly string[]) => !before || !values || columns.some((column) => values.has(column));
    const referrers = (before ? this.#store.referrers(table) : [])
      .filter(({ foreignKey }) => changes(foreignKey.references))
      .map((referrer) => ({ ...referrer, key: valuesAt(table, slot, referrer.foreignKey.references) }));

    const row = values && completeRow(table, before && slot, values);
    this.#undo.push([table, slot, before]);
    this.written.add(table);
    table.put(slot, row, before && values);

    if (row) {
      const { primaryKey, uniqueKeys, foreignKeys } = table.schema;
      for (const columns of [primaryKey, ...uniqueKeys]) {
        if (columns.length > 0 && changes(columns) && table.find(columns, valuesAt(table, slot, columns)).length > 1) {
          throw new Refusal({ kind: "unique", columns, message: `Another row has the same ${columns.join(", ")}.` });
        }
      }
      for (const foreignKey of foreignKeys) {
        if (changes(foreignKey.columns)) this.#require(() => this.#dangling(table, slot, foreignKey));
      }
    }
    for (const { key, ...referrer } of referrers) {
      const next = row && valuesAt(table, slot, referrer.foreignKey.references);
      this.#actions.push(() => this.#follow(table, referrer, key, next));
    }
  }

  /** Deals with the rows that refer to a key which was deleted, or which became `next`. */
  #follow(parent: StoredTable, { table, foreignKey }: Referrer, key: unknown[], next: unknown[] | undefined): void {
    const { columns, references, name } = foreignKey;
    const orphans = () => (parent.find(references, key).length > 0 ? [] : table.find(columns, key));
    const action = next ? foreignKey.onUpdate : foreignKey.onDelete;
    if (action !== "restrict") {
      const fill = (column: ColumnSchema, index: number) =>
        action === "cascade" ? next?.[index] : action === "set-default" ? (column.defaultValue ?? null) : null;
      const values = new Map(columns.map((column, index) => [column, fill(table.column(column).schema, index)]));
      for (const slot of orphans()) this.#write(table, slot, action === "cascade" && !next ? undefined : values);
    }
    const message = `Rows of ${table.schema.name} refer to this row.`;
    this.#require(() =>
      orphans().length > 0 ? { kind: "referenced", table: nameOf(table.schema), constraint: name, message } : undefined,
    );
  }

  #dangling(table: StoredTable, slot: number, foreignKey: ForeignKey): Violation | undefined {
    if (!table.row(slot)) return undefined;
    const { columns, references, name } = foreignKey;
    const key = valuesAt(table, slot, columns);
    if (key.includes(null) || this.#store.table(foreignKey.table).find(references, key).length > 0) return undefined;
    const message = `${columns.join(", ")} refers to no row of ${foreignKey.table.name}.`;
    return { kind: "foreign-key", columns, constraint: name, message };
  }

  #require(check: () => Violation | undefined): void {
    if (check()) this.open.push(Object.assign(check, { step: this.step }));
  }
}

function valuesAt(table: StoredTable, slot: number, columns: readonly string[]): unknown[] {
  return columns.map((column) => table.column(column).value(slot));
}

/** The row with every column: those not in `values` come from the row in the slot `from`, or else from the defaults. */
function completeRow(table: StoredTable, from: number | undefined, values: ReadonlyMap<string, unknown>): HeldRow {
  const entries = table.schema.columns.map(({ name, nullable, generated, defaultValue = null }) => {
    if (from !== undefined && !values.has(name)) return [name, table.column(name).held(from)];
    const given = generated ? table.identity(name, values.get(name)) : values.get(name);
    const held = given === undefined ? defaultValue : given;
    if (held === null && !nullable) {
      throw new Refusal({ kind: "not-null", columns: [name], message: `${name} cannot be NULL.` });
    }
    return [name, held];
  });
  return Object.fromEntries(entries);
}
