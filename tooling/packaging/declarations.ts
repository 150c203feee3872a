import { execFileSync } from "node:child_process";
import { globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { readManifest, SOURCE } from "./workspace.ts";

/**
 * Writes a package's declarations into its `dist`, one for each source file. The native compiler does it in a fraction
 * of the time that tsup's bundling of declarations takes, and leaves checking to `pnpm typecheck`.
 */
export function emitDeclarations(folder: string, entries: string[]): void {
  const exported = Object.values(readManifest(folder).exports ?? {}).map((target) => Object(target)[SOURCE]);
  const files = entries.filter((entry) => exported.includes(`./${entry}`)).map((entry) => join(folder, entry));
  const project = join(folder, "node_modules", ".cache", "tsconfig.declarations.json");
  mkdirSync(dirname(project), { recursive: true });
  writeFileSync(
    project,
    JSON.stringify({
      extends: "../../tsconfig.json",
      files,
      include: ["../../src/**/*.d.ts"],
      compilerOptions: {
        // Declarations must refer to the built siblings, not to their sources.
        customConditions: [],
        noCheck: true,
        noEmit: false,
        declaration: true,
        declarationMap: true,
        emitDeclarationOnly: true,
        rootDir: "../../src",
        outDir: "../../dist",
      },
    }),
  );
  compile(project);
  for (const path of globSync("dist/**/*.d.ts", { cwd: folder })) referToDisposable(join(folder, path));
}

/** Runs the native compiler on a `tsconfig.json`. */
export function compile(project: string): void {
  const compiler = createRequire(project).resolve("typescript-native/package.json");
  execFileSync(process.execPath, [join(dirname(compiler), "bin", "tsc"), "-p", project], { stdio: "inherit" });
}

/** `Symbol.dispose` is in no `lib` that a project has by default, so a file that names it asks for it. */
function referToDisposable(file: string): void {
  const text = readFileSync(file, "utf8");
  if (!/Symbol\.(dispose|asyncDispose)|\b(Async)?Disposable\b/.test(text)) return;
  writeFileSync(file, `/// <reference lib="esnext.disposable" />\n${text}`);
  // In a source map, a semicolon stands for a line.
  writeFileSync(`${file}.map`, readFileSync(`${file}.map`, "utf8").replace('"mappings":"', "$&;"));
}
