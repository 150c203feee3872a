// The root package holds every other in `dist/<name>`. What its manifest says of them is derived from theirs.
import { type Manifest, type Package, type Ranges, SCOPE, SOURCE, type Targets } from "./workspace.ts";

function inRoot({ name }: Package, path: string): string {
  return path.replace(/^\.\//, `./dist/${name}/`);
}

function exportsOf(member: Package): [string, Targets[string]][] {
  return Object.entries(member.manifest.exports ?? {})
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, target]) => [
      `./${member.name}${subpath.slice(1)}`,
      typeof target === "string"
        ? inRoot(member, target)
        : Object.fromEntries(
            Object.entries(target).flatMap(([when, path]) => (when === SOURCE ? [] : [[when, inRoot(member, path)]])),
          ),
    ]);
}

function sorted<T>(entries: [string, T][]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

function rangesOf(packages: Package[], field: "dependencies" | "peerDependencies" | "devDependencies"): Ranges {
  const ranges = new Map<string, string>();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith(SCOPE)) continue;
      const other = ranges.get(name) ?? range;
      if (other !== range) {
        throw new Error(`${manifest.name} asks for ${name} ${range}, and another package for ${other}. Choose one.`);
      }
      ranges.set(name, range);
    }
  }
  return sorted([...ranges]);
}

/** The root's manifest as it must be for these packages. */
export function rootManifest(current: Manifest, packages: Package[]): Manifest {
  const dependencies = rangesOf(packages, "dependencies");
  const peerDependencies = rangesOf(packages, "peerDependencies");
  // npm builds a git dependency with the root's development dependencies alone.
  const tools = { ...rangesOf(packages, "devDependencies"), ...current.devDependencies };
  // A peer that only a renderer needs must not be forced on everyone.
  const needed = packages.find(({ name }) => name === "core")?.manifest;
  const optional = Object.keys(peerDependencies).filter((name) => !needed?.peerDependencies?.[name]);
  return {
    ...current,
    version: needed?.version ?? current.version,
    sideEffects: packages.flatMap((member) => (member.manifest.sideEffects || []).map((path) => inRoot(member, path))),
    bin: sorted(
      packages.flatMap((member) =>
        Object.entries(member.manifest.bin ?? {}).map(([name, path]): [string, string] => [name, inRoot(member, path)]),
      ),
    ),
    exports: sorted([...packages.flatMap(exportsOf), ["./package.json", "./package.json"]]),
    // An import that names a file of the package is settled by the build.
    imports: sorted(
      packages.flatMap(({ manifest }) =>
        Object.entries(manifest.imports ?? {}).filter(([, target]) => typeof target === "object"),
      ),
    ),
    dependencies,
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(optional.map((name) => [name, { optional: true }])),
    devDependencies: sorted(Object.entries(tools).filter(([name]) => !dependencies[name])),
  };
}
