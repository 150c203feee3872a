import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect, defineModel, defineTable, memory, schemaToTypeScript } from "@rowbound/core";
import { expect, onTestFinished, test } from "vitest";
import { HOSTILE } from "../../../../test/support/hostile.ts";

const here = import.meta.dirname;
const big = { type: "integer", bits: 64 } as const;
const optional = { type: "text", nullable: true } as const;

const invoicing = [
  defineTable({
    name: "Invoice",
    columns: {
      InvoiceId: big,
      CustomerId: big,
      InvoiceDate: "datetime",
      BillingCity: optional,
      BillingCountry: optional,
      Status: { type: "enum", choices: ["open", "paid"] },
      Scan: { type: "bytes", nullable: true },
      Total: { type: "decimal", comment: "With tax." },
    },
  }),
  defineTable({
    name: "InvoiceLine",
    columns: { InvoiceId: big, TrackId: big, UnitPrice: "decimal", Quantity: "integer" },
  }),
];

/** What the compiler says about the fixtures, and about one more file. */
function compile(source: string): string {
  const folder = mkdtempSync(join(tmpdir(), "rowbound-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = {
    extends: join(here, "../../tsconfig.json"),
    compilerOptions: { paths: { "@rowbound/core": [join(here, "../../src/index.ts")] } },
    include: [join(here, "fixtures"), join(here, "../../src/values/platform.d.ts"), "extra.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  writeFileSync(join(folder, "extra.ts"), source);
  const tsc = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", ".", "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
  });
  return stdout + stderr;
}

test("the fixtures' schema is what `schemaToTypeScript` prints, with the models applied", async () => {
  const models = [defineModel({ table: "Invoice", columns: { CustomerId: { integerAs: "number" } } })];
  await expect(schemaToTypeScript(await connect(memory(invoicing), { models }))).toMatchFileSnapshot(
    "fixtures/schema.ts",
  );
});

test("wrong names and values do not compile, right ones do, and any name can be printed", async () => {
  const names = [...HOSTILE, "new", "1st", "名前", "line\nbreak\u2028"];
  const odd = names.map((name) =>
    defineTable({
      name,
      comment: "*/ oops\n/*",
      columns: { [name]: { type: "enum", choices: [name], comment: "*/" } },
    }),
  );
  const other = defineTable({
    schema: "other",
    name: "t",
    columns: { n: big, list: { type: "array", element: big }, any: "json" },
  });
  const models = [defineModel({ table: other, columns: { n: { integerAs: "bigint" } } })];
  const uses = names.map((name) => JSON.stringify(name)).map((name) => `${name} satisfies Schema[${name}][${name}];`);
  const source = [
    // The one error shows that the compiler ran.
    '"wrong" satisfies Schema["new"]["new"];',
    schemaToTypeScript(await connect(memory(odd, other), { models })),
    ...uses,
    '({ n: 1n, list: [1, 2n, null], any: {} }) satisfies Schema["other.t"];',
  ];
  expect(compile(source.join("\n")).trim().split("\n")).toEqual([expect.stringMatching(/^extra\.ts\(1,/)]);
});
