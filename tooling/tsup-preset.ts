import type { Options } from "tsup";
import { emitDeclarations } from "./packaging/declarations.ts";

/** How every published package is built: ES modules and declarations, for Node 20.19 and current browsers. */
export function library(entry: string[], { dts = true, ...options }: Options = {}): Options {
  return {
    entry,
    format: "esm",
    target: "es2022",
    clean: true,
    sourcemap: true,
    removeNodeProtocol: false,
    // A package ships its `src`, so only a map of bundled code needs to hold the text.
    esbuildOptions: (esbuild) => {
      esbuild.sourcesContent = options.noExternal !== undefined;
    },
    plugins: dts ? [{ name: "declarations", buildEnd: () => emitDeclarations(process.cwd(), entry) }] : [],
    ...options,
  };
}
