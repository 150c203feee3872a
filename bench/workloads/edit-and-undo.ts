import assert from "node:assert/strict";
import { connect, memory } from "@rowbound/core";
import { createCollection, createTransaction, localOnlyCollectionOptions } from "@tanstack/db";
import { createCheckpoints, createStore } from "tinybase";
import { type BenchRow, makeRows } from "../harness/rows.ts";
import type { Trial, Workload } from "../harness/workload.ts";

const WATCHED = 500;
const OPERATIONS = 10_000;

type EditAndUndo = (index: number, text: string) => void;

function contestant(open: (rows: BenchRow[], listen: () => void) => Promise<EditAndUndo>) {
  return async (size: number): Promise<Trial> => {
    let notified = 0;
    const editAndUndo = await open(makeRows(size), () => void notified++);
    return {
      operations: OPERATIONS,
      before() {
        notified = 0;
      },
      run() {
        for (let done = 0; done < OPERATIONS; done++) editAndUndo(done % WATCHED, `text ${done}`);
      },
      check: () => assert.equal(notified, OPERATIONS * 2),
    };
  };
}

const rowbound = (pending: number) =>
  contestant(async (data, listen) => {
    const source = await (await connect(memory({ t: data }))).open("t");
    const rows = await source.rows(0, WATCHED + pending);
    for (const row of rows.slice(0, WATCHED)) row.field("a").state$.subscribe(listen);
    for (const row of rows.slice(WATCHED)) row.set("b", "pending");
    return (index, text) => {
      rows[index]?.set("a", text);
      source.undo();
    };
  });

export default {
  title: "An edit and its undo, by the number of rows, with 500 subscribed cells",
  sizes: [100_000, 1_000_000],
  samples: 9,
  slow: ["TinyBase", "TanStack DB"],
  contestants: {
    Rowbound: rowbound(0),
    "Rowbound, 10,000 rows pending": rowbound(10_000),
    TinyBase: contestant(async (rows, listen) => {
      const store = createStore().setTable("t", Object.fromEntries(rows.map((row, index) => [index, row])));
      const checkpoints = createCheckpoints(store);
      for (let index = 0; index < WATCHED; index++) store.addCellListener("t", String(index), "a", listen);
      return (index, text) => {
        store.setCell("t", String(index), "a", text);
        checkpoints.addCheckpoint();
        checkpoints.goBackward();
      };
    }),
    // It has no history: an optimistic change that is rolled back is its nearest thing, with one subscriber for all cells.
    "TanStack DB": contestant(async (rows, listen) => {
      const collection = createCollection(
        localOnlyCollectionOptions({ getKey: (row: BenchRow) => row.id, initialData: rows }),
      );
      await collection.preload();
      collection.subscribeChanges(listen, { includeInitialState: true });
      return (index, text) => {
        const transaction = createTransaction({ autoCommit: false, mutationFn: async () => {} });
        transaction.isPersisted.promise.catch(() => {});
        transaction.mutate(() => collection.update(index + 1, (row) => void Object.assign(row, { a: text })));
        transaction.rollback();
      };
    }),
  },
} satisfies Workload;
