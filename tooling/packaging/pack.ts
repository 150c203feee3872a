import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { checkout, type Manifest, readManifest, readPackages } from "./workspace.ts";

export interface Tarball {
  readonly manifest: Manifest;
  readonly file: string;
}

/** Builds, and packs the root and each package into a folder as `pnpm publish` would. */
export function packAll(destination: string): { root: Tarball; packages: Tarball[] } {
  function pack(filter: string): void {
    const command = `pnpm ${filter} pack --pack-destination "${destination}"`;
    const { status, stdout, stderr } = spawnSync(command, { cwd: checkout, shell: true, maxBuffer: 2 ** 26 });
    if (status !== 0) throw new Error(`${command} failed.\n${stdout}${stderr}`);
  }
  const tarball = (manifest: Manifest): Tarball => ({
    manifest,
    file: join(destination, `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`),
  });
  // The root goes first: its `prepack` builds them all.
  pack("");
  pack('--filter "./packages/*"');
  return { root: tarball(readManifest(checkout)), packages: readPackages().map(({ manifest }) => tarball(manifest)) };
}
