/** Reads the project's Markdown: its headings, links and fenced blocks. */
import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export interface Block {
  readonly page: string;
  /** The anchor of the heading above it. */
  readonly section: string;
  readonly language: string;
  readonly code: string;
}

export interface ManualPage {
  readonly path: string;
  readonly anchors: readonly string[];
  readonly links: readonly string[];
  readonly blocks: readonly Block[];
}

/** As GitHub makes them. */
function anchorOf(heading: string, taken: readonly string[]): string {
  const plain = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
  let anchor = plain;
  for (let repeat = 1; taken.includes(anchor); repeat++) anchor = `${plain}-${repeat}`;
  return anchor;
}

const TOKEN = /^ *```(?<language>.*)\n(?<code>[\s\S]*?)^ *```$|^#+ (?<heading>.+)|`[^`\n]+`|\]\((?<link>[^)\s]+)\)/gm;

export function readPage(path: string, text = readFileSync(join(root, path), "utf8")): ManualPage {
  const anchors: string[] = [];
  const links: string[] = [];
  const blocks: Block[] = [];
  for (const { groups = {} } of text.replaceAll("\r\n", "\n").matchAll(TOKEN)) {
    const { language = "", code, heading, link } = groups;
    if (code !== undefined) blocks.push({ page: path, section: anchors.at(-1) ?? "", language, code });
    if (heading) anchors.push(anchorOf(heading, anchors));
    if (link) links.push(link);
  }
  return { path, anchors, links, blocks };
}

export const pages = globSync(["README.md", "docs/*.md", "{packages,apps}/*/README.md"], { cwd: root })
  .sort()
  .map((path) => readPage(path.replaceAll(sep, "/")));
