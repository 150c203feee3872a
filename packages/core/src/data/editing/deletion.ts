import { OK, type Outcome } from "../../rules/issue.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { RowboundError } from "../../values/error.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { Unit } from "../unit/unit.ts";
import { takenBack } from "./replay.ts";
import { runHook, vetoable } from "./veto.ts";

/** New rows that were entered as details, by the key to their master. They have no life without it. */
export const ownedBy = new WeakMap<LiveRow, ForeignKey>();

/** How to take back what deleting a row did to others. */
const fallout = new WeakMap<LiveRow, (() => void)[]>();

export function deleteRow(row: LiveRow): Outcome {
  const { unit } = row.store;
  if (!row.present) return OK;
  const allowed = unit.editor.hookDepth > 0 ? row.table.readOnlyReason === undefined : row.store.allows("delete");
  if (row.exists && (!allowed || row.hasNullKey)) {
    const why = row.table.readOnlyReason ?? "The datasource's `state.canDelete` tells when.";
    throw new RowboundError("not-permitted", `rows of ${row.table.name} may not be deleted. ${why}`);
  }
  return vetoable(unit, () => unit.editor.edit(() => remove(row)));
}

const TRIED = Symbol("tried");

/** Asks the row's `delete` hook whether it would allow a deletion, and takes back whatever the hook changes. */
export async function tryDeleteHook(row: LiveRow): Promise<Outcome> {
  const { unit } = row.store;
  const hook = row.table.hooks.delete;
  let outcome: Outcome = OK;
  const run = () => {
    if (hook) runHook(row, undefined, (context) => hook(row, context));
    throw TRIED;
  };
  await unit.whenLoaded(() => {
    try {
      if (outcome.ok) outcome = vetoable(unit, () => unit.editor.edit(run));
    } catch (error) {
      if (error !== TRIED) throw error;
    }
  });
  return outcome;
}

/** Deletes a row inside the open transaction, and follows the foreign keys' rules as far as memory reaches. */
function remove(row: LiveRow, hooks = true): void {
  const { unit } = row.store;
  const hook = hooks && row.table.hooks.delete;
  if (hook) runHook(row, undefined, (context) => hook(row, context));
  const referring = row.table.referrers.flatMap(({ table, foreignKey }) => {
    const store = unit.openStore(table);
    if (!store) return [];
    const among = row.exists && canFollow(store, foreignKey) ? store.alive() : [];
    return [{ foreignKey, children: unit.related.knownChildren(row, store, foreignKey, among) }];
  });
  unit.editor.setPresent(row, false);
  takenBack.delete(row);
  fallout.delete(row);
  for (const { foreignKey, children } of referring) followRule(row, foreignKey, children, hooks);
}

/** Whether Rowbound itself carries out the key's rule on stored rows, which lets it undo that later. */
export function canFollow(store: Store, { onDelete }: ForeignKey): boolean {
  const { permissions } = store.shape;
  return onDelete === "cascade" ? permissions.delete : onDelete === "set-null" && permissions.update;
}

export function followRule(master: LiveRow, foreignKey: ForeignKey, children: readonly LiveRow[], hooks = true): void {
  const { editor } = master.store.unit;
  const undo = fallout.get(master) ?? [];
  fallout.set(master, undo);
  for (const child of children) {
    if (!child.present) continue;
    if (foreignKey.onDelete === "cascade" || (!child.exists && ownedBy.get(child)?.name === foreignKey.name)) {
      remove(child, hooks);
      undo.push(() => restore(child));
    } else if (foreignKey.onDelete === "set-null" || !master.exists) {
      for (const column of child.table.columnsNamed(foreignKey.columns)) {
        const pending = child.pending.get(column)?.after;
        // A stored row that was moved to a new master goes back to its old one.
        editor.write(child, column, master.exists || !child.exists ? { value: null } : undefined);
        undo.push(() => editor.write(child, column, pending));
      }
    }
  }
}

function restore(row: LiveRow): void {
  row.store.unit.editor.setPresent(row, true);
  for (const undo of fallout.get(row) ?? []) undo();
  fallout.delete(row);
}

export function revertRow(row: LiveRow): void {
  const { editor } = row.store.unit;
  if (!row.dirty) return;
  editor.edit(() => {
    if (!row.exists) return remove(row, false);
    if (!row.present) restore(row);
    clearFields(row);
  });
}

export function revertAll(unit: Unit): void {
  const { editor } = unit;
  const work = (): void => {
    for (const row of [...unit.dirtyRows].reverse()) {
      if (row.exists) clearFields(row);
      editor.setPresent(row, row.exists);
    }
  };
  editor.edit(work, undefined, false);
}

function clearFields(row: LiveRow): void {
  for (const column of [...row.pending.keys()]) row.store.unit.editor.write(row, column, undefined);
}
