import type { Options } from "tsup";

/** How every published package is built: ES modules and declarations, for Node 20.19 and current browsers. */
export function library(entry: string[], options: Options = {}): Options {
  return {
    entry,
    format: "esm",
    target: "es2022",
    clean: true,
    sourcemap: true,
    removeNodeProtocol: false,
    // Declarations must refer to the built siblings, not inline their sources.
    dts: { compilerOptions: { customConditions: [], ignoreDeprecations: "6.0" } },
    ...options,
  };
}
