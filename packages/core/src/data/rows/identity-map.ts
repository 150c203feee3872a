const PAGE_SIZE = 128;

export interface Page<V> {
  readonly keys: unknown[];
  readonly values: (V | undefined)[];
  /** How many of its keys the index has. */
  indexed: number;
}

/**
 * A map that lets go of its values a page at a time, once nothing else refers to any value of the page. Each value
 * holds its page. A WeakRef for every row would cost more than reading the row from SQLite does.
 */
export class IdentityMap<V extends { page: Page<V> | undefined }> {
  readonly #pageOf = new Map<unknown, WeakRef<Page<V>>>();
  readonly #pages = new Set<WeakRef<Page<V>>>();
  readonly #collected = new FinalizationRegistry<{ ref: WeakRef<Page<V>>; keys: unknown[] }>(({ ref, keys }) => {
    this.#pages.delete(ref);
    this.#unindexed.delete(ref);
    for (const key of keys) if (this.#pageOf.get(key) === ref) this.#pageOf.delete(key);
  });
  #filling: { readonly page: Page<V>; readonly ref: WeakRef<Page<V>> } | undefined;

  /** While keys only rise, as in a scan by key, none can be known already, and so none need be indexed yet. */
  #highest = Number.NEGATIVE_INFINITY;
  readonly #unindexed = new Set<WeakRef<Page<V>>>();

  get(key: unknown): V | undefined {
    if (typeof key === "number" && key > this.#highest) return undefined;
    if (this.#unindexed.size > 0) this.#catchUp();
    const page = this.#pageOf.get(key)?.deref();
    return page?.values[page.keys.lastIndexOf(key)];
  }

  set(key: unknown, value: V): void {
    if (!this.#filling || this.#filling.page.keys.length >= PAGE_SIZE) {
      const page: Page<V> = { keys: [], values: [], indexed: 0 };
      this.#filling = { page, ref: new WeakRef(page) };
      this.#pages.add(this.#filling.ref);
      this.#collected.register(page, { ref: this.#filling.ref, keys: page.keys });
    }
    const { page, ref } = this.#filling;
    if (page.indexed === page.keys.length) this.#unindexed.add(ref);
    page.keys.push(key);
    page.values.push(value);
    value.page = page;
    if (typeof key === "number" && key > this.#highest) this.#highest = key;
  }

  #catchUp(): void {
    for (const ref of this.#unindexed) {
      const page = ref.deref();
      while (page && page.indexed < page.keys.length) this.#pageOf.set(page.keys[page.indexed++], ref);
    }
    this.#unindexed.clear();
  }

  /** Takes a value out, and leaves alone another that has come to have its key. */
  delete(key: unknown, value: V): void {
    if (this.get(key) === value) this.#pageOf.delete(key);
    if (value.page) value.page.values[value.page.values.indexOf(value)] = undefined;
    value.page = undefined;
  }

  values(): V[] {
    return [...this.#pages].flatMap((ref) => ref.deref()?.values.filter((value) => value !== undefined) ?? []);
  }
}
