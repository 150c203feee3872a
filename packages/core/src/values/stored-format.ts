import { RowboundError } from "./error.ts";
import { isPlainObject } from "./json.ts";

/** What every JSON document that Rowbound stores starts with. `encoding` is there if it holds encoded values. */
export interface Stamp {
  readonly format: string;
  readonly version: number;
  readonly encoding?: number;
}

/**
 * Reads a stored document. Gives `undefined` for text that is not of this format, and throws `unknown-version` for one
 * that another release wrote, which the caller must then leave as it is.
 */
export function readStamped(text: string, stamp: Stamp): Record<string, unknown> | undefined {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isPlainObject(document) || document.format !== stamp.format) return undefined;
  for (const part of ["version", "encoding"] as const) {
    const found = document[part];
    if (found === stamp[part]) continue;
    if (typeof found !== "number") return undefined;
    const problem = `This ${stamp.format} has ${part} ${found}, and this Rowbound reads ${stamp[part]}.`;
    throw new RowboundError("unknown-version", problem);
  }
  return document;
}

export function isUnknownVersion(error: unknown): boolean {
  return error instanceof RowboundError && error.code === "unknown-version";
}
