import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { compile } from "../packaging/declarations.ts";
import { checkout } from "../packaging/workspace.ts";
import type { Entry } from "./entries.ts";

/** Emits the entries' declarations from their sources, with no build, and gives the entries as declaration files. */
export function declare(entries: readonly Entry[]): Entry[] {
  const folder = join(checkout, "node_modules", ".cache", "api");
  const rootDir = join(checkout, "packages");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const project = join(folder, "tsconfig.json");
  writeFileSync(
    project,
    JSON.stringify({
      extends: join(rootDir, "render-solid", "tsconfig.json"),
      files: entries.map(({ file }) => file),
      include: [],
      compilerOptions: {
        types: ["node"],
        noCheck: true,
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir,
        outDir: folder,
      },
    }),
  );
  compile(project);
  return entries.map(({ specifier, file }) => ({
    specifier,
    file: join(folder, relative(rootDir, file)).replace(/\.tsx?$/, ".d.ts"),
  }));
}
