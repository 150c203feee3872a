// `pnpm sync:root`: brings the root's manifest in line with the packages'.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { rootManifest } from "./root-manifest.ts";
import { checkout, readManifest, readPackages } from "./workspace.ts";

const manifest = rootManifest(readManifest(checkout), readPackages());
writeFileSync(join(checkout, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
