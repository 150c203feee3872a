import type { Cell } from "../query/query.ts";
import type { TableName } from "../schema/catalogue.ts";
import { sameEntry } from "./same.ts";

/** A value. One that was read from the database comes with its stored form. */
export interface ValueEntry {
  readonly value: unknown;
  readonly cell?: Cell;
}

/** Whatever a column of another pending row comes to hold, such as a key that the database has yet to generate. */
export interface ReferenceEntry {
  readonly row: string;
  readonly column: string;
}

/** What a field holds: a value, text that did not parse, or a reference to a pending row. */
export type FieldEntry = ValueEntry | { readonly text: string } | ReferenceEntry;

/** A side that is left out is an untouched field of a new row, or a field of a row that is not there. */
export interface FieldChange {
  readonly column: string;
  readonly before?: FieldEntry;
  readonly after?: FieldEntry;
}

/** What a change set does to one row. */
export interface RowChange {
  /** The row's id, which outlasts saves and key edits. */
  readonly id: string;
  readonly table: TableName;
  readonly kind: "insert" | "update" | "delete";
  readonly fields: readonly FieldChange[];
}

/** Changes to rows, as a frozen value. */
export interface ChangeSet {
  readonly rows: readonly RowChange[];
}

export const NO_CHANGES: ChangeSet = /* @__PURE__ */ changeSet([]);

export function changeSet(rows: RowChange[]): ChangeSet {
  return Object.freeze({ rows: Object.freeze(rows) });
}

export function rowChange(id: string, table: TableName, kind: RowChange["kind"], fields: FieldChange[]): RowChange {
  return Object.freeze({ id, table: Object.freeze(table), kind, fields: Object.freeze(fields) });
}

export function fieldChange(
  column: string,
  before: FieldEntry | undefined,
  after: FieldEntry | undefined,
): FieldChange {
  Object.freeze(before);
  Object.freeze(after);
  if (before && after) return Object.freeze({ column, before, after });
  return Object.freeze(before ? { column, before } : after ? { column, after } : { column });
}

/** The kind of change between two states of a row; none if it is in neither. */
export function kindOf(wasThere: boolean, isThere: boolean): RowChange["kind"] | undefined {
  if (wasThere) return isThere ? "update" : "delete";
  return isThere ? "insert" : undefined;
}

const OPPOSITE = { insert: "delete", update: "update", delete: "insert" } as const;

/** The change set that takes `changes` back. */
export function invert(changes: ChangeSet): ChangeSet {
  const rows = changes.rows.map(({ id, table, kind, fields }) => {
    const swapped = fields.map(({ column, before, after }) => fieldChange(column, after, before));
    return rowChange(id, table, OPPOSITE[kind], swapped);
  });
  return changeSet(rows.reverse());
}

/** The one change set that does what `first` and then `second` do. Changes that cancel out are gone from it. */
export function compose(first: ChangeSet, second: ChangeSet): ChangeSet {
  if (first.rows.length === 0) return second;
  if (second.rows.length === 0) return first;
  const typed = retyped(first, second);
  if (typed) return typed;
  const rows = new Map(first.rows.map((row) => [row.id, row]));
  for (const later of second.rows) {
    const earlier = rows.get(later.id);
    const both = earlier ? composeRow(earlier, later) : later;
    if (both) rows.set(later.id, both);
    else rows.delete(later.id);
  }
  return changeSet([...rows.values()]);
}

/** The short way for a keystroke: both change the same single field of the same row. */
function retyped(first: ChangeSet, second: ChangeSet): ChangeSet | undefined {
  const [earlier, later] = [first.rows[0], second.rows[0]];
  if (first.rows.length + second.rows.length > 2 || earlier?.kind !== "update" || later?.kind !== "update")
    return undefined;
  const [from, to] = [earlier.fields[0], later.fields[0]];
  if (earlier.id !== later.id || earlier.fields.length + later.fields.length > 2 || !to || from?.column !== to.column)
    return undefined;
  if (sameEntry(from.before, to.after)) return NO_CHANGES;
  return changeSet([rowChange(later.id, later.table, "update", [fieldChange(to.column, from.before, to.after)])]);
}

function composeRow(earlier: RowChange, later: RowChange): RowChange | undefined {
  const kind = kindOf(earlier.kind !== "insert", later.kind !== "delete");
  if (!kind) return undefined;
  const merged = new Map(earlier.fields.map((field) => [field.column, field]));
  for (const field of later.fields) {
    const start = merged.get(field.column) ?? field;
    if (sameEntry(start.before, field.after)) merged.delete(field.column);
    else merged.set(field.column, fieldChange(field.column, start.before, field.after));
  }
  if (kind === "update" && merged.size === 0) return undefined;
  return rowChange(earlier.id, earlier.table, kind, [...merged.values()]);
}
