/** A slot holds the two halves of a hash, and a line. */
const SLOT = 3;

/**
 * The keys that a file has had so far, as 64-bit hashes: a million take 25 MB, where a `Map` of their texts would take
 * several times that. Two of a million share a hash in one import of thirty million, and are then reported as the same.
 */
export class SeenKeys {
  #slots = new Uint32Array(1024 * SLOT);
  #count = 0;

  /** Gives the line on which the key was seen before, or else 0. */
  add(key: string, line: number): number {
    if (++this.#count * SLOT * 1.5 > this.#slots.length) this.#grow();
    return this.#put(hash(key, 0x9e3779b1), hash(key, 0x85ebca77), line);
  }

  #put(high: number, low: number, line: number): number {
    const slots = this.#slots;
    for (let at = (high % (slots.length / SLOT)) * SLOT; ; at = (at + SLOT) % slots.length) {
      const earlier = slots[at + 2] ?? 0;
      if (earlier === 0) slots.set([high, low, line], at);
      if (slots[at] === high && slots[at + 1] === low) return earlier;
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      const line = old[at + 2];
      if (line) this.#put(old[at] ?? 0, old[at + 1] ?? 0, line);
    }
  }
}

function hash(text: string, multiplier: number): number {
  let state = multiplier ^ text.length;
  for (let at = 0; at < text.length; at++) {
    state = Math.imul(state ^ text.charCodeAt(at), multiplier);
    state ^= state >>> 15;
  }
  state = Math.imul(state, multiplier);
  return (state ^ (state >>> 16)) >>> 0;
}
