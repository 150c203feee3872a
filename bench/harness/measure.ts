// Measures one contestant in a process of its own, so that none inherits another's heap or compiled code.
import { type Measurement, median, workloadsIn } from "./workload.ts";

const [file = "", index, contestant = "", size] = process.argv.slice(2);
const workload = (await workloadsIn(file))[Number(index)];
const trial = await workload?.contestants[contestant]?.(Number(size));
if (!workload || !trial) throw new Error(`no contestant ${contestant} in ${file}`);
// Ten times the size is there to show the growth, which takes fewer runs.
const samples = Number(size) >= 10 * (workload.sizes[0] ?? 0) ? 1 : workload.samples;

const times: number[] = [];
for (let sample = -1; sample < samples; sample++) {
  await trial.before?.();
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc?.();
  const start = performance.now();
  await trial.run();
  if (sample >= 0) times.push((performance.now() - start) / (trial.operations ?? 1));
  await trial.check();
}
await new Promise((resolve) => setTimeout(resolve));
globalThis.gc?.();
const { heapUsed, arrayBuffers } = process.memoryUsage();
await trial.close?.();
const measurement: Measurement = { milliseconds: median(times), megabytes: (heapUsed + arrayBuffers) / 2 ** 20 };
process.stdout.write(JSON.stringify(measurement), () => process.exit());
