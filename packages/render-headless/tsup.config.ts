import { library } from "../../tooling/tsup-preset.ts";

export default library([
  "src/index.ts",
  "src/app/index.ts",
  "src/design/index.ts",
  "src/grid/index.ts",
  "src/grid/scenarios.ts",
  "src/scenarios.ts",
  "src/reports/index.ts",
]);
