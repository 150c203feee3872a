import assert from "node:assert/strict";
import { connect } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { sqliteFile } from "../harness/sqlite-file.ts";
import type { Workload } from "../harness/workload.ts";

export default {
  title: "Connecting to a SQLite file and opening one table, by the number of tables",
  sizes: [1000, 10_000],
  samples: 5,
  contestants: {
    Rowbound(size) {
      const file = sqliteFile(0);
      const create = (index: number): string =>
        `create table t${index} (id integer primary key, name text not null unique, price numeric(10, 2), made datetime, up integer references t${index >> 1})`;
      file.exec(`begin; ${Array.from({ length: size - 1 }, (_, index) => create(index)).join(";")}; commit`);
      let tables = 0;
      return {
        async run() {
          await using db = await connect(sqlite(file.name));
          await db.open("t1");
          tables = db.schema.tables.length;
        },
        check: () => assert.equal(tables, size),
      };
    },
  },
} satisfies Workload;
