import assert from "node:assert/strict";
import { CREATE_TABLE } from "./rows.ts";
import type { Engine } from "./saving.ts";

export async function sqliteEngine(): Promise<Engine> {
  const [{ sqlite }, { sqliteFile }] = await Promise.all([import("@rowbound/sql-sqlite"), import("./sqlite-file.ts")]);
  const file = sqliteFile(0);
  return {
    driver: () => sqlite(file),
    transaction(statements) {
      const prepared = file.prepare(statements[0]?.[0] ?? "");
      file.transaction(() => {
        for (const [, params] of statements) assert(prepared.run(params).changes === 1);
      })();
    },
    run: (sql) => file.exec(sql),
    count: (where) => Number(file.prepare(`select count(*) from t where ${where}`).pluck().get()),
    placeholder: () => "?",
    close: () => file.close(),
  };
}

export async function pgliteEngine(): Promise<Engine> {
  const [{ PGlite }, { pglite }] = await Promise.all([import("@electric-sql/pglite"), import("@rowbound/sql-pglite")]);
  const instance = await PGlite.create();
  await instance.exec(CREATE_TABLE);
  return {
    driver: () => pglite(instance),
    transaction: (statements) =>
      instance.transaction(async (transaction) => {
        for (const [sql, params] of statements) assert((await transaction.query(sql, [...params])).affectedRows === 1);
      }),
    run: (sql) => instance.exec(sql),
    count: async (where) => (await instance.query(`select 1 from t where ${where}`)).rows.length,
    placeholder: (index) => `$${index}`,
    close: () => instance.close(),
  };
}

export async function postgresEngine(): Promise<Engine> {
  const [{ default: pg }, { postgres }] = await Promise.all([import("pg"), import("@rowbound/sql-postgres")]);
  const { url, run } = await (await import("../../test/support/postgres.ts")).createPostgresDatabase();
  await run(CREATE_TABLE);
  const client = new pg.Client(url);
  await client.connect();
  return {
    driver: () => postgres(url),
    async transaction(statements) {
      await client.query("begin");
      for (const [text, params] of statements) {
        assert((await client.query({ name: text.slice(0, 6), text, values: [...params] })).rowCount === 1);
      }
      await client.query("commit");
    },
    run,
    count: async (where) => Number((await run(`select count(*) from t where ${where}`))[0]?.[0]),
    placeholder: (index) => `$${index}`,
    close: () => client.end(),
  };
}
