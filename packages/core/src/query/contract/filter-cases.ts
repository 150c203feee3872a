import { defineTable } from "../../schema/declare.ts";
import type { Condition, TextMatch } from "../query.ts";
import { type Case, is } from "./bench.ts";
import { failsClearly, same } from "./expect.ts";
import { shop, toClient, toRegion } from "./shop.ts";

const WORDS = ["KÖHLER", "köhler ag", "100%", "100 x", "a_b", "axb", "a\\b", "ПРИВЕТ", "ΟΔΟΣ", "[a]*?", "", null];

const words = defineTable({
  name: "words",
  columns: { id: "integer", word: { type: "text", nullable: true } },
  rows: WORDS.map((word, index) => ({ id: index + 1, word })),
});

function text(match: TextMatch, wanted: string, matchCase?: boolean): Condition {
  return { op: "text", column: "word", text: wanted, match, ...(matchCase && { matchCase }) };
}

const MANY = 40_000;

export const filterCases: readonly Case[] = [
  {
    name: "a comparison with a NULL is false, and its opposite is true",
    tables: shop,
    async run(bench) {
      const expected = { eq: [6], lt: [1, 2, 5], le: [1, 2, 5, 6], gt: [3], ge: [3, 6] } as const;
      for (const op of ["eq", "lt", "le", "gt", "ge"] as const) {
        await bench.matches("sales", { op, column: "total", value: "20.00" }, expected[op]);
      }
      await bench.matches("sales", { op: "null", column: "total" }, [4]);
      await bench.matches("sales", { op: "in", column: "client", values: [1, 3, 99] }, [1, 2, 5]);
      await bench.matches("sales", { op: "in", column: "client", values: [] }, []);
    },
  },
  {
    name: "and, or and not nest, and the empty ones are true and false",
    tables: shop,
    async run(bench) {
      const [oslo, south] = [is("city", "oslo"), is("region", 1)];
      await bench.matches("clients", { op: "and", conditions: [] }, [1, 2, 3, 4]);
      await bench.matches("clients", { op: "or", conditions: [] }, []);
      await bench.matches("clients", { op: "and", conditions: [oslo, { op: "not", condition: south }] }, [1, 3]);
      const either: Condition = { op: "or", conditions: [is("city", "bern"), is("region", 2)] };
      await bench.matches("clients", either, [1, 4]);
      await bench.matches("clients", { op: "and", conditions: [south, either] }, [4]);
    },
  },
  {
    name: "text matches whole, by its start or in part, in any case and script",
    tables: [words],
    async run(bench) {
      await bench.matches("words", text("whole", "köhler"), [1]);
      await bench.matches("words", text("start", "Köh"), [1, 2]);
      await bench.matches("words", text("start", "öh"), []);
      await bench.matches("words", text("part", "ÖH"), [1, 2]);
      await bench.matches("words", text("part", "риве"), [8]);
      await bench.matches("words", text("whole", "οδος"), [9]);
      await bench.matches("words", text("part", ""), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    },
  },
  {
    name: "case counts with matchCase, and in eq",
    tables: [words],
    async run(bench) {
      await bench.matches("words", text("start", "köh", true), [2]);
      await bench.matches("words", text("part", "HL", true), [1]);
      await bench.matches("words", text("whole", "AXB", true), []);
      await bench.matches("words", is("word", "AXB"), []);
    },
  },
  {
    name: "no character of a text match is special",
    tables: [words],
    async run(bench) {
      for (const matchCase of [false, true]) {
        await bench.matches("words", text("start", "100%", matchCase), [3]);
        await bench.matches("words", text("whole", "a_b", matchCase), [5]);
        await bench.matches("words", text("part", "\\", matchCase), [7]);
        await bench.matches("words", text("part", "[a]*?", matchCase), [10]);
        await bench.matches("words", text("part", "' or ''='", matchCase), []);
      }
    },
  },
  {
    name: "a text match reads numbers and dates as text",
    tables: shop,
    async run(bench) {
      await bench.matches("sales", { op: "text", column: "day", text: "2026-01", match: "start" }, [1, 4]);
      await bench.matches("sales", { op: "text", column: "client", text: "2", match: "whole" }, [3, 6]);
    },
  },
  {
    name: "a related row must exist and meet the condition",
    tables: shop,
    async run(bench) {
      const client = (condition: Condition): Condition => ({ op: "related", link: toClient(bench), condition });
      await bench.matches("sales", client(is("city", "oslo")), [1, 2, 5]);
      await bench.matches("sales", client({ op: "null", column: "city" }), [3, 6]);
      await bench.matches("sales", client({ op: "and", conditions: [] }), [1, 2, 3, 5, 6]);
      await bench.matches(
        "sales",
        client({ op: "related", link: toRegion(bench), condition: is("name", "north") }),
        [1, 2],
      );
    },
  },
  {
    name: "a link may lead to the same table",
    tables: [
      defineTable({
        name: "nodes",
        columns: { id: "integer", parent: { type: "integer", nullable: true } },
        rows: [{ id: 1 }, { id: 2, parent: 1 }, { id: 3, parent: 2 }],
      }),
    ],
    async run(bench) {
      const link = { columns: ["parent"], table: bench.name("nodes"), references: ["id"] };
      const underRoot: Condition = { op: "related", link, condition: { op: "null", column: "parent" } };
      await bench.matches("nodes", underRoot, [2]);
      await bench.matches("nodes", { op: "related", link, condition: underRoot }, [3]);
    },
  },
  {
    name: "keys finds rows by their cells, in one column or several",
    tables: shop,
    async run(bench) {
      const columns = ["client", "total"];
      const keys = await bench.cells("sales", columns, { where: { op: "in", column: "id", values: [2, 6] } });
      await bench.matches("sales", { op: "keys", columns, keys }, [2, 6]);
      await bench.matches(
        "sales",
        { op: "keys", columns: ["client"], keys: keys.map(([cell]) => [cell]) },
        [1, 2, 3, 6],
      );
      await bench.matches("sales", { op: "keys", columns, keys: [] }, []);
    },
  },
  {
    name: "keys takes tens of thousands",
    tables: [defineTable({ name: "pairs", columns: { id: "integer", code: "text" }, primaryKey: ["id", "code"] })],
    async run(bench) {
      await bench.write(Array.from({ length: 300 }, (_, id) => bench.insert("pairs", { id, code: `c${id}` })));
      const cells = await bench.cells("pairs", ["id", "code"]);
      // Every id is paired with many codes, but only the even ones with their own.
      const keys = Array.from({ length: MANY }, (_, index) => {
        const [id, shift] = [index % 300, Math.floor(index / 300) + (index % 2)];
        return [cells[id]?.[0], cells[(id + shift) % 300]?.[1]];
      });
      const even = Array.from({ length: 150 }, (_, index) => index * 2);
      same(await bench.ids("pairs", { where: { op: "keys", columns: ["id", "code"], keys } }), even);
      const single = keys.map((_, index) => [cells[(index * 2) % 300]?.[0]]);
      same(await bench.ids("pairs", { where: { op: "keys", columns: ["id"], keys: single } }), even);
    },
  },
  {
    name: "reading a table or a column that is not there fails with a RowboundError",
    tables: shop,
    async run(bench) {
      await failsClearly(() => bench.cells("missing", ["id"]), "a select from a missing table");
      await failsClearly(() => bench.cells("sales", ["missing"]), "a select of a missing column");
      await failsClearly(() => bench.ids("sales", { where: is("missing", 1) }), "a filter on a missing column");
    },
  },
];
