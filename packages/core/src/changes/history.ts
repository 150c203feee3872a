/** The steps that can be undone and redone, the latest last. */
export class History<Step> {
  readonly done: Step[] = [];
  readonly undone: Step[] = [];
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** A new step ends the chance to redo, and may push the oldest one out. */
  push(step: Step): void {
    this.undone.length = 0;
    this.done.push(step);
    if (this.done.length > this.limit) this.done.shift();
  }

  remove(step: Step): void {
    const index = this.done.lastIndexOf(step);
    if (index >= 0) this.done.splice(index, 1);
  }

  /** Moves the latest step from one side to the other. */
  move(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.done, this.undone] : [this.undone, this.done];
    to.push(...from.splice(-1));
  }
}
