import type { ReferentialAction } from "../../schema/catalogue.ts";
import { defineTable } from "../../schema/declare.ts";
import type { Step, Violation } from "../plan.ts";
import type { Bench, Case } from "./bench.ts";
import { holds, same } from "./expect.ts";
import { orders, shop } from "./shop.ts";

/** Checks the named parts of the first violation. */
async function refused(bench: Bench, steps: readonly Step[], expected: Partial<Violation>): Promise<void> {
  const result = await bench.commit(steps);
  holds(!result.ok && result.reason === "rejected", `the plan is rejected, but it gave ${JSON.stringify(result)}`);
  const [violation] = result.violations;
  holds(violation?.message, "the violation has a message");
  const parts = Object.entries(violation).filter(([part]) => part in expected);
  same(Object.fromEntries(parts), expected, "the violation");
}

function family(action: ReferentialAction) {
  return [
    defineTable({ name: "parents", columns: { id: "integer" }, rows: [{ id: 1 }, { id: 2 }, { id: 3 }] }),
    defineTable({
      name: "children",
      columns: { id: "integer", parent: { type: "integer", nullable: true, default: 3 } },
      foreignKeys: [{ columns: ["parent"], table: "parents", onDelete: action, onUpdate: action }],
      rows: [1, 2].map((id) => ({ id, parent: id })),
    }),
  ];
}

const AFTER_ACTION = [
  ["cascade", [[2, 20]]],
  [
    "set-null",
    [
      [1, null],
      [2, null],
    ],
  ],
  [
    "set-default",
    [
      [1, 3],
      [2, 3],
    ],
  ],
] as const;

/** Two tables whose rows cannot be inserted one before the other. */
export const circle = [
  defineTable({
    name: "hens",
    columns: { id: "integer", egg: "integer" },
    foreignKeys: [{ columns: ["egg"], table: "eggs" }],
  }),
  defineTable({
    name: "eggs",
    columns: { id: "integer", hen: "integer" },
    foreignKeys: [{ columns: ["hen"], table: "hens" }],
  }),
];

export const constraintCases: readonly Case[] = [
  {
    name: "a unique violation names its step and columns, and nothing is written",
    tables: shop,
    async run(bench) {
      const client = (id: number, name: string) => bench.insert("clients", { id, name });
      await refused(bench, [client(5, "new"), client(6, "alpha"), client(7, "newer")], {
        kind: "unique",
        step: 1,
        columns: ["name"],
      });
      await refused(bench, [client(1, "new")], { kind: "unique", step: 0, columns: ["id"] });
      await refused(bench, [await bench.update("clients", 1, { name: "beta" })], {
        kind: "unique",
        step: 0,
        columns: ["name"],
      });
      same(await bench.ids("clients"), [1, 2, 3, 4]);
      await bench.write([client(5, "new")]);
    },
  },
  {
    name: "a unique key of several columns is broken by all of them together, and never by NULLs",
    tables: [
      defineTable({
        name: "seats",
        columns: { id: "integer", row: "integer", seat: { type: "text", nullable: true } },
        uniqueKeys: [["row", "seat"]],
        rows: [
          { id: 1, row: 1, seat: "a" },
          { id: 2, row: 2, seat: "a" },
          { id: 3, row: 1 },
          { id: 4, row: 1 },
        ],
      }),
    ],
    async run(bench) {
      await refused(bench, [await bench.update("seats", 2, { row: 1 })], {
        kind: "unique",
        step: 0,
        columns: ["row", "seat"],
      });
    },
  },
  {
    name: "a NULL in a NOT NULL column names its step and column",
    tables: shop,
    async run(bench) {
      const expected = { kind: "not-null", step: 0, columns: ["name"] } as const;
      await refused(bench, [bench.insert("clients", { id: 5 })], expected);
      await refused(bench, [await bench.update("clients", 1, { name: null })], expected);
    },
  },
  {
    name: "a value outside the choices is a check violation, and a NULL does not stand for the default",
    tables: orders,
    async run(bench) {
      await refused(bench, [bench.insert("orders", { status: "lost" })], {
        kind: "check",
        step: 0,
        columns: ["status"],
      });
      await refused(bench, [bench.insert("orders", { status: null })], {
        kind: "not-null",
        step: 0,
        columns: ["status"],
      });
    },
  },
  {
    name: "a reference to a missing row names its step and columns, and nothing is written",
    tables: shop,
    async run(bench) {
      const steps = [bench.insert("sales", { id: 7, client: 1 }), bench.insert("sales", { id: 8, client: 99 })];
      await refused(bench, steps, { kind: "foreign-key", step: 1, columns: ["client"] });
      await refused(bench, [await bench.update("sales", 1, { client: 99 })], {
        kind: "foreign-key",
        step: 0,
        columns: ["client"],
      });
      same((await bench.ids("sales")).length, 6, "the number of rows");
    },
  },
  {
    name: "deleting or rekeying a row that others refer to names their table",
    tables: shop,
    async run(bench) {
      const expected = { kind: "referenced", step: 0, table: bench.name("sales") } as const;
      await refused(bench, [await bench.delete("clients", 3)], expected);
      await refused(bench, [await bench.update("clients", 3, { id: 30 })], expected);
      await bench.write([await bench.delete("sales", 5), await bench.delete("clients", 3)]);
    },
  },
  {
    name: "a composite foreign key to unique columns holds unless one of its columns is NULL",
    tables: [
      defineTable({
        name: "bins",
        columns: { id: "integer", aisle: "text", shelf: "integer" },
        uniqueKeys: [["aisle", "shelf"]],
        rows: [{ id: 1, aisle: "a", shelf: 1 }],
      }),
      defineTable({
        name: "parts",
        columns: { id: "integer", a: "text", s: { type: "integer", nullable: true } },
        foreignKeys: [{ columns: ["a", "s"], table: "bins", references: ["aisle", "shelf"] }],
        rows: [
          { id: 1, a: "a", s: 1 },
          { id: 2, a: "z" },
        ],
      }),
    ],
    async run(bench) {
      await refused(bench, [await bench.update("parts", 2, { s: 1 })], {
        kind: "foreign-key",
        step: 0,
        columns: ["a", "s"],
      });
    },
  },
  ...AFTER_ACTION.map(([action, expected]) => ({
    name: `${action} acts on the rows that refer to a deleted or rekeyed row, and is rolled back with its plan`,
    tables: family(action),
    async run(bench: Bench) {
      const steps = [await bench.delete("parents", 1), await bench.update("parents", 2, { id: 20 })];
      await refused(bench, [...steps, bench.insert("parents", { id: 3 })], { kind: "unique", step: 2 });
      same(await bench.values("children", ["id", "parent"]), [
        [1, 1],
        [2, 2],
      ]);
      same(await bench.write(steps), [{ count: 1 }, { count: 1 }]);
      same(await bench.values("children", ["id", "parent"]), expected);
    },
  })),
  {
    name: "a deferred plan checks foreign keys at its end",
    tables: circle,
    async run(bench) {
      const steps = [bench.insert("hens", { id: 1, egg: 2 }), bench.insert("eggs", { id: 2, hen: 1 })];
      const broken = await bench.commit(steps.slice(0, 1), { deferred: true });
      same(!broken.ok && broken.reason === "rejected" && broken.violations[0]?.kind, "foreign-key");
      await refused(bench, steps, { kind: "foreign-key", step: 0 });
      await bench.write(steps, { deferred: true });
      await bench.write([await bench.delete("hens", 1), await bench.delete("eggs", 2)], { deferred: true });
      same([await bench.ids("hens"), await bench.ids("eggs")], [[], []]);
    },
  },
];
