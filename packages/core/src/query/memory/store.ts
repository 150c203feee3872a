import type { Catalogue, ForeignKey, TableName } from "../../schema/catalogue.ts";
import { findTable, sameTable, tableId } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Source } from "../query.ts";
import type { RowAccess } from "./row-access.ts";
import type { StoredTable } from "./stored-table.ts";

export const DEFAULT_SCHEMA = "main";

export interface Referrer {
  readonly table: StoredTable;
  readonly foreignKey: ForeignKey;
}

/** A set of tables. A change of schema, and a transaction, work on a fork that then takes its place. */
export class Store {
  readonly tables: readonly StoredTable[];
  readonly #byId: ReadonlyMap<string, StoredTable>;
  readonly #referrers = new Map<StoredTable, readonly Referrer[]>();

  constructor(tables: readonly StoredTable[]) {
    this.tables = tables;
    this.#byId = new Map(tables.map((table) => [tableId(table.schema), table]));
  }

  get catalogue(): Catalogue {
    return { defaultSchema: DEFAULT_SCHEMA, tables: this.tables.map((table) => table.schema) };
  }

  fork(): Store {
    return new Store(this.tables.map((table) => table.fork()));
  }

  has(name: TableName): boolean {
    return this.#byId.has(tableId(name));
  }

  table(source: Source): StoredTable {
    if (!("name" in source)) throw new RowboundError("unsupported", "the memory driver runs no SQL; open a table");
    // `findTable` is only reached for a wrong name, and throws the error that suggests the right one.
    return this.#byId.get(tableId(source)) ?? this.table(findTable(this.catalogue, source));
  }

  referrers(target: StoredTable): readonly Referrer[] {
    const found =
      this.#referrers.get(target) ??
      this.tables.flatMap((table) =>
        table.schema.foreignKeys
          .filter((foreignKey) => sameTable(foreignKey.table, target.schema))
          .map((foreignKey) => ({ table, foreignKey })),
      );
    this.#referrers.set(target, found);
    return found;
  }

  /** Reads a table's rows by their slots. `onFollow` is told of each table that a link leads to. */
  access(table: StoredTable, onFollow?: (table: StoredTable) => void): RowAccess<number> {
    return {
      column: (name) => table.column(name),
      follow: (link) => {
        const target = this.table(link.table);
        const columns = link.columns.map((name) => table.column(name));
        onFollow?.(target);
        const valuesAt = (slot: number) => columns.map((column) => column.value(slot));
        return {
          access: this.access(target, onFollow),
          row: (slot) => target.find(link.references, valuesAt(slot))[0],
        };
      },
    };
  }
}
