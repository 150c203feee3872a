import { sameTable } from "../../schema/names.ts";
import type { DriverTransaction } from "../driver.ts";
import type { Step } from "../plan.ts";
import { type Bench, type Case, set } from "./bench.ts";
import { circle } from "./constraint-cases.ts";
import { eventually, fails, holds, same } from "./expect.ts";
import { shop } from "./shop.ts";

const addRegion = (bench: Bench, transaction: DriverTransaction, id: number) =>
  transaction.commit(bench.plan([bench.insert("regions", { id, name: "east" })]));

export const sessionCases: readonly Case[] = [
  {
    name: "a transaction reads its own plans, and commits them together",
    needs: ["transaction"],
    tables: shop,
    async run(bench) {
      const from = bench.name("regions");
      const result = await bench.driver.transaction(async (transaction) => {
        for (const id of [3, 4]) same(await addRegion(bench, transaction, id), { ok: true, steps: [{ count: 1 }] });
        same((await transaction.select({ from, columns: ["id"] })).length, 4, "the number of rows");
        same(await transaction.aggregate({ from, measures: [{ fn: "count" }] }), [{ keys: [], values: [4] }]);
      });
      same([result.ok, await bench.ids("regions")], [true, [1, 2, 3, 4]]);
    },
  },
  {
    name: "a plan that fails rolls its whole transaction back",
    needs: ["transaction"],
    tables: shop,
    async run(bench) {
      const result = await bench.driver.transaction(async (transaction) => {
        await addRegion(bench, transaction, 3);
        same((await addRegion(bench, transaction, 1)).ok, false);
      });
      same([!result.ok && result.reason, await bench.ids("regions")], ["rejected", [1, 2]]);
    },
  },
  {
    name: "work that throws rolls its transaction back, and the driver goes on",
    needs: ["transaction"],
    tables: shop,
    async run(bench) {
      const thrown = new Error("stop");
      const work = async (transaction: DriverTransaction) => {
        await addRegion(bench, transaction, 3);
        throw thrown;
      };
      holds(
        (await fails(() => bench.driver.transaction(work), "the transaction")) === thrown,
        "the error is passed on",
      );
      await bench.write([bench.insert("regions", { id: 4, name: "west" })]);
      same(await bench.ids("regions"), [1, 2, 4]);
    },
  },
  {
    name: "a plan from outside does not join an open transaction",
    needs: ["transaction"],
    tables: shop,
    async run(bench) {
      let outside: Promise<unknown> | undefined;
      await bench.driver.transaction(async (transaction) => {
        await addRegion(bench, transaction, 3);
        outside = bench.write([bench.insert("regions", { id: 4, name: "west" })]);
        await addRegion(bench, transaction, 1);
      });
      await outside;
      same(await bench.ids("regions"), [1, 2, 4]);
    },
  },
  {
    name: "deferred plans in a transaction are checked at its end",
    needs: ["transaction"],
    tables: circle,
    async run(bench) {
      const steps = [bench.insert("hens", { id: 1, egg: 2 }), bench.insert("eggs", { id: 2, hen: 1 })];
      const run = (some: readonly Step[]) =>
        bench.driver.transaction(async (transaction) => {
          for (const step of some) await transaction.commit(bench.plan([step], { deferred: true }));
        });
      const broken = await run(steps.slice(0, 1));
      same([!broken.ok && broken.reason, await bench.ids("hens")], ["rejected", []]);
      same([(await run(steps)).ok, await bench.ids("hens")], [true, [1]]);
    },
  },
  {
    name: "watch reports another connection's writes until it is stopped",
    needs: ["watch"],
    tables: shop,
    async run(bench) {
      const other = await bench.database.another?.();
      holds(other, "there is another connection");
      await other.catalogue();
      const table = bench.name("sales");
      let units = 10;
      const write = async () => {
        const step: Step = {
          kind: "update-where",
          table,
          where: { op: "and", conditions: [] },
          values: set({ units: units++ }),
        };
        same((await other.commit(bench.plan([step]))).ok, true);
      };
      const watch = () => {
        const watcher = {
          told: 0,
          stop: bench.driver.watch({
            tables: () => [table],
            changed(tables) {
              if (!tables?.length || tables.some((changed) => sameTable(changed, table))) watcher.told++;
            },
          }),
        };
        return watcher;
      };

      const first = watch();
      await eventually(() => first.told > 0, write, "the listener is told of a write").finally(first.stop);
      const [told, second] = [first.told, watch()];
      await eventually(() => second.told > 0, write, "a later listener is told too").finally(second.stop);
      same(first.told, told, "the number of reports to a listener that was stopped");
      same(await bench.values("sales", ["units"], { limit: 1 }), [[units - 1]]);
    },
  },
];
