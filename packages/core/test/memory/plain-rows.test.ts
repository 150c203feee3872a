import { connect, contains, defineModel, memory, updateWhere } from "@rowbound/core";
import { describe, expect, test } from "vitest";

const typesOf = async (rows: readonly object[]) => {
  const [table] = (await memory({ rows }).catalogue()).tables;
  return Object.fromEntries(table?.columns.map(({ name, type }) => [name, type]) ?? []);
};

describe("plain rows", () => {
  test("give their columns and types", async () => {
    const first = { id: 1, price: 2, day: "2026-01-31", at: new Date(0), on: true, tags: ["a"], none: null, mixed: 1 };
    const second = { id: 2, price: 2.5, file: Uint8Array.of(1), big: 2n ** 60n, code: "2026-13-45", mixed: "one" };
    expect(await typesOf([first, second])).toEqual({
      ...{ id: "integer", price: "float", day: "date", at: "instant", on: "boolean", tags: "json", none: "text" },
      ...{ mixed: "text", file: "bytes", big: "integer", code: "text" },
    });
  });

  test("have `id` as their key only if it tells them apart", async () => {
    const { tables } = await memory({
      keyed: [{ id: "a" }],
      twice: [{ id: 1 }, { id: 1 }],
      taken: [{ rowid: 1 }],
    }).catalogue();
    expect(tables.map(({ primaryKey, rowId }) => [primaryKey, rowId])).toEqual([
      [["id"], undefined],
      [[], "rowid"],
      [[], "_rowid"],
    ]);
  });

  test("that give no columns say what to do", () => {
    expect(() => memory({ empty: [] })).toThrow("declare it with `defineTable`");
    expect(() => memory({ numbers: [1, 2] } as never)).toThrow("each row must be an object");
    expect(() => memory({ person: { name: "Ada" } } as never)).toThrow("an array of objects");
  });

  test("are edited, added to and deleted from, while the caller's objects stay as they were", async () => {
    const people = [
      { id: 7, name: "Ada", data: { tags: ["x"] } },
      { id: 3, name: "Bob", data: { tags: [] } },
    ];
    const before = structuredClone(people);
    const db = await connect(memory({ people }));
    const source = await db.open("people");
    const [bob, ada] = await source.rows(0, 2);
    expect(ada?.get("data")).toEqual({ tags: ["x"] });
    ada?.set("name", "Ada L.");
    bob?.delete();
    source.insert({ name: "Cy" });
    expect(await source.save()).toEqual({ ok: true });
    const stored = await (await db.open("people")).rows(0, 9);
    expect(stored.map((row) => [row.get("id"), row.get("name")])).toEqual([
      [7, "Ada L."],
      [8, "Cy"],
    ]);
    expect(people).toEqual(before);
    expect([people, people[0], people[0]?.data].map(Object.isFrozen)).toEqual([false, false, false]);
  });

  test("that are identical and have no key are edited one at a time", async () => {
    const db = await connect(memory({ log: [{ line: "a" }, { line: "a" }] }));
    const source = await db.open("log");
    (await source.rows(1, 1))[0]?.set("line", "b");
    await source.save();
    expect((await (await db.open("log")).rows(0, 2)).map((row) => row.get("line"))).toEqual(["a", "b"]);
  });

  test("read dates in UTC, missing properties as NULL, and numbers as a model's decimals", async () => {
    const at = new Date("2026-01-31T23:30:00.250Z");
    const models = [defineModel({ table: "sales", columns: { total: { type: "decimal" } } })];
    const sales: object[] = [{ at, total: 0.1, constructor: "c", data: { at } }, { total: 0.2 }];
    const source = await (await connect(memory({ sales }), { models })).open("sales");
    expect((await source.rows(0, 2)).map((row) => ({ ...row.values }))).toEqual([
      { at: "2026-01-31T23:30:00.25Z", total: "0.1", constructor: "c", data: { at: at.toISOString() } },
      { at: null, total: "0.2", constructor: null, data: null },
    ]);
    expect(await source.aggregate({ sum: { sum: "total" } })).toEqual([{ sum: "0.3" }]);
  });
});

describe("connections to one store", () => {
  test.each([
    ["the same driver", (store: ReturnType<typeof memory>) => store],
    ["another", (store: ReturnType<typeof memory>) => store.another()],
  ])("through %s see each other's writes, and outlive each other", async (_, second) => {
    const store = memory({ people: [{ id: 1, name: "Ada" }] });
    const [mine, theirs] = [await connect(store), await connect(second(store))];
    const watching = await mine.open("people");
    const name = () => watching.state.current?.get("name");
    await updateWhere(theirs, "people", {}, { name: "Bob" });
    await expect.poll(name).toBe("Bob");
    const editing = await theirs.open("people");
    editing.state.current?.set("name", "Cy");
    await editing.save();
    await expect.poll(name).toBe("Cy");
    await theirs.close();
    watching.insert({ name: "Di" });
    expect(await watching.save()).toEqual({ ok: true });
  });
});

describe("many rows", () => {
  const SIZE = 1_000_000;

  /** Rows that exist only when asked for, and count what is read of them. */
  function counted(keyed: boolean) {
    const reads = { rows: 0, name: 0 };
    const rowAt = (index: number) => ({
      ...(keyed && { id: index + 1 }),
      get name() {
        reads.name++;
        return `row ${index}`;
      },
    });
    const rows = new Proxy(new Array<object>(keyed ? SIZE / 20 : SIZE), {
      has: () => true,
      get(array, property) {
        if (typeof property !== "string" || !/^\d+$/.test(property)) return Reflect.get(array, property);
        reads.rows++;
        return rowAt(Number(property));
      },
    });
    return { rows, reads };
  }

  test("with no key open, count and reach their end by reading a sample and two windows", async () => {
    const { rows, reads } = counted(false);
    const source = await (await connect(memory({ rows }))).open("rows");
    expect(source.state.count).toBe(SIZE);
    expect((await source.rows(SIZE - 1, 1))[0]?.get("name")).toBe(`row ${SIZE - 1}`);
    expect(reads.rows).toBeLessThan(2000);
  });

  test("in the order of their key are read for that key alone, and a later save costs by its steps", async () => {
    const { rows, reads } = counted(true);
    const source = await (await connect(memory({ rows }))).open("rows");
    expect(reads.name).toBeLessThan(1000);
    const save = async (name: string) => {
      source.state.current?.set("name", name);
      expect(await source.save()).toEqual({ ok: true });
    };
    await save("the first");
    reads.rows = 0;
    await save("the second");
    await source.rows(30_000, 50);
    expect(reads.rows).toBeLessThan(2000);
  });

  test("are filtered and sorted once for all pages, and not again after a save", async () => {
    const { rows, reads } = counted(true);
    const source = await (await connect(memory({ rows }))).open("rows", {
      where: contains("name", "1"),
      orderBy: ["-name"],
    });
    reads.name = 0;
    source.state.current?.set("name", "row 1!");
    await source.save();
    await source.refresh();
    await source.rows(10_000, 50);
    expect((await source.rows(source.state.count - 2, 2)).map((row) => row.get("name"))).toEqual(["row 1!", "row 1"]);
    expect(reads.name).toBeLessThan(2000);
  });
});

test.each([
  ["rise", [2, 4, 6, 8]],
  ["rise but for the last", [4, 6, 8, 2]],
])("rows whose keys %s are ordered and found by them, before and after a write", async (_, ids) => {
  await using db = await connect(memory({ t: ids.map((id) => ({ id, name: `n${id}` })) }));
  const source = await db.open("t");
  const look = async () => {
    const fresh = await db.open("t");
    const found = await Promise.all([1, 2, 3, 8, 9].map(async (id) => (await fresh.get(id))?.get("name")));
    return [(await fresh.rows(0, 9)).map((row) => row.get("id")), found];
  };
  expect(await look()).toEqual([
    [2, 4, 6, 8],
    [undefined, "n2", undefined, "n8", undefined],
  ]);
  source.insert({ id: 3, name: "n3" });
  await source.save();
  expect(await look()).toEqual([
    [2, 3, 4, 6, 8],
    [undefined, "n2", "n3", "n8", undefined],
  ]);
});
