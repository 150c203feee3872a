import solid from "@solidjs/vite-plugin";
import { defaultClientConditions, defaultServerConditions, defineConfig } from "vite";

/** Takes Rowbound from the checkout's sources, so that the demo needs no other build. Leave it out of a copy. */
const SOURCE = "@rowbound/source";

export default defineConfig({
  // Relative addresses let the page run from any folder of a static site.
  base: "./",
  // PGlite, which also runs in Node, draws pages of harmless warnings.
  logLevel: "error",
  plugins: [solid()],
  worker: { format: "es" },
  builder: {},
  environments: {
    client: {
      resolve: { conditions: [SOURCE, ...defaultClientConditions] },
      build: { outDir: "dist/page" },
    },
    ssr: {
      resolve: { conditions: [SOURCE, ...defaultServerConditions], noExternal: true, external: ["better-sqlite3"] },
      build: { outDir: "dist/server", ssr: "src/server/main.ts" },
    },
  },
});
