import type { FieldEntry } from "../../changes/change-set.ts";
import { OK, type Outcome } from "../../rules/issue.ts";
import { batch } from "../../rules/live.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { RowboundError } from "../../values/error.ts";
import type { Row } from "../api/row.ts";
import { whyLocked } from "../rows/field-rules.ts";
import { valueIn } from "../rows/reference.ts";
import { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { parseText, sameValue } from "../shape/column-values.ts";
import { link, writeKeeping } from "./linking.ts";
import { runHook, vetoable } from "./veto.ts";

/** A value in its canonical form. One that does not fit is kept as it is, and the field says what is wrong with it. */
export function entryFor(column: ColumnDef, value: unknown): FieldEntry | undefined {
  if (value === undefined) return undefined;
  const checked = value === null ? undefined : column.valueType.check(value, column);
  return { value: checked?.ok ? checked.value : value };
}

export function setValue(row: LiveRow, column: ColumnDef, value: unknown): Outcome {
  const { unit } = row.store;
  const at = `${row.table.name}.${column.name}`;
  if (whyLocked(row, column, unit.editor.hookDepth > 0 ? "hook" : "person")) {
    const why = row.present
      ? (row.table.readOnlyReason ?? "Its field's `state.readOnly` tells when.")
      : "Its row is deleted.";
    throw new RowboundError("read-only", `${at} is read-only. ${why}`);
  }
  if (value === undefined && row.exists) {
    throw new RowboundError(
      "invalid-value",
      `cannot set ${at} to undefined; use null to clear it, or revert its field`,
    );
  }
  return vetoable(unit, () => unit.editor.edit(() => change(row, column, entryFor(column, value))));
}

export function inputText(row: LiveRow, column: ColumnDef, text: string): Outcome {
  return asPerson(row, column, () => {
    const { unit } = row.store;
    const { editor } = unit;
    return editor.type(row, column, () => {
      const outcome = vetoable(unit, () =>
        editor.edit(() => change(row, column, entryOfText(row, column, text), text)),
      );
      if (!outcome.ok) {
        // The text may be on its way to a value that passes.
        editor.write(row, column, { text }, undefined, text);
        row.checks.refuse({ ...outcome.issue, row: row.id, column: column.name });
      }
      return outcome;
    });
  });
}

export function inputSearch(row: LiveRow, column: ColumnDef, text: string): Outcome {
  const { editor } = row.store.unit;
  return asPerson(row, column, () => {
    editor.type(row, column, () => editor.write(row, column, { text }));
    return OK;
  });
}

export function finishTyping(row: LiveRow, column: ColumnDef): void {
  row.store.unit.editor.endTyping(row, column);
  if (row.typing(column)) batch(() => row.put(column, row.pending.get(column)));
}

export function revertField(row: LiveRow, column: ColumnDef): void {
  const { editor } = row.store.unit;
  if (row.present && (row.pending.has(column) || row.typing(column)))
    editor.edit(() => editor.write(row, column, undefined));
}

/** Choosing closes the undo step of the text that was typed to find the row. */
export function chooseRow(row: LiveRow, column: ColumnDef, foreignKey: ForeignKey, given: Row | null): Outcome {
  const { unit } = row.store;
  const chosen = given && ownRow(row, given, foreignKey);
  const choose = (): void => {
    if (chosen) link(row, foreignKey, chosen, change);
    else change(row, column, blankEntry(row, column));
    const hook = row.table.hooks.choose;
    if (hook && chosen) runHook(row, column, (context) => hook(row, { ...context, column: column.name, chosen }));
  };
  return asPerson(row, column, () => {
    const outcome = vetoable(unit, () => unit.editor.type(row, column, choose));
    if (chosen) unit.editor.endTyping(row, column);
    return outcome;
  });
}

/** A stored row of another unit of work stands for the same row of this one. */
export function ownRow(near: LiveRow, given: Row, foreignKey: ForeignKey): LiveRow {
  const { unit } = near.store;
  if (!(given instanceof LiveRow) || !sameTable(given.table, foreignKey.table)) {
    throw new RowboundError("wrong-row", `${near.table.name} needs a row of ${foreignKey.table.name} here`);
  }
  if (given.store.unit === unit) return given;
  const store = unit.store(foreignKey.table);
  const twin =
    given.cells &&
    given.table.source === given.table.tableName &&
    (store.byKey(given.keyCells) ?? store.adopt([given.cells])[0]);
  if (twin) return twin;
  const advice = "save it first, or create it in the datasource that `lookup.open()` gives";
  throw new RowboundError("wrong-row", `that row of ${given.table.name} belongs to another unit of work; ${advice}`);
}

function asPerson(row: LiveRow, column: ColumnDef, edit: () => Outcome): Outcome {
  const locked = whyLocked(row, column);
  return locked ? row.store.unit.refuse(row.issue(locked, column)) : edit();
}

function entryOfText(row: LiveRow, column: ColumnDef, text: string): FieldEntry | undefined {
  if ((column.type === "text" ? text : text.trim()) === "") return blankEntry(row, column);
  const parsed = parseText(column, text, row.store.unit.locale);
  return parsed.ok ? { value: parsed.value } : { text };
}

function blankEntry(row: LiveRow, column: ColumnDef): FieldEntry | undefined {
  if (column.type === "text" && (column.rules.allowBlank || row.storedValue(column) === "")) return { value: "" };
  const filled = column.hasDefault || column.generated || column.triggerFilled;
  return !row.exists && !column.nullable && filled ? undefined : { value: null };
}

/** Writes a field, with all that follows from that. */
function change(row: LiveRow, column: ColumnDef, entry: FieldEntry | undefined, text?: string): void {
  const hook = row.table.hooks.change;
  const previous = hook && valueIn(row.entry(column));
  writeKeeping(row, column, entry, undefined, text);
  if (!hook || (entry && "text" in entry) || sameValue(column, previous, valueIn(entry))) return;
  runHook(row, column, (context) => hook(row, { ...context, column: column.name, previous }));
}
