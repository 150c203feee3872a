import type { Bytes } from "@rowbound/core";

export function isBytes(value: unknown): value is Bytes {
  return typeof value === "object" && value !== null && typeof Reflect.get(value, "read") === "function";
}
