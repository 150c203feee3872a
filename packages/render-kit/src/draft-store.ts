import type { DraftStore } from "@rowbound/core";
import { createStore, del, get, set, type UseStore } from "idb-keyval";

/**
 * Keeps drafts in the browser's IndexedDB, in a database of that name. It opens on first use, so it can be made on a
 * server too.
 *
 * @example
 * const draft = await keepDraft(orders, indexedDbDraftStore(), "orders");
 */
export function indexedDbDraftStore(name = "rowbound-drafts"): DraftStore {
  let opened: UseStore | undefined;
  const store = () => (opened ??= createStore(name, "drafts"));
  return {
    read: async (key) => get<string>(key, store()),
    write: async (key, text) => set(key, text, store()),
    remove: async (key) => del(key, store()),
  };
}
