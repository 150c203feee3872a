/** After a commit: makes what was read back the rows' stored state, and keeps pending whatever was edited meanwhile. */
import { type FieldEntry, fieldChange } from "../../changes/change-set.ts";
import { sameData, sameEntry } from "../../changes/same.ts";
import type { StepResult } from "../../query/plan.ts";
import type { Cells } from "../../query/query.ts";
import type { TableName } from "../../schema/catalogue.ts";
import { sameTable } from "../../schema/names.ts";
import { groupBy } from "../../values/group-by.ts";
import { beyondRestoring } from "../editing/replay.ts";
import { referTo, resolved } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import type { Store } from "../rows/store.ts";
import type { ColumnDef } from "../shape/column.ts";
import { matchKey, restates } from "../shape/column-values.ts";
import type { Unit } from "../unit/unit.ts";
import { type Sent, touches } from "./outgoing.ts";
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

  // Keys are given up before others take them, and references resolve once every row has its key.
  const deleted = sents.filter(({ kind }) => kind === "delete").map(({ row }) => row);
  keepWithMasters(deleted, sents);
  for (const row of deleted) unstore(row);
  const written = sents.filter((sent) => sent.kind !== "delete");
  const later = written.filter(({ row, fields }) => row.pending !== fields).map((sent) => editedMeanwhile(sent));
  written.forEach((sent) => {
    const { row } = sent;
    const cells = readBack.get(sent);
    if (!cells || row.table.source !== row.table.tableName) stale.add(row.table.tableName);
    row.clearPending();
    row.store.restate(row, cellsFor(sent, cells), (column) => sent.fields.has(column) || isSideEffect(column));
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

/** A deleted row whose master gets another key in the same save must come back under that master, not under the old key. */
function keepWithMasters(deleted: readonly LiveRow[], sents: readonly Sent[]): void {
  for (const [shape, rows] of groupBy(deleted, (row) => row.table)) {
    for (const { table, columns: names, references } of shape.foreignKeys) {
      const columns = shape.columnsNamed(names);
      const masters = new Map<string, LiveRow>();
      for (const sent of sents) {
        const { row } = sent;
        if (!row.exists || !sameTable(row.table, table) || !references.every((name) => row.table.has(name))) continue;
        const key = row.table.columnsNamed(references);
        if (touches(sent, key)) masters.set(matchKey(key.map((column) => row.storedValue(column))), row);
      }
      for (const row of masters.size > 0 ? rows : []) {
        const master = masters.get(matchKey(columns.map((column) => row.storedValue(column))));
        if (!master || columns.some((column) => row.pending.has(column))) continue;
        columns.forEach((column, index) => {
          row.put(column, fieldChange(column.name, undefined, referTo(master, references[index] ?? "")));
        });
      }
    }
  }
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

/** Notes where a foreign key's rule has reached further, and carries a new key into the rows in memory. */
function followInDatabase(row: LiveRow, before: Cells | undefined, stale: Set<TableName>): void {
  if (!before || row.table.referrers.length === 0) return;
  for (const { table, foreignKey } of row.table.referrers) {
    const action = row.exists ? foreignKey.onUpdate : foreignKey.onDelete;
    if (action === "restrict") continue;
    const places = row.table.columnsNamed(foreignKey.references).map((column) => column.cell);
    if (row.cells && places.every((place) => sameData(before[place], row.cells?.[place]))) continue;
    if (row.exists || beyondRestoring.has(row)) for (const reached of reachFrom(row, table)) stale.add(reached);
    const store = row.exists && action === "cascade" ? row.store.unit.openStore(table) : undefined;
    const columns = store?.shape.columnsNamed(foreignKey.columns) ?? [];
    for (const child of store?.alive() ?? []) {
      const old = child.cells;
      if (!old || !columns.every((column, index) => sameData(old[column.cell], before[places[index] ?? 0]))) continue;
      const cells = [...old];
      columns.forEach((column, index) => {
        cells[column.cell] = row.cells?.[places[index] ?? 0];
      });
      child.store.restate(child, cells, () => true);
      if (child.origin === old) child.origin = cells;
      followInDatabase(child, old, stale);
    }
  }
}

function reachFrom(row: LiveRow, table: TableName): TableName[] {
  const { host } = row.table;
  const reached = new Set([host.shape(table)]);
  for (const shape of reached) {
    for (const { table: next, foreignKey } of shape.referrers)
      if (foreignKey.onDelete !== "restrict") reached.add(host.shape(next));
  }
  return [...reached].map((shape) => shape.tableName);
}
