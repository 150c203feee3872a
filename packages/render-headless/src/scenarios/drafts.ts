import type { DraftStore } from "@rowbound/core";

/** A store of drafts that keeps them in a map. */
export function draftsIn(texts: Map<string, string>): DraftStore {
  return {
    read: async (key) => texts.get(key),
    write: async (key, text) => void texts.set(key, text),
    remove: async (key) => void texts.delete(key),
  };
}
