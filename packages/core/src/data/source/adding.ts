import type { AnyRow } from "../../rules/model.ts";
import type { TableRef } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import { type Branch, copyRow, insertRow, loadBranches, type Owner } from "../editing/insertion.ts";
import { vetoable } from "../editing/veto.ts";
import { LiveRow } from "../rows/row.ts";
import { foreignKeyTo } from "../shape/relations.ts";
import type { Source } from "./source.ts";

export function insertInto(source: Source, values: Readonly<AnyRow> | undefined): LiveRow {
  return add(source, (row, owner) => insertRow(row, { values, defaults: source.options.defaults, owner }));
}

export async function duplicateRow(
  source: Source,
  original: LiveRow,
  details: boolean | readonly TableRef[] = false,
): Promise<LiveRow> {
  const { unit } = source.store;
  const branches = branchesOf(source, details);
  await unit.whenLoaded(() => loadBranches(original, branches));
  const copy = add(source, (row, owner) => copyRow(row, original, branches, owner));
  await source.cursor.arrived();
  return copy;
}

function add(source: Source, fill: (row: LiveRow, owner: Owner | undefined) => void): LiveRow {
  const { store, table, master, cursor } = source;
  const { unit } = store;
  if (!source.allows("insert") && !(unit.editor.hookDepth > 0 && table.readOnlyReason === undefined)) {
    const why = table.readOnlyReason ?? "The datasource's `state.canInsert` tells when.";
    throw new RowboundError("not-permitted", `rows may not be added to ${table.name}. ${why}`);
  }
  const masterRow = master?.source.cursor.row;
  if (master && !masterRow?.present) {
    throw new RowboundError(
      "no-master",
      `${master.source.table.name} has no current row for a new ${table.name} to belong to`,
    );
  }
  const obstacle = cursor.leaveNow();
  const row = new LiveRow(store, undefined);
  const insert = (): void => {
    fill(row, master && masterRow && { row: masterRow, foreignKey: master.foreignKey });
    cursor.place(row);
  };
  const outcome = obstacle ? unit.refuse(obstacle) : vetoable(unit, () => unit.editor.edit(insert));
  if (!outcome.ok) row.checks.refuse({ ...outcome.issue, row: row.id, column: undefined });
  return row;
}

/** With `true`: the details that are open, and the tables whose rows are deleted with their master. */
function branchesOf(source: Source, details: boolean | readonly TableRef[]): Branch[] {
  const { store, table } = source;
  const open = source.details.flatMap((detail): Branch[] =>
    detail.master
      ? [{ store: detail.store, foreignKey: detail.master.foreignKey, branches: branchesOf(detail, true) }]
      : [],
  );
  if (details === false) return [];
  if (details !== true) {
    return details.map((ref) => {
      const child = store.unit.store(ref);
      return (
        open.find((branch) => branch.store === child) ?? {
          store: child,
          foreignKey: foreignKeyTo(table, child.shape, undefined),
          branches: [],
        }
      );
    });
  }
  const owned = table.referrers.filter(({ foreignKey }) => foreignKey.onDelete === "cascade");
  const all = [
    ...open,
    ...owned.map(({ table: name, foreignKey }) => ({ store: store.unit.store(name), foreignKey, branches: [] })),
  ];
  return all.filter((branch, index) => all.findIndex((other) => other.foreignKey === branch.foreignKey) === index);
}
