// What is promised, and yet appears in no declaration file.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Command, Option } from "../../packages/cli/src/command.ts";
import { sourceMessages } from "../messages.ts";
import { checkout } from "../packaging/workspace.ts";
import { code, page } from "./report.ts";

function filesLike(pattern: string): string[] {
  return globSync(pattern, { cwd: checkout }).map((file) => join(checkout, file));
}

function listOf(items: readonly string[]): string {
  if (items.length === 0) throw new Error("A list of the API report is empty: its search no longer fits the sources.");
  return code("text", [...new Set(items)].sort());
}

function inSources(pattern: RegExp): string[] {
  const texts = filesLike("packages/*/src/**/*.{ts,tsx}").map((file) => readFileSync(file, "utf8"));
  return texts.flatMap((text) => text.match(pattern) ?? []);
}

function flag(name: string, { short, value, choices, multiple }: Option): string {
  return [`--${name}`, short && `-${short}`, choices?.join("|") ?? value, multiple && "…"].filter(Boolean).join(" ");
}

export async function commandPage(): Promise<string> {
  const files = filesLike("packages/cli/src/commands/*.ts");
  const modules: object[] = await Promise.all(files.map((file) => import(pathToFileURL(file).href)));
  const commands: Command[] = modules.flatMap(Object.values).filter((value) => Object(value).operands);
  const lines = commands.flatMap(({ name, operands, rest, options }) => [
    [name, ...operands.map((operand) => `<${operand}>`), ...(rest ? [`[${rest}…]`] : [])].join(" "),
    ...Object.entries(options).map(([option, settings]) => `${name} ${flag(option, settings)}`),
  ]);
  return page("The `rowbound` command", listOf(lines));
}

export function stylesPage(): string {
  return page("CSS custom properties", listOf(inSources(/--rb-[a-z][a-z-]*/g)));
}

export function codesPage(): string {
  const errors = inSources(/(?<=new RowboundError\(\s*")[^"]+/g);
  const messages = sourceMessages().flatMap((message) => message.code || []);
  return page("Codes", "## Of errors", listOf(errors), "## Of messages and issues", listOf(messages));
}
