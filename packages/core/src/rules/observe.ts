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
  /** The row that the rule is about, and the names of the stored columns that it read there. */
  readonly subject: object | undefined;
  readonly reads: readonly string[];
}

type Notes = { -readonly [K in keyof Omit<Seen<unknown>, "reads">]: Seen<unknown>[K] } & { reads: string[] };

let notes: Notes | undefined;

export function observe<T>(rule: () => T, subject?: object): Seen<T> {
  const outer = notes;
  const own: Notes & { value: T | undefined } = {
    value: undefined,
    changed: false,
    incomplete: false,
    loading: false,
    failure: undefined,
    subject,
    reads: [],
  };
  notes = own;
  try {
    const value = rule();
    // A rule may have caught the error that stopped it.
    if (!own.loading) own.value = value;
  } catch (error) {
    if (!own.loading) own.failure = { error };
  } finally {
    notes = outer;
  }
  return own;
}

/** Runs a computation that is cached for everyone, and so must not depend on which rule happened to ask first. */
export function unobserved<T>(compute: () => T): T {
  const outer = notes;
  notes = undefined;
  try {
    return compute();
  } finally {
    notes = outer;
  }
}

export function noteRead(row: object, column: string): void {
  if (notes?.subject === row) notes.reads.push(column);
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
  if (notes.subject === seen.subject) notes.reads.push(...seen.reads);
  if (seen.loading) waitForRows();
  if (seen.failure) throw seen.failure.error;
  return seen.value;
}
