// Takes CSV files of two sizes into SQLite and out again. Arguments: the rows, and then any steps to run alone.
// It fails if time grows faster than the rows, or if the command's way passes its limit of memory.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Database from "better-sqlite3";
import { build } from "tsup";

const LARGE = Number(process.argv[2] ?? 1_000_000);
const SMALL = LARGE / 4;
const MOST_MEGABYTES = 300;
/** Four times the rows take four times as long if the growth is linear, and sixteen times if it is quadratic. */
const MOST_RATIO = 5;
const ALL_STEPS = [
  "import as the command",
  "export as the command",
  "import",
  "export",
  "import into a new table",
  "import with a model",
];
const STEPS = process.argv.length > 3 ? process.argv.slice(3) : ALL_STEPS;
const TABLE = `create table sales (id integer primary key, customer text, city text, quantity integer,
  price decimal(10,2), sold_on date, paid boolean)`;

const folder = mkdtempSync(join(tmpdir(), "rowbound-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

// Run from source, a step would also be charged for the compiler that strips its types.
const outDir = fileURLToPath(new URL(`../node_modules/.cache/io-${process.pid}`, import.meta.url));
const script = join(outDir, "step.mjs");
process.on("exit", () => rmSync(outDir, { recursive: true, force: true }));
await build({
  entry: [fileURLToPath(new URL("step.ts", import.meta.url))],
  outDir,
  format: "esm",
  target: "node20",
  external: ["better-sqlite3"],
  noExternal: [/^@rowbound/],
  config: false,
  silent: true,
  banner: {
    js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
  },
  esbuildOptions: (options) => void Object.assign(options, { conditions: ["@rowbound/source"] }),
  outExtension: () => ({ js: ".mjs" }),
});

function writeCsv(rows: number): string {
  const path = join(folder, `${rows}.csv`);
  const line = (id: number): string =>
    `${id},"Customer ${id}, Ltd",City ${id % 500},${1 + (id % 9)},${id % 9000}.${10 + (id % 90)},2026-03-${10 + (id % 19)},${id % 3 > 0}\n`;
  writeFileSync(path, "id,customer,city,quantity,price,sold_on,paid\n");
  for (let done = 0; done < rows; done += 10_000) {
    appendFileSync(
      path,
      Array.from({ length: Math.min(10_000, rows - done) }, (_, at) => line(done + at + 1)).join(""),
    );
  }
  return path;
}

function measure(step: string, rows: number, csv: string): { seconds: number; cpu: number; megabytes: number } {
  const exports = step.startsWith("export");
  const database = join(folder, `${rows} ${step.replace("export", "import")}.sqlite`);
  if (!exports) new Database(database).exec(step.includes("new") ? "vacuum" : TABLE).close();
  const path = exports ? `${csv}.out` : csv;
  const flags = step.includes("model") ? ["--max-semi-space-size=16"] : [];
  const output = execFileSync(process.execPath, [...flags, script, step, database, path, `${rows}`]);
  if (exports) assert(readFileSync(path).equals(readFileSync(csv)), "the export differs from what was imported");
  return JSON.parse(output.toString());
}

const [small, large] = [writeCsv(SMALL), writeCsv(LARGE)];
console.log(`| | ${SMALL} rows | ${LARGE} rows | Ratio of CPU time |\n|---|---|---|---|`);
for (const step of STEPS) {
  const [few, many] = [measure(step, SMALL, small), measure(step, LARGE, large)];
  const cells = [few, many].map(
    ({ cpu, seconds, megabytes }) => `${cpu.toFixed(1)} s CPU, ${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`,
  );
  console.log(`| ${step} | ${cells.join(" | ")} | ${(many.cpu / few.cpu).toFixed(1)} |`);
  const tooLarge = step.endsWith("as the command") && many.megabytes >= MOST_MEGABYTES;
  if (tooLarge || many.cpu / few.cpu > MOST_RATIO) process.exitCode = 1;
}
