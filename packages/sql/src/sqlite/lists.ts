import { sql } from "kysely";
import type { Sql } from "../compile/fragments.ts";
import { fitsJson, pack } from "./cells.ts";

export interface ListItem {
  readonly param: unknown;
  /** The parameter is the bytes of a text. */
  readonly broken?: boolean;
}

/** The subjects are one of these rows. However many there are, they travel as one parameter. */
export function inList(subjects: readonly Sql[], rows: readonly (readonly ListItem[])[]): Sql {
  const plain = subjects.map((_, at) => rows.every((row) => fitsJson(row[at]?.param)));
  const write = ({ param, broken = false }: ListItem, at: number): string => {
    if (!plain[at]) return `"${pack(param, broken)}"`;
    return typeof param === "bigint" ? String(param) : JSON.stringify(param);
  };
  const single = subjects.length === 1;
  const json = `[${rows.map((row) => (single && row[0] ? write(row[0], 0) : `[${row.map(write).join()}]`)).join()}]`;
  const items = subjects.map((_, at): Sql => {
    // The plus takes away the affinity of json_each's column, so that the subject's own applies.
    const item = single ? sql`+value` : sql`value ->> ${sql.lit(at)}`;
    if (plain[at]) return item;
    const unpacked = sql`rowbound_unpack(${item})`;
    return sql`case substr(${item}, 1, 1) when 'x' then cast(${unpacked} as text) else ${unpacked} end`;
  });
  return sql`(${sql.join(subjects)}) in (select ${sql.join(items)} from json_each(${json}))`;
}
