import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { type ManualPage, pages, readPage, root } from "./manual.ts";

function brokenLinks({ path, links }: ManualPage): string[] {
  return links.filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [file, anchor] = link.split("#");
    const target = file ? posix.join(posix.dirname(path), file) : path;
    if (!existsSync(join(root, target))) return true;
    return anchor !== undefined && !readPage(target).anchors.includes(anchor);
  });
}

test("every link leads to a file, and to a heading that it has", () => {
  expect(pages.flatMap((page) => brokenLinks(page).map((link) => `${page.path}: ${link}`))).toEqual([]);
});

test("a missing file and a missing heading are both noticed", () => {
  const text = "[a](grid.md#options) [b](grid.md#nowhere) [c](nothing.md) `[d](code.md)`";
  expect(brokenLinks(readPage("docs/forms.md", text))).toEqual(["grid.md#nowhere", "nothing.md"]);
});

test("the README links to every page of the manual", () => {
  const linked = readPage("README.md").links.map((link) => link.split("#")[0]);
  const unlisted = pages.filter(({ path }) => path.startsWith("docs/") && !linked.includes(path));
  expect(unlisted.map(({ path }) => path)).toEqual([]);
});

test("every package entry that the manual names exists", () => {
  const exists = (name: string, entry: string) => {
    const manifest = join(root, "packages", name, "package.json");
    return existsSync(manifest) && `.${entry}` in JSON.parse(readFileSync(manifest, "utf8")).exports;
  };
  const missing = pages.flatMap(({ path }) =>
    [...readFileSync(join(root, path), "utf8").matchAll(/`@rowbound\/([\w-]+)([\w./-]*)`/g)]
      .filter(([, name = "", entry = ""]) => !exists(name, entry))
      .map(([named]) => `${path}: ${named}`),
  );
  expect(missing).toEqual([]);
});
