import type { Facets, TypeName } from "../values/value-type.ts";

/** A table's full name. */
export interface TableName {
  readonly schema: string;
  readonly name: string;
}

/** A column as the database declares it. */
export interface ColumnSchema extends Facets {
  readonly name: string;
  readonly type: TypeName;
  /** The type as the database declares it, such as `NVARCHAR(40)`. */
  readonly nativeType?: string;
  readonly nullable: boolean;
  /** The database fills the column when an insert leaves it out: by a default, a sequence or an identity. */
  readonly hasDefault?: boolean;
  /** The default, where it is a constant. */
  readonly defaultValue?: unknown;
  /**
   * `identity`: the database numbers new rows unless given a value. `always-identity`: it takes no value from users.
   * `expression`: it computes the column, which is never written.
   */
  readonly generated?: "identity" | "always-identity" | "expression";
  /** A trigger may fill the column, so only the database can say whether a value is required. */
  readonly triggerFilled?: boolean;
  /** This user may not write the column. */
  readonly readOnly?: boolean;
  readonly comment?: string;
}

/** The way from rows of one table to the row of `table` whose `references` equal their `columns`. */
export interface Link {
  readonly columns: readonly string[];
  readonly table: TableName;
  readonly references: readonly string[];
}

/** What happens to the rows that refer to a row when that is deleted, or its key changes. */
export type ReferentialAction = "restrict" | "cascade" | "set-null" | "set-default";

/** A foreign key of the catalogue, or one that a model adds. */
export interface ForeignKey extends Link {
  /** Unique within its table. */
  readonly name: string;
  readonly onDelete: ReferentialAction;
  readonly onUpdate: ReferentialAction;
}

/** What may be done to a table's rows, beside reading them. */
export interface Permissions {
  readonly insert: boolean;
  readonly update: boolean;
  readonly delete: boolean;
}

/** A table or a view as the database declares it. */
export interface TableSchema extends TableName {
  readonly kind: "table" | "view";
  readonly columns: readonly ColumnSchema[];
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  /** The sets of columns, beside the primary key, that are unique over the whole table. */
  readonly uniqueKeys: readonly (readonly string[])[];
  /** In a table with no primary key: a hidden integer column that identifies rows. Queries and plans may name it. */
  readonly rowId?: string;
  /** The database may give a `rowId` to another row, so an update checks the whole row and not only what it changes. */
  readonly rowIdMoves?: boolean;
  /** What this user may do. Everything, when left out. */
  readonly permissions?: Permissions;
  /** Why no row can be written, as a sentence. Views and tables without a key need not say. */
  readonly readOnlyReason?: string;
  /** Why the object cannot be read, as a sentence. */
  readonly unreadableReason?: string;
  readonly comment?: string;
}

/** What a database holds. */
export interface Catalogue {
  /** The schema of a table that is named without one: `main` in SQLite, usually `public` in PostgreSQL. */
  readonly defaultSchema: string;
  readonly tables: readonly TableSchema[];
}

/** How SQLite holds a date or a time as a number. */
export type DateStorage = "unix-seconds" | "unix-milliseconds" | "julian-days";

/** A model's word on what a column holds, against what the database declares. */
export interface TypeOverride {
  /** With no schema: the table of that name in the default schema. */
  readonly table: { readonly schema?: string; readonly name: string };
  readonly column: string;
  readonly type: TypeName;
  readonly storage?: DateStorage;
}
