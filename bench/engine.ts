// Runs the workloads that need no browser, or those named as arguments, and prints a table for each.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Measurement, type Workload, workloadsIn } from "./harness/workload.ts";

const measurer = fileURLToPath(new URL("harness/measure.ts", import.meta.url));
const all = readdirSync(new URL("workloads", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const wanted = process.argv.slice(2);

function measure(file: string, index: number, contestant: string, size: number): Measurement {
  const flags = [...process.execArgv, "--expose-gc", "--max-old-space-size=8192"];
  const env = { ...process.env, NODE_ENV: "production" };
  const output = execFileSync(process.execPath, [...flags, measurer, file, String(index), contestant, String(size)], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output.toString());
}

function time(milliseconds: number): string {
  const [amount, unit] = milliseconds < 1 ? [milliseconds * 1000, "µs"] : [milliseconds, "ms"];
  return `${Number(amount.toPrecision(3)).toLocaleString("en-US")} ${unit}`;
}

function compare(file: string, at: number, { title, sizes, contestants, slow }: Workload): void {
  const heads = sizes.map((size) => size.toLocaleString("en-US"));
  console.log(
    `\n### ${title}\n\n| | ${heads[0]} | Against Rowbound | ${heads.slice(1).join(" | ")} |\n|${"---|".repeat(sizes.length + 2)}`,
  );
  let ours: number | undefined;
  for (const name of Object.keys(contestants)) {
    const results = sizes.map((size, index) =>
      index > 0 && slow?.includes(name) ? undefined : measure(file, at, name, size),
    );
    const first = results[0]?.milliseconds ?? Number.NaN;
    ours ??= first;
    const [own, ...others] = results.map((result) =>
      result ? `${time(result.milliseconds)}, ${Math.round(result.megabytes)} MB` : "",
    );
    console.log(`| ${name} | ${own} | ${Number((first / ours).toPrecision(3))}× | ${others.join(" | ")} |`);
  }
}

for (const file of all.filter((name) => wanted.length === 0 || wanted.includes(name))) {
  for (const [index, workload] of (await workloadsIn(file)).entries()) compare(file, index, workload);
}
