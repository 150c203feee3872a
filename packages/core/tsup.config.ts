import { library } from "../../tooling/tsup-preset.ts";

export default library([
  "src/index.ts",
  "src/internal.ts",
  "src/driver.ts",
  "src/contract.ts",
  "src/renderer.ts",
  "src/locales.ts",
]);
