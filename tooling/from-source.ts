import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const packages = new URL("../packages/", import.meta.url);

interface Manifest {
  name: string;
  exports: Record<string, string | Record<string, string>>;
}

const alias = readdirSync(packages).flatMap((folder) => {
  const root = new URL(`${folder}/`, packages);
  const manifest: Manifest = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    const source = typeof target === "string" ? undefined : target["@rowbound/source"];
    if (!source) return [];
    const find = new RegExp(`^${manifest.name}${subpath.slice(1)}(?=$|\\?)`);
    return [{ find, replacement: fileURLToPath(new URL(source, root)) }];
  });
});

/** Vite settings under which any test imports any `@rowbound` entry from its source, with no build and no dependency. */
export const fromSource = { resolve: { alias } };
