import type { ForeignKey } from "../../schema/catalogue.ts";
import { targetOf } from "../rows/reference.ts";
import { NOT_LOADED } from "../rows/related.ts";
import type { LiveRow } from "../rows/row.ts";
import { isEmpty, matchKey } from "../shape/column-values.ts";
import type { Source } from "./source.ts";

/** Whether a row refers to a master now. It tracks nothing. */
export function refersTo(row: LiveRow, foreignKey: ForeignKey, master: LiveRow | undefined): boolean {
  if (!master) return false;
  const { columns, references } = foreignKey;
  const entries = columns.map((name) => row.entry(row.table.column(name)));
  const target = entries.map(targetOf).findLast((other) => other?.store === master.store);
  if (target) return target === master;
  // A new row may have the key of one that is marked for deletion. New details are then the new row's.
  const outgoing = master.exists && !master.present && !row.exists;
  if (outgoing && master.store.added.some((heir) => refersTo(row, foreignKey, heir))) return false;
  return entries.every((entry, index) => {
    const [own, wanted] = [entry, master.entry(master.table.column(references[index] ?? ""))].map((part) =>
      part && "value" in part ? part.value : undefined,
    );
    const stored = master.storedValue(master.table.column(references[index] ?? ""));
    return !isEmpty(own) && [wanted, stored].some((value) => !isEmpty(value) && matchKey([own]) === matchKey([value]));
  });
}

/** The rows of a datasource's table that are among `rows`, or are their masters. */
export function rowsLeadingTo(source: Source, rows: ReadonlySet<LiveRow>): LiveRow[] {
  const masters = source.details.flatMap((detail) =>
    rowsLeadingTo(detail, rows).map((row) => {
      if (detail.belongs(row)) return source.cursor.row;
      const master = detail.master && source.store.unit.related.parent(row, detail.master.foreignKey);
      return master === NOT_LOADED ? undefined : master;
    }),
  );
  const own = [...rows].filter((row) => row.store === source.store);
  return [...new Set([...own, ...masters])].filter((row) => row !== undefined);
}
