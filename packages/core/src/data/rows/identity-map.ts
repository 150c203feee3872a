const PAGE_SIZE = 128;

export interface Page<V> {
  readonly keys: unknown[];
  readonly values: (V | undefined)[];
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
    for (const key of keys) if (this.#pageOf.get(key) === ref) this.#pageOf.delete(key);
  });
  #filling: { readonly page: Page<V>; readonly ref: WeakRef<Page<V>> } | undefined;

  get(key: unknown): V | undefined {
    const page = this.#pageOf.get(key)?.deref();
    return page?.values[page.keys.lastIndexOf(key)];
  }

  set(key: unknown, value: V): void {
    if (!this.#filling || this.#filling.page.keys.length >= PAGE_SIZE) {
      const page: Page<V> = { keys: [], values: [] };
      this.#filling = { page, ref: new WeakRef(page) };
      this.#pages.add(this.#filling.ref);
      this.#collected.register(page, { ref: this.#filling.ref, keys: page.keys });
    }
    const { page, ref } = this.#filling;
    page.keys.push(key);
    page.values.push(value);
    value.page = page;
    this.#pageOf.set(key, ref);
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
