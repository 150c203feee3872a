import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { differences, entryPage, surfaceFaults } from "../tooling/api/report.ts";
import { readSurfaces } from "../tooling/api/surface.ts";

/** The surfaces of a package whose entries, by their subpaths, export all of these declarations. */
function surfacesOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return readSurfaces(
    Object.entries(files).map(([name, text]) => {
      const file = join(folder, `${name}.d.ts`);
      writeFileSync(file, `${text}\nexport {};`);
      return { specifier: `@rowbound/shop/${name}`, file };
    }),
  );
}

const reportOf = (files: Record<string, string>) => new Map(surfacesOf(files).map(entryPage));
const till = `type Amount = string;\n/** A till. */\nexport interface Till { pay(amount: Amount): void }`;

test("a change to a member shows, as does one to a type that is not exported", () => {
  const committed = reportOf({ till });
  expect(differences(committed, reportOf({ till: till.replace("pay(", "take(") }))).toEqual([
    "api/shop-till.md differs:\n  -   pay(amount: Amount): void;\n  +   take(amount: Amount): void;",
  ]);
  expect(differences(committed, reportOf({ till: till.replace("string", "number") }))).toEqual([
    "api/shop-till.md differs:\n  - type Amount = string;\n  + type Amount = number;",
  ]);
});

test("an entry that comes or goes shows", () => {
  expect(differences(reportOf({ till }), reportOf({ desk: till }))).toEqual([
    "api/shop-till.md reports on nothing.",
    "api/shop-desk.md is missing.",
  ]);
});

test("a comment, or an internal entry, is no change", () => {
  const later = { till: till.replace("A till.", "It takes money."), internal: "export declare const drawer: 1;" };
  expect(differences(reportOf({ till }), reportOf(later))).toEqual([]);
});

test("an export needs a comment, and a shared type that it names needs a public entry", () => {
  const surfaces = surfacesOf({
    internal: "export interface Drawer {}\nexport type Coin = 1 | 2;",
    receipt: "/** A receipt. */\nexport interface Receipt {}",
    till: `import type { Coin, Drawer } from "@rowbound/shop/internal";
      import type { Receipt } from "./receipt.ts";
      export declare function open(drawer: Drawer, coin: Coin): Receipt;`,
  });
  expect(surfaces.flatMap(surfaceFaults)).toEqual([
    "@rowbound/shop/till: `open` has no doc comment.",
    "@rowbound/shop/till: a signature names `Coin`, which no public entry exports.",
    "@rowbound/shop/till: a signature names `Drawer`, which no public entry exports.",
  ]);
});
