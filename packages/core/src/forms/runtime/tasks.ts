/**
 * The work that a form has under way. Work that began beneath an open dialog may be waiting for its answer, so it does
 * not count until that dialog has closed.
 */
export class Tasks {
  readonly #running = new Set<{ readonly depth: number }>();
  readonly #depth: () => number;
  #waiting: (() => void)[] = [];

  /** `depth` gives the number of open dialogs. */
  constructor(depth: () => number) {
    this.#depth = depth;
  }

  get busy(): boolean {
    const depth = this.#depth();
    return [...this.#running].some((task) => task.depth >= depth);
  }

  async run<T>(work: () => T | Promise<T>): Promise<T> {
    const task = { depth: this.#depth() };
    this.#running.add(task);
    try {
      return await work();
    } finally {
      this.#running.delete(task);
      this.wake();
    }
  }

  /** Resolves when a task ends or a dialog opens or closes. */
  next(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
