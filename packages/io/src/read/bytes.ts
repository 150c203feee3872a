import type { ImportSource } from "../api/options.ts";

/** A file's bytes from the start. */
export async function* chunksOf(file: Pick<ImportSource, "stream">): AsyncGenerator<Uint8Array> {
  const reader = file.stream().getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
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
