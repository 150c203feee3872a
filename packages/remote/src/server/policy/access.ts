import {
  type Condition,
  findTable,
  type Permissions,
  RowboundError,
  type TableName,
  type TableSchema,
} from "@rowbound/core/driver";
import { type ServedModels, type ServedTable, tableId, unknownColumn } from "@rowbound/core/internal";
import { Refusal } from "../refusal.ts";
import { checkPolicy } from "./check-policy.ts";
import type { ColumnChoice, Policy, TablePolicy } from "./policy.ts";

/** What a client may see of a table or of a named query. */
export interface Readable {
  readonly name: string;
  readonly readable: ReadonlySet<string>;
  readonly scope?: Condition;
  /** The whole table, hidden columns and all. */
  readonly table?: TableSchema;
}

export interface TableAccess extends Readable {
  readonly table: TableSchema;
  readonly writable: ReadonlySet<string>;
  readonly permissions: Permissions;
  /** The columns that the scope holds to one value. */
  readonly pinned: ReadonlyMap<string, unknown>;
  readonly computed: readonly string[];
}

/** A policy, resolved against the catalogue for the length of one request. */
export class Access {
  readonly policy: Policy;
  readonly served: ServedModels;
  /** Tells users apart; the same for all who have no `user`. */
  readonly userId: string;
  readonly #named = new Map<string, TablePolicy>();
  readonly #resolved = new Map<string, TableAccess | undefined>();
  readonly #reserved: string | undefined;

  /** No policy opens the `reserved` table. */
  constructor(policy: Policy, served: ServedModels, reserved?: TableName) {
    checkPolicy(policy);
    this.policy = policy;
    this.served = served;
    this.#reserved = reserved && tableId(reserved);
    const { user } = policy;
    this.userId = user === undefined ? "" : `user ${typeof user === "object" ? user.id : user}`;
    for (const [name, rules] of Object.entries(policy.tables ?? {})) {
      const id = tableId(findTable(served.catalogue, name));
      if (this.#named.has(id)) throw new RowboundError("invalid-policy", `the policy names ${name} twice`);
      this.#named.set(id, rules);
    }
  }

  /** Gives nothing for a table that is closed or missing. */
  find(name: TableName): TableAccess | undefined {
    const id = tableId(name);
    if (!this.#resolved.has(id)) {
      const rules = this.#rulesFor(name);
      const served = rules && this.served.table(name);
      this.#resolved.set(id, rules && served && this.#resolve(served, rules));
    }
    return this.#resolved.get(id);
  }

  /** Refuses a closed table exactly as it does a missing one. */
  table(name: TableName): TableAccess {
    const found = this.find(name);
    if (!found) throw new Refusal("unknown-table", `no table \`${name.name}\` is open to this user`);
    return found;
  }

  #rulesFor(name: TableName): TablePolicy | undefined {
    const { otherTables } = this.policy;
    if (tableId(name) === this.#reserved) return undefined;
    return this.#named.get(tableId(name)) ?? (otherTables && { ...otherTables, read: "all" });
  }

  #resolve({ schema: table, computed, stamped, permissions: modelled }: ServedTable, rules: TablePolicy): TableAccess {
    const readable = new Set(chosen(rules.read, table));
    const hiddenKey = table.primaryKey.find((column) => !readable.has(column));
    if (hiddenKey !== undefined) {
      throw new RowboundError(
        "invalid-policy",
        `the policy hides ${table.name}.${hiddenKey}; a primary key must be readable`,
      );
    }
    const scope = rules.scope && this.served.condition(table, rules.scope);
    const pinned = new Map(pinsOf(scope));
    const may = (operation: keyof Permissions) =>
      !!rules.operations?.includes(operation) &&
      modelled[operation] &&
      table.readOnlyReason === undefined &&
      table.permissions?.[operation] !== false;
    const permissions = { insert: may("insert"), update: may("update"), delete: may("delete") };
    // A client keeps its computed columns up to date only if it may write them. What it sends for them is not used.
    const settable =
      permissions.insert || permissions.update ? [...this.#writable(table, rules, pinned), ...computed] : [];
    const writable = new Set(settable.filter((column) => readable.has(column) && !stamped.includes(column)));
    if (table.rowId !== undefined && !table.columns.some(({ name }) => name === table.rowId)) readable.add(table.rowId);
    return { name: table.name, table, readable, writable, permissions, scope, pinned, computed };
  }

  /** Every row of a closed table is out of scope, so a foreign key to one is written only if the policy insists. */
  #writable(
    table: TableSchema,
    { write = "all" }: TablePolicy,
    pinned: ReadonlyMap<string, unknown>,
  ): readonly string[] {
    if (Array.isArray(write)) return chosen(write, table);
    const closed = table.foreignKeys.filter((key) => !this.#rulesFor(key.table));
    return chosen(write, table).filter((name) => pinned.has(name) || !closed.some((key) => key.columns.includes(name)));
  }
}

function chosen(choice: ColumnChoice, table: TableSchema): readonly string[] {
  const all = table.columns.map((column) => column.name);
  if (choice === "all" || table.unreadableReason !== undefined) return all;
  const listed = "except" in choice ? choice.except : choice;
  for (const name of listed) if (!all.includes(name)) throw unknownColumn(table.name, name, all);
  return all.filter((name) => listed.includes(name) !== "except" in choice);
}

function pinsOf(scope: Condition | undefined): (readonly [string, unknown])[] {
  if (scope?.op === "eq") return [[scope.column, scope.value]];
  return scope?.op === "and" ? scope.conditions.flatMap(pinsOf) : [];
}

/** Refuses a hidden column exactly as it does a missing one. */
export function assertReadable({ name, readable }: Readable, columns: Iterable<string>): void {
  for (const column of columns) {
    if (!readable.has(column)) throw new Refusal("unknown-column", unknownColumn(name, column, [...readable]).message);
  }
}

/** Whether these columns are enough to single out a row. */
export function isKey(table: TableSchema, columns: readonly string[]): boolean {
  // Any number of rows may hold NULL in a unique column.
  const unique = table.uniqueKeys.filter(
    (key) => !table.columns.some(({ name, nullable }) => nullable && key.includes(name)),
  );
  const keys = [table.primaryKey, table.rowId === undefined ? [] : [table.rowId], ...unique];
  return keys.some((key) => key.length > 0 && key.every((column) => columns.includes(column)));
}
