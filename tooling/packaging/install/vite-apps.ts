import { cpSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import type { Tarball } from "../pack.ts";
import { SCOPE } from "../workspace.ts";
import { visit } from "./browser.ts";
import { hasOneCopy } from "./entries.ts";
import { bin, type Project } from "./project.ts";

interface ViteApp {
  readonly rowbound: string[];
  readonly others: string[];
  readonly jsxImportSource?: string;
}

/** By their folders in `apps`. Each takes another major of TypeScript. */
export const VITE_APPS: Record<string, ViteApp> = {
  "solid-2": {
    rowbound: ["core", "render-kit", "render-solid"],
    others: ["typescript@6", "solid-js@2", "@solidjs/web@2", "@solidjs/vite-plugin@3"],
    jsxImportSource: "@solidjs/web",
  },
  "solid-1": {
    rowbound: ["core", "render-kit", "render-solid"],
    others: ["typescript@5.9", "solid-js@1.9", "vite-plugin-solid@2"],
    jsxImportSource: "solid-js",
  },
  plain: { rowbound: ["core", "render-kit", "render-dom", "sql", "sql-pglite"], others: ["typescript"] },
};

export async function checkViteApp(project: Project, name: string, app: ViteApp, tarballs: Tarball[]): Promise<void> {
  for (const part of ["common", name]) {
    cpSync(join(import.meta.dirname, "apps", part), project.folder, { recursive: true });
  }
  project.write("tsconfig.json", {
    include: ["src"],
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      jsx: "preserve",
      jsxImportSource: app.jsxImportSource,
      // PGlite's own declarations need types that it does not bring.
      skipLibCheck: app.rowbound.includes("sql-pglite"),
      noEmit: true,
    },
  });
  const files = tarballs.filter(({ manifest }) => app.rowbound.includes(manifest.name.slice(SCOPE.length)));
  await project.run("npm", "install", "vite@8", ...app.others, ...files.map(({ file }) => file));
  await hasOneCopy(project, "@rowbound/core", "rxjs");
  await project.run(bin("tsc"));
  await project.run(bin("vite"), "build");

  const server = await preview({ root: project.folder, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
  try {
    await visit(server.resolvedUrls?.local[0] ?? "", async (page) => {
      await page.getByLabel("Name").fill("Anvil");
      await page.getByLabel("Price").fill("1,234.5");
      await page.getByRole("button", { name: "Save" }).click();
      await page.getByText('Stored: {"id":1,"name":"Anvil","price":"1234.50"}').waitFor();
    });
  } finally {
    await server.close();
  }
}
