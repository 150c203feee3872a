import type { Decoder, Driver } from "../../query/driver.ts";
import type { Source } from "../../query/query.ts";
import type { Model, ModelHooks } from "../../rules/model.ts";
import { type Check, toChecks } from "../../rules/validator.ts";
import type { ForeignKey, Permissions, TableName, TableSchema } from "../../schema/catalogue.ts";
import { labelOf } from "../../schema/labels.ts";
import { nameOf, type TableRef, unknownColumn } from "../../schema/names.ts";
import { type Locale, message, say } from "../../values/message.ts";
import type { Referrer, TableInfo } from "../api/table.ts";
import { type ColumnDef, defineColumn } from "./column.ts";
import { labelColumnsOf } from "./description.ts";

/** What a shape needs of its database. */
export interface ShapeHost {
  readonly driver: Driver;
  readonly locale: Locale;
  shape(table: TableRef): Shape;
  referrersOf(table: TableName): readonly Referrer[];
}

export interface ShapeParts {
  readonly table: TableSchema;
  readonly model: Model | undefined;
  /** Where the rows are read, if not from the table. */
  readonly source?: Source;
  /** Those of a query's columns that its table has. */
  readonly targetNames?: readonly string[];
  /** The columns of a shape that this one widens, and the joined ones after them. */
  readonly columns?: readonly ColumnDef[];
}

/** What the rows of a table or query look like, and the rules that they follow. */
export class Shape implements TableInfo {
  readonly host: ShapeHost;
  readonly parts: ShapeParts;
  readonly schema: string;
  readonly name: string;
  readonly kind: TableSchema["kind"];
  readonly label: string;
  readonly comment: string | undefined;
  readonly unreadableReason: string | undefined;
  readonly readOnlyReason: string | undefined;
  readonly permissions: Permissions;
  readonly columns: readonly ColumnDef[];
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly uniqueKeys: TableSchema["uniqueKeys"];
  readonly labelColumns: readonly string[];
  readonly tableName: TableName;
  readonly source: Source;
  readonly model: Model | undefined;
  readonly hooks: ModelHooks;
  readonly checks: readonly Check[];
  /** The columns that are read, in the order of a row's cells. */
  readonly cellNames: readonly string[];
  /** Those of them that a plan may name. */
  readonly targetNames: readonly string[];
  readonly hasBytes: boolean;
  /** The columns that identify a stored row; none if rows cannot be told apart. */
  readonly key: readonly string[];
  readonly keyCells: readonly number[];
  /** The key may come to stand for another row. */
  readonly keyMoves: boolean;
  readonly version: ColumnDef | undefined;
  readonly storedComputed: readonly ColumnDef[];
  readonly shownComputed: readonly ColumnDef[];
  readonly hasChecks: boolean;
  /** An edit to a row that refers to one of these may change what its rules say. */
  readonly watchesDetails: boolean;
  readonly #byName: ReadonlyMap<string, ColumnDef>;
  readonly #decoders: Decoder[] = [];
  #referrers: readonly Referrer[] | undefined;

  constructor(host: ShapeHost, parts: ShapeParts) {
    const { table, model } = parts;
    this.host = host;
    this.parts = parts;
    this.schema = table.schema;
    this.name = table.name;
    this.kind = table.kind;
    this.label = model?.label ?? labelOf(table.name);
    this.comment = table.comment;
    this.unreadableReason = table.unreadableReason;
    this.primaryKey = table.primaryKey;
    this.foreignKeys = table.foreignKeys;
    this.uniqueKeys = table.uniqueKeys;
    this.labelColumns = labelColumnsOf(table, model);
    this.tableName = Object.freeze(nameOf(table));
    this.source = parts.source ?? this.tableName;
    this.model = model;
    this.hooks = model?.hooks ?? {};
    this.checks = toChecks(model?.validate, "row", table.name);
    this.columns = parts.columns ?? columnsOf(table, model);
    this.#byName = new Map(this.columns.map((column) => [column.name, column]));

    const hidden = table.primaryKey.length === 0 && table.rowId !== undefined ? [table.rowId] : [];
    this.cellNames = [...table.columns.map((column) => column.name), ...hidden];
    this.targetNames = parts.targetNames ?? this.cellNames;
    this.hasBytes = this.columns.some((column) => column.type === "bytes");
    this.key = hidden.length > 0 ? hidden : table.primaryKey;
    this.keyCells = this.key.map((name) => this.cellNames.indexOf(name));
    this.keyMoves = hidden.length > 0 && table.rowIdMoves === true;
    this.version = model?.version === undefined ? undefined : this.#byName.get(model.version);
    this.storedComputed = this.columns.filter((column) => column.compute && column.cell >= 0);
    this.shownComputed = this.columns.filter((column) => column.cell < 0);
    this.hasChecks = this.checks.length > 0 || this.columns.some((column) => column.checks.length > 0);
    this.watchesDetails =
      this.checks.length > 0 ||
      this.storedComputed.length > 0 ||
      this.shownComputed.some((column) => column.checks.length > 0);

    this.readOnlyReason = whyReadOnly(table, this.key, host.locale);
    const may = (action: keyof Permissions): boolean =>
      this.readOnlyReason === undefined &&
      table.permissions?.[action] !== false &&
      model?.permissions?.[action] !== false;
    this.permissions = Object.freeze({ insert: may("insert"), update: may("update"), delete: may("delete") });
  }

  get referrers(): readonly Referrer[] {
    this.#referrers ??= this.host
      .referrersOf(this.tableName)
      .filter(({ foreignKey }) => foreignKey.references.every((name) => this.has(name)));
    return this.#referrers;
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  column(name: string): ColumnDef {
    const column = this.#byName.get(name);
    if (!column) throw unknownColumn(this.name, name, [...this.#byName.keys()]);
    return column;
  }

  columnsNamed(names: readonly string[]): ColumnDef[] {
    return names.map((name) => this.column(name));
  }

  decoder(column: ColumnDef): Decoder {
    this.#decoders[column.cell] ??= this.host.driver.decoder(this.source, column.name);
    return this.#decoders[column.cell] as Decoder;
  }
}

function columnsOf(table: TableSchema, model: Model | undefined): ColumnDef[] {
  const stored = table.columns.map((column, cell) => defineColumn(column, cell, table, model));
  const names = new Set(stored.map((column) => column.name));
  const shown = Object.entries(model?.columns ?? {})
    .filter(([name, rules]) => rules?.compute && !names.has(name))
    .map(([name]) => defineColumn({ name, type: "other", nullable: true }, -1, table, model));
  return [...stored, ...shown];
}

function whyReadOnly(table: TableSchema, key: readonly string[], locale: Locale): string | undefined {
  if (table.readOnlyReason !== undefined || key.length > 0) return table.readOnlyReason;
  const reason =
    table.kind === "view"
      ? message("read-only-view", "This is a view with no key, so its rows cannot be edited.")
      : message("read-only-no-key", "This table has no key, so its rows cannot be told apart and edited.");
  return say(reason, locale);
}
