/** A map that does not keep its values alive. */
export class WeakValues<K, V extends object> {
  readonly #refs = new Map<K, WeakRef<V>>();
  #sweepAt = 1024;

  get(key: K): V | undefined {
    return this.#refs.get(key)?.deref();
  }

  set(key: K, value: V): void {
    this.#refs.set(key, new WeakRef(value));
    // Sweeping each time the map has grown fourfold is far cheaper than a FinalizationRegistry entry for each value.
    if (this.#refs.size >= this.#sweepAt) this.#sweepAt = Math.max(1024, this.values().length * 4);
  }

  delete(key: K): void {
    this.#refs.delete(key);
  }

  values(): V[] {
    const alive: V[] = [];
    this.#refs.forEach((ref, key) => {
      const value = ref.deref();
      if (value) alive.push(value);
      else this.#refs.delete(key);
    });
    return alive;
  }
}
