// Paints and scrolls a grid of 1,000,000 rows in Chromium, beside its peers, and prints a table.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serveLocally } from "@rowbound/remote/node";
import { allowAll, createHandler } from "@rowbound/remote/server";
import { sqlite } from "@rowbound/sql-sqlite";
import { chromium } from "playwright";
import { build } from "vite";
import { chromiumLaunchOptions } from "../../tooling/chromium.ts";
import { sqliteFile } from "../harness/sqlite-file.ts";
import { median } from "../harness/workload.ts";
import type { Steps } from "./pages/page.ts";

declare const steps: Steps;

const FRAMES = 120;
const SAMPLES = 3;
/** With no rows in memory, the page reads the server's 10,000,000. */
const CONTESTANTS = [
  ["Rowbound, DOM", "dom", 1_000_000],
  ["Rowbound, Solid", "solid", 1_000_000],
  ["AG Grid Community", "ag-grid", 1_000_000],
  ["Tabulator", "tabulator", 1_000_000],
  ["Rowbound, DOM, 100,000 rows", "dom", 100_000],
  ["Rowbound, DOM, 10,000,000 rows in SQLite", "dom", 0],
] as const;

const files = mkdtempSync(join(tmpdir(), "rowbound-bench-"));
process.on("exit", () => rmSync(files, { recursive: true }));
for (const name of new Set(CONTESTANTS.map(([, page]) => page))) {
  const input = fileURLToPath(new URL(`pages/${name}.ts`, import.meta.url));
  const output = { entryFileNames: `${name}.js`, assetFileNames: `${name}.css` };
  await build({
    configFile: false,
    logLevel: "error",
    build: { outDir: files, emptyOutDir: false, rolldownOptions: { input, output } },
  });
  const head = `<meta charset="utf-8"><link rel="stylesheet" href="${name}.css">`;
  writeFileSync(
    join(files, `${name}.html`),
    `<!doctype html>${head}<body><script type="module" src="${name}.js"></script>`,
  );
}

const file = sqliteFile(0);
file.exec(`with recursive s(n) as (select 1 union all select n + 1 from s where n < 10000000)
  insert into t select n, 'name ' || n, 'city', 'street', 'code', 'note', n % 100, n, n % 7, n from s`);
const server = await serveLocally({ handler: createHandler({ driver: sqlite(file), policy: allowAll() }), files });
const browser = await chromium.launch(await chromiumLaunchOptions());

async function sample(name: string, rows: number): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const metric = async (wanted: string): Promise<number> =>
    (await devtools.send("Performance.getMetrics")).metrics.find((each) => each.name === wanted)?.value ?? Number.NaN;
  const heap = async (): Promise<number> => {
    await devtools.send("HeapProfiler.collectGarbage");
    return (await metric("JSHeapUsedSize")) / 2 ** 20;
  };
  await page.goto(server.url.replace("/?", `/${name}.html?`));
  await page.evaluate((count) => steps.prepare(count), rows);
  const data = await heap();
  const paint = await page.evaluate(() => steps.paint());
  await page.waitForTimeout(rows > 0 ? 500 : 3000);
  const idle = await metric("TaskDuration");
  const frames = await page.evaluate((count) => steps.scroll(count), FRAMES);
  const work = (((await metric("TaskDuration")) - idle) * 1000) / FRAMES;
  await page.waitForFunction(() => Number.isFinite(steps.firstKey()));
  assert((await page.evaluate(() => steps.firstKey())) > FRAMES * 15, `${name} did not scroll`);
  const held = (await heap()) - data;
  await page.close();
  return [paint, work, median(frames), Math.max(...frames), held];
}

console.log("\n### A grid of 1,000,000 rows in memory, 10 columns\n");
console.log(
  "| | First paint, ms | Work a frame, ms | Median frame, ms | Longest frame, ms | Heap beyond the data, MB |\n|---|---|---|---|---|---|",
);
for (const [title, name, rows] of CONTESTANTS) {
  const samples: number[][] = [];
  while (samples.length < SAMPLES) samples.push(await sample(name, rows));
  const medians = samples[0]?.map((_, index) => Number(median(samples.map((each) => each[index] ?? 0)).toPrecision(3)));
  console.log(`| ${title} | ${medians?.join(" | ")} |`);
}
await browser.close();
await server.close();
