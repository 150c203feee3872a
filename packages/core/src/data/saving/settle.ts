/** After a commit: makes what was read back the rows' stored state, and keeps pending whatever was edited meanwhile. */
import { type FieldEntry, fieldChange } from "../../changes/change-set.ts";
import { sameEntry } from "../../changes/same.ts";
import type { StepResult } from "../../query/plan.ts";
import type { Cells } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import { beyondRestoring } from "../editing/replay.ts";
import { resolved } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { restates } from "../shape/column-values.ts";
import type { Unit } from "../unit/unit.ts";
import { carriedKeys, followInDatabase } from "./key-effects.ts";
import type { Sent } from "./outgoing.ts";
import type { Planned } from "./planner.ts";

/** A row that a save wrote, with its cells from before. */
export interface Saved {
  readonly row: LiveRow;
  readonly before: Cells | undefined;
}

export interface Settlement {
  readonly saved: readonly Saved[];
  /** Tables that the database changed further by itself, or whose rows did not come back whole. */
  readonly stale: readonly TableName[];
}

export function settle(unit: Unit, { outgoing, rowOfStep, plan }: Planned, results: readonly StepResult[]): Settlement {
  const readBack = new Map<Sent, Cells>();
  results.forEach(({ row }, index) => {
    const sent = rowOfStep[index];
    if (sent && row && plan.steps[index]?.kind !== "assert") readBack.set(sent, row);
  });
  const { sents } = outgoing;
  const stale = new Set<TableName>();
  const saved = sents.map(({ row }) => ({ row, before: row.cells }));
  const refile = noteFiling(unit, sents);
  const carried = carriedKeys(sents);

  // Keys are given up before others take them, and references resolve once every row has its key.
  for (const { row, kind } of sents) {
    if (kind !== "delete") continue;
    // An undo must bring it back under its master, not under the master's old key.
    carried.get(row)?.forEach((master, column) => void row.put(column, fieldChange(column.name, undefined, master)));
    unstore(row);
  }
  const written = sents.filter((sent) => sent.kind !== "delete");
  const later = written.filter(({ row, fields }) => row.pending !== fields).map((sent) => editedMeanwhile(sent));
  written.forEach((sent) => {
    const { row } = sent;
    const cells = readBack.get(sent);
    if (!cells || row.table.source !== row.table.tableName) stale.add(row.table.tableName);
    row.clearPending();
    const ours = (column: ColumnDef): boolean =>
      sent.fields.has(column) || isSideEffect(column) || !!carried.get(row)?.has(column);
    row.store.restate(row, cellsFor(sent, cells), ours);
  });
  for (const { row, column, entry, base, text } of later.flat()) {
    const [before, after] = [base ?? row.storedEntry(column), entry && resolved(entry)];
    const change =
      after && !(before && restates(column, before, after)) ? fieldChange(column.name, before, after) : undefined;
    row.put(column, change, text === undefined ? undefined : { text, base: before });
  }
  for (const { row, kind } of written) if (kind === "insert") unit.related.startChildless(row);
  // Backwards, so that the list of new rows shrinks from its end.
  for (const { row, before } of saved.toReversed()) {
    row.origin = row.dirty ? row.cells : undefined;
    row.store.account(row);
    followInDatabase(row, before, stale);
  }
  refile();
  return { saved, stale: [...stale] };
}

/** A column that changes whenever the row is saved says nothing about other writers. */
function isSideEffect(column: ColumnDef): boolean {
  return column.stamped || !!column.triggerFilled || column.generated === "expression";
}

/** The database no longer has the row. It keeps its values as those of a new row, which an undo can bring back. */
export function unstore(row: LiveRow): void {
  const entries = row.table.columns.flatMap((column) =>
    column.writable ? [{ column, entry: row.entry(column) }] : [],
  );
  for (const { column, entry } of entries) {
    const lost = entry && "value" in entry ? beyondRestoring.get(Object(entry.value)) : undefined;
    if (lost) beyondRestoring.set(row, lost);
    row.put(column, fieldChange(column.name, undefined, entry));
  }
  row.store.restate(row, undefined);
  row.origin = undefined;
}

interface LaterEdit {
  readonly row: LiveRow;
  readonly column: ColumnDef;
  readonly entry: FieldEntry | undefined;
  /** Set where the save did not write the column, and so did not advance its base. */
  readonly base: FieldEntry | undefined;
  readonly text: string | undefined;
}

function editedMeanwhile({ row, fields }: Sent): LaterEdit[] {
  const edits: LaterEdit[] = [];
  for (const [column, now] of row.pending) {
    const sent = fields.get(column);
    if (sent === now || (sent && sameEntry(sent.after, now.after))) continue;
    edits.push({ row, column, entry: now.after, base: sent ? undefined : now.before, text: row.typing(column)?.text });
  }
  for (const [column, sent] of fields) {
    // It was changed back, and now differs from what was saved.
    const entry = sent.before ?? (column.nullable && !column.hasDefault ? { value: null } : undefined);
    if (!row.pending.has(column)) edits.push({ row, column, entry, base: undefined, text: row.typing(column)?.text });
  }
  return edits;
}

/** The cells of a row after the save. The row of a query, or of a table that has been altered, gets them by name. */
function cellsFor({ row, fields }: Sent, readBack: Cells | undefined): Cells {
  const shape = row.table;
  const { cellNames } = shape.host.shape(shape.tableName);
  if (readBack && cellNames === shape.cellNames) return readBack;
  return shape.cellNames.map((name, index) => {
    if (readBack && shape.targetNames.includes(name)) return readBack[cellNames.indexOf(name)] ?? null;
    const after = shape.has(name) ? fields.get(shape.column(name))?.after : undefined;
    return row.cells?.[index] ?? (after && "cell" in after ? after.cell : null);
  });
}

/** Gives the function that moves saved rows between the loaded lists of details and lookups. */
function noteFiling(unit: Unit, sents: readonly Sent[]): () => void {
  const stores = new Set<Store>(sents.map((sent) => sent.row.store));
  const filings = [...stores].flatMap((store) =>
    unit.related.indexesOf(store).map((index) => {
      const rows = sents.filter((sent) => sent.row.store === store);
      return { index, moves: rows.map(({ row }) => ({ row, from: row.exists ? index.storedKey(row) : undefined })) };
    }),
  );
  return () => {
    for (const { index, moves } of filings) index.refile(moves);
    for (const store of stores) store.links.fire();
  };
}
