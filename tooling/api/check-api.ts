// `pnpm check:api` compares the public API with its report in `api/`. `pnpm update:api` rewrites the report.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, readPackages } from "../packaging/workspace.ts";
import { codesPage, commandPage, stylesPage } from "./beyond-types.ts";
import { declare } from "./declarations.ts";
import { isInternal, readEntries } from "./entries.ts";
import { code, differences, entryPage, page, type Report, surfaceFaults } from "./report.ts";
import { readSurfaces } from "./surface.ts";

const folder = join(checkout, "api");
const surfaces = readSurfaces(declare(readEntries()));
const subpaths = readPackages().flatMap(({ manifest }) =>
  Object.keys(manifest.exports ?? {}).map((subpath) => manifest.name + subpath.slice(1)),
);
const current: Report = new Map([
  ...surfaces.map(entryPage),
  ["entries.md", page("Entries", code("text", subpaths.filter((subpath) => !isInternal(subpath)).sort()))],
  ["command.md", await commandPage()],
  ["styles.md", stylesPage()],
  ["codes.md", codesPage()],
]);

if (process.argv.includes("--update")) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of current) writeFileSync(join(folder, name), text);
}

const read = (name: string) => readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n");
const changes = differences(new Map(readdirSync(folder).map((name) => [name, read(name)])), current);
const advice = "If that is meant, and docs/compatibility.md allows it, run `pnpm update:api`.";
const faults = [...surfaces.flatMap(surfaceFaults), ...changes, ...(changes.length > 0 ? [advice] : [])];
console.log(faults.length > 0 ? faults.join("\n") : `The API of ${surfaces.length} entries is as \`api/\` reports it.`);
process.exitCode = faults.length > 0 ? 1 : 0;
