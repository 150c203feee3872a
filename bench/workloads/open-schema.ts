import assert from "node:assert/strict";
import { connect } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import Database from "better-sqlite3";
import { sqliteFile } from "../harness/sqlite-file.ts";
import type { Trial, Workload } from "../harness/workload.ts";

function contestant(read: (path: string) => Promise<number> | number) {
  return (size: number): Trial => {
    const file = sqliteFile(0);
    const create = (index: number): string =>
      `create table t${index} (id integer primary key, name text not null unique, price numeric(10, 2), made datetime, up integer references t${index >> 1})`;
    file.exec(`begin; ${Array.from({ length: size - 1 }, (_, index) => create(index)).join(";")}; commit`);
    let tables = 0;
    return {
      async run() {
        tables = await read(file.name);
      },
      check: () => assert.equal(tables, size),
    };
  };
}

export default {
  title: "Connecting to a SQLite file and opening one table, by the number of tables",
  sizes: [1000, 10_000],
  samples: 5,
  contestants: {
    Rowbound: contestant(async (path) => {
      await using db = await connect(sqlite(path));
      await db.open("t1");
      return db.schema.tables.length;
    }),
    "better-sqlite3, reading each table's columns and keys": contestant((path) => {
      const file = new Database(path);
      const names = file.prepare("select name from sqlite_master where type = 'table'").pluck().all();
      for (const pragma of ["table_xinfo", "index_list", "foreign_key_list"]) {
        const read = file.prepare(`select * from pragma_${pragma}(?)`);
        for (const name of names) read.all(name);
      }
      file.close();
      return names.length;
    }),
  },
} satisfies Workload;
