import type { Condition } from "../../query/query.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import type { DeleteEffect } from "../api/row.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import { allOf, holding } from "../shape/conditions.ts";
import { linkOf } from "../shape/relations.ts";
import { ownedBy } from "./deletion.ts";

/** A table that cascades into itself is followed this deep. */
const MAX_DEPTH = 8;

const EFFECTS = { cascade: "delete", "set-null": "unlink", "set-default": "unlink", restrict: "block" } as const;

/** Counts, table by table, the rows that deleting `row` would reach. It reads none of them. */
export async function deleteEffects(row: LiveRow): Promise<DeleteEffect[]> {
  const { unit } = row.store;
  const effects: DeleteEffect[] = [];
  const add = (store: Store, effect: DeleteEffect["effect"], count: number): void => {
    const index = effects.findIndex((other) => other.table === store.shape && other.effect === effect);
    const sum = { table: store.shape, effect, count: count + (effects[index]?.count ?? 0) };
    if (count > 0) effects.splice(index < 0 ? effects.length : index, 1, sum);
  };
  const follow = async (store: Store, foreignKey: ForeignKey, referring: Condition, depth: number): Promise<void> => {
    const { shape } = store;
    const index = unit.related.index(store, foreignKey.columns);
    const left = [...store.dirty].filter((other) => other.exists && (!other.present || index.isMoved(other)));
    const where =
      allOf(referring, left.length > 0 ? { op: "not", condition: store.having(left) } : undefined) ?? referring;
    const [group] = await shape.host.driver.aggregate({ from: shape.source, where, measures: [{ fn: "count" }] });
    const count = Number(group?.values[0] ?? 0);
    add(store, EFFECTS[foreignKey.onDelete], count);
    if (count === 0 || foreignKey.onDelete !== "cascade" || depth >= MAX_DEPTH) return;
    for (const next of shape.referrers) {
      const through: Condition = { op: "related", link: linkOf(next.foreignKey), condition: where };
      await follow(unit.store(next.table), next.foreignKey, through, depth + 1);
    }
  };
  for (const { table, foreignKey } of row.table.referrers) {
    const store = unit.store(table);
    const values = unit.related.storedKeyOf(row, foreignKey);
    if (values) await follow(store, foreignKey, holding(foreignKey.columns, [values]), 1);
    for (const child of unit.related.arrivals(row, store, foreignKey).filter((other) => other.present)) {
      const owned = !child.exists && ownedBy.get(child)?.name === foreignKey.name;
      const effect = EFFECTS[foreignKey.onDelete];
      add(store, owned ? "delete" : effect === "block" && !row.exists ? "unlink" : effect, 1);
    }
  }
  return effects;
}
