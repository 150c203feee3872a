import type { DraftStore } from "./keep-draft.ts";

/** A store that has something under every key is broken. */
const MOST_PLACES = 1000;

/**
 * Keeps a text under `<key>.aside`, or if another is there, under `<key>.aside2` and so on. It takes the place of
 * nothing but `outdated`, an earlier version of itself.
 */
export async function setAside(store: DraftStore, key: string, text: string, outdated?: string): Promise<void> {
  for (let count = 1; ; count++) {
    const place = `${key}.aside${count > 1 ? count : ""}`;
    const there = count < MOST_PLACES ? await store.read(place) : undefined;
    if (there === undefined || there === text || there === outdated) return store.write(place, text);
  }
}
