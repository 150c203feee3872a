import type { ChangeSet, FieldChange, FieldEntry, RowChange } from "../../changes/change-set.ts";
import { changeSet, rowChange } from "../../changes/change-set.ts";
import type { CellsByColumn } from "../../query/plan.ts";
import type { Cell } from "../../query/query.ts";
import { keyOf } from "../rows/decode.ts";
import { lastSequence } from "../rows/record.ts";
import { targetOf } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey } from "../shape/column-values.ts";
import { isComplete } from "../shape/conditions.ts";
import { deletedFields, pendingKind } from "../unit/pending-changes.ts";

/** One row's part of a save, fixed at its start. Edits made after that stay pending. */
export interface Sent {
  readonly row: LiveRow;
  readonly kind: RowChange["kind"];
  readonly fields: ReadonlyMap<ColumnDef, FieldChange>;
  /** For a delete: every field, as it was read. */
  readonly deleted: readonly FieldChange[] | undefined;
  readonly key: CellsByColumn;
  /** The cells that the row must still hold. */
  readonly guard: CellsByColumn;
  /** Unchanged cells that its rules read. If one has changed, that is no conflict, but the rules must run again. */
  readonly inputs: CellsByColumn;
}

/** Where a value comes from: it is known, or the database gives it to a row of the same save. */
export type Origin = { readonly value: unknown } | { readonly from: Sent; readonly column: string };

export class Outgoing {
  readonly rows: ReadonlyMap<LiveRow, Sent>;
  readonly sents: readonly Sent[];
  /** Rows with a higher `sequence` were made or read after the changes were fixed. */
  readonly lastRow = lastSequence();
  #changes: ChangeSet | undefined;

  constructor(rows: readonly LiveRow[]) {
    const byRow = new Map<LiveRow, Sent>();
    this.sents = rows.map(sentOf);
    for (const sent of this.sents) byRow.set(sent.row, sent);
    this.rows = byRow;
  }

  get changes(): ChangeSet {
    this.#changes ??= changeSet(
      this.sents.map((sent) => rowChange(sent.row.id, sent.row.table.tableName, sent.kind, changesOf(sent))),
    );
    return this.#changes;
  }

  /** What a column will hold after the save. */
  origin(row: LiveRow, column: ColumnDef): Origin {
    const sent = this.rows.get(row);
    const entry = sent?.fields.get(column)?.after;
    if (entry) return this.follow(entry);
    return sent?.kind === "insert" ? { from: sent, column: column.name } : { value: row.storedValue(column) };
  }

  follow(entry: FieldEntry): Origin {
    const target = targetOf(entry);
    if (target && "row" in entry) return this.origin(target, target.table.column(entry.column));
    return { value: "value" in entry ? entry.value : null };
  }

  /** The values that columns will hold, if all are known and none is NULL. */
  newValues({ row }: Sent, columns: readonly ColumnDef[]): unknown[] | undefined {
    const values = columns.map((column) => {
      const origin = this.origin(row, column);
      return "value" in origin ? origin.value : undefined;
    });
    return isComplete(values) ? values : undefined;
  }

  /** A map key for the values that the save puts into these columns; none if it leaves them alone. */
  taken(sent: Sent, columns: readonly ColumnDef[]): string | undefined {
    const values = sent.kind !== "delete" && touches(sent, columns) ? this.newValues(sent, columns) : undefined;
    return values && matchKey(values);
  }

  /** A map key for the values that the save takes out of these columns. */
  freed(sent: Sent, columns: readonly ColumnDef[]): string | undefined {
    if (sent.kind === "insert" || (sent.kind === "update" && !touches(sent, columns))) return undefined;
    const values = columns.map((column) => sent.row.storedValue(column));
    return isComplete(values) ? matchKey(values) : undefined;
  }
}

export function touches(sent: Sent, columns: readonly ColumnDef[]): boolean {
  return columns.some((column) => sent.fields.has(column));
}

export function changesOf({ deleted, fields }: Sent): FieldChange[] {
  return [...(deleted ?? fields.values())];
}

const NO_CELLS: CellsByColumn = [];

function sentOf(row: LiveRow): Sent {
  const kind = pendingKind(row);
  const fields = row.fixPending();
  if (kind === "insert")
    return { row, kind, fields, deleted: undefined, key: NO_CELLS, guard: NO_CELLS, inputs: NO_CELLS };
  const { version, model } = row.table;
  const deleted = kind === "delete" ? deletedFields(row) : undefined;
  const guard: [string, Cell][] = version && row.origin ? [[version.name, row.origin[version.cell]]] : [];
  const guardField = ({ column: name, before }: FieldChange): void => {
    if (before && "cell" in before && name !== version?.name && isGuarded(row, row.table.column(name)))
      guard.push([name, before.cell]);
  };
  if (!deleted) fields.forEach(guardField);
  else if (!version) deleted.forEach(guardField);
  if (row.table.keyMoves) guardTheRest(row, guard);
  const inputs = !deleted && model ? inputsOf(row, guard) : NO_CELLS;
  return { row, kind, fields, deleted, key: keyOf(row), guard, inputs };
}

/** Where the key may have passed to another row, only all the cells can tell that it is still the same one. */
function guardTheRest(row: LiveRow, guard: [string, Cell][]): void {
  const guarded = new Set(guard.map(([name]) => name));
  for (const column of row.table.columns) {
    if (row.origin && !guarded.has(column.name) && isGuarded(row, column))
      guard.push([column.name, row.origin[column.cell]]);
  }
}

function inputsOf(row: LiveRow, guard: CellsByColumn): CellsByColumn {
  return row.table
    .columnsNamed([...new Set(row.checks.inputs())])
    .filter((column) => isGuarded(row, column) && !guard.some(([name]) => name === column.name))
    .map((column) => [column.name, row.cells?.[column.cell]]);
}

function isGuarded({ table, store }: LiveRow, { name, generated }: ColumnDef): boolean {
  return (
    generated !== "expression" &&
    !table.key.includes(name) &&
    table.targetNames.includes(name) &&
    !store.dropped.includes(name)
  );
}
