import { signal as createSignal } from "./live.ts";

/** A value that live state follows. It shows only this much of the library behind it, which is no part of the API. */
export interface Signal<T> {
  /** Whatever reads it runs again when it is set to something else. */
  value: T;
  /** Reads it without following it. */
  peek(): T;
}

/** Makes a piece of state, for a view of your own. */
export const signal: <T>(initial: T) => Signal<T> = createSignal;
