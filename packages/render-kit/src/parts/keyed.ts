import type { Option } from "@rowbound/core/renderer";

/** Lets a list be keyed by strings, so that an item keeps its element, and the focus, while its content changes. */
export function keyed<T extends Option>(items: () => readonly T[] | undefined) {
  let indexed: readonly T[] | undefined;
  let index = new Map<string, T>();
  function get(key: string): T | undefined {
    const now = items();
    if (indexed !== now) index = new Map(now?.map((item) => [item.key, item]));
    indexed = now;
    return index.get(key);
  }
  return { keys: () => items()?.map(({ key }) => key) ?? [], get, label: (key: string) => get(key)?.label ?? "" };
}
