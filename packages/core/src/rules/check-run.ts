import { derive, Pulse, type ReadonlySignal, type Report, type Signal, signal } from "./live.ts";
import type { AbortSignalLike, CheckContext, RowReader, Verdict } from "./model.ts";
import { isNotLoaded, observe } from "./observe.ts";
import type { Tasks } from "./tasks.ts";
import type { Check } from "./validator.ts";

export type Answer =
  | { readonly kind: "verdict"; readonly verdict: Verdict }
  | { readonly kind: "failed"; readonly error: unknown }
  | { readonly kind: "waiting" };

const PASSED: Answer = { kind: "verdict", verdict: undefined };
const WAITING: Answer = { kind: "waiting" };

export interface RunHost {
  readonly checks: Tasks;
  /** The loading of related rows. */
  readonly loads: Tasks;
  /** Runs that wait out a debounce. */
  readonly debounced: Set<CheckRun>;
  readonly report: Report;
}

export interface Target {
  readonly row: RowReader;
  /** Whether the check applies at all. It is tracked, and so is whatever should restart a debounce. */
  applies(): boolean;
  subject(): unknown;
  /** Whether the answer counts even if the check read nothing pending. Stored data is not blamed for an edit beside it. */
  edited(): boolean;
}

/** One validator on one row. It runs again when what it read changes, and an answer that comes too late is dropped. */
export class CheckRun {
  /** The columns of its row that its answer rests on. */
  reads: readonly string[] = [];
  readonly #check: Check;
  readonly #target: Target;
  readonly #host: RunHost;
  readonly #again = new Pulse();
  readonly #current: ReadonlySignal<Answer | Signal<Answer>> = derive(() => this.#start());
  #due = false;
  #cancel: (() => void) | undefined;

  constructor(check: Check, target: Target, host: RunHost) {
    this.#check = check;
    this.#target = target;
    this.#host = host;
  }

  get answer(): Answer {
    const current = this.#current.value;
    return "kind" in current ? current : current.value;
  }

  /** Runs the check at once, with no debounce. */
  runNow(): void {
    this.#due = true;
    this.#again.fire();
    void this.answer;
  }

  stop(): void {
    this.#cancel?.();
  }

  #start(): Answer | Signal<Answer> {
    this.#cancel?.();
    this.#again.track();
    const due = this.#due;
    this.#due = false;
    const target = this.#target;
    if (!target.applies()) return PASSED;
    if (this.#check.debounce > 0 && !due) return this.#debounce();

    const context = new Cancellation();
    const seen = observe(() => {
      const result = this.#check.run(target.subject, target.row, context);
      // An async check that is stopped for want of rows rejects, and nobody would hear of it.
      if (result instanceof Promise) result.catch(() => {});
      return result;
    }, target.row);
    if (seen.loading) {
      this.#due = true;
      return WAITING;
    }
    if (!seen.changed && !target.edited()) {
      context.abort();
      return PASSED;
    }
    this.reads = seen.reads;
    if (seen.failure) return this.#failed(seen.failure.error);
    return seen.value instanceof Promise ? this.#await(seen.value, context) : { kind: "verdict", verdict: seen.value };
  }

  #debounce(): Answer {
    const timer = setTimeout(() => this.runNow(), this.#check.debounce);
    this.#host.debounced.add(this);
    this.#occupy(() => {
      clearTimeout(timer);
      this.#host.debounced.delete(this);
    });
    return WAITING;
  }

  #await(verdict: Promise<Verdict>, context: Cancellation): Signal<Answer> {
    const answer = signal<Answer>(WAITING);
    let open = true;
    const release = this.#occupy(() => {
      if (open) context.abort();
      open = false;
    });
    const finish = (late: Answer): void => {
      open = false;
      answer.value = late;
      release();
    };
    verdict.then(
      (late) => open && finish({ kind: "verdict", verdict: late }),
      async (error) => {
        if (!open) return;
        if (!isNotLoaded(error) || !this.#host.loads.busy) return finish(this.#failed(error));
        await this.#host.loads.idle();
        if (open) this.runNow();
      },
    );
    return answer;
  }

  /** Keeps the host busy until the run ends or is cancelled, so that a check which never answers holds up no later one. */
  #occupy(stop: () => void): () => void {
    const done = this.#host.checks.hold();
    const release = (): void => {
      if (this.#cancel === release) this.#cancel = undefined;
      stop();
      done();
    };
    this.#cancel = release;
    return release;
  }

  #failed(error: unknown): Answer {
    this.#host.report(error);
    return { kind: "failed", error };
  }
}

/** Most checks never look at their signal, and making one costs more than the check. */
class Cancellation implements CheckContext {
  #controller: AbortController | undefined;
  #aborted = false;

  get signal(): AbortSignalLike {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  abort(): void {
    this.#aborted = true;
    this.#controller?.abort();
  }
}
