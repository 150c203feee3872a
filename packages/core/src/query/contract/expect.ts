import { RowboundError, reasonOf } from "../../values/error.ts";

/** A text that two values share only if they have the same structure. The order of an object's keys does not count. */
function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Uint8Array) return `bytes(${value.join()})`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  const entries = Object.entries(value).map(([key, part]) => `${key}: ${show(part)}`);
  return `${value instanceof Date ? "Date" : ""}{ ${entries.sort().join(", ")} }`;
}

export function broken(message: string): RowboundError {
  return new RowboundError("contract-broken", message);
}

export function same(actual: unknown, expected: unknown, what = "the result"): void {
  const [found, wanted] = [show(actual), show(expected)];
  if (found !== wanted) throw broken(`${what} should be ${wanted.slice(0, 1000)}, but is ${found.slice(0, 1000)}`);
}

export function holds(condition: unknown, what: string): asserts condition {
  if (!condition) throw broken(`expected that ${what}`);
}

/** Gives the error with which the work fails. */
export async function fails(work: () => unknown, what: string): Promise<unknown> {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw broken(`${what} should fail`);
}

export async function failsClearly(work: () => unknown, what: string): Promise<void> {
  const error = await fails(work, what);
  holds(error instanceof RowboundError, `${what} fails with a RowboundError, and not with "${reasonOf(error)}"`);
}

/** Waits for what a driver may find out by polling. `nudge` runs once a second, starting at once. */
export async function eventually(condition: () => boolean, nudge: () => Promise<unknown>, what: string): Promise<void> {
  for (let tick = 0; tick < 1000 && !condition(); tick++) {
    if (tick % 50 === 0) await nudge();
    await new Promise<void>((resolve) => setTimeout(resolve, 20));
  }
  holds(condition(), what);
}
