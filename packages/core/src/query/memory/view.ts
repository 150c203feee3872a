/** The slots of the rows that pass a filter, in order. */
export interface Slots {
  readonly length: number;
  at(position: number): number | undefined;
}

/** Slots that are kept between pages. */
export interface View {
  slots: Slots;
  /** The table's columns that it is filtered or sorted by. */
  readonly columns: readonly string[];
  /** The slots that were written since. */
  readonly stale: Set<number>;
  /** Whether the related rows that it was filtered or sorted by are still the same. */
  holds(): boolean;
  /** Brings the stale slots to where they now belong. */
  patch(): void;
}

/** Every slot of a table that has no gaps, without a list of them. */
export function everySlot(length: number): Slots {
  return { length, at: (position) => position };
}

export function slotsBetween(slots: Slots, start = 0, end = slots.length): number[] {
  const length = Math.max(0, Math.min(end, slots.length) - start);
  return Array.from({ length }, (_, index) => slots.at(start + index) ?? 0);
}

export function filterSlots(slots: Slots, keep: (slot: number) => boolean): Slots {
  const kept = new Uint32Array(slots.length);
  let count = 0;
  for (let position = 0; position < slots.length; position++) {
    const slot = slots.at(position) ?? 0;
    if (keep(slot)) kept[count++] = slot;
  }
  return count === slots.length ? slots : kept.slice(0, count);
}

/** The first position whose slot `isPast`, given that all later ones are too. */
export function firstPast(slots: Slots, isPast: (slot: number) => boolean): number {
  let [low, high] = [0, slots.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(slots.at(middle) ?? 0)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Puts a few sorted slots among many. */
export function mergeSlots(many: Slots, few: readonly number[], compare: (a: number, b: number) => number): Slots {
  if (few.length === 0) return many;
  const merged = new Uint32Array(many.length + few.length);
  let [from, to] = [0, 0];
  const copyUpTo = (end: number) => {
    while (from < end) merged[to++] = many.at(from++) ?? 0;
  };
  for (const slot of few) {
    copyUpTo(firstPast(many, (other) => compare(other, slot) > 0));
    merged[to++] = slot;
  }
  copyUpTo(many.length);
  return merged;
}
