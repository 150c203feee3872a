import type { KnipConfig } from "knip";

// The entries here are the files that are started or bundled by their path, which knip cannot follow.
export default {
  treatConfigHintsAsErrors: true,
  // The system's, with which a test limits the size of files.
  ignoreBinaries: ["prlimit"],
  // Any test may import any of these. `check:packages` compares those of the built code with each manifest.
  ignoreDependencies: [/^@rowbound\//],
  // `sync:root` copies these from the packages, where they are checked.
  ignoreIssues: { "package.json": ["dependencies", "subpaths"] },
  workspaces: {
    ".": {
      // Those applications are built against the packed packages, in projects of their own.
      project: ["**/*.{js,ts,tsx}", "!tooling/packaging/install/apps/**"],
      // Copies too, for a build from git. The Babel ones are named in strings, where knip does not look.
      ignoreDependencies: [/babel/, /express$/, "@solidjs/web", "@types/big.js", "solid-js-v1"],
    },
    bench: { entry: ["grid/pages/*.ts", "workloads/*.ts"] },
    "packages/cli": { entry: ["src/bin.ts", "src/page/main.ts"] },
    "packages/core": { entry: ["test/types/fixtures/*.ts"] },
    "packages/remote": { entry: ["test/support/{counter-server,watching-client}.ts"] },
    "packages/render-dom": { entry: ["src/standalone.ts"] },
    "packages/render-solid": { entry: ["src/compat/solid-1.ts"] },
    "packages/sql-pglite": { entry: ["test/page/*.ts"] },
  },
} satisfies KnipConfig;
