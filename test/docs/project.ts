/** A project that holds every example, as a reader would copy them, on the packages' sources. */
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { compileJsx } from "../../packages/render-solid/compile.ts";
import type { Example } from "./examples.ts";
import { root } from "./manual.ts";

/** Each claim that holds prints this line, so that one which is never reached is noticed. */
export const CLAIM_HELD = "claim held";

const NODE_PRELUDE = `
const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
globalThis.claim = (actual, claimed) => {
  require("node:assert").deepStrictEqual(structuredClone(actual), claimed);
  console.log("${CLAIM_HELD}");
};`;

const TSCONFIG = {
  extends: join(root, "tsconfig.base.json"),
  compilerOptions: {
    types: ["node"],
    jsx: "preserve",
    jsxImportSource: "@solidjs/web",
    // An example may end on a value that it only shows.
    noUnusedLocals: false,
  },
  include: ["**/*", join(root, "packages/io/src/**/*.d.ts")],
};

export const serverOf = ({ file }: Example): string => file.replace(/\.tsx?$/, ".server.ts");

export class Project {
  /** Inside the checkout, where the other libraries resolve. */
  readonly folder: string;
  readonly #examples: readonly Example[];

  constructor(examples: readonly Example[]) {
    this.#examples = examples;
    mkdirSync(join(root, ".vitest"), { recursive: true });
    this.folder = mkdtempSync(join(root, ".vitest", "manual-"));
    this.write("package.json", '{ "type": "module" }');
    this.write("tsconfig.json", JSON.stringify(TSCONFIG));
    this.write("claim.d.ts", "declare function claim(actual: unknown, claimed: unknown): void;");
    const scope = join(this.folder, "node_modules", "@rowbound");
    mkdirSync(scope, { recursive: true });
    for (const name of readdirSync(join(root, "packages")))
      symlinkSync(join(root, "packages", name), join(scope, name), "junction");
    for (const example of examples) {
      this.write(example.file, example.source);
      if (example.server) this.write(serverOf(example), example.server);
    }
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    writeFileSync(join(this.folder, file), text);
  }

  /** The compiler's errors, one a line. */
  typeErrors(): Promise<string[]> {
    const tsc = join(root, "node_modules/typescript-native/bin/tsc");
    return new Promise((resolve) =>
      execFile(process.execPath, [tsc, "--pretty", "false"], { cwd: this.folder }, (_, out, err) =>
        resolve(`${out}${err}`.split("\n").filter(Boolean)),
      ),
    );
  }

  /** Where `bundle` puts a program. */
  output(file: string, platform: "node" | "browser"): string {
    return join(this.folder, "node_modules", `.${platform}`, file.replace(/\.tsx?$/, ".js"));
  }

  async bundle(): Promise<void> {
    const files = (inBrowser: boolean) =>
      this.#examples.filter((example) => example.inBrowser === inBrowser).map(({ file }) => file);
    await Promise.all([
      this.#build("node", [...files(false), ...this.#examples.filter(({ server }) => server).map(serverOf)], {
        splitting: true,
        // Its build for Node cannot be trimmed, and slows the start of each program.
        alias: { rxjs: join(root, "node_modules/rxjs/dist/esm/index.js") },
        external: ["better-sqlite3", "pg", "@electric-sql/pglite", "express", "vitest"],
        banner: { js: NODE_PRELUDE },
      }),
      this.#build("browser", files(true), {
        plugins: [
          {
            name: "solid",
            setup: (builder) =>
              builder.onLoad({ filter: /\.tsx$/ }, async ({ path }) => ({
                contents: await compileJsx(readFileSync(path, "utf8"), path, 2),
              })),
          },
        ],
      }),
    ]);
  }

  async #build(platform: "node" | "browser", entryPoints: string[], options: BuildOptions): Promise<void> {
    await build({
      absWorkingDir: this.folder,
      entryPoints,
      outbase: ".",
      outdir: `node_modules/.${platform}`,
      conditions: ["@rowbound/source"],
      bundle: true,
      platform,
      format: "esm",
      target: "es2022",
      logLevel: "silent",
      ...options,
    });
  }
}
