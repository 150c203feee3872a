/**
 * Live state. Inside core, state is a graph of signals, which track what each rule and snapshot reads and let every
 * derived value settle before anyone is told. At the edge, a `Live` object shows one node of that graph through RxJS.
 */
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals-core";
import { Observable, type Observer, Subscription } from "rxjs";
import { deepFreeze } from "../changes/freeze.ts";
import { isPlain } from "../changes/same.ts";
import { unobserved } from "./observe.ts";

export { batch, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals-core";

/** Something whose state can be read and followed. That pair is all that a renderer needs. */
export interface Live<State> {
  /** A frozen snapshot. It is the same object until something in it changes. */
  readonly state: State;
  /** Emits the snapshot at once, and then whenever it has changed. */
  readonly state$: Observable<State>;
}

export type Report = (error: unknown) => void;

let depth = 0;
let ticks = 0;

/** A signal with no value: something that others depend on has changed. */
export class Pulse {
  readonly #signal = signal(0);

  /** Makes the running computation depend on this pulse. */
  track(): void {
    void this.#signal.value;
  }

  fire(): void {
    this.#signal.value = ++ticks;
  }
}

/** Whether a read is being recorded. Rows make a signal for a cell only then, so that plain reads cost nothing. */
export function isTracking(): boolean {
  return depth > 0;
}

/** A cached value that follows whatever `compute` reads. Use it in place of the library's `computed`. */
export function derive<T>(compute: () => T): ReadonlySignal<T> {
  return computed(() => {
    depth++;
    try {
      return unobserved(compute);
    } finally {
      depth--;
    }
  });
}

/** A derived, frozen object or array that keeps its identity, and that of its parts, while its content is the same. */
export function snapshot<T extends object>(compute: () => T): ReadonlySignal<T> {
  let last: T | undefined;
  return derive(() => {
    last = share(last, compute());
    return last;
  });
}

/**
 * Live state that follows whatever `compute` reads: signals, rows, and the `state` of other live objects.
 * `compute` must return a fresh object. `onError` is told when a subscriber throws.
 */
export function live<State extends object>(compute: () => State, onError?: (error: unknown) => void): Live<State> {
  return new LiveState(snapshot(compute), onError);
}

/** Calls `react` now, and again whenever `read` gives something else. Returns the function that stops it. */
export function watch<T>(read: () => T, react: (value: T) => void): () => void {
  return follow(derive(read), react);
}

function follow<T>(source: ReadonlySignal<T>, react: (value: T) => void): () => void {
  return effect(() => {
    const value = source.value;
    untracked(() => react(value));
  });
}

class LiveState<State> implements Live<State> {
  readonly #source: ReadonlySignal<State>;
  readonly #report: Report | undefined;
  #observable: Observable<State> | undefined;

  constructor(source: ReadonlySignal<State>, report: Report | undefined) {
    this.#source = source;
    this.#report = report;
  }

  get state(): State {
    return this.#source.value;
  }

  get state$(): Observable<State> {
    this.#observable ??= guarded(
      new Observable<State>((subscriber) => follow(this.#source, (state) => subscriber.next(state))),
      this.#report,
    );
    return this.#observable;
  }
}

type Listener<T> = Partial<Observer<T>> | ((value: T) => void) | null;

/** RxJS rethrows a subscriber's error from a timer, which ends a Node program and its unsaved work. This reports it. */
export function guarded<T>(source: Observable<T>, report: Report | undefined): Observable<T> {
  if (!report) return source;
  const subscribe = source.subscribe.bind(source);
  source.subscribe = (
    listener?: Listener<T>,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ) => {
    // An operator's own subscriber must reach the source as it is, or it could not unsubscribe early.
    if (listener instanceof Subscription) return subscribe(listener as Partial<Observer<T>>);
    const observer: Partial<Observer<T>> =
      listener && typeof listener === "object"
        ? listener
        : { next: listener ?? undefined, error: error ?? undefined, complete: complete ?? undefined };
    return subscribe({
      next(value) {
        try {
          observer.next?.(value);
        } catch (thrown) {
          report(thrown);
        }
      },
      error: (thrown) => (observer.error ? observer.error(thrown) : report(thrown)),
      complete: () => observer.complete?.(),
    });
  };
  return source;
}

/** Gives `last` where `next` equals it, and else `next`, frozen. Only plain data that is not frozen yet is changed. */
function share<T>(last: T | undefined, next: T): T {
  if (last === next || !(Array.isArray(next) ? Array.isArray(last) : isPlain(next) && isPlain(last)))
    return deepFreeze(next);
  const before = last as Record<string, unknown>;
  const after = next as Record<string, unknown>;
  const keys = Object.keys(after);
  const open = !Object.isFrozen(after);
  let same = keys.length === Object.keys(before).length;
  for (const key of keys) {
    const value = after[key];
    const part = typeof value === "object" && value !== null ? share(before[key], value) : value;
    if (open && part !== value) after[key] = part;
    same &&= Object.is(part, before[key]) && Object.hasOwn(before, key);
  }
  return same ? (last as T) : Object.freeze(next);
}
