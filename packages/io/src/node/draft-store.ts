import { createHash } from "node:crypto";
import { mkdir, readFile, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { DraftStore } from "@rowbound/core";
import { hasCode, replaceFile, syncDirectory } from "./replace-file.ts";

/**
 * Keeps drafts as files that only their owner can read, in a directory that is made when it is first needed. A crash
 * during a write leaves the draft before it.
 *
 * @example const draft = await keepDraft(orders, fileDraftStore("drafts"), "orders");
 */
export function fileDraftStore(directory: string): DraftStore {
  const root = resolve(directory);
  // The hash tells apart keys that are too long for a name, or that differ in what a file system ignores.
  const pathOf = (key: string): string => {
    const hash = createHash("sha256").update(key).digest("hex").slice(0, 32);
    return join(root, `${key.replace(/[^\w-]/g, "_").slice(0, 60)}-${hash}.draft`);
  };
  return {
    read: (key) =>
      readFile(pathOf(key), "utf8").catch((error) => {
        if (hasCode(error, "ENOENT")) return undefined;
        throw error;
      }),
    async write(key, text) {
      await mkdir(root, { recursive: true, mode: 0o700 });
      await replaceFile(pathOf(key), text, 0o600);
    },
    async remove(key) {
      await rm(pathOf(key), { force: true });
      await syncDirectory(root);
    },
  };
}
