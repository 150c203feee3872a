import type { AnyRow } from "../../rules/model.ts";
import type { Database } from "../api/database.ts";
import { internalsOf } from "../database.ts";
import { able } from "./capability.ts";

/** What a statement gave. `count` is the number of rows that it wrote. */
export interface RunSqlResult<R = AnyRow> {
  readonly columns: readonly string[];
  readonly rows: readonly R[];
  readonly count: number;
}

/** A false match, as in a comment, only costs a reading of the catalogue. */
const MAY_CHANGE_SCHEMA = /\b(create|alter|drop|attach|detach)\b/i;

/**
 * Runs one statement, written in the database's own way, with bound parameters. Open datasources then show what it
 * wrote, and `db.schema` what it changed.
 *
 * @example const { rows } = await runSql(db, "select Name from Artist where ArtistId = ?", [1]);
 */
export async function runSql<R = AnyRow>(
  db: Omit<Database, "open" | "openQuery">,
  text: string,
  params: readonly unknown[] = [],
): Promise<RunSqlResult<R>> {
  const connection = internalsOf(db as Database);
  const { columns, rows, count } = await able(db.driver, "sql", "run SQL").sql(text, params);
  if (MAY_CHANGE_SCHEMA.test(text)) await connection.reload();
  if (count > 0 || columns.length === 0) await connection.announce(undefined);
  const toObject = (row: readonly unknown[]) =>
    Object.fromEntries(columns.map((name, index) => [name, row[index]])) as R;
  return { columns, rows: rows.map(toObject), count };
}
