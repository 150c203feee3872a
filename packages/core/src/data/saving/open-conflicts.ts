import { Pulse } from "../../rules/live.ts";
import type { Row } from "../api/row.ts";
import type { Conflict } from "../api/saving.ts";

/** The conflicts that wait for a decision, by row. Settling one costs the same however many there are. */
export class OpenConflicts {
  readonly #byRow = new Map<Row, Conflict>();
  /** Rows in conflict that are no longer pending. The edit that cleaned them may yet be rolled back. */
  readonly #cleaned = new Set<Row>();
  readonly #changed = new Pulse();

  get all(): Conflict[] {
    this.#changed.track();
    return [...this.#byRow.values()];
  }

  of(row: Row): Conflict | undefined {
    this.#changed.track();
    return this.#byRow.get(row);
  }

  set(row: Row, conflict: Conflict | undefined): void {
    if (conflict) this.#byRow.set(row, conflict);
    else this.#byRow.delete(row);
    this.#changed.fire();
  }

  replace(conflicts: readonly Conflict[]): void {
    this.#byRow.clear();
    this.#cleaned.clear();
    for (const conflict of conflicts) {
      this.#byRow.set(conflict.row, conflict);
      // It may have been reverted while the save was under way.
      this.account(conflict.row, conflict.row.state.dirty);
    }
    this.#changed.fire();
  }

  account(row: Row, dirty: boolean): void {
    if (dirty) this.#cleaned.delete(row);
    else if (this.#byRow.has(row)) this.#cleaned.add(row);
  }

  /** Call once an edit stands. */
  dropCleaned(): void {
    for (const row of this.#cleaned) this.set(row, undefined);
    this.#cleaned.clear();
  }
}
