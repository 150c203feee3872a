import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { buildPage, packageRoot } from "./page.ts";

/** From here, Node finds the packages that stay outside the bundle. */
const cache = join(packageRoot, "node_modules", ".cache", "rowbound");
const INPUTS = "inputs.json";
const DAY = 24 * 60 * 60 * 1000;

/** Changes whenever one of the files does. */
function stampOf(inputs: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of inputs)
    hash.update(`${file} ${statSync(resolve(packageRoot, file), { throwIfNoEntry: false })?.mtimeMs}\n`);
  return hash.digest("hex").slice(0, 16);
}

/**
 * Gives the path of the command, bundled from the checkout's sources, which takes a second where the whole build takes
 * a minute. Each state of the sources has a folder of its own, so a command that is running keeps its files.
 */
export async function commandFromSource(): Promise<string> {
  mkdirSync(cache, { recursive: true });
  for (const name of readdirSync(cache)) {
    const list = join(cache, name, INPUTS);
    const inputs: string[] = existsSync(list) ? JSON.parse(readFileSync(list, "utf8")) : [];
    if (stampOf(inputs) === name) return join(cache, name, "bin.js");
    const made = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - made > DAY) rmSync(join(cache, name), { recursive: true, force: true });
  }

  const folder = mkdtempSync(join(cache, "building-"));
  const [page, { metafile }] = await Promise.all([
    buildPage(folder),
    build({
      absWorkingDir: packageRoot,
      entryPoints: ["src/bin.ts"],
      outdir: folder,
      conditions: ["@rowbound/source"],
      external: ["better-sqlite3", "pg", "@electric-sql/pglite", "esbuild", "open"],
      // Bundled CommonJS packages ask for Node's own modules through `require`.
      banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
      bundle: true,
      splitting: true,
      platform: "node",
      format: "esm",
      target: "node20.19",
      metafile: true,
      logLevel: "error",
    }),
  ]);
  const inputs = [...new Set([...page, ...Object.keys(metafile.inputs), "build/page.ts", "build/from-source.ts"])];
  await writeFile(join(folder, "package.json"), '{ "type": "module" }');
  await writeFile(join(folder, INPUTS), JSON.stringify(inputs));
  const target = join(cache, stampOf(inputs));
  try {
    renameSync(folder, target);
  } catch (error) {
    // Another process may have built the same meanwhile.
    if (!existsSync(target)) throw error;
    rmSync(folder, { recursive: true });
  }
  return join(target, "bin.js");
}
