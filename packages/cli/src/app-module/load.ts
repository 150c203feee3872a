import { statSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { reasonOf } from "@rowbound/core/internal";
import { type BuildFailure, build } from "esbuild";
import { type AppModule, type Bundle, evaluate } from "./contents.ts";
import { libraries, PAGE_LIBRARIES } from "./libraries.ts";

const PROVIDED = new Set<string>([...libraries.keys(), ...PAGE_LIBRARIES]);

/** The source of a `Bundle`. */
async function bundle(file: string, platform: "node" | "browser"): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [resolve(file)],
    bundle: true,
    write: false,
    format: "cjs",
    target: "es2022",
    platform,
    logLevel: "silent",
    define: platform === "node" ? { "import.meta.url": JSON.stringify(pathToFileURL(file).href) } : {},
    supported: { "dynamic-import": false },
    plugins: [
      {
        name: "provided",
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[^.]/ }, ({ path: written }) => {
            const path = written.replace(/^rowbound\//, "@rowbound/");
            return PROVIDED.has(path) || isBuiltin(path) ? { path, external: true } : undefined;
          }),
      },
    ],
  });
  return `(function (require, module, exports) {${outputFiles?.[0]?.text}\n})`;
}

async function naming<T>(file: string, work: () => Promise<T>): Promise<T> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`there is no module \`${file}\``);
  try {
    return await work();
  } catch (cause) {
    const [first] = (cause as Partial<BuildFailure> | undefined)?.errors ?? [];
    const at = first?.location ? `${first.location.file}:${first.location.line}:${first.location.column + 1}` : file;
    throw new Error(`cannot load ${at}: ${first?.text ?? reasonOf(cause)}`, { cause });
  }
}

/** Compiles a JavaScript or TypeScript module with all that it imports, and runs it here. */
export function loadModule(file: string): Promise<AppModule> {
  return naming(file, async () => {
    const own = createRequire(resolve(file));
    const compiled: Bundle = runInThisContext(await bundle(file, "node"), { filename: resolve(file) });
    return evaluate(compiled, (name) => libraries.get(name) ?? (PROVIDED.has(name) ? {} : own(name)));
  });
}

/** The same module for the page: an ES module whose default export is its `Bundle`. */
export function moduleForPage(file: string): Promise<string> {
  return naming(file, async () => `export default ${await bundle(file, "browser")};`);
}
