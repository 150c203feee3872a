import { writeFile } from "node:fs/promises";
import { library } from "../../tooling/tsup-preset.ts";
import { allStyles } from "./src/styles/all.ts";

export default library(
  [
    "src/index.ts",
    "src/internal.ts",
    "src/app/index.ts",
    "src/design/index.ts",
    "src/grid/index.ts",
    "src/reports/index.ts",
  ],
  { onSuccess: () => writeFile("dist/styles.css", allStyles) },
);
