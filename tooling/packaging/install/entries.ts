// Every entry of an installed package must load, and its types must hold up in a strict project.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, moduleSubpaths } from "../workspace.ts";
import { bin, type Project } from "./project.ts";

/**
 * Its result makes the compiler write out what a function returns and each member of that, as in a user's library.
 * A signal's `brand` is a private symbol, which no one is meant to name.
 */
const OUTCOME = `declare function outcome<T>(value: T): T extends (...args: never[]) => infer R
  ? { whole: Awaited<R>; members: { [K in Exclude<keyof Awaited<R>, symbol | "brand">]: Awaited<R>[K] } }
  : T;`;

export async function checkEntries(project: Project, manifests: Manifest[]): Promise<void> {
  const entries = manifests
    .flatMap((manifest) => moduleSubpaths(manifest).map((subpath) => manifest.name + subpath.slice(1)))
    .filter((entry) => !/\/internal(\/|$)/.test(entry))
    // A project has only one Solid, and here it is Solid 2.
    .filter((entry) => !entry.includes("/v1"));
  project.write(
    "load.js",
    `const names = async (entry) => Object.keys(await import(entry));
     console.log(JSON.stringify(await Promise.all(${JSON.stringify(entries)}.map(names))));`,
  );
  const names: string[][] = JSON.parse(await project.run("node", "load.js"));

  mkdirSync(join(project.folder, "library"), { recursive: true });
  entries.forEach((entry, index) => {
    const uses = names[index]?.map((name) => `export const ${name}Outcome = outcome(entry.${name});`) ?? [];
    const text = [`import * as entry from "${entry}";`, OUTCOME, ...uses].join("\n");
    project.write(`library/${entry.replaceAll("/", "-")}.ts`, text);
  });
  for (const [module, moduleResolution] of [
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ]) {
    const compilerOptions = { strict: true, target: "es2022", module, moduleResolution, types: [] };
    project.write("library/tsconfig.json", {
      compilerOptions: { ...compilerOptions, declaration: true, emitDeclarationOnly: true, outDir: "out" },
    });
    const { code, output } = await project.attempt(bin("tsc"), "-p", "library");
    const errors = output.split("\n").filter((line) => line.includes("error TS"));
    assert(code === 0 || errors.length > 0, output);
    // `skipLibCheck` is off so that Rowbound's declarations are checked. Those of others are theirs to mend.
    const ours = errors.filter((line) => !/^node_modules\/(?!@?rowbound\/)/.test(line));
    assert(ours.length === 0, `With moduleResolution ${moduleResolution}:\n${ours.join("\n")}`);
  }
}

export async function hasOneCopy(project: Project, ...names: string[]): Promise<void> {
  for (const name of names) {
    const copies: unknown[] = JSON.parse(await project.run("npm", "query", `[name="${name}"]`));
    assert.equal(copies.length, 1, `copies of ${name}`);
  }
}
