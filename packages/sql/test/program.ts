import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** Runs a module in a process of its own, with `connect` and the three drivers in scope. */
export function startProgram(code: string): ChildProcessByStdio<null, Readable, null> {
  const from = (name: string) => JSON.stringify(new URL(`../../${name}/src/index.ts`, import.meta.url).href);
  const drivers = ["sqlite", "pglite", "postgres"].map((name) => `import { ${name} } from ${from(`sql-${name}`)};`);
  const module = [`import { connect } from ${from("core")};`, ...drivers, code].join("\n");
  const child = spawn(
    process.execPath,
    [
      "--conditions=@rowbound/source",
      "--experimental-transform-types",
      "--no-warnings",
      "--input-type=module",
      "-e",
      module,
    ],
    {
      cwd: fileURLToPath(new URL(".", import.meta.url)),
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}
