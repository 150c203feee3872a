import { library } from "../../tooling/tsup-preset.ts";

export default [
  library(["src/index.ts", "src/app/index.ts", "src/design/index.ts", "src/grid/index.ts", "src/reports/index.ts"], {
    clean: ["!standalone.*"],
  }),
  library(["src/standalone.ts"], {
    platform: "browser",
    noExternal: [/./],
    splitting: false,
    minify: true,
    clean: false,
    dts: false,
    env: { NODE_ENV: "production" },
  }),
];
