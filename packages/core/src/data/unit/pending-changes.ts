import {
  type ChangeSet,
  changeSet,
  type FieldChange,
  type FieldEntry,
  fieldChange,
  type RowChange,
  rowChange,
} from "../../changes/change-set.ts";
import type { Difference } from "../api/saving.ts";
import { labelOfRow } from "../rows/label.ts";
import { targetOf, valueIn } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { textOf } from "../shape/column-values.ts";
import type { Unit } from "./unit.ts";

export function pendingKind(row: LiveRow): RowChange["kind"] {
  if (!row.exists) return "insert";
  return row.present ? "update" : "delete";
}

export function pendingChanges(unit: Unit): ChangeSet {
  unit.edited.track();
  return changeSet([...unit.dirtyRows].map(pendingChange));
}

function pendingChange(row: LiveRow): RowChange {
  const kind = pendingKind(row);
  const fields = kind === "delete" ? deletedFields(row) : [...row.pending.values()];
  return rowChange(row.id, row.table.tableName, kind, fields);
}

export function deletedFields(row: LiveRow): FieldChange[] {
  return row.table.columns.flatMap((column) =>
    column.cell < 0 ? [] : [fieldChange(column.name, baseOf(row, column), undefined)],
  );
}

/** What a field of a row that is marked for deletion was read as. */
export function baseOf(row: LiveRow, column: ColumnDef): FieldEntry | undefined {
  return row.pending.get(column)?.before ?? (row.origin && row.entryOf(column, row.origin[column.cell]));
}

export function differencesOf(unit: Unit): Difference[] {
  return unit.changes.value.rows.flatMap(({ id, kind, fields }) => {
    const row = unit.rowById(id);
    if (!row) return [];
    return fields.map(({ column: name, before, after }): Difference => {
      const column = row.table.column(name);
      const text = (entry: FieldEntry | undefined): string => {
        if (entry && "text" in entry) return entry.text;
        const target = targetOf(entry);
        return target ? labelOfRow(target) : textOf(column, valueIn(entry), unit.locale);
      };
      return {
        row,
        kind,
        column: name,
        before: valueIn(before),
        after: valueIn(after),
        beforeText: text(before),
        afterText: text(after),
      };
    });
  });
}
