import type { ColumnSchema, ForeignKey, TableName, TableSchema } from "../../schema/catalogue.ts";
import type { ValueType } from "../../values/value-type.ts";

/** A column with its model applied. */
export interface ColumnInfo extends ColumnSchema {
  readonly label: string;
  readonly help: string | undefined;
  readonly valueType: ValueType;
  /** `computed` columns come from the model, and may be stored too; `joined` ones come from a related table. */
  readonly origin: "table" | "computed" | "joined";
  /** Whether the database can filter and sort by it. */
  readonly queryable: boolean;
  /** No row's field can be edited. A rule may lock further fields, row by row. */
  readonly readOnly: boolean;
  readonly sensitive: boolean;
  /** The foreign key that this column's lookup sets. */
  readonly foreignKey: ForeignKey | undefined;
}

/** A foreign key of another table that refers to this one. */
export interface Referrer {
  readonly table: TableName;
  readonly foreignKey: ForeignKey;
}

/** A table with its model applied. */
export interface TableInfo extends TableSchema {
  readonly label: string;
  readonly columns: readonly ColumnInfo[];
  /** The columns that a row's description is made of. */
  readonly labelColumns: readonly string[];
  readonly referrers: readonly Referrer[];
  /** Throws an error that suggests the nearest name if there is none. */
  column(name: string): ColumnInfo;
}
