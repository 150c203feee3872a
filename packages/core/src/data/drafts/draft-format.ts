import type { FieldEntry, RowChange } from "../../changes/change-set.ts";
import { isPlain } from "../../changes/same.ts";
import type { CellsByColumn } from "../../query/plan.ts";
import type { TableName } from "../../schema/catalogue.ts";
import { decodeValue, ENCODING_VERSION, encodeValue } from "../../values/encoding.ts";
import { RowboundError } from "../../values/error.ts";
import { readStamped } from "../../values/stored-format.ts";
import { ownedBy } from "../editing/deletion.ts";
import { resolved } from "../rows/reference.ts";
import type { LiveRow } from "../rows/row.ts";
import { isBytes } from "../shape/column-values.ts";
import { baseOf, pendingKind } from "../unit/pending-changes.ts";

const STAMP = { format: "rowbound-draft", version: 1, encoding: ENCODING_VERSION };

export interface DraftRow {
  readonly id: string;
  readonly table: TableName;
  readonly kind: RowChange["kind"];
  /** A stored row as it was read before it was edited: its key, and the bases of its fields. */
  readonly cells: CellsByColumn;
  readonly fields: readonly (readonly [column: string, entry: FieldEntry])[];
  /** Sensitive columns that had been edited. */
  readonly omitted: readonly string[];
  /** The foreign key to the master that a new row was entered under. */
  readonly owner?: string;
}

export interface DraftData {
  readonly writtenAt: string;
  /** A save was on its way, and may have arrived. */
  readonly saving: boolean;
  readonly rows: readonly DraftRow[];
}

export async function writeDraft(pending: readonly LiveRow[], saving: boolean): Promise<string> {
  const rows = pending.map(draftRowOf);
  const withContents = async ([column, entry]: DraftRow["fields"][number]): Promise<DraftRow["fields"][number]> =>
    "value" in entry && isBytes(entry.value) ? [column, { value: await entry.value.read() }] : [column, entry];
  const whole = await Promise.all(
    rows.map(async (row) => ({ ...row, fields: await Promise.all(row.fields.map(withContents)) })),
  );
  const writtenAt = new Date().toISOString();
  return JSON.stringify({
    ...STAMP,
    writtenAt,
    saving,
    rows: encodeValue(whole),
  });
}

function draftRowOf(row: LiveRow): DraftRow {
  const shape = row.table;
  const cells = (row.origin ?? []).flatMap((cell, index): CellsByColumn => {
    const name = shape.cellNames[index] ?? "";
    const column = shape.has(name) ? shape.column(name) : undefined;
    if (column?.sensitive && !shape.key.includes(name)) return [];
    const base = column && baseOf(row, column);
    return [[name, base && "cell" in base ? base.cell : cell]];
  });
  const edited = [...row.pending];
  return {
    id: row.id,
    table: shape.tableName,
    kind: pendingKind(row),
    cells,
    fields: edited.flatMap(([{ name, sensitive }, { after }]) =>
      after && !sensitive ? [[name, resolved(after)] as const] : [],
    ),
    omitted: edited.flatMap(([{ name, sensitive }]) => (sensitive ? [name] : [])),
    owner: ownedBy.get(row)?.name,
  };
}

export function readDraft(text: string): DraftData {
  const draft = readStamped(text, STAMP);
  if (!draft) throw new RowboundError("invalid-draft", "It is damaged, or not a Rowbound draft.");
  const rows = decodeValue(draft.rows);
  if (!Array.isArray(rows) || !rows.every(isDraftRow) || !areDistinct(rows.map(({ id }) => id)))
    throw new RowboundError("invalid-draft", "Its rows are damaged.");
  return { writtenAt: String(draft.writtenAt), saving: draft.saving === true, rows };
}

function isDraftRow(row: unknown): row is DraftRow {
  const isPairs = (pairs: unknown, isPart: (part: unknown) => boolean): boolean =>
    Array.isArray(pairs) &&
    pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === "string" && isPart(pair[1])) &&
    areDistinct(pairs.map(([column]) => column));
  const isEntry = (entry: unknown): boolean =>
    isPlain(entry) &&
    ("text" in entry
      ? typeof entry.text === "string"
      : "row" in entry
        ? typeof entry.row === "string" && typeof entry.column === "string"
        : "value" in entry);
  return (
    isPlain(row) &&
    typeof row.id === "string" &&
    isPlain(row.table) &&
    typeof row.table.schema === "string" &&
    typeof row.table.name === "string" &&
    ["insert", "update", "delete"].some((kind) => kind === row.kind) &&
    isPairs(row.cells, () => true) &&
    isPairs(row.fields, isEntry) &&
    Array.isArray(row.omitted)
  );
}

function areDistinct(names: readonly unknown[]): boolean {
  return new Set(names).size === names.length;
}
