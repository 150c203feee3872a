import { isBuiltin } from "node:module";
import type { Manifest } from "./workspace.ts";

function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/**
 * Compares what a package's built files import with what its manifest declares. No test would notice a gap, because in
 * the checkout every package can reach the dependencies of the root.
 */
export function dependencyFaults(manifest: Manifest, specifiers: Iterable<string>): string[] {
  const used = new Set(
    [...specifiers]
      .flatMap((specifier) => {
        const target = manifest.imports?.[specifier] ?? specifier;
        return typeof target === "string" ? [target] : Object.values(target);
      })
      .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier))
      .map(packageOf),
  );
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  return [
    ...[...used]
      .filter((name) => name !== manifest.name && !declared.includes(name))
      .map((name) => `imports ${name}, which is not among its dependencies`),
    ...declared
      .filter((name) => !used.has(name.replace(/^@types\//, "")))
      .map((name) => `depends on ${name}, which it never imports`),
  ];
}
