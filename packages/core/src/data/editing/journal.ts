import {
  type ChangeSet,
  changeSet,
  type FieldChange,
  type FieldEntry,
  fieldChange,
  kindOf,
  NO_CHANGES,
  type RowChange,
  rowChange,
} from "../../changes/change-set.ts";
import { sameEntry } from "../../changes/same.ts";
import type { Cells } from "../../query/query.ts";
import type { Typing } from "../rows/record.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";

/** How a row, or one of its fields, stood before a write. */
export interface Written {
  readonly row: LiveRow;
  readonly present: boolean;
  readonly origin: Cells | undefined;
  readonly column?: ColumnDef;
  readonly change?: FieldChange;
  readonly before?: FieldEntry;
  readonly typing?: Typing;
}

/** What has become of the rows since the journal began. */
export function changesIn(journal: readonly Written[]): ChangeSet {
  if (journal.length === 1) {
    const change = changeOf(journal);
    return change ? changeSet([change]) : NO_CHANGES;
  }
  const byRow = new Map<LiveRow, Written[]>();
  for (const written of journal) if (!byRow.get(written.row)?.push(written)) byRow.set(written.row, [written]);
  return changeSet([...byRow.values()].map(changeOf).filter((change) => change !== undefined));
}

function changeOf(writes: readonly Written[]): RowChange | undefined {
  const first = writes[0];
  const kind = first && kindOf(first.present, first.row.present);
  if (!kind) return undefined;
  const { row } = first;
  const seen = writes.length > 1 ? new Set<ColumnDef>() : undefined;
  const fields: FieldChange[] = [];
  for (const { column, before } of writes) {
    if (!column || seen?.has(column)) continue;
    seen?.add(column);
    const pending = row.pending.get(column);
    const after = pending?.after ?? row.storedEntry(column);
    if (!sameEntry(before, after))
      fields.push(pending && pending.before === before ? pending : fieldChange(column.name, before, after));
  }
  return kind !== "update" || fields.length > 0 ? rowChange(row.id, row.table.tableName, kind, fields) : undefined;
}
