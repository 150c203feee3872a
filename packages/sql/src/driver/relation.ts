import {
  type Catalogue,
  type Cell,
  type ColumnSchema,
  type Decoder,
  findTable,
  RowboundError,
  type Source,
  type TableName,
  type TableSchema,
} from "@rowbound/core/driver";
import { tableId, unknownColumn } from "@rowbound/core/internal";
import type { Comparison, Sql } from "../compile/fragments.ts";

/**
 * How one column is read, written and compared. There are three forms of its data: a *value* is what users see, a
 * *cell* is the stored form, and a *parameter* is what the client library binds. No method is given a NULL.
 */
interface Codec {
  /** The expression to select. With `exact`, it is a slower one that can lose nothing. */
  read(column: Sql, exact: boolean): Sql;
  /** Turns what `read` selected into a cell. */
  toCell(selected: unknown, exact: boolean): Cell;
  readonly decode: Decoder;
  /** Turns a value into a parameter. Throws `UnfitValue` if the column cannot hold it. */
  encode(value: unknown): unknown;
  /** Turns a cell into a parameter. */
  param(cell: Cell): unknown;
  /** A parameter as an expression of the column's type. `cell` is the cell that it came from, if any. */
  bind(param: Sql, cell?: Cell): Sql;
  /** The column holds exactly the cell behind this parameter, which may be NULL. */
  holds(column: Sql, param: Sql, cell: Cell): Sql;
  /** The column as rows are ordered and looked up by it. */
  sortable(column: Sql): Sql;
  /** The parameter of a cell, in the form of `sortable`. */
  sortableCell(param: Sql, cell?: Cell): Sql;
  /** The column in a form in which equal values are equal, however they are stored. `read` accepts it. */
  comparable(column: Sql): Sql;
  compare(column: Sql, op: Comparison, value: unknown): Sql;
  oneOf(column: Sql, values: readonly unknown[]): Sql;
  /** The column's value as text. */
  text(column: Sql): Sql;
  /** The cell is a digest of the content, and cannot be written back. */
  isDigest(cell: Cell): boolean;
  /** `sortable` gives a digest, as `read` does. */
  readonly digested: boolean;
}

export interface Column extends Codec {
  readonly schema: ColumnSchema;
  /** Stored rows may hold NULL here, which `schema.nullable` can deny to new ones. */
  readonly holdsNulls: boolean;
}

/** A table, a view or a described SELECT, with what it takes to write SQL for it. */
export interface Relation {
  readonly table: TableSchema;
  /** Hidden columns, such as the rowid, are among them. */
  readonly columns: ReadonlyMap<string, Column>;
  /** The columns by which a row is found again within a transaction. Empty in a view. */
  readonly locator: readonly string[];
  /** An insert reports the locator as its `lastId`. */
  readonly reportsId?: boolean;
  /** Like steps can run as one statement, with the same effect. */
  readonly batches?: boolean;
  /** The table asks SQLite to replace or skip a row that clashes, which would lose data unseen. */
  readonly hidesClashes?: boolean;
  /** What an insert writes into required columns that a trigger is about to fill, where the database needs that. */
  readonly standIns?: readonly (readonly [column: string, value: unknown])[];
}

/** A value that a column cannot hold. */
export class UnfitValue extends RowboundError {
  readonly column: string;

  constructor(column: string, reason: string) {
    super("invalid-value", `The value for \`${column}\` ${reason}.`);
    this.column = column;
  }
}

export function columnOf({ table, columns }: Relation, name: string): Column {
  const column = columns.get(name);
  if (!column) throw unknownColumn(table.name, name, [...columns.keys()]);
  return column;
}

/** The columns whose cells identify rows, here or elsewhere. */
export function keyColumns(table: Pick<TableSchema, "primaryKey" | "uniqueKeys" | "foreignKeys">): Set<string> {
  return new Set([...table.primaryKey, ...table.uniqueKeys.flat(), ...table.foreignKeys.flatMap((key) => key.columns)]);
}

/** The relation of a SELECT, which has columns and nothing else. */
export function relationOfQuery(columns: readonly Column[]): Relation {
  const byName = new Map(columns.map((column) => [column.schema.name, column]));
  const twice = columns.find((column) => byName.get(column.schema.name) !== column);
  if (twice) {
    const message = `the query has two columns named \`${twice.schema.name}\`; rename one with AS`;
    throw new RowboundError("ambiguous-column", message);
  }
  const keys = { primaryKey: [], foreignKeys: [], uniqueKeys: [] };
  const schemas = columns.map((column) => column.schema);
  return {
    table: { schema: "", name: "the query", kind: "view", columns: schemas, ...keys },
    columns: byName,
    locator: [],
  };
}

/** Everything that a driver knows about its database, as of the last time that it read the catalogue. */
export class Relations {
  readonly catalogue: Catalogue;
  /** The SELECTs that were described, by their text. */
  readonly queries = new Map<string, Relation>();
  readonly #tables: ReadonlyMap<string, Relation>;

  constructor(defaultSchema: string, relations: readonly Relation[]) {
    this.catalogue = { defaultSchema, tables: relations.map((relation) => relation.table) };
    this.#tables = new Map(relations.map((relation) => [tableId(relation.table), relation]));
  }

  find(name: TableName): Relation | undefined {
    return this.#tables.get(tableId(name));
  }

  of(source: Source): Relation {
    if ("query" in source) {
      throw new RowboundError("unknown-query", `no query \`${source.query}\`; only a server has named queries`);
    }
    if ("sql" in source) {
      const described = this.queries.get(source.sql);
      if (!described) throw new RowboundError("unknown-query", "describe a query before you ask for its decoders");
      return described;
    }
    const relation = this.find(source) ?? this.of(findTable(this.catalogue, source));
    const { name, unreadableReason } = relation.table;
    if (unreadableReason) throw new RowboundError("unreadable", `\`${name}\` cannot be read. ${unreadableReason}`);
    return relation;
  }
}
