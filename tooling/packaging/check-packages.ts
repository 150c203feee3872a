// `pnpm check:packages`: packs everything and examines the tarballs, without installing them.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { checkPackage, createPackageFromTarballData, type Package } from "@arethetypeswrong/core";
import { filterProblems, problemKindInfo } from "@arethetypeswrong/core/problems";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { dependencyFaults } from "./dependency-faults.ts";
import { packAll, type Tarball } from "./pack.ts";
import { rootManifest } from "./root-manifest.ts";
import { checkout, type Manifest, moduleSubpaths, readManifest, readPackages } from "./workspace.ts";

async function lintFaults(bytes: Uint8Array<ArrayBuffer>): Promise<string[]> {
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  return messages.map((message) => `publint: ${formatMessage(message, pkg)}`);
}

async function typeFaults(contents: Package, manifest: Manifest): Promise<string[]> {
  const analysis = await checkPackage(contents, { entrypoints: moduleSubpaths(manifest) });
  if (!analysis.types) return ["has no types"];
  // The packages are ES modules, so the resolutions for CommonJS do not apply.
  return (["node16-esm", "bundler"] as const).flatMap((resolutionKind) =>
    filterProblems(analysis, { resolutionKind }).map(
      (problem) => `Are the Types Wrong: ${problemKindInfo[problem.kind].title} ${JSON.stringify(problem)}`,
    ),
  );
}

async function faultsOf({ manifest, file }: Tarball): Promise<string[]> {
  const bytes = new Uint8Array(readFileSync(file));
  const contents = createPackageFromTarballData(bytes);
  const home = `/node_modules/${manifest.name}`;
  const imported = contents
    .listFiles(`${home}/dist`)
    .filter((path) => /\.(js|d\.ts)$/.test(path) && !path.includes("/src/"))
    .flatMap((path) => ts.preProcessFile(contents.readFile(path)).importedFiles.map(({ fileName }) => fileName));
  return [
    ...["README.md", "LICENSE"]
      .filter((name) => !contents.fileExists(`${home}/${name}`))
      .map((name) => `has no ${name}`),
    ...(contents.readFile(`${home}/package.json`).includes('"workspace:') ? ["holds a workspace: range"] : []),
    ...dependencyFaults(manifest, imported),
    ...(await lintFaults(bytes)),
    ...(await typeFaults(contents, manifest)),
  ].map((fault) => `${manifest.name}: ${fault}`);
}

const faults: string[] = [];
const current = readManifest(checkout);
if (!isDeepStrictEqual(current, rootManifest(current, readPackages()))) {
  faults.push("rowbound: package.json lags behind the packages. Run `pnpm sync:root`.");
}
const folder = mkdtempSync(join(tmpdir(), "rowbound-packages-"));
try {
  const { root, packages } = packAll(folder);
  for (const tarball of [...packages, root]) faults.push(...(await faultsOf(tarball)));
  console.log(faults.length > 0 ? faults.join("\n") : `The ${packages.length + 1} tarballs are sound.`);
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
