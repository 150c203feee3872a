import type { Driver } from "../../query/driver.ts";
import type { Where } from "../../query/filter.ts";
import type { Condition } from "../../query/query.ts";
import type { AnyModel } from "../../rules/model.ts";
import type { Catalogue, TableName, TableSchema, TypeOverride } from "../../schema/catalogue.ts";
import { findTable, nameOf, tableId } from "../../schema/names.ts";
import { resolveLocale } from "../../values/locale.ts";
import type { Referrer } from "../api/table.ts";
import { applyModels, overridesOf } from "../shape/apply-models.ts";
import { conditionOf } from "../shape/conditions.ts";
import { Shape, type ShapeHost } from "../shape/shape.ts";

/** A database with its models, as a server sees it: shared by all requests, and holding no rows. */
export interface ServedModels {
  /** With the keys and types that the models add. */
  readonly catalogue: Catalogue;
  readonly overrides: readonly TypeOverride[];
  table(name: TableName): TableSchema | undefined;
  referrersOf(table: TableName): readonly Referrer[];
  /** Checks a filter against a table, and puts it as a driver takes it. */
  condition(table: TableName, where: Where): Condition;
}

/** Reads the catalogue for a server that stands between a driver and clients whom it does not trust. */
export async function serveModels(driver: Driver, given: readonly AnyModel[]): Promise<ServedModels> {
  const overrides = overridesOf(given);
  const { catalogue, models } = applyModels(await driver.catalogue(overrides), given);
  const tables = new Map(catalogue.tables.map((table) => [tableId(table), table]));
  const shapes = new Map<TableSchema, Shape>();
  const host: ShapeHost = {
    driver,
    locale: resolveLocale({}),
    shape(ref) {
      const table = findTable(catalogue, ref);
      const shape = shapes.get(table) ?? new Shape(host, { table, model: models.get(tableId(table)) });
      shapes.set(table, shape);
      return shape;
    },
    referrersOf: (target) =>
      catalogue.tables.flatMap((table) =>
        table.foreignKeys.flatMap((foreignKey) =>
          tableId(foreignKey.table) === tableId(target) ? [{ table: nameOf(table), foreignKey }] : [],
        ),
      ),
  };
  return {
    catalogue,
    overrides,
    table: (name) => tables.get(tableId(name)),
    referrersOf: host.referrersOf,
    condition: (table, where) => conditionOf(host.shape(table), where),
  };
}
