import { describe, expect, it } from "vitest";
import { dependencyFaults } from "../tooling/packaging/dependency-faults.ts";
import { rootManifest } from "../tooling/packaging/root-manifest.ts";
import type { Manifest, Package } from "../tooling/packaging/workspace.ts";

function member(name: string, fields: Partial<Manifest>): Package {
  return { name, folder: name, manifest: { name: `@rowbound/${name}`, version: "1.2.0", ...fields } };
}

describe("the root's manifest", () => {
  const root = { name: "rowbound", version: "1.1.0", dependencies: { gone: "^1.0.0" } };
  const core = member("core", {
    exports: {
      "./driver": { "@rowbound/source": "./src/driver.ts", types: "./dist/driver.d.ts", default: "./dist/driver.js" },
    },
    dependencies: { immer: "^11.0.0" },
    peerDependencies: { rxjs: "^7.8.0" },
  });

  it("has a subpath for each of a package's, with no source condition", () => {
    expect(rootManifest(root, [core]).exports).toEqual({
      "./core/driver": { types: "./dist/core/dist/driver.d.ts", default: "./dist/core/dist/driver.js" },
      "./package.json": "./package.json",
    });
  });

  it("takes the packages' version and outside dependencies, and requires only core's peers", () => {
    const solid = member("render-solid", {
      dependencies: { "@rowbound/render-kit": "workspace:^" },
      peerDependencies: { "@rowbound/core": "workspace:^", "solid-js": "^2.0.0" },
    });
    const manifest = rootManifest(root, [core, solid]);
    expect(manifest.version).toBe("1.2.0");
    expect(manifest.dependencies).toEqual({ immer: "^11.0.0" });
    expect(manifest.peerDependencies).toEqual({ rxjs: "^7.8.0", "solid-js": "^2.0.0" });
    expect(manifest.peerDependenciesMeta).toEqual({ "solid-js": { optional: true } });
  });

  it("refuses two ranges for one dependency", () => {
    const io = member("io", { dependencies: { immer: "^10.0.0" } });
    expect(() => rootManifest(root, [core, io])).toThrow("@rowbound/io asks for immer ^10.0.0");
  });
});

describe("a package's dependencies", () => {
  const { manifest } = member("io", {
    imports: { "#csv": { node: "csv-parse", default: "csv-parse/browser/esm" } },
    dependencies: { "csv-parse": "^7.0.0", "@types/pg": "^8.0.0", pg: "^8.0.0" },
    peerDependencies: { "@rowbound/core": "workspace:^" },
  });

  it("may be reached through subpaths, peers and `imports`", () => {
    expect(dependencyFaults(manifest, ["#csv", "pg", "@rowbound/core/driver", "node:fs", "./chunk.js"])).toEqual([]);
  });

  it("are faulted when missing or unused", () => {
    expect(dependencyFaults(manifest, ["pg", "@rowbound/core", "rxjs/operators"])).toEqual([
      "imports rxjs, which is not among its dependencies",
      "depends on csv-parse, which it never imports",
    ]);
  });
});
