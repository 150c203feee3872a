import type { ChangeSet, Entry, FieldChange, RowChange } from "../../changes/change-set.ts";
import { changeSet } from "../../changes/change-set.ts";
import type { CellsByColumn } from "../../query/plan.ts";
import type { Cell } from "../../query/query.ts";
import { keyOf } from "../rows/decode.ts";
import { targetOf } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey } from "../shape/column-values.ts";
import { isComplete } from "../shape/conditions.ts";
import { pendingChange } from "../unit/pending-changes.ts";

/** One row's part of a save, fixed at its start. Edits made after that stay pending. */
export interface Sent {
  readonly row: LiveRow;
  readonly change: RowChange;
  readonly kind: RowChange["kind"];
  readonly fields: ReadonlyMap<ColumnDef, FieldChange>;
  readonly key: CellsByColumn;
  /** The cells that the row must still hold. */
  readonly guard: ReadonlyMap<ColumnDef, Cell>;
  /** Unchanged cells that its rules read. If one has changed, that is no conflict, but the rules must run again. */
  readonly inputs: ReadonlyMap<ColumnDef, Cell>;
}

/** Where a value comes from: it is known, or the database gives it to a row of the same save. */
export type Origin = { readonly value: unknown } | { readonly from: Sent; readonly column: string };

export class Outgoing {
  readonly rows: ReadonlyMap<LiveRow, Sent>;
  readonly changes: ChangeSet;

  constructor(rows: readonly LiveRow[]) {
    this.rows = new Map(rows.map((row) => [row, sentOf(row)]));
    this.changes = changeSet([...this.rows.values()].map((sent) => sent.change));
  }

  /** What a column will hold after the save. */
  origin(row: LiveRow, column: ColumnDef): Origin {
    const sent = this.rows.get(row);
    const entry = sent?.fields.get(column)?.after;
    if (entry) return this.follow(entry);
    return sent?.kind === "insert" ? { from: sent, column: column.name } : { value: row.storedValue(column) };
  }

  follow(entry: Entry): Origin {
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

const NO_INPUTS: Sent["inputs"] = new Map();

function sentOf(row: LiveRow): Sent {
  const change = pendingChange(row);
  const { kind } = change;
  const { version, model } = row.table;
  const guard = new Map<ColumnDef, Cell>();
  if (version && row.origin) guard.set(version, row.origin[version.cell]);
  for (const { column: name, before } of kind === "insert" || (kind === "delete" && version) ? [] : change.fields) {
    const column = row.table.column(name);
    if (before && "cell" in before && isGuarded(row, column)) guard.set(column, before.cell);
  }
  const read = kind === "update" && model ? row.table.columnsNamed(row.checks.inputs()) : [];
  const unguarded = read.filter((column) => isGuarded(row, column) && !guard.has(column));
  const inputs =
    unguarded.length > 0 ? new Map(unguarded.map((column) => [column, row.cells?.[column.cell]])) : NO_INPUTS;
  return { row, change, kind, fields: new Map(row.pending), key: row.exists ? keyOf(row) : [], guard, inputs };
}

function isGuarded({ table, store }: LiveRow, { name, generated }: ColumnDef): boolean {
  return (
    generated !== "expression" &&
    !table.key.includes(name) &&
    table.targetNames.includes(name) &&
    !store.dropped.includes(name)
  );
}
