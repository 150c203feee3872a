/**
 * Runs a rule and notes what kind of thing it read. Signals tell when to run a rule again; this tells what its answer is
 * worth: a stored computed column is written only if it read a pending change, and a rule that lacked related rows has
 * no answer yet.
 */
import { RowboundError } from "../values/error.ts";

export interface Seen<T> {
  readonly value: T | undefined;
  /** It read something that has a pending change. */
  readonly changed: boolean;
  /** It read a field that has no value yet: an untouched one, or one whose text does not parse. */
  readonly incomplete: boolean;
  /** It asked for related rows that are not loaded. */
  readonly loading: boolean;
  readonly failure: { readonly error: unknown } | undefined;
}

type Notes = { -readonly [K in keyof Seen<unknown>]: Seen<unknown>[K] };

let notes: Notes | undefined;

export function observe<T>(rule: () => T): Seen<T> {
  const outer = notes;
  const own: Notes = { value: undefined, changed: false, incomplete: false, loading: false, failure: undefined };
  notes = own;
  try {
    const value = rule();
    // A rule may have caught the error that stopped it.
    return own.loading ? { ...own, value: undefined } : { ...own, value };
  } catch (error) {
    return { ...own, value: undefined, failure: own.loading ? undefined : { error } };
  } finally {
    notes = outer;
  }
}

export function isObserving(): boolean {
  return notes !== undefined;
}

export function note(what: "changed" | "incomplete"): void {
  if (notes) notes[what] = true;
}

/** Stops the running rule until related rows have loaded. */
export function waitForRows(): never {
  if (notes) notes.loading = true;
  const advice = "read them in a rule, or with `field.lookup.current()` or `datasource.detail()`";
  throw new RowboundError("not-loaded", `the related rows are not loaded yet; ${advice}`);
}

export function isNotLoaded(error: unknown): boolean {
  return error instanceof RowboundError && error.code === "not-loaded";
}

/** Gives a cached answer to the running rule, as if that rule had worked it out itself. */
export function reuse<T>(seen: Seen<T>): T | undefined {
  if (!notes) return seen.value;
  notes.changed ||= seen.changed;
  notes.incomplete ||= seen.incomplete;
  if (seen.loading) waitForRows();
  if (seen.failure) throw seen.failure.error;
  return seen.value;
}
