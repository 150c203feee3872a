import { stringifyJson, type TypeName } from "@rowbound/core";

export interface OutColumn {
  readonly name: string;
  readonly header: string;
  /** It holds the labels of a foreign key, and so its type is text. */
  readonly labelled: boolean;
  readonly type: TypeName;
  readonly scale: number | undefined;
}

/** Rows on their way into a file. Bytes are a `Uint8Array`. */
export interface Outgoing {
  readonly name: string;
  readonly columns: readonly OutColumn[];
  readonly pages: AsyncIterable<readonly (readonly unknown[])[]>;
}

/** Content in PostgreSQL's spelling, such as `\x00ff`. */
function hexOf(content: Uint8Array): string {
  const digits = new Uint8Array(content.length * 2);
  const codeOf = (digit: number): number => digit + (digit < 10 ? 48 : 87);
  for (const [at, byte] of content.entries()) digits.set([codeOf(byte >> 4), codeOf(byte & 15)], at * 2);
  return `\\x${new TextDecoder().decode(digits)}`;
}

/** A value with text in place of what JSON cannot hold. */
export function jsonSafe(value: unknown): unknown {
  if (value instanceof Uint8Array) return hexOf(value);
  if (Array.isArray(value)) return value.map(jsonSafe);
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** The text of a value that is not NULL, the same in every locale. */
export function plainText(value: unknown, type: TypeName): string {
  if (type !== "json" && typeof value !== "object") return String(value);
  return value instanceof Uint8Array ? hexOf(value) : stringifyJson(jsonSafe(value));
}
