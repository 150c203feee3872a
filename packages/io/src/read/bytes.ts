import type { ImportSource } from "../api/options.ts";

/** What is made of one chunk dies young, which keeps memory low. */
const CHUNK = 65_536;

/** A file's bytes from the start, in small pieces. */
export async function* chunksOf(file: Pick<ImportSource, "stream">): AsyncGenerator<Uint8Array> {
  const reader = file.stream().getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield* piecesOf(next.value, CHUNK);
  } finally {
    await reader.cancel().catch(() => {});
  }
}

export function* piecesOf(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** The first bytes of a file. */
export async function headOf(file: ImportSource, length: number): Promise<Uint8Array> {
  const head = new Uint8Array(Math.min(length, file.size));
  let filled = 0;
  for await (const chunk of chunksOf(file)) {
    const part = chunk.subarray(0, head.length - filled);
    head.set(part, filled);
    filled += part.length;
    if (filled === head.length) break;
  }
  return head.subarray(0, filled);
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
