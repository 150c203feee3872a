// `pnpm check:install [case…]`: installs Rowbound as its users do, outside the checkout, with the machine's own Node and
// npm. The git case installs the last commit, and the others the working tree.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packAll, type Tarball } from "../pack.ts";
import { checkout, type Manifest, readManifest, SCOPE } from "../workspace.ts";
import { checkEntries, hasOneCopy } from "./entries.ts";
import { openDatabase, runExample, survivesNewestSqlite } from "./first-steps.ts";
import { createProject, type Project } from "./project.ts";
import { checkViteApp, VITE_APPS } from "./vite-apps.ts";

const BESIDE = ["typescript", "solid-js@2", "@solidjs/web@2"];
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "rowbound-install-")));

let packed: Tarball[] | undefined;
function tarballs(): Tarball[] {
  packed ??= packAll(scratch).packages;
  return packed;
}

async function step(title: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
    console.log(`  ok      ${title}`);
  } catch (error) {
    console.log(`  FAILED  ${title}`);
    console.error(error);
    process.exitCode = 1;
  }
}

async function tryInstalled(project: Project, prefix: string, manifests: Manifest[]): Promise<void> {
  await step("has one core and one RxJS", () =>
    hasOneCopy(project, prefix === SCOPE ? `${SCOPE}core` : "rowbound", "rxjs"),
  );
  await step("runs the README's first example", () => runExample(project, prefix));
  await step("shows the saved row in `rowbound open`", () => openDatabase(project));
  await step("loads every entry, with sound types", () => checkEntries(project, manifests));
  await step("does not crash on better-sqlite3 13", () => survivesNewestSqlite(project));
}

const cases: Record<string, (project: Project) => Promise<void>> = {
  async tarballs(project) {
    await project.run("npm", "install", ...BESIDE, ...tarballs().map(({ file }) => file));
    await tryInstalled(
      project,
      SCOPE,
      tarballs().map(({ manifest }) => manifest),
    );
  },
  async git(project) {
    await project.run("npm", "install", ...BESIDE, `git+${pathToFileURL(checkout).href.replace(/\/$/, "")}`);
    await tryInstalled(project, "rowbound/", [readManifest(join(project.folder, "node_modules", "rowbound"))]);
  },
};
for (const [name, app] of Object.entries(VITE_APPS)) {
  cases[name] = (project) =>
    step("type-checks, builds with Vite and saves a form", () => checkViteApp(project, name, app, tarballs()));
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(cases);
for (const name of chosen) {
  const check = cases[name];
  if (!check) throw new Error(`There is no case \`${name}\`. Choose from ${Object.keys(cases).join(", ")}.`);
  const project = createProject(join(scratch, name));
  const [node, npm] = await Promise.all([project.run("node", "-v"), project.run("npm", "-v")]);
  console.log(`${name} (Node ${node.trim()}, npm ${npm.trim()})`);
  await check(project).catch((error) => step("installs", () => Promise.reject(error)));
}
if (process.exitCode) console.error(`The projects are kept in ${scratch}.`);
else rmSync(scratch, { recursive: true, force: true });
