import type { Ordering, Search } from "../query.ts";
import { type Case, down, is, up } from "./bench.ts";
import { same } from "./expect.ts";
import { shop, toClient, toRegion } from "./shop.ts";

const ORDERS = [
  [up("id")],
  [up("total"), up("id")],
  [down("day"), up("id")],
  [up("units"), down("day"), down("id")],
  [down("client"), up("total"), up("id")],
];

function reversed(order: readonly Ordering[]): Ordering[] {
  return order.map((term) => ({ ...term, direction: term.direction === "asc" ? "desc" : "asc" }));
}

export const orderCases: readonly Case[] = [
  {
    name: "cells come in the order of the columns asked for, and rows by several columns",
    tables: shop,
    async run(bench) {
      const query = {
        where: { op: "le", column: "client", value: 2 },
        orderBy: [down("client"), up("total")],
      } as const;
      const expected = [
        ["20.00", 6],
        ["100.00", 3],
        ["0.10", 1],
        ["0.20", 2],
      ];
      same(await bench.values("sales", ["total", "id"], query), expected);
    },
  },
  {
    name: "offset and limit cut a window, each also alone",
    tables: shop,
    async run(bench) {
      same(await bench.ids("sales", { offset: 1, limit: 2 }), [2, 3]);
      same(await bench.ids("sales", { offset: 4 }), [5, 6]);
      same(await bench.ids("sales", { limit: 0 }), []);
      same(await bench.ids("sales", { offset: 9, limit: 2 }), []);
    },
  },
  {
    name: "reversing every direction reverses the rows exactly, NULLs included",
    tables: shop,
    async run(bench) {
      for (const orderBy of [...ORDERS, [{ ...up("city"), via: [toClient(bench)] }, up("id")]]) {
        const rows = await bench.ids("sales", { orderBy });
        same(rows.length, 6, "the number of rows");
        same(await bench.ids("sales", { orderBy: reversed(orderBy) }), rows.toReversed(), JSON.stringify(orderBy));
      }
    },
  },
  {
    name: "after continues from any row, across NULLs and mixed directions",
    tables: shop,
    async run(bench) {
      for (const orderBy of [...ORDERS, ...ORDERS.map(reversed)]) {
        const ids = await bench.ids("sales", { orderBy });
        const rows = await bench.cells(
          "sales",
          orderBy.map((term) => term.column),
          { orderBy },
        );
        for (const [index, after] of rows.entries()) {
          same(
            await bench.ids("sales", { orderBy, after }),
            ids.slice(index + 1),
            `${JSON.stringify(orderBy)} after ${index}`,
          );
        }
      }
    },
  },
  {
    name: "after works with a filter, an offset and a limit, from a row that is gone",
    tables: shop,
    async run(bench) {
      const [, after] = await bench.cells("sales", ["id"]);
      await bench.write([await bench.delete("sales", 2)]);
      same(await bench.ids("sales", { after, where: is("client", 2) }), [3, 6]);
      same(await bench.ids("sales", { after, offset: 1, limit: 2 }), [4, 5]);
    },
  },
  {
    name: "rows sort by a column at the end of a path, and stay when it breaks off",
    tables: shop,
    async run(bench) {
      const sorted = async (term: Ordering, broken: readonly unknown[]) => {
        const ids = await bench.ids("sales", { orderBy: [term, up("id")] });
        same(ids.length, 6, "the number of rows");
        return ids.filter((id) => !broken.includes(id));
      };
      same(await sorted({ ...up("name"), via: [toClient(bench)] }, [4]), [3, 6, 1, 2, 5]);
      same(await sorted({ ...down("name"), via: [toClient(bench), toRegion(bench)] }, [4, 5]), [3, 6, 1, 2]);
    },
  },
  {
    name: "an order and a filter follow writes, also to related rows",
    tables: shop,
    async run(bench) {
      const where = { op: "ge", column: "total", value: "0.00" } as const;
      const byTotal = () => bench.ids("sales", { where, orderBy: [up("total"), up("id")] });
      const byClient = () =>
        bench.ids("sales", { where, orderBy: [{ ...up("name"), via: [toClient(bench)] }, up("id")] });
      same(
        [await byTotal(), await byClient()],
        [
          [1, 2, 6, 3],
          [3, 6, 1, 2],
        ],
      );
      await bench.write([await bench.update("clients", 2, { name: "omega" })]);
      same(await byClient(), [1, 2, 3, 6]);
      await bench.write([
        await bench.update("sales", 1, { total: "50.00" }),
        await bench.update("sales", 2, { total: "-1.00" }),
        await bench.delete("sales", 3),
        bench.insert("sales", { id: 7, total: "0.00" }),
      ]);
      same(await byTotal(), [7, 6, 1]);
    },
  },
  {
    name: "locate finds the nearest match in either direction, within the selection",
    needs: ["locate"],
    tables: shop,
    async run(bench) {
      const search = { from: bench.name("sales"), orderBy: [down("id")], match: is("client", 2) };
      const locate = (more: Partial<Search>) => bench.driver.locate({ ...search, ...more });
      same(await Promise.all([undefined, 0, 1, 3, 4, 99].map((start) => locate({ start }))), [
        0,
        0,
        3,
        3,
        undefined,
        undefined,
      ]);
      same(await Promise.all([undefined, 3, 2, 99].map((start) => locate({ start, backwards: true }))), [3, 3, 0, 3]);
      same(await locate({ where: { op: "lt", column: "id", value: 5 } }), 1);
      same(await locate({ match: is("client", 99) }), undefined);
      same(await locate({ match: { op: "related", link: toClient(bench), condition: is("name", "delta") } }), 4);
    },
  },
];
