import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const packageRoot = fileURLToPath(new URL("..", import.meta.url));

/** Bundles the page of `rowbound open` into `page/` beside the command's code. Gives the files that went into it. */
export async function buildPage(commandFolder: string): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: packageRoot,
    entryPoints: ["main.ts", "index.html", "page.css", "icon.svg"].map((file) => `src/page/${file}`),
    outdir: join(resolve(commandFolder), "page"),
    loader: { ".html": "copy", ".svg": "copy" },
    conditions: ["@rowbound/source"],
    define: { "process.env.NODE_ENV": '"production"' },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    logLevel: "error",
  });
  return Object.keys(metafile.inputs);
}
