/** Undo and redo: a step's change set, or its inverse, applied to the rows as they are now. */
import { type ChangeSet, type FieldEntry, invert } from "../../changes/change-set.ts";
import { errorIssue, type Issue, OK, type Outcome } from "../../rules/issue.ts";
import { batch } from "../../rules/live.ts";
import { RowboundError } from "../../values/error.ts";
import { type Message, message } from "../../values/message.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Unit } from "../unit/unit.ts";
import type { UndoStep } from "./editor.ts";
import { writeKeeping } from "./linking.ts";
import { noteRevival, revivedMaster } from "./revived.ts";

/** Rows and values that a save destroyed beyond what memory holds, with the reason. */
export const beyondRestoring = new WeakMap<object, Message>();

/** Stored rows that are deleted only because their insert was undone. Nothing else may go with them. */
export const takenBack = new WeakSet<LiveRow>();

export function travel(unit: Unit, direction: "undo" | "redo"): Outcome {
  const { editor } = unit;
  if (editor.editing) throw new RowboundError("in-batch", `cannot ${direction} inside a batch or a hook`);
  const locked = unit.locked.peek();
  if (locked !== undefined) return unit.refuse({ code: "read-only", message: locked, severity: "error" });
  const step = (direction === "undo" ? editor.history.done : editor.history.undone).at(-1);
  if (!step) {
    const none =
      direction === "undo"
        ? message("no-undo", "There is nothing to undo.")
        : message("no-redo", "There is nothing to redo.");
    return { ok: false, issue: errorIssue(none, unit.locale) };
  }
  const changes = direction === "undo" ? invert(step.changes) : step.changes;
  const obstacle = obstacleTo(unit, changes);
  if (obstacle) return unit.refuse(obstacle);
  batch(() => {
    editor.endTyping();
    apply(unit, step, changes, direction);
    editor.history.move(direction);
    step.place = direction === "undo" ? "undone" : "done";
    editor.historyChanged.fire();
    if (direction === "redo" && step.unfinished.length > 0) {
      editor.waiting.add(step);
      editor.resume();
    }
    unit.reveal(step.rows);
    unit.emit({ type: "changed", changes, origin: direction });
  });
  return OK;
}

/** Undoes the steps made after `clock` for good, as cancelling a dialog does. */
export function abandonSince(unit: Unit, clock: number): void {
  const { history, historyChanged } = unit.editor;
  batch(() => {
    while ((history.done.at(-1)?.clock ?? 0) > clock && travel(unit, "undo").ok);
    while ((history.undone.at(-1)?.clock ?? 0) > clock) history.undone.pop();
    historyChanged.fire();
  });
}

/** Takes a step out of the history and out of the rows, for a veto that came late. */
export function takeBack(unit: Unit, step: UndoStep, issue: Issue): void {
  batch(() => {
    const changes = invert(step.changes);
    apply(unit, step, changes, "undo");
    unit.editor.record(step, changes);
    unit.editor.history.remove(step);
    unit.editor.historyChanged.fire();
    unit.refuse(issue);
  });
}

export function apply(unit: Unit, step: UndoStep, changes: ChangeSet, direction: "undo" | "redo"): void {
  const { editor } = unit;
  // A saved step puts back the very totals that were stored, even if they were wrong.
  const rollsUp = step.amended || step.clock > unit.saver.lastSavedClock;
  const work = (): void => {
    // A detail may be listed before its master.
    for (const { id, kind } of changes.rows) {
      const row = kind === "insert" ? unit.rowById(id) : undefined;
      if (!row) continue;
      editor.setPresent(row, true);
      noteRevival(row);
    }
    for (const { id, kind, fields } of changes.rows) {
      const row = unit.rowById(id);
      if (!row) continue;
      if (kind === "delete") {
        // Its fields stay as they are, ready for the way back.
        editor.setPresent(row, false, row.cellsAt(step.clock));
        if (direction === "undo") takenBack.add(row);
        continue;
      }
      takenBack.delete(row);
      for (const { column: name, after } of fields) {
        const column = row.table.column(name);
        const entry = revivedMaster(row, column, after, step.clock) ?? after ?? untouched(row, column);
        writeKeeping(row, column, entry, row.storedEntry(column, step.clock));
      }
      // A row that comes back has kept its fields, which the step does not list.
      for (const [column, { after }] of kind === "insert" ? [...row.pending] : []) {
        const master = revivedMaster(row, column, after, step.clock);
        if (master) editor.write(row, column, master);
      }
      // What has been read under its key since may be another row.
      if (row.table.keyMoves && row.dirty) row.origin = row.cellsAt(step.clock);
    }
  };
  editor.edit(work, editor.newStep("aside"), rollsUp);
}

/** A stored row has no untouched fields: the nearest thing is what the database would have put there. */
function untouched(row: LiveRow, column: ColumnDef): FieldEntry | undefined {
  if (!row.exists) return undefined;
  if (column.defaultValue !== undefined) return { value: column.defaultValue };
  return column.hasDefault || column.generated || column.triggerFilled ? undefined : { value: null };
}

function obstacleTo(unit: Unit, changes: ChangeSet): Issue | undefined {
  for (const { id, kind, fields } of changes.rows) {
    const row = unit.rowById(id);
    if (!row || kind === "delete") continue;
    const parts = [
      kind === "insert" && !row.exists ? row : undefined,
      ...fields.map(({ after }) => after && "value" in after && after.value),
    ];
    const reason = parts.map((part) => beyondRestoring.get(Object(part))).find(Boolean);
    if (reason) return row.issue(reason);
  }
  return undefined;
}
