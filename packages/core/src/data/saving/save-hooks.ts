import { changeSet, invert, rowChange } from "../../changes/change-set.ts";
import { sameEntry } from "../../changes/same.ts";
import type { RowWriter } from "../../rules/model.ts";
import { isNotLoaded } from "../../rules/observe.ts";
import type { UndoStep } from "../editing/editor.ts";
import { apply } from "../editing/replay.ts";
import { hookContext, hookFailure, Veto } from "../editing/veto.ts";
import type { LiveRow } from "../rows/row.ts";
import { pendingKind } from "../unit/pending-changes.ts";
import type { Unit } from "../unit/unit.ts";
import type { Outgoing } from "./outgoing.ts";

/** The hooks of one save. What they change is kept apart until the save has succeeded, so that a retry starts afresh. */
export class SaveHooks {
  readonly #unit: Unit;
  readonly #called = new Set<LiveRow>();
  readonly #step: UndoStep;
  readonly #last: UndoStep | undefined;

  constructor(unit: Unit) {
    this.#unit = unit;
    this.#step = unit.editor.newStep("aside");
    this.#last = unit.editor.history.done.at(-1);
  }

  /** Gives nothing once every row's hook has run; else the work, which throws a `Veto` if one refuses. */
  before(rows: readonly LiveRow[]): Promise<void> | undefined {
    if (this.#unit.db.driver.runsSaveRules) return undefined;
    const due = rows.filter((row) => row.table.hooks.beforeSave && !this.#called.has(row));
    return due.length > 0 ? this.#callAll(due) : undefined;
  }

  async after(outgoing: Outgoing): Promise<void> {
    const unit = this.#unit;
    if (unit.db.driver.runsSaveRules) return;
    for (const { row, kind } of outgoing.sents.filter((sent) => sent.row.table.hooks.afterSave)) {
      const context = { user: unit.user, kind, changes: outgoing.changes };
      await this.#withRows(() => row.table.hooks.afterSave?.(row, context)).catch(unit.report);
    }
  }

  keep(): void {
    if (!this.#last || this.#step.changes.rows.length === 0) return;
    for (const row of this.#step.rows) this.#last.rows.add(row);
    this.#unit.editor.record(this.#last, this.#step.changes);
  }

  /** Takes back the hooks' changes, but for fields that have been edited since. */
  discard(): void {
    const unit = this.#unit;
    const rows = invert(this.#step.changes).rows.map(({ id, table, kind, fields }) => {
      const row = unit.rowById(id);
      return rowChange(
        id,
        table,
        kind,
        fields.filter(({ column, before }) => sameEntry(row?.entry(row.table.column(column)), before)),
      );
    });
    if (rows.length > 0) apply(unit, this.#step, changeSet(rows), "undo");
  }

  async #callAll(rows: readonly LiveRow[]): Promise<void> {
    const unit = this.#unit;
    const changes = unit.changes.value;
    for (const row of rows) {
      this.#called.add(row);
      const context = { ...hookContext(unit.user, { row: row.id }), kind: pendingKind(row), changes };
      try {
        const hook = (): unknown => row.table.hooks.beforeSave?.(this.#writerOf(row), context);
        await this.#withRows(() => unit.saver.patience.callHook(hook));
      } catch (error) {
        throw error instanceof Veto ? error : new Veto(hookFailure(row, error));
      }
    }
  }

  async #withRows(hook: () => unknown): Promise<void> {
    for (;;) {
      try {
        return void (await hook());
      } catch (error) {
        if (!isNotLoaded(error) || !this.#unit.loads.busy) throw error;
        await this.#unit.loads.idle();
      }
    }
  }

  /** A hook may be async, so its rights go with the object that it is given and not with the time that it runs. */
  #writerOf(row: LiveRow): RowWriter {
    const { editor } = this.#unit;
    const set: RowWriter["set"] = (column, value) => {
      editor.hookDepth++;
      try {
        return editor.edit(() => row.set(column, value), this.#step);
      } finally {
        editor.hookDepth--;
      }
    };
    return {
      id: row.id,
      isNew: row.isNew,
      get: (column) => row.get(column),
      text: (column) => row.text(column),
      get values() {
        return row.values;
      },
      lookup: (via) => row.lookup(via),
      details: (table, options) => row.details(table, options),
      set,
    };
  }
}
