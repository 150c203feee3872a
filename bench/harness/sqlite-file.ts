import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { CREATE_TABLE, makeRows } from "./rows.ts";

/** A file with the table `t` in it, which goes when the process ends. */
export function sqliteFile(rows: number): Database.Database {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const file = new Database(join(folder, "bench.sqlite"));
  file.exec(CREATE_TABLE);
  const insert = file.prepare("insert into t values (@id, @a, @b, @c, @d, @e, @f, @g, @h, @i)");
  file.transaction(() => {
    for (const row of makeRows(rows)) insert.run(row);
  })();
  return file;
}
