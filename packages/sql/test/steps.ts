// Short ways to talk to a driver about tables in its default schema.
import type { Cells, CommitResult, Driver, Plan, Query, Step, TableSchema } from "@rowbound/core/driver";
import { findTable } from "@rowbound/core/driver";

export interface Table {
  readonly schema: TableSchema;
  cells(columns: readonly string[], query?: Partial<Query>): Promise<readonly Cells[]>;
  /** One column's values, in the order of `id` unless the query says otherwise. */
  values(column: string, query?: Partial<Query>): Promise<unknown[]>;
  insert(row: object): Step;
  update(id: number, row: object, guard?: readonly string[]): Promise<Step>;
  delete(id: number): Promise<Step>;
}

export async function tableOf(driver: Driver, name: string): Promise<Table> {
  const schema = findTable(await driver.catalogue(), name);
  const table = { schema: schema.schema, name: schema.name };
  const cells: Table["cells"] = (columns, query) =>
    driver.select({ from: table, columns, orderBy: [{ column: "id", direction: "asc" }], ...query });
  const assignments = (row: object) => Object.entries(row).map(([column, value]) => [column, { value }] as const);
  async function read(id: number, columns: readonly string[]) {
    const [row] = await cells(columns, { where: { op: "eq", column: "id", value: id } });
    return columns.map((column, at) => [column, row?.[at]] as const);
  }
  return {
    schema,
    cells,
    async values(column, query) {
      const decode = driver.decoder(table, column);
      return (await cells([column], query)).map(([cell]) => (cell === null ? null : decode(cell)));
    },
    insert: (row) => ({ kind: "insert", table, values: assignments(row) }),
    async update(id, row, guard = []) {
      return {
        kind: "update",
        table,
        key: await read(id, ["id"]),
        guard: await read(id, guard),
        values: assignments(row),
      };
    },
    delete: async (id) => ({ kind: "delete", table, key: await read(id, ["id"]), guard: [] }),
  };
}

export function plan(steps: readonly Step[], rest?: Partial<Plan>): Plan {
  return { id: crypto.randomUUID(), steps, ...rest };
}

export function commit(driver: Driver, ...steps: Step[]): Promise<CommitResult> {
  return driver.commit(plan(steps));
}

export function columnsOf({ columns }: TableSchema) {
  return Object.fromEntries(columns.map((column) => [column.name, column]));
}
