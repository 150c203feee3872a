import { library } from "../../tooling/tsup-preset.ts";

// The user's bundler or runtime picks the parser's build, by `imports` in package.json.
export default library(["src/index.ts", "src/node.ts", "src/grid/index.ts"], { external: ["#csv-parse"] });
