import { BytesHandle, heldBytes, storedBytes, toBytes } from "../values/bytes.ts";
import { decodeValue, ENCODING_VERSION, encodeValue } from "../values/encoding.ts";
import { RowboundError } from "../values/error.ts";
import { readStamped } from "../values/stored-format.ts";
import { type ChangeSet, changeSet, type FieldEntry, fieldChange, type RowChange, rowChange } from "./change-set.ts";
import { deepFreeze } from "./freeze.ts";
import { isPlain } from "./same.ts";

const STAMP = { format: "rowbound-changes", version: 1, encoding: ENCODING_VERSION };
const KINDS = ["insert", "update", "delete"] as const;

/**
 * Writes a change set as versioned JSON. New bytes are in it whole. Of bytes that came from the database it has only
 * the size, since after a save their content is no longer there to read.
 *
 * @example await appendFile("audit.log", `${await changesToJson(orders.changes)}\n`);
 */
export async function changesToJson(changes: ChangeSet): Promise<string> {
  const rows = [];
  for (const { id, table, kind, fields } of changes.rows) {
    const written = [];
    for (const { column, before, after } of fields) {
      written.push({
        column,
        ...(before && { before: await writeEntry(before) }),
        ...(after && { after: await writeEntry(after) }),
      });
    }
    rows.push({ id, table: { schema: table.schema, name: table.name }, kind, fields: written });
  }
  return JSON.stringify({ ...STAMP, rows: encodeValue(rows) });
}

async function writeEntry(entry: FieldEntry): Promise<object> {
  if (!("value" in entry && entry.value instanceof BytesHandle) || heldBytes(entry.value)) return entry;
  if ("cell" in entry) return { size: entry.value.size, cell: entry.cell };
  return { value: toBytes(await entry.value.read()) };
}

/** Reads what `changesToJson` wrote. Throws `invalid-changes`, `invalid-encoding` or `unknown-version`. */
export function changesFromJson(json: string): ChangeSet {
  const document = readStamped(json, STAMP);
  if (!document) throw invalid(`it is not JSON whose \`format\` is "${STAMP.format}"`);
  const rows = decodeValue(document.rows ?? null);
  if (!Array.isArray(rows)) throw invalid("it has no `rows`");
  return changeSet(rows.map(readRow));
}

function readRow(row: unknown, index: number): RowChange {
  const damaged = () => invalid(`rows[${index}] is damaged`);
  if (!isPlain(row) || !isPlain(row.table) || !Array.isArray(row.fields)) throw damaged();
  const { schema, name } = row.table;
  const kind = KINDS.find((each) => each === row.kind);
  if (!kind || typeof row.id !== "string" || typeof schema !== "string" || typeof name !== "string") throw damaged();
  const side = (entry: unknown): FieldEntry | undefined => {
    const read = entry === undefined ? undefined : readEntry(entry);
    if (entry !== undefined && !read) throw damaged();
    return deepFreeze(read);
  };
  const fields = row.fields.map((field: unknown) => {
    if (!isPlain(field) || typeof field.column !== "string") throw damaged();
    return fieldChange(field.column, side(field.before), side(field.after));
  });
  return rowChange(row.id, { schema, name }, kind, fields);
}

function readEntry(entry: unknown): FieldEntry | undefined {
  if (!isPlain(entry)) return undefined;
  const { value, size, text, row, column } = entry;
  const stored = "cell" in entry ? { cell: entry.cell } : {};
  if ("value" in entry) return { value, ...stored };
  if (typeof size === "number") return { value: storedBytes(size, notKept), ...stored };
  if (typeof text === "string") return { text };
  return typeof row === "string" && typeof column === "string" ? { row, column } : undefined;
}

async function notKept(): Promise<never> {
  throw new RowboundError("gone", "a change set in JSON keeps only the size of bytes that came from the database");
}

function invalid(why: string): RowboundError {
  return new RowboundError("invalid-changes", `this is not a change set: ${why}`);
}
