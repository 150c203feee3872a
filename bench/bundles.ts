// Bundles typical entries from the built packages, and fails if one has outgrown its budget.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";

const BASIC = 'import { checkBoxes, choices, createRenderer, inputs } from "@rowbound/render-dom";';

/** Each budget, in kB, leaves a few percent of room. Raise one only for a feature that everyone needs. */
const BUNDLES: readonly (readonly [title: string, budget: number | undefined, source: string])[] = [
  ["Datasources alone", 64, 'import { connect } from "@rowbound/core"; window.all = connect;'],
  [
    "A DOM form with the basic widgets",
    98,
    `import { connect, openForm } from "@rowbound/core"; ${BASIC}
    window.all = [connect, openForm, createRenderer([inputs, checkBoxes, choices])];`,
  ],
  [
    "The same with the grid",
    135,
    `import { connect, openForm, openGrid } from "@rowbound/core"; import { grids } from "@rowbound/render-dom/grid"; ${BASIC}
    window.all = [connect, openForm, openGrid, createRenderer([inputs, checkBoxes, choices, grids])];`,
  ],
  [
    "TanStack Form's core",
    undefined,
    'import { FieldApi, FormApi } from "@tanstack/form-core"; window.all = [FieldApi, FormApi];',
  ],
  ["Tabulator", undefined, 'import { TabulatorFull } from "tabulator-tables"; window.all = TabulatorFull;'],
  [
    "AG Grid, all Community modules",
    undefined,
    'import { AllCommunityModule, createGrid } from "ag-grid-community"; window.all = [AllCommunityModule, createGrid];',
  ],
];

async function kilobytesOf(source: string): Promise<number> {
  const input = fileURLToPath(new URL("entry.js", import.meta.url));
  const entry = {
    name: "entry",
    resolveId: (id: string) => (id === input ? id : null),
    load: (id: string) => (id === input ? source : null),
  };
  const result = await build({
    configFile: false,
    logLevel: "error",
    plugins: [entry],
    build: { write: false, rolldownOptions: { input } },
  });
  if (!("output" in result)) throw new Error("expected one bundle");
  return gzipSync(result.output[0].code, { level: 9 }).length / 1000;
}

const withPeers = !process.argv.includes("--budgets");
console.log("\n### Minified and gzipped, dependencies included\n\n| | kB | Budget |\n|---|---|---|");
for (const [title, budget, source] of BUNDLES.filter(([, limit]) => withPeers || limit)) {
  const size = await kilobytesOf(source);
  const over = budget !== undefined && size > budget;
  console.log(`| ${title} | ${size.toFixed(1)} | ${budget ?? ""}${over ? ", exceeded" : ""} |`);
  if (over) process.exitCode = 1;
}
