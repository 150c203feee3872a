// What a new user does first: the README's example, and then `rowbound open` on the database that it made.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { checkout } from "../workspace.ts";
import { visit } from "./browser.ts";
import { bin, type Project } from "./project.ts";

function find(pattern: RegExp, text: string): string {
  const found = pattern.exec(text)?.[1];
  assert(found, `The README has nothing like ${pattern}.`);
  return found;
}

const example = find(/^```ts\n(.*?)^```/ms, readFileSync(join(checkout, "README.md"), "utf8"));
const database = find(/sqlite\("(.+?)"/, example);
const printed = find(/console\.log\(.*\); \/\/ (.+)/, example);
const savedText = find(/"(.+?)"/, printed);

/** `prefix` is what stands before a package's name in an import. */
export async function runExample(project: Project, prefix: string): Promise<void> {
  project.write("example.ts", example.replaceAll("@rowbound/", prefix));
  await project.run(bin("tsc"), "example.ts", "--strict", "--module", "nodenext", "--skipLibCheck");
  const output = await project.run("node", "example.js");
  assert.equal(output.trim().replaceAll("'", '"'), printed);
}

export async function openDatabase(project: Project): Promise<void> {
  const command = project.start(bin("rowbound"), "open", database, "--no-open", "--port", "0");
  const closed = once(command, "close");
  let complaints = "";
  command.stderr.on("data", (chunk) => (complaints += chunk));
  try {
    const { value: url } = await createInterface(command.stdout)[Symbol.asyncIterator]().next();
    assert(URL.canParse(url), `\`rowbound open\` printed no address.\n${complaints}`);
    await visit(url, (page) => page.getByText(savedText).first().waitFor());
  } finally {
    command.kill("SIGINT");
    await closed;
  }
}

/** better-sqlite3 13 kills Node 20. The user must be told so, and on a later Node it must work. */
export async function survivesNewestSqlite(project: Project): Promise<void> {
  await project.run("npm", "install", "better-sqlite3@13");
  const { code, output } = await project.attempt(bin("rowbound"), "types", database);
  if (Number.parseInt(await project.run("node", "-p", "process.versions.node"), 10) >= 22) {
    return assert.equal(code, 0, output);
  }
  assert.match(output, /install better-sqlite3@12/);
  assert.equal(code, 1);
}
