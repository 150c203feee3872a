import { join } from "node:path";
import { readPackages, SOURCE } from "../packaging/workspace.ts";

export interface Entry {
  /** As it is imported, such as `@rowbound/core/driver`. */
  readonly specifier: string;
  readonly file: string;
}

/** Every entry that has a source file, the internal ones included. */
export function readEntries(): Entry[] {
  return readPackages().flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) => {
      const source = typeof target === "string" ? undefined : target[SOURCE];
      return source ? [{ specifier: manifest.name + subpath.slice(1), file: join(folder, source) }] : [];
    }),
  );
}

export function isInternal(specifier: string): boolean {
  return /^@rowbound\/[^/]+\/internal(\/|$)/.test(specifier);
}
