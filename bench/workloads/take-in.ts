import assert from "node:assert/strict";
import { connect, memory } from "@rowbound/core";
import { createCollection, localOnlyCollectionOptions } from "@tanstack/db";
import { createStore } from "tinybase";
import { type BenchRow, makeRows } from "../harness/rows.ts";
import type { Trial, Workload } from "../harness/workload.ts";

/** The work ends when the count is known and the last row has been read by its key. */
function contestant<Data>(shape: (rows: BenchRow[]) => Data, takeIn: (data: Data, last: number) => Promise<unknown[]>) {
  return (size: number): Trial => {
    let data: Data;
    let found: unknown[];
    return {
      before() {
        data = shape(makeRows(size));
      },
      async run() {
        found = await takeIn(data, size);
      },
      check: () => assert.deepEqual(found, [size, `name ${size}`]),
    };
  };
}

export default {
  title: "Taking in rows of 10 columns from memory",
  sizes: [100_000, 1_000_000],
  samples: 5,
  slow: ["TinyBase", "TanStack DB"],
  contestants: {
    Rowbound: contestant(
      (rows) => rows,
      async (rows, last) => {
        const source = await (await connect(memory({ t: rows }))).open("t");
        return [source.state.count, (await source.get(last))?.get("a")];
      },
    ),
    "TanStack DB": contestant(
      (rows) => rows,
      async (rows, last) => {
        const collection = createCollection(
          localOnlyCollectionOptions({ getKey: (row: BenchRow) => row.id, initialData: rows }),
        );
        await collection.preload();
        return [collection.size, collection.get(last)?.a];
      },
    ),
    TinyBase: contestant(
      (rows) => Object.fromEntries(rows.map((row) => [row.id, row])),
      async (table, last) => {
        const store = createStore().setTable("t", table);
        return [store.getRowCount("t"), store.getCell("t", String(last), "a")];
      },
    ),
  },
} satisfies Workload;
