import assert from "node:assert/strict";
import { connect } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import type Database from "better-sqlite3";
import type { BenchRow } from "../harness/rows.ts";
import { sqliteFile } from "../harness/sqlite-file.ts";
import type { Trial, Workload } from "../harness/workload.ts";

function contestant(open: (file: Database.Database, size: number) => Promise<() => Promise<number> | number>) {
  return async (size: number): Promise<Trial> => {
    const read = await open(sqliteFile(size), size);
    let sum = 0;
    return {
      async run() {
        sum = await read();
      },
      check: () => assert.equal(sum, (3 * size * (size + 1)) / 2),
    };
  };
}

export default {
  title: "Reading rows of 10 columns from SQLite, and one value of each",
  sizes: [100_000, 1_000_000],
  samples: 7,
  contestants: {
    Rowbound: contestant(async (file, size) => {
      const db = await connect(sqlite(file));
      return async () => {
        using source = await db.open("t");
        return (await source.rows(0, size)).reduce((sum, row) => sum + Number(row.get("g")), 0);
      };
    }),
    "better-sqlite3": contestant(async (file) => {
      const select = file.prepare<[], BenchRow>("select * from t");
      return () => select.all().reduce((sum, row) => sum + Number(row.g), 0);
    }),
  },
} satisfies Workload;
