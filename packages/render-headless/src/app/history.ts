import type { AddressHistory } from "@rowbound/core";

/** A browser's history, without the browser. */
export interface MemoryHistory extends AddressHistory {
  back(): void;
  forward(): void;
  /** Follows a link. */
  visit(address: string): void;
}

/** Makes a history that starts at an address. */
export function memoryHistory(start = ""): MemoryHistory {
  const entries = [start];
  const listeners = new Set<() => void>();
  let index = 0;
  const push = (address: string) => void entries.splice(++index, entries.length, address);
  const moveTo = (to: number) => {
    if (entries[to] === undefined) return;
    index = to;
    for (const listener of listeners) listener();
  };
  return {
    read: () => entries[index] ?? "",
    push,
    replace: (address) => void entries.splice(index, 1, address),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    back: () => moveTo(index - 1),
    forward: () => moveTo(index + 1),
    visit(address) {
      push(address);
      moveTo(index);
    },
  };
}
