import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { compatModule, compileJsx, type SolidMajor } from "./packages/render-solid/compile.ts";
import { commands } from "./test/support/browser/commands.ts";
import { chromiumLaunchOptions } from "./tooling/chromium.ts";
import { fromSource } from "./tooling/from-source.ts";

const launchOptions = await chromiumLaunchOptions();
const solidHome = fileURLToPath(new URL("packages/render-solid/package.json", import.meta.url));

function inChromium(name: string, major: SolidMajor, include: string[]): TestProjectInlineConfiguration {
  return {
    resolve: { alias: [...fromSource.resolve.alias, { find: "#solid", replacement: compatModule(major) }] },
    // A dependency that is discovered mid-run reloads the page and fails its tests. ES modules that are not listed
    // here are served as they are; list one that is CommonJS, or made of very many files.
    optimizeDeps: { noDiscovery: true, include: ["axe-core", "rxjs"] },
    plugins: [
      {
        name: "solid",
        enforce: "pre",
        resolveId(id) {
          if (!/^(solid-js|@solidjs\/web)(\/|-v1|$)/.test(id)) return undefined;
          return this.resolve(
            major === 1 ? id.replace("@solidjs", "solid-js").replace(/^solid-js(-v1)?/, "solid-js-v1") : id,
            solidHome,
          );
        },
        transform: (code, id) => (/\.tsx($|\?)/.test(id) ? compileJsx(code, id.replace(/\?.*/, ""), major) : undefined),
      },
    ],
    test: {
      name,
      include,
      testTimeout: 60_000,
      fileParallelism: false,
      expect: { poll: { timeout: 10_000, interval: 10 } },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        commands,
        viewport: { width: 1100, height: 800 },
        provider: playwright({ launchOptions }),
        instances: [{ browser: "chromium", name }],
      },
    },
  };
}

export default defineConfig({
  test: {
    // Tests spend much of their time waiting for a database or a browser.
    maxWorkers: Math.min(4, Math.max(2, availableParallelism())),
    projects: [
      {
        ...fromSource,
        test: {
          name: "node",
          include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: ["**/*.browser.test.*", "**/node_modules/**"],
          // Files share a worker, and with it the PGlite instance and the PostgreSQL server, which take seconds to start.
          isolate: false,
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      inChromium("browser", 2, ["{packages,apps}/*/test/**/*.browser.test.{ts,tsx}"]),
      inChromium("browser-solid-1", 1, ["packages/render-solid/test/**/*.browser.test.{ts,tsx}"]),
    ],
  },
});
