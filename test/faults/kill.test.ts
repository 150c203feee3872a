import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { connect, createTables, defineTable } from "@rowbound/core";
import { pglite } from "@rowbound/sql-pglite";
import { postgres } from "@rowbound/sql-postgres";
import { sqlite } from "@rowbound/sql-sqlite";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { startProgram } from "../support/program.ts";
import { scratchFolder } from "../support/scratch.ts";
import { dice, RUNS, SEED } from "./seeded.ts";

const LEDGER = JSON.stringify(new URL("ledger.ts", import.meta.url).href);

async function postgresUrl(): Promise<string> {
  const database = await createPostgresDatabase();
  onTestFinished(database.drop);
  return database.url;
}

/** Making a data directory takes seconds, so the first test leaves this one to the next. */
const folder = mkdtempSync(join(tmpdir(), "rowbound-"));
afterAll(() => rmSync(folder, { recursive: true }));

const engines = [
  { name: "sqlite", open: sqlite, kills: 3, place: () => join(scratchFolder(), "shop.sqlite") },
  { name: "pglite", open: pglite, kills: 1, place: () => folder },
  { name: "postgres", open: postgres, kills: 2, place: postgresUrl },
];

test("a PGlite folder whose making was cut short is made again", async () => {
  const child = startProgram(`import fs from "node:fs";
    const { writeSync } = fs;
    let writes = 0;
    fs.writeSync = (...given) => (++writes > ${1 + dice(SEED)(500)} ? process.kill(process.pid, "SIGKILL") : writeSync(...given));
    await connect(pglite(${JSON.stringify(folder)}));`);
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  expect(readdirSync(folder).length).toBeGreaterThan(1);
  await expect(connect(pglite(folder, { create: false }))).rejects.toMatchObject({ code: "missing-file" });
  await using db = await connect(pglite(folder));
  expect(db.schema.tables).toEqual([]);
}, 180_000);

describe.each(engines)("on $name", ({ name, open, kills, place }) => {
  test(
    "a process that is killed while it saves leaves each save whole or absent, and none that it reported is lost",
    async () => {
      const [where, roll] = [await place(), dice(SEED)];
      let last = 0;
      // The next life checks what this one left. The last is there only for that.
      for (let life = 0; life <= kills * RUNS; life++) {
        const child = startProgram(`import { writeSync } from "node:fs";
          import { audit, openLedger } from ${LEDGER};
          const db = await connect(${name}(${JSON.stringify(where)}, { create: true }));
          // A server may still be carrying out the COMMIT of the process before.
          if (${name === "postgres" && life > 0}) await db.driver.sql("do $$ begin lock table clock; end $$", []);
          const { source, edit } = await openLedger(db);
          console.log(JSON.stringify(await audit(db)));
          await new Promise((resolve) => process.stdout.write("", resolve));
          for (;;) {
            const [number, result] = [await edit(), await source.save()];
            if (!result.ok) throw new Error(JSON.stringify(result));
            writeSync(1, number + "\\n");
          }`);
        const exited = once(child, "exit");
        let left = 1 + roll(12);
        for await (const line of createInterface(child.stdout)) {
          if (line.startsWith("{")) {
            const { saves, found, expected } = JSON.parse(line);
            expect([last, last + 1]).toContain(saves);
            expect(found).toEqual(expected);
          } else {
            last = Number(line);
            if (--left === 0) setTimeout(() => child.kill("SIGKILL"), roll(60));
          }
        }
        expect(await exited).toEqual([null, "SIGKILL"]);
      }
    },
    180_000 * RUNS,
  );

  test.skipIf(name === "pglite")("a kill while `createTables` stores its rows leaves no empty table", async () => {
    const where = await place();
    const table = { name: "t", columns: { n: "integer" }, rows: [{ n: 1 }, { n: 2 }] };
    const child = startProgram(`
      const driver = ${name}(${JSON.stringify(where)}, { create: true });
      const commit = () => process.kill(process.pid, "SIGKILL");
      const transaction = (work) => driver.transaction((inner) => work({ ...inner, commit }));
      await createTables(await connect({ ...driver, commit, transaction }), defineTable(${JSON.stringify(table)}));`);
    expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
    await using db = await connect(open(where));
    await createTables(db, defineTable(table));
    expect((await db.driver.sql("select n from t order by n", [])).rows).toEqual([[1], [2]]);
  });
});
