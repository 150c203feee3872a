import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { connect, createTables } from "@rowbound/core";
import { sqlite } from "@rowbound/sql-sqlite";
import { expect, onTestFinished, test, vi } from "vitest";
import { shopTables } from "./support/shop.ts";

/** The pages whose examples are whole programs for Node. They find the test shop in `shop.sqlite`. */
const PAGES = [
  "README.md",
  ...["datasources", "saving", "models", "values", "tables", "forms", "testing", "languages"].map(
    (page) => `docs/${page}.md`,
  ),
];

const root = fileURLToPath(new URL("..", import.meta.url));
const examples = PAGES.flatMap((page) =>
  [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => ({
    page,
    number: index + 1,
    code,
  })),
);

test("each of those pages has an example", () => {
  expect([...new Set(examples.map(({ page }) => page))]).toEqual(PAGES);
});

test.each(examples)("example $number of $page runs, and reports no error", async ({ code }) => {
  // Inside the checkout, where its imports resolve.
  mkdirSync(join(root, ".vitest"), { recursive: true });
  const folder = mkdtempSync(join(root, ".vitest", "example-"));
  const errors = vi.spyOn(console, "error");
  vi.spyOn(console, "log").mockImplementation(() => {});
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(root);
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  });
  await using db = await connect(sqlite("shop.sqlite", { create: true }));
  await createTables(db, shopTables);
  writeFileSync("example.ts", code);
  await import(join(folder, "example.ts"));
  expect(errors).not.toHaveBeenCalled();
});
