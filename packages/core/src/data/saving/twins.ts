// A read that comes between a commit and its answer can bring a new row under its new key, before anything can tell
// that it is the pending one. The unit then holds the row twice, and the twin may even be edited.
import type { LiveRow } from "../rows/row.ts";
import type { Unit } from "../unit/unit.ts";
import type { Outgoing } from "./outgoing.ts";
import type { Saved } from "./settle.ts";

/** A twin that has been taken away, and the row that it stood for. */
export interface Twin extends Saved {
  readonly original: LiveRow;
}

/** Call once the saved rows have their keys. A twin's edits and history pass to its original. */
export function mergeTwins(unit: Unit, outgoing: Outgoing): Twin[] {
  const stores = new Set(outgoing.sents.map(({ row }) => row.store));
  const twins = [...stores]
    .flatMap((store) => store.alive())
    .flatMap((row): Twin[] => {
      const original = row.exists && row.sequence > outgoing.lastRow ? row.store.byKey(row.keyCells) : undefined;
      return original && outgoing.rows.has(original) ? [{ row, before: row.cells, original }] : [];
    });
  for (const { row, original } of twins) {
    // Deleting a twin is not passed on: whoever saw the row twice meant to keep one.
    for (const [column, change] of row.pending) original.put(column, change, row.typing(column));
    if (original.dirty) original.checks.arm();
    row.clearPending();
    row.present = false;
    row.store.restate(row, undefined);
    for (const each of [row, original]) row.store.account(each);
    unit.forward(row, original);
  }
  return twins;
}
