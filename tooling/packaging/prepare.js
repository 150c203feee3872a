// npm runs `prepare` to build a git dependency. pnpm runs it after each install in a checkout, where there is nothing
// to do, and builds the root package in `prepack`. This file is JavaScript so that any Node gets that far.
import { existsSync } from "node:fs";

if (!existsSync(new URL("../../node_modules/.pnpm", import.meta.url))) {
  if (!process.features.typescript) {
    console.error("Building Rowbound needs Node 22.18 or later, or the install script of its `node` dependency.");
    process.exit(1);
  }
  await import("./build-without-pnpm.ts");
}
