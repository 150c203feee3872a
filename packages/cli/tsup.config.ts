import { library } from "../../tooling/tsup-preset.ts";
import { buildPage } from "./build/page.ts";

export default library(["src/index.ts", "src/bin.ts"], { onSuccess: async () => void (await buildPage("dist")) });
