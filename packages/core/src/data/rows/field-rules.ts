import type { RowFunction, RowReader } from "../../rules/model.ts";
import { observe, type Seen } from "../../rules/observe.ts";
import { type Message, message } from "../../values/message.ts";
import { isModelOnly } from "../shape/apply-models.ts";
import { type ColumnDef, needsValue } from "../shape/column.ts";
import { isEmpty, parseText } from "../shape/column-values.ts";
import { isComplete } from "../shape/conditions.ts";
import { targetOf } from "./reference.ts";
import type { LiveRow } from "./row.ts";
import type { Scrutiny } from "./row-checks.ts";

/** What is wrong with what a field was given, by its type and the catalogue alone. */
export function entryProblem(row: LiveRow, column: ColumnDef): Message | undefined {
  const entry = row.pending.get(column)?.after;
  if (entry && row.store.dropped.includes(column.name) && !("cell" in entry))
    return message("column-dropped", "The database no longer has this field. Undo the change to save the rest.");
  // What the database once held, it may hold again.
  if (!entry || "cell" in entry) return undefined;
  if ("value" in entry) {
    const checked = entry.value === null ? undefined : column.valueType.check(entry.value, column);
    return checked && !checked.ok ? checked.problem : danglingProblem(row, column);
  }
  if ("row" in entry) {
    const target = targetOf(entry);
    target?.trackStatus();
    return target?.present ? undefined : message("refers-to-removed", "This refers to a row that was removed.");
  }
  if (column.foreignKey) return message("not-chosen", "Choose one from the list.");
  const parsed = parseText(column, entry.text, row.table.host.locale);
  return parsed.ok ? message("not-accepted", "This was not accepted. Enter it again.") : parsed.problem;
}

/** The database does not check a foreign key that only a model declares. */
function danglingProblem(row: LiveRow, { foreignKey }: ColumnDef): Message | undefined {
  if (!foreignKey || !isModelOnly(foreignKey) || !isComplete(foreignKey.columns.map((name) => row.get(name))))
    return undefined;
  if (row.store.unit.related.parent(row, foreignKey) !== undefined) return undefined;
  return message("no-such-row", "This refers to something that does not exist, or was deleted.");
}

/** A function that throws is reported, and gives `undefined`. */
export function ask<T>(row: LiveRow, rule: RowFunction<Record<string, unknown>, T>): Seen<T> {
  const seen = observe(() => rule(row satisfies RowReader));
  if (seen.failure && !seen.incomplete) row.store.unit.report(seen.failure.error);
  return seen;
}

export function isRequired(row: LiveRow, column: ColumnDef): boolean {
  const { required } = column.rules;
  return (
    (needsValue(column) && !column.compute) ||
    (typeof required === "function" ? !!ask(row, required).value : !!required)
  );
}

/**
 * Whether a required field is empty, and should say so now. An untouched field of a new row keeps quiet until the row is
 * scrutinised. One of a stored row does so unless a pending change is what requires it.
 */
export function isMissing(row: LiveRow, column: ColumnDef, scrutiny: Scrutiny): boolean {
  const { required } = column.rules;
  if ((!required && (column.nullable || !column.writable)) || row.store.dropped.includes(column.name)) return false;
  const pending = row.pending.get(column)?.after;
  if (pending && (!("value" in pending) || "cell" in pending)) return false;
  const value = pending ? pending.value : row.storedValue(column);
  if (!isEmpty(value) && !(value === "" && required)) return false;
  const rule = typeof required === "function" ? ask(row, required) : { value: required, changed: false };
  if (pending) return !!rule.value || (value === null && !column.nullable && !column.triggerFilled);
  if (row.exists) return !!rule.value && (rule.changed || scrutiny === "everything");
  return scrutiny !== "none" && (needsValue(column) || (!!rule.value && !column.hasDefault && !column.stamped));
}

/** Why a person cannot edit a field now. A hook is held only by what the database could not take. */
export function whyLocked(row: LiveRow, column: ColumnDef, by: "person" | "hook" = "person"): Message | undefined {
  row.trackStatus();
  const { readOnly } = column.rules;
  if (!row.present) return message("row-removed", "This row is deleted.");
  const unwritable =
    !column.writable ||
    row.store.dropped.includes(column.name) ||
    column.compute ||
    column.generated === "always-identity";
  const locked =
    unwritable ||
    row.table.readOnlyReason !== undefined ||
    row.hasNullKey ||
    (by === "person" &&
      (column.readOnly ||
        !row.store.allows(row.exists ? "update" : "insert") ||
        // A rule that cannot answer yet, or at all, locks the field.
        (typeof readOnly === "function" && isLockedBy(ask(row, readOnly)))));
  return locked ? message("read-only", "This field is read-only.") : undefined;
}

function isLockedBy(seen: Seen<boolean>): boolean {
  return seen.loading || (seen.failure ? !seen.incomplete : !!seen.value);
}
