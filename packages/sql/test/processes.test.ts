import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createPostgresDatabase, type PostgresDatabase } from "../../../test/support/postgres.ts";
import { startProgram } from "../../../test/support/program.ts";

const folder = mkdtempSync(join(tmpdir(), "rowbound-"));
let server: PostgresDatabase;
beforeAll(async () => {
  server = await createPostgresDatabase();
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await server.drop();
});

const engines = [
  { name: "sqlite", place: () => join(folder, "shop.sqlite") },
  { name: "pglite", place: () => join(folder, "shop") },
  { name: "postgres", place: () => server.url },
];

describe.each(engines)("$name", ({ name, place }) => {
  const opening = () =>
    `const db = await connect(${name}(${JSON.stringify(place())}, { create: true, pollInterval: 5 }));`;

  test("watching does not keep a finished program alive", async () => {
    const child = startProgram(`${opening()}
      await createTables(db, defineTable({ name: "t", columns: { id: "integer" } }));
      await db.open("t");
      await new Promise((resolve) => setTimeout(resolve, 100));`);
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});
