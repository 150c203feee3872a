import { RowboundError } from "@rowbound/core/driver";

/** Node's modules, fetched so that a bundler for the browser does not see them. */
export function node() {
  if (!globalThis.process?.getBuiltinModule) {
    throw new RowboundError("unsupported-runtime", "A browser has no folders. Name a store such as `idb://shop`.");
  }
  return {
    fs: process.getBuiltinModule("node:fs"),
    os: process.getBuiltinModule("node:os"),
    path: process.getBuiltinModule("node:path"),
  };
}
