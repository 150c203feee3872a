import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type Ranges = Record<string, string>;
export type Targets = Record<string, string | Record<string, string>>;

export interface Manifest {
  name: string;
  version: string;
  sideEffects?: false | string[];
  bin?: Record<string, string>;
  exports?: Targets;
  imports?: Targets;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

export interface Package {
  /** Its folder's name, which is also its subpath in the root package. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export const SCOPE = "@rowbound/";
export const SOURCE = "@rowbound/source";
export const checkout = fileURLToPath(new URL("../..", import.meta.url));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The published packages, each after those that it needs. */
export function readPackages(): Package[] {
  const ordered = new Map<string, Package>();
  function visit(name: string): void {
    if (ordered.has(name)) return;
    const folder = join(checkout, "packages", name);
    const manifest = readManifest(folder);
    for (const needed of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
      if (needed.startsWith(SCOPE)) visit(needed.slice(SCOPE.length));
    }
    ordered.set(name, { name, folder, manifest });
  }
  for (const entry of readdirSync(join(checkout, "packages"), { withFileTypes: true })) {
    if (entry.isDirectory()) visit(entry.name);
  }
  return [...ordered.values()];
}

/** The subpaths that are modules with types, such as `"."` and `"./driver"`. */
export function moduleSubpaths({ exports = {} }: Manifest): string[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === "object" && target.types && target.default ? [subpath] : [],
  );
}
