/** Turns the manual's TypeScript blocks into programs. */
import { type Fixture, fixtures } from "./fixtures.ts";
import { type Block, pages } from "./manual.ts";

export interface Example extends Fixture {
  /** Such as `docs/forms.md#layout`, with ` 2` for the second example of a section. */
  readonly id: string;
  /** Its path in the project. The examples of a page share a folder, and so can import each other. */
  readonly file: string;
  readonly source: string;
  /** How many results its comments claim. */
  readonly claims: number;
  readonly inBrowser: boolean;
}

/** A statement, or a `console.log`, whose comment starts as a literal does, claims that value. */
const CLAIM = /^( *)(?:console\.log\((.+)\)|(.+)); \/\/ ((?:["[{]|-?\d|(?:true|false|null|undefined)$).*)$/gm;

const folderOf = (page: string): string => page.replace(/\W/g, "-");

function exampleOf({ page, section, language, code }: Block, index: number, all: readonly Block[]): Example {
  const number = all.slice(0, index + 1).filter((other) => other.section === section).length;
  const id = `${page}#${section}${number > 1 ? ` ${number}` : ""}`;
  const fixture = fixtures[id] ?? {};
  const name = fixture.name ?? /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `${section}-${number}.${language}`;
  const checked = code.replace(
    CLAIM,
    (_, indent, logged, value, claimed) => `${indent}claim(${logged ?? value}, ${claimed});`,
  );
  return {
    ...fixture,
    id,
    file: `${folderOf(page)}/${name}`,
    source: [fixture.before, checked, fixture.after, "export {};"].filter(Boolean).join("\n"),
    claims: [...code.matchAll(CLAIM)].length,
    inBrowser: fixture.use !== undefined || /from "@rowbound\/render-(dom|solid|kit)/.test(code),
  };
}

export const examples = pages.flatMap(({ blocks }) =>
  blocks.filter(({ language }) => language === "ts" || language === "tsx").map(exampleOf),
);
