import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { startProgram } from "../support/program.ts";
import { scratchFolder } from "../support/scratch.ts";

const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;

test.runIf(hasPrlimit).each([
  ["sqlite", "unavailable", /could not be read or written|full/],
  ["pglite", "unknown", /could not write/],
])(
  "while the system refuses every write, %s says so, and afterwards the save is stored once",
  async (name, reason, words) => {
    const child = startProgram(`import { execFileSync } from "node:child_process";
      import { audit, openLedger } from ${JSON.stringify(new URL("ledger.ts", import.meta.url).href)};
      const limitFiles = (size) => execFileSync("prlimit", ["--pid=" + process.pid, "--fsize=" + size + ":"]);
      const db = await connect(${name}(${JSON.stringify(join(scratchFolder(), "shop"))}, { create: true }), { live: false });
      const { source, edit } = await openLedger(db);
      await edit();
      const results = [await source.save()];
      await edit();
      limitFiles(1000);
      results.push(await source.save(), await source.save());
      limitFiles("unlimited");
      results.push(await source.save());
      console.log(JSON.stringify({ results, ...(await audit(db)) }));
      await db.close();`);
    const [{ results, saves, found, expected }, ending] = await Promise.all([json(child.stdout), once(child, "exit")]);
    const failure = { ok: false, reason, issues: [{ message: expect.stringMatching(words) }] };
    expect(results).toMatchObject([{ ok: true }, failure, failure, { ok: true }]);
    expect([saves, found, ending]).toEqual([2, expected, [0, null]]);
  },
  180_000,
);
