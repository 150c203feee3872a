// Builds the root package in a clone that npm has installed: the root's dependencies are there, but no workspace.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkout, readPackages, SCOPE } from "./workspace.ts";

// npm prepares its clone twice: after installing in it, and before packing it.
const isBuilt = existsSync(join(checkout, "dist")) && existsSync(join(checkout, "node_modules", SCOPE, "core"));

if (!isBuilt) {
  mkdirSync(join(checkout, "node_modules", SCOPE), { recursive: true });
  for (const { folder, manifest } of readPackages()) {
    const link = join(checkout, "node_modules", manifest.name);
    if (!existsSync(link)) symlinkSync(folder, link, "junction");
    execSync("tsup", { cwd: folder, stdio: "inherit" });
  }
  await import("./assemble-root.ts");
}
