import { type BlobLike, BytesHandle, heldBytes, storedBytes, toBytes } from "../bytes.ts";
import { message } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, refuse } from "../parsed.ts";
import { numberFormatter } from "../typing/write-number.ts";
import type { Bytes, Parsed, ValueType } from "../value-type.ts";

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];

function hasMethod(value: unknown, name: string): boolean {
  if (typeof value !== "object" || value === null) return false;
  return typeof Reflect.get(value, "size") === "number" && typeof Reflect.get(value, name) === "function";
}

const isBlob = (value: unknown): value is BlobLike => hasMethod(value, "arrayBuffer");
const isBytes = (value: unknown): value is Bytes => hasMethod(value, "read");

function handleOn(value: unknown): Bytes | undefined {
  if (value instanceof BytesHandle) return value;
  if (value instanceof ArrayBuffer) return toBytes(new Uint8Array(value));
  if (ArrayBuffer.isView(value)) return toBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (isBlob(value)) return toBytes(value);
  return isBytes(value) ? storedBytes(value.size, () => value.read()) : undefined;
}

function notAFile(): Parsed<never> {
  return refuse(message("not-a-file", "Choose a file."));
}

/** Content in PostgreSQL's spelling, such as `\x00ff`. */
export function hexOf(content: Uint8Array): string {
  return `\\x${Array.from(content, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

export function parseHex(text: string): Parsed<Bytes> {
  const hex = /^[\\0]x([\da-f]*)$/i.exec(text.trim())?.[1];
  if (hex === undefined || hex.length % 2) return notAFile();
  return accept(toBytes(Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))));
}

/** Content that is not in memory cannot be compared, so two such handles always count as different. */
export function compareBytes(a: Bytes, b: Bytes): number {
  if (a === b) return 0;
  const [first, second] = [heldBytes(a), heldBytes(b)];
  if (!first || !second) return ascending(a.size, b.size) || 1;
  const at = first.findIndex((byte, index) => byte !== second[index]);
  return at < 0 ? ascending(a.size, b.size) : ascending(first[at] ?? -1, second[at] ?? -1);
}

export function bytesType(name: "bytes" | "image" | "file"): ValueType<Bytes> {
  return {
    name,
    ...(name !== "bytes" && { base: "bytes" }),
    parse: parseHex,
    check(value, { length: max }) {
      const bytes = handleOn(value);
      if (!bytes) return notAFile();
      if (max === undefined || bytes.size <= max) return accept(bytes);
      return refuse(message("too-large", "Use at most {max} bytes, not {size}.", { max, size: bytes.size }));
    },
    format({ size }, _facets, { tag }) {
      const power = Math.min(Math.floor((String(size).length - 1) / 3), UNITS.length - 1);
      const unitDisplay = power ? "short" : "long";
      const formatter = numberFormatter(tag, {
        style: "unit",
        unit: UNITS[power],
        unitDisplay,
        maximumFractionDigits: 1,
      });
      return formatter.format(size / 1000 ** power);
    },
    compare: compareBytes,
  };
}
