import type { Surface } from "./surface.ts";

/** The text of each file of the report, by its name. */
export type Report = ReadonlyMap<string, string>;

export function page(title: string, ...sections: readonly string[]): string {
  return `${[`# ${title}`, "Written by `pnpm update:api`.", ...sections].join("\n\n")}\n`;
}

export function code(language: string, blocks: readonly string[], between = "\n"): string {
  return `\`\`\`${language}\n${blocks.join(between)}\n\`\`\``;
}

export function entryPage({ specifier, exports, unnamed }: Surface): [name: string, text: string] {
  const listed = (all: Surface["exports"]) =>
    code(
      "ts",
      all.map(({ text }) => text),
      "\n\n",
    );
  const more = unnamed.length > 0 ? ["## Not exported, but part of those signatures", listed(unnamed)] : [];
  return [`${specifier.split("/").slice(1).join("-")}.md`, page(specifier, listed(exports), ...more)];
}

/** What is wrong with an entry, whatever the committed report says. */
export function surfaceFaults({ specifier, exports, unnamed }: Surface): string[] {
  return [
    ...exports.filter((each) => !each.isDocumented).map(({ name }) => `${specifier}: \`${name}\` has no doc comment.`),
    ...unnamed
      .filter((each) => each.needsName)
      .map(({ name }) => `${specifier}: a signature names \`${name}\`, which no public entry exports.`),
  ];
}

/** How the committed report differs from the current one, with the lines that went and came. */
export function differences(committed: Report, current: Report): string[] {
  return [...new Set([...committed.keys(), ...current.keys()])].flatMap((name) => {
    const [before, after] = [committed.get(name), current.get(name)];
    if (before === after) return [];
    if (before === undefined) return `api/${name} is missing.`;
    if (after === undefined) return `api/${name} reports on nothing.`;
    return [`api/${name} differs:`, ...linesOnlyIn(before, after, "-"), ...linesOnlyIn(after, before, "+")].join("\n");
  });
}

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const rest = other.split("\n");
  return text.split("\n").flatMap((line) => {
    const at = rest.indexOf(line);
    if (at < 0) return `  ${mark} ${line}`;
    rest.splice(at, 1);
    return [];
  });
}
