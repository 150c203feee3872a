import type { Catalogue, TableName, TableSchema } from "../../schema/catalogue.ts";
import type { DeclaredTable } from "../../schema/declare.ts";
import { schemasOf } from "../../schema/declare-schema.ts";
import { findTable } from "../../schema/names.ts";
import type { Driver, SchemaChange } from "../driver.ts";
import type { Assignments, CellsByColumn, CommitResult, InsertStep, Plan, Step, StepResult } from "../plan.ts";
import { newPlanId } from "../plan-id.ts";
import type { Cells, Condition, Ordering, Query } from "../query.ts";
import { broken, holds, same } from "./expect.ts";

/** An empty database, for one case of the contract. */
export interface ContractDatabase {
  /** The driver under test. */
  readonly driver: Driver;
  /** Creates the tables, where `driver` has no `alter`. */
  readonly admin?: Driver;
  /** A second connection to the same data. Without it, `watch` is not tested. */
  another?(): Driver | Promise<Driver>;
  /** Closes every connection, and removes the database. */
  dispose(): void | Promise<void>;
}

export type Capability = "watch" | "readBytes" | "locate" | "describe" | "transaction" | "alter" | "sql";

export interface Case {
  readonly name: string;
  readonly needs?: readonly Capability[];
  /** They are created, with their rows, before the case runs. */
  readonly tables?: readonly DeclaredTable[];
  run(bench: Bench): Promise<void>;
}

export const is = (column: string, value: unknown): Condition => ({ op: "eq", column, value });
export const up = (column: string): Ordering => ({ column, direction: "asc" });
export const down = (column: string): Ordering => ({ column, direction: "desc" });
export const set = (row: object): Assignments => Object.entries(row).map(([column, value]) => [column, { value }]);

/** What the cases say, in few words, to the driver under test. */
export class Bench {
  readonly database: ContractDatabase;
  /** A case calls only the capabilities that it says it needs. */
  readonly driver: Required<Driver>;
  catalogue: Catalogue = { defaultSchema: "", tables: [] };

  constructor(database: ContractDatabase) {
    this.database = database;
    this.driver = database.driver as Required<Driver>;
  }

  async create(tables: readonly DeclaredTable[]): Promise<void> {
    this.catalogue = await this.driver.catalogue();
    if (tables.length === 0) return;
    await this.alter(...schemasOf(tables, this.catalogue).map((table) => ({ kind: "create-table", table }) as const));
    const steps = tables.flatMap(({ name, rows }) => rows.map((row) => this.insert(name, row)));
    if (steps.length > 0) await this.write(steps);
  }

  async alter(...changes: SchemaChange[]): Promise<void> {
    const admin = this.database.admin ?? this.database.driver;
    if (!admin.alter) throw broken("the driver has no `alter`; give the suite an `admin` driver that has");
    await admin.alter(changes);
    this.catalogue = await this.driver.catalogue();
  }

  name(name: string): TableName {
    return { schema: this.catalogue.defaultSchema, name };
  }

  table(name: string): TableSchema {
    return findTable(this.catalogue, name);
  }

  cells(table: string, columns: readonly string[], query: Partial<Query> = {}): Promise<readonly Cells[]> {
    return this.driver.select({ from: this.name(table), columns, orderBy: [up("id")], ...query });
  }

  decode(table: string, columns: readonly string[], cells: Cells | undefined): unknown[] {
    holds(cells?.length === columns.length, `a row of ${table} has a cell for each of ${columns.join(", ")}`);
    return columns.map((column, at) =>
      cells[at] === null ? null : this.driver.decoder(this.name(table), column)(cells[at]),
    );
  }

  async values(table: string, columns: readonly string[], query?: Partial<Query>): Promise<unknown[][]> {
    return (await this.cells(table, columns, query)).map((cells) => this.decode(table, columns, cells));
  }

  async ids(table: string, query?: Partial<Query>): Promise<unknown[]> {
    return (await this.values(table, ["id"], query)).flat();
  }

  /** Checks which rows meet a condition, and that all the others meet its opposite. */
  async matches(table: string, where: Condition, ids: readonly number[]): Promise<void> {
    const what = JSON.stringify(where, (_, part) => (typeof part === "bigint" ? `${part}n` : part)).slice(0, 300);
    same(await this.ids(table, { where }), ids, `the rows that meet ${what}`);
    const others = (await this.ids(table)).filter((id) => !ids.includes(Number(id)));
    same(await this.ids(table, { where: { op: "not", condition: where } }), others, `the rows that fail ${what}`);
  }

  /** Cells of one row, as a key or a guard. */
  async read(table: string, id: number, columns: readonly string[] = ["id"]): Promise<CellsByColumn> {
    const [cells] = await this.cells(table, columns, { where: is("id", id) });
    holds(cells, `${table} has a row ${id}`);
    return columns.map((column, index) => [column, cells[index]]);
  }

  insert(table: string, row: object): InsertStep {
    return { kind: "insert", table: this.name(table), values: set(row) };
  }

  async update(table: string, id: number, row: object, guard: CellsByColumn = []): Promise<Step> {
    return { kind: "update", table: this.name(table), key: await this.read(table, id), guard, values: set(row) };
  }

  async delete(table: string, id: number, guard: CellsByColumn = []): Promise<Step> {
    return { kind: "delete", table: this.name(table), key: await this.read(table, id), guard };
  }

  plan(steps: readonly Step[], rest: Partial<Plan> = {}): Plan {
    return { id: newPlanId(), steps, ...rest };
  }

  commit(steps: readonly Step[], rest?: Partial<Plan>): Promise<CommitResult> {
    return this.driver.commit(this.plan(steps, rest));
  }

  /** Commits a plan that must pass. */
  async write(steps: readonly Step[], rest?: Partial<Plan>): Promise<readonly StepResult[]> {
    const result = await this.commit(steps, rest);
    if (!result.ok) throw broken(`the plan should pass, but gave ${JSON.stringify(result)}`);
    same(result.steps.length, steps.length, "the number of step results");
    return result.steps;
  }
}
