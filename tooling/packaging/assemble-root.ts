// Copies the built packages into the root's `dist`. There they import each other as `rowbound/<name>`, the package's
// own name, so all of them share one core.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, readPackages } from "./workspace.ts";

/** This also finds the imports in code that Rowbound prints for its users, which need the same change. */
const IMPORT = /(\b(?:from|import)\s*\(?\s*\\?["'])@rowbound\//g;

const target = join(checkout, "dist");
rmSync(target, { recursive: true, force: true });
for (const { name, folder } of readPackages()) {
  for (const part of ["dist", "src"]) cpSync(join(folder, part), join(target, name, part), { recursive: true });
}
for (const path of globSync("**/*.{js,ts,tsx}", { cwd: target })) {
  const file = join(target, path);
  writeFileSync(file, readFileSync(file, "utf8").replace(IMPORT, "$1rowbound/"));
}
