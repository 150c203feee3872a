import type { Bytes } from "@rowbound/core";
import { heldBytes } from "@rowbound/core/internal";
import { UnfitValue } from "../driver/relation.ts";

const DIGITS = /* @__PURE__ */ new TextEncoder().encode("0123456789abcdef");

export function toHex(bytes: Uint8Array): string {
  const codes = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, index) => {
    codes[index * 2] = DIGITS[byte >> 4] ?? 0;
    codes[index * 2 + 1] = DIGITS[byte & 15] ?? 0;
  });
  return new TextDecoder().decode(codes);
}

export function fromHex(hex: string): Uint8Array {
  // The low four bits of a letter's code, in either case, are its value less nine.
  const digit = (at: number): number => (hex.charCodeAt(at) & 15) + (hex.charCodeAt(at) > 57 ? 9 : 0);
  return new Uint8Array(hex.length >> 1).map((_, index) => (digit(index * 2) << 4) | digit(index * 2 + 1));
}

/** The bytes of a value that holds them. */
export function contentOf(column: string, value: unknown): Uint8Array {
  const content = value instanceof Uint8Array ? value : isHandle(value) ? heldBytes(value) : undefined;
  if (!content) throw new UnfitValue(column, "is not of a kind that this column holds");
  return content;
}

function isHandle(value: unknown): value is Bytes {
  return typeof Object(value).read === "function";
}
