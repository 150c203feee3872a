import { errorIssue } from "../../rules/issue.ts";
import { RowboundError } from "../../values/error.ts";
import { type Locale, message } from "../../values/message.ts";
import { Veto } from "../editing/veto.ts";

/** How many milliseconds a validator, a hook or a confirmation may hold up a `close`, or a hook another save. */
const PATIENCE = 10_000;

/** A save waits for the application's own code, which may never answer, or may itself be waiting for a save. */
export class Patience {
  readonly #locale: Locale;
  readonly #waits = new Set<() => void>();
  #over = false;
  /** The call of a `beforeSave` hook that has not ended. */
  #hook: { hasReturned: boolean } | undefined;

  constructor(locale: Locale) {
    this.#locale = locale;
  }

  /** Gives the answer, or throws a `Veto` once `windDown` has run out. */
  wait<T>(answer: T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(this.#veto());
      this.#waits.add(giveUp);
      Promise.resolve(answer)
        .then(resolve, reject)
        .finally(() => this.#waits.delete(giveUp));
      if (this.#over) setTimeout(giveUp, PATIENCE / 10);
    });
  }

  /** A slow check still gets its say, so that closing just after `save()` loses nothing. */
  async windDown(ended: Promise<void>): Promise<void> {
    const timer = setTimeout(() => {
      this.#over = true;
      for (const giveUp of this.#waits) giveUp();
    }, PATIENCE);
    await ended;
    clearTimeout(timer);
  }

  async callHook(hook: () => unknown): Promise<void> {
    const call = { hasReturned: false };
    this.#hook = call;
    try {
      const answer = hook();
      call.hasReturned = true;
      await answer;
    } finally {
      if (this.#hook === call) this.#hook = undefined;
    }
  }

  refuseInHook(): void {
    if (this.#hook?.hasReturned !== false) return;
    throw new RowboundError(
      "save-in-hook",
      "a `beforeSave` hook cannot save, as its save waits for it; use `afterSave`",
    );
  }

  /**
   * Resolves when it is a queued save's turn. After its first `await`, a hook that saves cannot be told from a person
   * who presses Save again. So a save that came during a hook gives way, with a `Veto`, if that hook does not end.
   */
  turn(earlier: Promise<unknown>): Promise<unknown> {
    const call = this.#hook;
    if (!call) return earlier;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#hook === call && reject(this.#veto()), PATIENCE);
      earlier.then(resolve).finally(() => clearTimeout(timer));
    });
  }

  #veto(): Veto {
    const problem = message("save-gave-up", "The save was given up: a check or a rule did not answer.");
    return new Veto(errorIssue(problem, this.#locale));
  }
}
