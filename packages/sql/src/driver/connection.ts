import type { WatchListener } from "@rowbound/core/driver";
import type { Job } from "./job.ts";

/** One database connection, lent for a while. */
export interface Session {
  run<T>(job: Job<T>): T | Promise<T>;
}

/** `read` changes nothing. `write` opens a transaction. `script` is one statement of the user's, which may do anything. */
export type Purpose = "read" | "write" | "script";

/** What a driver package supplies: the way to its client library. */
export interface Connection {
  /** Connects if need be, and lends a session that nobody else uses until `work` ends. */
  use<T>(purpose: Purpose, work: (session: Session) => Promise<T>): Promise<T>;
  watch(listener: WatchListener): () => void;
  close(): Promise<void>;
}

/** Makes a function that runs tasks one at a time, in the order in which they came. */
export function createQueue(): <T>(task: () => T | Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => {});
    return result;
  };
}

/** Calls `check` again and again, one call at a time, without keeping the program alive. Gives the way to stop. */
export function poll(interval: number, check: () => void | Promise<void>): () => void {
  let stopped = false;
  const wait = (): void => {
    const timer = setTimeout(tick, interval);
    // Node's timers are objects; a browser's are numbers.
    Object(timer).unref?.();
  };
  const tick = async (): Promise<void> => {
    try {
      if (!stopped) await check();
    } catch {
      // The database is busy or away. The next round catches up, and reads and saves report the trouble themselves.
    }
    if (!stopped) wait();
  };
  wait();
  return () => {
    stopped = true;
  };
}
