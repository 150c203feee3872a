// Imports or exports once, in a process of its own, and prints its time and the most memory that the process held.
import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { connect, defineModel } from "@rowbound/core";
import { exportRows, importFile } from "@rowbound/io";
import { openFile, saveFile } from "@rowbound/io/node";
import { sqlite } from "@rowbound/sql-sqlite";

const [step = "", database = "", path = "", rows] = process.argv.slice(2);
const rules = defineModel({
  table: "sales",
  columns: { quantity: { validate: (quantity) => Number(quantity) < 1 && "Sell at least one." } },
});

// Left alone, Node 24 gives short-lived objects over 130 MB. The `rowbound` command starts with this line too.
if (step.endsWith("as the command")) setFlagsFromString("--semi-space-growth-factor=1");

const start = performance.now();
const db = await connect(sqlite(database), { live: false, models: step === "import with a model" ? [rules] : [] });
if (step.startsWith("export")) await saveFile(exportRows(await db.open("sales")), path);
else {
  await using file = await openFile(path);
  const { problems, added } = await importFile(db, "sales", file, { create: step === "import into a new table" });
  assert.deepEqual({ problems, added }, { problems: [], added: Number(rows) });
}
await db.close();
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 }));
