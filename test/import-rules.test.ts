import { expect, test } from "vitest";
import { faultOf } from "../tooling/import-rules.ts";

test.each([
  ["packages/core/src/values/a.ts", "../schema/b.ts"],
  ["packages/core/src/data/rows/a.ts", "../../index.ts"],
  ["packages/core/src/stray/a.ts", "../values/b.ts"],
  ["packages/core/src/data/a.ts", "node:fs"],
  ["packages/core/src/data/a.ts", "@rowbound/sql"],
  ["packages/render-solid/src/a.tsx", "@rowbound/render-dom"],
  ["packages/render-dom/src/a.ts", "@rowbound/sql-sqlite"],
  ["apps/demo/src/a.ts", "../../../packages/core/src/data/database.ts"],
  ["apps/demo/src/a.ts", "@rowbound/core/internal"],
  ["apps/demo/src/a.ts", "@rowbound/render-kit/internal/grid"],
])("%s may not import %s", (file, specifier) => {
  expect(faultOf(file, specifier)).toBeTypeOf("string");
});

test.each([
  ["packages/core/src/data/rows/a.ts", "../../values/b.ts"],
  ["packages/core/src/index.ts", "./app/b.ts"],
  ["packages/sql-sqlite/src/a.ts", "@rowbound/core/driver"],
  ["packages/io/src/a.ts", "@rowbound/core/internal"],
  ["packages/cli/src/a.ts", "@rowbound/render-dom"],
])("%s may import %s", (file, specifier) => {
  expect(faultOf(file, specifier)).toBeUndefined();
});
