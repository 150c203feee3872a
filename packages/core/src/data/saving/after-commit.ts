import type { StepResult } from "../../query/plan.ts";
import type { Unit } from "../unit/unit.ts";
import type { Planned } from "./planner.ts";
import { settle } from "./settle.ts";
import { mergeTwins } from "./twins.ts";

/**
 * Shows a commit at once in its own unit of work, then reads whatever else it may have changed, there and in the other
 * units. `crossed` says that rows were read while it was on its way. The promise never rejects: the save has succeeded.
 */
export function afterCommit(
  unit: Unit,
  planned: Planned,
  results: readonly StepResult[],
  crossed: boolean,
): Promise<unknown> {
  const sources = [...unit.sources];
  const finish = sources.map((source) => source.list.beforeSave());
  const { saved, stale } = settle(unit, planned, results);
  const twins = crossed ? mergeTwins(unit, planned.outgoing) : [];
  const reloads = finish.map((after) => after(twins.length > 0 ? [...saved, ...twins] : saved));
  for (const { row, original } of twins) {
    for (const { cursor, list } of sources) {
      const position = cursor.row === row ? list.positionOf(original) : undefined;
      if (position !== undefined) cursor.place(original, position);
    }
  }
  for (const { row } of saved) row.checks.reset();
  for (const row of unit.involved) row.checks.reset();
  if (unit.dirtyRows.size === 0) unit.involved.clear();
  unit.afterEdit();

  const deleted = saved.filter(({ row }) => !row.exists).map(({ row }) => row);
  if (unit.events.observed) unit.emit({ type: "saved", changes: planned.outgoing.changes });
  if (deleted.length > 0) unit.emit({ type: "deleted", rows: deleted });

  const stores = new Set(saved.map(({ row }) => row.store));
  const written = [...stores].map((store) => store.shape.tableName);
  // A trigger on a detail often keeps a total in its master.
  const masters = sources.flatMap((source) => {
    const current = source.cursor.row;
    const touched =
      current && !planned.outgoing.rows.has(current) && source.details.some((detail) => stores.has(detail.store));
    return touched ? [source.store.reread([current])] : [];
  });
  const views = unit.stores.some(({ shape }) => shape.kind === "view" || shape.source !== shape.tableName);
  const own =
    crossed || views || stale.length > 0 ? unit.refresher.notice(crossed ? [...stale, ...written] : stale) : undefined;
  const others = unit.db.announce([...written, ...stale], unit);
  return Promise.allSettled([...reloads, ...masters, own, others]).then(() => unit.loads.idle());
}
