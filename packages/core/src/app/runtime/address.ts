/** An address is `/<screen>` or `/<screen>/<key>`, where a composite key has commas between its parts. */
import type { Datasource } from "../../data/api/datasource.ts";
import type { Row } from "../../data/api/row.ts";
import { sourceOf } from "../../data/source/source.ts";
import { watch } from "../../rules/live.ts";
import type { AddressHistory, App } from "../api/app.ts";

/** The parts of a key as text, which is the same in every locale. */
export type KeyText = readonly string[];

/** Stands for empty text, which would read as no key at all. A key's own `=` is escaped. */
const EMPTY = "=";

export function formatAddress(id: string, key?: KeyText): string {
  const parts = key?.map((part) => encodeURIComponent(part) || EMPTY);
  return `/${encodeURIComponent(id)}${parts ? `/${parts.join(",")}` : ""}`;
}

export function parseAddress(address: string): { readonly id: string; readonly key?: KeyText } {
  const [id = "", key] = address.replace(/^#?\/?/, "").split("/");
  return { id: decode(id), key: key ? key.split(",").map((part) => (part === EMPTY ? "" : decode(part))) : undefined };
}

/** An address that was typed by hand may hold a bare `%`. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Only a stored key names a row, and only one that may be shown and can be written as text. */
export function keyOf(row: Row | undefined): KeyText | undefined {
  if (!row || row.state.status === "new" || row.table.primaryKey.length === 0) return undefined;
  const fields = row.table.primaryKey.map((name) => row.field(name));
  const usable = fields.every(
    ({ column, state }) => !column.sensitive && !state.dirty && typeof state.value !== "object",
  );
  return usable ? fields.map(({ state }) => String(state.value)) : undefined;
}

/** Moves to the row with a key, and says whether there is one. */
export async function moveToKey(datasource: Datasource, key: KeyText): Promise<boolean> {
  const source = sourceOf(datasource);
  const { table } = source;
  if (key.length !== table.primaryKey.length) return false;
  const values: unknown[] = [];
  for (const [index, text] of key.entries()) {
    const column = table.column(table.primaryKey[index] ?? "");
    const checked = column.valueType.check(typed(column.type, text), {});
    if (!checked.ok) return false;
    values.push(checked.value);
  }
  return source.cursor.seek(source.get(values));
}

function typed(type: string, text: string): unknown {
  if (type === "integer" && /^-?\d+$/.test(text))
    return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
  if (type === "boolean") return text === "true";
  return type === "float" ? Number(text) : text;
}

/** Another screen is a new entry of the history. Another row replaces the entry, or Back would walk through them all. */
export function followHistory(app: Pick<App, "state" | "go">, history: AddressHistory): () => void {
  let following = false;
  const write = (address: string) => {
    const before = history.read();
    if (address === before) return;
    if (following || parseAddress(address).id === parseAddress(before).id) history.replace(address);
    else history.push(address);
  };
  const read = () => {
    following = true;
    void app.go(history.read());
    write(app.state.address);
    following = false;
  };
  read();
  const stops = [history.listen(read), watch(() => app.state.address, write)];
  return () => {
    for (const stop of stops) stop();
  };
}
