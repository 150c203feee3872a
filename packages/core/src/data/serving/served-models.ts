import type { Driver } from "../../query/driver.ts";
import type { Where } from "../../query/filter.ts";
import type { Plan } from "../../query/plan.ts";
import type { Condition } from "../../query/query.ts";
import type { AnyModel } from "../../rules/model.ts";
import type { Catalogue, TableName, TableSchema, TypeOverride } from "../../schema/catalogue.ts";
import { tableId } from "../../schema/names.ts";
import type { Referrer, TableInfo } from "../api/table.ts";
import { Connection } from "../database.ts";
import { overridesOf } from "../shape/apply-models.ts";
import type { Shape } from "../shape/shape.ts";
import { type Enforcement, Replay } from "./replay.ts";
import type { Sender } from "./sender.ts";

/** A table as a server sees it. */
export interface ServedTable {
  /** With the keys that its model adds. */
  readonly schema: TableSchema;
  /** What its model allows. */
  readonly permissions: NonNullable<TableInfo["permissions"]>;
  /** The stored computed columns. A client may send values for them, and the server works them out again. */
  readonly computed: readonly string[];
  /** The audit and version columns, which the server alone writes. */
  readonly stamped: readonly string[];
}

/** A database with its models, as a server sees it: shared by all requests, and holding no rows. */
export interface ServedModels {
  readonly catalogue: Catalogue;
  readonly overrides: readonly TypeOverride[];
  table(name: TableName): ServedTable | undefined;
  referrersOf(table: TableName): readonly Referrer[];
  /** Checks a filter against a table, and puts it as a driver takes it. */
  condition(table: TableName, where: Where): Condition;
  /** Holds a client's plan to the models' rules. Its tables and columns must exist, and be open to the sender. */
  enforce(plan: Plan, sender: Sender): Enforcement;
}

/** Reads the catalogue for a server that stands between a driver and clients whom it does not trust. */
export async function serveModels(driver: Driver, models: readonly AnyModel[]): Promise<ServedModels> {
  const overrides = overridesOf(models);
  const catalogue = await driver.catalogue(overrides);
  const db = new Connection(driver, catalogue, { models, live: false });
  const tables = new Map(db.schema.tables.map((table) => [tableId(table), table]));
  return {
    catalogue: db.schema,
    overrides,
    table(name) {
      const schema = tables.get(tableId(name));
      return schema && servedTable(schema, db.shape(schema));
    },
    referrersOf: (table) => db.referrersOf(table),
    condition: (table, where) => db.condition(table, where),
    enforce(plan, sender) {
      if (!meetsRules(plan, db))
        return async (commit) => commit({ plan, added: new Set(), answer: (result) => result });
      const { tag: locale, timeZone, messages } = sender.locale ?? {};
      const options = { models, live: false, user: sender.user, onError: sender.onError, locale, timeZone, messages };
      const replay = new Replay(new Connection(driver, catalogue, options), plan, sender);
      return (commit) => replay.run(commit);
    },
  };
}

function servedTable(schema: TableSchema, { model, columns, storedComputed }: Shape): ServedTable {
  const may = (action: "insert" | "update" | "delete") => model?.permissions?.[action] !== false;
  return {
    schema,
    permissions: { insert: may("insert"), update: may("update"), delete: may("delete") },
    computed: storedComputed.map(({ name }) => name),
    stamped: columns.filter(({ stamped }) => stamped).map(({ name }) => name),
  };
}

/** Whether a model may have a say: that of a written table, of one that its deletes reach, or of a master of either. */
function meetsRules({ steps }: Plan, db: Connection): boolean {
  const reached = new Set(steps.flatMap(({ kind, table }) => (kind.startsWith("delete") ? [db.shape(table)] : [])));
  for (const shape of reached) for (const { table } of shape.referrers) reached.add(db.shape(table));
  for (const { kind, table } of steps) if (kind !== "assert") reached.add(db.shape(table));
  if ([...reached].some((shape) => shape.model)) return true;
  for (const shape of reached) for (const { table } of shape.foreignKeys) reached.add(db.shape(table));
  return [...reached].some((shape) => shape.watchesDetails);
}
