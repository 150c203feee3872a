import type { ColumnSchema, Link } from "../../schema/catalogue.ts";
import type { ColumnPath } from "../query.ts";

/** One column of rows of any shape. */
export interface ColumnAccess<Row> {
  readonly schema: ColumnSchema;
  /** The value, or `null`. */
  value(row: Row): unknown;
}

/** What conditions and orders need to know of rows, whatever holds them. */
export interface RowAccess<Row> {
  column(name: string): ColumnAccess<Row>;
  follow(link: Link): { readonly access: RowAccess<Row>; row(from: Row): Row | undefined };
}

/** The column at the end of a path. It is NULL where the path breaks off. */
export function columnAt<Row>(access: RowAccess<Row>, { column, via = [] }: ColumnPath): ColumnAccess<Row> {
  const [link, ...rest] = via;
  if (!link) return access.column(column);
  const related = access.follow(link);
  const { schema, value } = columnAt(related.access, { column, via: rest });
  return {
    schema,
    value(from) {
      const row = related.row(from);
      return row === undefined ? null : value(row);
    },
  };
}
