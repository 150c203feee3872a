/** Work under way, to be waited for as a whole. */
export class Tasks {
  readonly #running = new Set<Promise<unknown>>();

  get busy(): boolean {
    return this.#running.size > 0;
  }

  /** Gives the same promise back. Its failure is the caller's to handle. */
  add<T>(work: Promise<T>): Promise<T> {
    const done = (): void => void this.#running.delete(settled);
    const settled: Promise<void> = work.then(done, done);
    this.#running.add(settled);
    return work;
  }

  /** Counts as work until the returned function is called. */
  hold(): () => void {
    let release: () => void;
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    this.#running.add(held);
    return () => {
      this.#running.delete(held);
      release();
    };
  }

  /** Also waits for work that is added meanwhile. */
  async idle(): Promise<void> {
    while (this.busy) await Promise.all(this.#running);
  }
}
