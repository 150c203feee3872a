import type { Driver } from "@rowbound/core";

const specimens = { schema: "main", name: "specimens" };
const notes = { schema: "main", name: "notes" };
const named = { query: "named", params: { specimen: 1 } };
const byId = [{ column: "id", direction: "asc" }] as const;
const link = { columns: ["specimen_id"], table: specimens, references: ["id"] };

/** The calls, in order, whose requests and answers are in `samples/protocol.json`. */
export const calls: Record<string, (driver: Driver) => Promise<unknown> | undefined> = {
  catalogue: async (driver) => (await driver.catalogue()).tables.map(({ name, columns }) => [name, columns.length]),
  async select(driver) {
    const columns = ["name", "count", "price", "rare", "logged", "photo", "facts"];
    const where = { op: "text", column: "name", text: "fe", match: "start" } as const;
    const [cells = []] = await driver.select({ from: specimens, columns, where, orderBy: byId, limit: 5 });
    return columns.map((column, index) => driver.decoder(specimens, column)(cells[index]));
  },
  aggregate: (driver) =>
    driver.aggregate({
      from: notes,
      where: { op: "related", link, condition: { op: "not", condition: { op: "null", column: "price" } } },
      groupBy: [{ column: "name", via: [link], direction: "desc" }],
      measures: [{ fn: "count" }, { fn: "sum", column: "price", via: [link] }],
    }),
  locate: (driver) =>
    driver.locate?.({ from: notes, orderBy: byId, match: { op: "in", column: "text", values: ["Torn"] } }),
  describe: async (driver) => (await driver.describe?.(named))?.map(({ name, type }) => [name, type]),
  bytes: (driver) => driver.readBytes?.(specimens, [["id", 1]], "photo"),
  commit: (driver) =>
    driver.commit({
      id: "first save",
      steps: [
        { kind: "insert", table: specimens, values: [["name", { value: "Lichen" }]] },
        {
          kind: "insert",
          table: notes,
          values: [
            ["specimen_id", { step: 0, column: "id" }],
            ["text", { value: "Grey" }],
          ],
        },
        {
          kind: "update",
          table: notes,
          key: [["id", 1]],
          guard: [["text", "Pressed"]],
          values: [["text", { value: "Mounted" }]],
        },
        { kind: "delete", table: notes, key: [["id", 2]], guard: [["text", "Torn"]] },
        { kind: "assert", table: notes, count: 2 },
      ],
      readBack: [
        { table: specimens, key: ["id"], columns: ["id", "state"] },
        { table: notes, key: ["id"], columns: ["id", "specimen_id", "text"] },
      ],
    }),
  conflict: (driver) =>
    driver.commit({ id: "second save", steps: [{ kind: "delete", table: notes, key: [["id", 2]], guard: [] }] }),
  rejected: (driver) =>
    driver.commit({
      id: "third save",
      steps: [{ kind: "insert", table: specimens, values: [["name", { value: "Fern" }]] }],
    }),
  error: (driver) => driver.select({ from: notes, columns: ["colour"] }).catch(({ code }) => code),
};
