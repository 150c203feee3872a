/** Finds the rows that pasted labels stand for. A label that several rows have stands for none. */
import { labelOfRow } from "../../data/rows/label.ts";
import { LiveRow } from "../../data/rows/row.ts";
import { MAX_PAGE, type Store } from "../../data/rows/store.ts";
import { matchKey, parseText } from "../../data/shape/column-values.ts";
import { holding, labelMatching } from "../../data/shape/conditions.ts";
import type { Condition } from "../../query/query.ts";
import type { ForeignKey } from "../../schema/catalogue.ts";
import { foldCase } from "../../values/fold.ts";
import type { Column } from "../columns/column.ts";

const LABELS_PER_QUERY = 10;
const KEYS_PER_QUERY = 500;

export function labelKey(text: string): string {
  return foldCase(text.trim().replace(/\s+/g, " "));
}

/** A label may have punctuation that none of its columns holds. */
function wordsOf(text: string): string {
  return text.match(/[\p{L}\p{M}\p{N}]+/gu)?.join(" ") ?? text;
}

/** By `labelKey`. Text that is no row's label may be its key. */
export async function rowsByLabel(
  store: Store,
  { references }: ForeignKey,
  texts: readonly string[],
): Promise<Map<string, LiveRow>> {
  const { shape, unit } = store;
  // A small table is read whole, which finds any label, however it is made up.
  const { rows: first } = await store.read({ limit: MAX_PAGE });
  const candidates = new Set([...first, ...store.dirty]);
  for (let start = 0; first.length === MAX_PAGE && start < texts.length; start += LABELS_PER_QUERY) {
    const conditions = texts.slice(start, start + LABELS_PER_QUERY).map((text): Condition => {
      const isColumn = shape.labelColumns.length === 1 && !shape.model?.describe;
      return isColumn ? labelMatching(shape, text, "whole") : labelMatching(shape, wordsOf(text), "words");
    });
    for (const row of await store.readAll({ op: "or", conditions }, 10 * MAX_PAGE)) candidates.add(row);
  }
  await unit.whenLoaded(() => [...candidates].map((row) => labelOfRow(row)));
  const named = new Map<string, LiveRow[]>();
  for (const row of candidates) {
    const key = labelKey(labelOfRow(row));
    if (row.present && !named.get(key)?.push(row)) named.set(key, [row]);
  }

  const found = new Map<string, LiveRow>();
  const keys = new Map<string, readonly [value: unknown, text: string]>();
  const [keyColumn] = references.length === 1 ? shape.columnsNamed(references) : [];
  for (const text of texts) {
    const [only, other] = named.get(labelKey(text)) ?? [];
    const parsed = !only && keyColumn ? parseText(keyColumn, text, unit.locale) : undefined;
    if (only && !other) found.set(labelKey(text), only);
    if (parsed?.ok) keys.set(matchKey([parsed.value]), [parsed.value, text]);
  }
  const tuples = [...keys.values()].map(([value]) => [value]);
  for (let start = 0; start < tuples.length; start += KEYS_PER_QUERY) {
    for (const row of await store.readAll(holding(references, tuples.slice(start, start + KEYS_PER_QUERY)))) {
      const [, text] = keys.get(matchKey(references.map((name) => row.get(name)))) ?? [];
      if (text !== undefined) found.set(labelKey(text), row);
    }
  }
  return found;
}

/** The one row with this label among the choices that a row's lookup offers. `copied` wins where several have it. */
export async function narrowedRow(
  row: LiveRow,
  { key }: Column,
  text: string,
  copied: LiveRow | undefined,
): Promise<LiveRow | undefined> {
  const choices = (await row.field(key).lookup?.search(wordsOf(text), { limit: MAX_PAGE })) ?? [];
  const exact = choices.flatMap((choice) =>
    labelKey(choice.label) === labelKey(text) && choice.row instanceof LiveRow ? choice.row : [],
  );
  return exact.length === 1 ? exact[0] : exact.find((other) => other === copied);
}
