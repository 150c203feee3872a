import { library } from "../../tooling/tsup-preset.ts";

export default library(["src/index.ts", "src/internal.ts"]);
