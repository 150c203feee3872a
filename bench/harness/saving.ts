import assert from "node:assert/strict";
import { connect, type Datasource, type Driver } from "@rowbound/core";
import { COLUMNS, makeRows } from "./rows.ts";
import type { Trial, Workload } from "./workload.ts";

type Statement = readonly [sql: string, params: readonly unknown[]];

/** An empty table `t`, and two ways to it. */
export interface Engine {
  driver(): Driver;
  /** Runs a statement for each row, in one transaction, prepared once where the library can. Each must hit one row. */
  transaction(statements: readonly Statement[]): unknown;
  run(sql: string): unknown;
  count(where: string): Promise<number> | number;
  placeholder(index: number): string;
  close(): unknown;
}

/** Saves changed or new rows. Making the edits is not timed. */
export function savingWorkload(name: string, kind: "changed" | "new", start: () => Promise<Engine>): Workload {
  const prepare = async (size: number) => {
    const engine = await start();
    const rows = makeRows(size);
    const places = (count: number): string[] =>
      Array.from({ length: count }, (_, index) => engine.placeholder(index + 1));
    const insert = `insert into t (id, ${COLUMNS.join(", ")}) values (${places(10).join(", ")})`;
    const inserts = (a?: string): Statement[] => rows.map((row) => [insert, Object.values({ ...row, a: a ?? row.a })]);
    if (kind === "changed") await engine.transaction(inserts("round 0"));
    let round = 0;
    return {
      engine,
      rows,
      inserts,
      places,
      async nextRound(): Promise<[before: string, after: string]> {
        if (kind === "new") await engine.run("delete from t");
        return [`round ${round}`, `round ${++round}`];
      },
      check: async () => assert.equal(await engine.count(`a = 'round ${round}'`), size),
    };
  };
  return {
    title: `Saving ${kind} rows to ${name}`,
    sizes: [10_000, 100_000],
    samples: name === "SQLite" ? 5 : 3,
    slow: name === "SQLite" ? [] : ["By hand"],
    contestants: {
      async Rowbound(size): Promise<Trial> {
        const { engine, rows, nextRound, check } = await prepare(size);
        const db = await connect(engine.driver(), { live: false });
        let source: Datasource | undefined;
        return {
          async before() {
            const [, a] = await nextRound();
            source?.close();
            const open = await db.open("t");
            const stored = await open.rows(0, size);
            open.batch(() =>
              kind === "new" ? rows.map((row) => open.insert({ ...row, a })) : stored.map((row) => row.set("a", a)),
            );
            source = open;
          },
          run: async () => assert.deepEqual(await source?.save(), { ok: true }),
          check,
          close: engine.close,
        };
      },
      async "By hand"(size): Promise<Trial> {
        const { engine, rows, inserts, places, nextRound, check } = await prepare(size);
        const [value, key, guard] = places(3);
        const update = `update t set a = ${value} where id = ${key} and a = ${guard}`;
        let statements: Statement[];
        return {
          async before() {
            const [before, after] = await nextRound();
            statements = kind === "new" ? inserts(after) : rows.map((row) => [update, [after, row.id, before]]);
          },
          run: () => engine.transaction(statements),
          check,
          close: engine.close,
        };
      },
    },
  };
}
