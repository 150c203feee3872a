import { type ChildProcessByStdio, spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** Runs a module in a process of its own, with `connect`, `createTables`, `defineTable` and the drivers in scope. */
export function startProgram(code: string): ChildProcessByStdio<null, Readable, null> {
  const from = (name: string) => JSON.stringify(new URL(`../../packages/${name}/src/index.ts`, import.meta.url).href);
  const drivers = ["sqlite", "pglite", "postgres"].map((name) => `import { ${name} } from ${from(`sql-${name}`)};`);
  const module = [
    `import { connect, createTables, defineTable } from ${from("core")};`,
    ...drivers,
    "process.getBuiltinModule('node:module').flushCompileCache?.();",
    code,
  ].join("\n");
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
      // Most of a program's start is the compiling of the sources.
      env: {
        ...process.env,
        NODE_COMPILE_CACHE: fileURLToPath(new URL("../../node_modules/.cache/node", import.meta.url)),
      },
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}
