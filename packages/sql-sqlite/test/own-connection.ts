import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { onTestFinished } from "vitest";

/** A database in memory, as another program might have made it, and a driver on that connection. */
export function madeBy(script: string) {
  const statements: string[] = [];
  const database = new Database(":memory:", { verbose: (text) => statements.push(String(text)) }).exec(script);
  const driver = sqlite(database, { pollInterval: 5 });
  onTestFinished(async () => {
    await driver.close();
    database.close();
  });
  return { database, driver, statements, stored: (query: string) => database.prepare(query).pluck().all() };
}
