import { readFile } from "node:fs/promises";
import type { Options } from "tsup";
import { library } from "../../tooling/tsup-preset.ts";
import { compatModule, compileJsx, type SolidMajor } from "./compile.ts";

function solid(major: SolidMajor): NonNullable<Options["esbuildPlugins"]> {
  return [
    {
      name: "solid",
      setup(build) {
        build.onResolve({ filter: /^#solid$/ }, () => ({ path: compatModule(major) }));
        build.onResolve({ filter: /^solid-js-v1/ }, ({ path }) => ({ path: path.replace("-v1", ""), external: true }));
        build.onLoad({ filter: /\.tsx$/ }, async ({ path }) => ({
          contents: await compileJsx(await readFile(path, "utf8"), path, major),
        }));
      },
    },
  ];
}

// The public types name only what both majors have, so one set of declarations serves both.
export default [
  library(["src/index.ts", "src/app/index.ts", "src/design/index.ts", "src/grid/index.ts", "src/reports/index.ts"], {
    esbuildPlugins: solid(2),
    clean: ["!v1/**"],
  }),
  library(["src/index.ts", "src/app/index.ts", "src/design/index.ts", "src/grid/index.ts", "src/reports/index.ts"], {
    esbuildPlugins: solid(1),
    outDir: "dist/v1",
    dts: false,
  }),
];
