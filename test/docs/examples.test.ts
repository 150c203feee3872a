/** Every TypeScript example of the manual is compiled, and run: in Chromium if it imports a browser renderer, else in Node. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { connect, createTables } from "@rowbound/core";
import { serveLocally } from "@rowbound/remote/node";
import { sqlite } from "@rowbound/sql-sqlite";
import { type Browser, chromium, type Page } from "playwright";
import { afterAll, beforeAll, expect, type TestContext, test } from "vitest";
import { chromiumLaunchOptions } from "../../tooling/chromium.ts";
import { createPostgresDatabase } from "../support/postgres.ts";
import { shopTables } from "../support/shop.ts";
import { type Example, examples } from "./examples.ts";
import { fixtures } from "./fixtures.ts";
import { pages } from "./manual.ts";
import { CLAIM_HELD, Project, serverOf } from "./project.ts";

/** The server that the manual's examples name. */
const POSTGRES = "postgres://shop@localhost/shop";

let project: Project;
let browser: Browser;
/** One tab serves all examples, as a new one costs more than any of them. Each has an origin of its own. */
let page: Page;

beforeAll(async () => {
  project = new Project(examples);
  await using db = await connect(sqlite(join(project.folder, "shop.sqlite"), { create: true }));
  await createTables(db, shopTables);
  [browser] = await Promise.all([
    chromiumLaunchOptions().then((options) => chromium.launch(options)),
    project.bundle(),
  ]);
  page = await browser.newPage({ locale: "en-US" });
});

afterAll(async () => {
  await browser?.close();
  rmSync(project.folder, { recursive: true });
});

/** A folder that outlasts one example, for what is slow to make. */
function shared(name: string): string {
  const folder = join(project.folder, "node_modules", `.${name}`);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A folder of an example's own, with the test shop in `shop.sqlite` and room for PGlite in `shop-data`. */
function workplace(): string {
  const folder = mkdtempSync(join(project.folder, "node_modules", ".run-"));
  copyFileSync(join(project.folder, "shop.sqlite"), join(folder, "shop.sqlite"));
  mkdirSync(join(folder, "dist"));
  symlinkSync(shared("pglite"), join(folder, "shop-data"), "junction");
  return folder;
}

function start(program: string, cwd: string, { onTestFinished }: TestContext) {
  // Optimising PGlite's WebAssembly would take longer than its examples run.
  const child = spawn(process.execPath, ["--liftoff-only", program], {
    cwd,
    env: { ...process.env, NODE_COMPILE_CACHE: shared("compiled") },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return { out: child.stdout, errors: text(child.stderr), closed };
}

async function runInNode(example: Example, context: TestContext): Promise<void> {
  const program = project.output(example.file, "node");
  if (example.source.includes(POSTGRES)) {
    const database = await createPostgresDatabase();
    context.onTestFinished(() => database.drop());
    writeFileSync(program, readFileSync(program, "utf8").replaceAll(POSTGRES, database.url));
  }
  const { out, errors, closed } = start(program, workplace(), context);
  const printed = await text(out);
  const [code] = await closed;
  expect({ code, errors: await errors }, printed).toEqual({ code: 0, errors: "" });
  expect(printed.split(CLAIM_HELD).length - 1).toBe(example.claims);
}

async function serve(example: Example, folder: string, context: TestContext): Promise<string> {
  if (!example.server) {
    const server = await serveLocally({ handler: () => new Response(), files: join(folder, "dist") });
    context.onTestFinished(() => server.close());
    return server.url;
  }
  const { out, errors } = start(project.output(serverOf(example), "node"), folder, context);
  for await (const line of createInterface(out)) return line;
  throw new Error(`The server printed no address: ${await errors}`);
}

async function runInBrowser(example: Example, context: TestContext): Promise<void> {
  const { use, html = "" } = example;
  if (!use) throw new Error("Give this example a fixture whose `use` looks at the page.");
  const folder = workplace();
  const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
  writeFileSync(join(folder, "dist/index.html"), `${head}<body>${html}<script type="module" src="page.js"></script>`);
  copyFileSync(project.output(example.file, "browser"), join(folder, "dist/page.js"));
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (entry) => entry.type() === "error" && errors.push(entry.text()));
  try {
    await page.goto(await serve(example, folder, context));
    await use(page);
  } finally {
    expect.soft(errors).toEqual([]);
    page.removeAllListeners();
    await page.goto("about:blank");
  }
}

test("no example escapes under another language's name, and no fixture is left over", () => {
  const known = ["ts", "tsx", "js", "sh", "console", "json", "html", "css", "sql", ""];
  const blocks = pages.flatMap((page) => page.blocks);
  expect(
    blocks.filter(({ language, code }) => !known.includes(language) || (!language && /^import /m.test(code))),
  ).toEqual([]);
  expect(Object.keys(fixtures).filter((id) => !examples.some((example) => example.id === id))).toEqual([]);
  expect(new Set(examples.map(({ file }) => file)).size).toBe(examples.length);
});

test("the examples compile under `strict`", async () => {
  // Its one error shows that the compiler looked at the project.
  project.write("wrong.ts", 'import { connect } from "@rowbound/core";\nconnect(1);');
  expect(await project.typeErrors()).toEqual([expect.stringMatching(/^wrong\.ts\(2,/)]);
});

test.for(examples.map((example) => [example.id, example] as const))("%s runs", ([, example], context) =>
  example.inBrowser ? runInBrowser(example, context) : runInNode(example, context),
);
