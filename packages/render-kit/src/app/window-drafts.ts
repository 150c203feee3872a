import type { DraftStore } from "@rowbound/core";
import { indexedDbDraftStore } from "../draft-store.ts";

/** Takes a lock for as long as this page lives, and says whether it was free. */
function claim(name: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const hold = (lock: Lock | null) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    };
    navigator.locks.request(name, { ifAvailable: true }, hold).catch(reject);
  });
}

/**
 * The drafts of one database in this window. Two windows that shared them would each restore, and save, the other's new
 * rows. So each takes a store that no other holds: the one it had before a reload, or else the first that is free.
 * Gives `undefined` where the browser allows no storage, or no locks, as on a page that is not secure.
 *
 * @example await openApp(driver, shop, { drafts: await windowDraftStore("shop") });
 */
export async function windowDraftStore(database: string): Promise<DraftStore | undefined> {
  try {
    const prefix = `rowbound-drafts-${database}`;
    let name = sessionStorage.getItem(prefix);
    for (let slot = 1; name === null || !(await claim(name)); slot++) name = `${prefix}-${slot}`;
    sessionStorage.setItem(prefix, name);
    return indexedDbDraftStore(name);
  } catch {
    return undefined;
  }
}
