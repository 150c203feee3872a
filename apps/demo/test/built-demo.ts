/** The demo as people get it: built by Vite, and then run by its own server or put on a static site. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { preview } from "vite";
import { onTestFinished } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

/** In a process of its own, since a build under a test runner would take the development versions of libraries. */
export async function buildDemo(): Promise<void> {
  const vite = join(root, "node_modules/vite/bin/vite.js");
  const env = { ...process.env, NODE_ENV: "production" };
  await promisify(execFile)(process.execPath, [vite, "build"], { cwd: root, env });
}

/** Starts the server on a new SQLite file, and gives the address that it prints. */
export async function startServer(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-demo-"));
  const options = ["--port", "0", "--file", join(folder, "shop.sqlite")];
  const server = spawn(process.execPath, [join(root, "dist/server/main.js"), ...options], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  onTestFinished(async () => {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  });
  for await (const line of createInterface(server.stdout)) if (line.includes("http://")) return line.trim();
  throw new Error("The demo stopped without printing its address.");
}

/** Serves the page's files and nothing else, from a folder below the site's root. */
export async function serveStatically(): Promise<string> {
  const site = await preview({
    root,
    configFile: false,
    base: "/some/folder/",
    build: { outDir: "dist/page" },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => site.close());
  return String(site.resolvedUrls?.local[0]);
}
