import type { Bytes } from "./value-type.ts";

/** A `Blob` or a `File`. */
export interface BlobLike {
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

type Load = () => Promise<Uint8Array>;

// Kept beside the handles, so that a frozen handle can still come to hold a Blob's content.
const contents = new WeakMap<Bytes, Uint8Array>();

/** A class, so that freezing and the encoding never take a handle for plain data. */
export class BytesHandle implements Bytes {
  readonly size: number;
  readonly #load: Load;

  constructor(size: number, load: Load) {
    this.size = size;
    this.#load = load;
    Object.freeze(this);
  }

  read(): Promise<Uint8Array> {
    return this.#load();
  }
}

/** A handle on a copy of the input. A Blob's content is held from the first `read` on. */
export function toBytes(input: Uint8Array | BlobLike): Bytes {
  if (ArrayBuffer.isView(input)) {
    const content = new Uint8Array(input);
    const handle = new BytesHandle(content.length, async () => content.slice());
    contents.set(handle, content);
    return handle;
  }
  const handle: Bytes = new BytesHandle(input.size, async () => {
    const content = contents.get(handle) ?? new Uint8Array(await input.arrayBuffer());
    contents.set(handle, content);
    return content.slice();
  });
  return handle;
}

/** A handle on content that stays in the database. Each `read` fetches it. */
export function storedBytes(size: number, read: () => Promise<Uint8Array>): Bytes {
  return new BytesHandle(size, read);
}

/** A handle's content, if it is in memory. It is not a copy: leave it unchanged. */
export function heldBytes(bytes: Bytes): Uint8Array | undefined {
  return contents.get(bytes);
}
