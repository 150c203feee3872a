import type { FieldEntry } from "../../changes/change-set.ts";
import type { Cells } from "../../query/query.ts";
import { errorIssue, type Issue } from "../../rules/issue.ts";
import { sameTable } from "../../schema/names.ts";
import { type Message, message } from "../../values/message.ts";
import { ownedBy } from "../editing/deletion.ts";
import { entryFor } from "../editing/field-edits.ts";
import { reconsider } from "../editing/roll-up.ts";
import { referTo } from "../rows/reference.ts";
import { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import { findConflicts } from "../saving/conflicts.ts";
import { Outgoing } from "../saving/outgoing.ts";
import type { ColumnDef } from "../shape/column.ts";
import type { Source } from "../source/source.ts";
import type { DraftData, DraftRow } from "./draft-format.ts";

export interface Restored {
  readonly rows: number;
  readonly issues: readonly Issue[];
}

/** Makes a draft's changes pending, as one undo step, on the bases that they were made from. */
export async function restoreDraft(source: Source, draft: DraftData): Promise<Restored> {
  const { unit } = source.store;
  const { editor } = unit;
  const issues: Issue[] = [];
  const lose = (problem: Message): void => void issues.push(errorIssue(problem, unit.locale));
  const warn = (issue: Issue): void => void issues.push(Object.freeze({ ...issue, severity: "warning" }));
  const rows = new Map<string, { row: LiveRow; drafted: DraftRow }>();
  for (const drafted of draft.rows) {
    const store = storeFor(source, drafted);
    const found = store && rowFor(store, drafted);
    if (found) rows.set(drafted.id, { row: found, drafted });
    else
      lose(
        message("draft-lost-row", "A row of “{table}” could not be restored: the table has changed.", {
          table: drafted.table.name,
        }),
      );
  }
  const stored = [...rows.values()].flatMap(({ row }) => (row.exists ? [row] : []));
  for (const store of new Set(stored.map((row) => row.store)))
    await store.reread(stored.filter((row) => row.store === store));

  const restoredEntry = (column: ColumnDef, entry: FieldEntry): FieldEntry | undefined => {
    if ("text" in entry) return entry;
    if ("value" in entry) return "cell" in entry ? entry : entryFor(column, entry.value);
    const target = rows.get(entry.row)?.row;
    return target?.table.has(entry.column) ? referTo(target, entry.column) : undefined;
  };
  const typedMeanwhile = new Map([...unit.dirtyRows].map((row) => [row, new Set(row.pending.keys())]));
  const step = editor.newStep();
  const work = (): void => {
    for (const { row, drafted } of rows.values()) if (drafted.kind === "insert") editor.setPresent(row, true);
    // A reference is only kept to a column that is pending, so those come first.
    for (const references of [false, true]) {
      for (const { row, drafted } of rows.values()) {
        const cells = basesOf(row, drafted);
        for (const [name, entry] of drafted.fields.filter(([, part]) => "row" in part === references)) {
          const column = row.table.has(name) ? row.table.column(name) : undefined;
          const restored = column?.writable ? restoredEntry(column, entry) : undefined;
          if (column && typedMeanwhile.get(row)?.has(column)) lose(supersededField(column.label, entry));
          else if (column && restored)
            editor.write(row, column, restored, cells && row.entryOf(column, cells[column.cell]));
          else lose(lostField(name, entry));
        }
      }
    }
    for (const { row, drafted } of rows.values()) {
      const cells = basesOf(row, drafted);
      if (drafted.kind === "delete") editor.setPresent(row, false, cells);
      if (row.dirty) row.origin = cells;
      const owner = row.table.foreignKeys.find((key) => key.name === drafted.owner);
      if (owner) ownedBy.set(row, owner);
      for (const column of row.table.columns.filter(({ name }) => drafted.omitted.includes(name))) {
        warn(
          row.issue(
            message("draft-omitted", "“{field}” is not kept in drafts. Enter it again.", { field: column.label }),
            column,
          ),
        );
      }
    }
  };
  editor.edit(work, step, false);
  unit.merged = true;
  reconsider(unit);
  await unit.loads.idle();
  if (draft.saving) {
    const text = message(
      "draft-was-saving",
      "These changes were being saved. Check that they did not arrive before you save again.",
    );
    warn(errorIssue(text, unit.locale));
  }
  for (const conflict of await findConflicts(new Outgoing(stored.filter((row) => row.dirty)))) {
    unit.saver.conflicts.set(conflict.row, conflict);
  }
  const first = [...rows.values()].find(({ row }) => row.store === source.store && row.dirty)?.row;
  if (first) await source.cursor.moveTo(first);
  return { rows: step.changes.rows.length, issues };
}

function storeFor(source: Source, { table }: DraftRow): Store | undefined {
  const { unit } = source.store;
  if (sameTable(source.table, table)) return source.store;
  return unit.db.schema.tables.some((other) => sameTable(other, table) && !other.unreadableReason)
    ? unit.store(table)
    : undefined;
}

/** A stored row that is gone is made from the draft's own cells, so that it can be a conflict like any other. */
function rowFor(store: Store, drafted: DraftRow): LiveRow | undefined {
  const { shape } = store;
  if (shape.readOnlyReason !== undefined) return undefined;
  if (drafted.kind === "insert") return new LiveRow(store, undefined);
  const known = new Map(drafted.cells);
  if (!shape.key.every((name) => known.has(name)) || !decodes(store, drafted)) return undefined;
  return (
    store.byKey(shape.key.map((name) => known.get(name))) ??
    store.adopt([shape.cellNames.map((name) => known.get(name) ?? null)])[0]
  );
}

/** A cell that was read while its column had another type may mean nothing to the driver now. */
function decodes({ shape }: Store, { cells }: DraftRow): boolean {
  try {
    for (const [name, cell] of cells) if (cell !== null && shape.has(name)) shape.decoder(shape.column(name))(cell);
    return true;
  } catch {
    return false;
  }
}

/** What the draft does not know, a new or a sensitive column, is taken as it is read now. */
function basesOf(row: LiveRow, drafted: DraftRow): Cells | undefined {
  const known = new Map(drafted.cells);
  return row.cells?.map((cell, index) => {
    const name = row.table.cellNames[index] ?? "";
    return known.has(name) ? known.get(name) : cell;
  });
}

function heldIn(entry: FieldEntry): string {
  return "text" in entry ? entry.text : "value" in entry && typeof entry.value !== "object" ? String(entry.value) : "…";
}

function lostField(field: string, entry: FieldEntry): Message {
  return message("draft-lost-field", "“{field}” could not be restored: the column has changed. It held: {held}", {
    field,
    held: heldIn(entry),
  });
}

function supersededField(field: string, entry: FieldEntry): Message {
  return message("draft-superseded", "“{field}” was not restored, since it has been edited again. It held: {held}", {
    field,
    held: heldIn(entry),
  });
}
