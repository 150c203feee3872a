import { isPlain } from "./same.ts";

/** Freezes plain data to any depth. What is frozen already, and instances of classes, are left as they are. */
export function deepFreeze<T>(value: T): T {
  if (Object.isFrozen(value) || !(Array.isArray(value) || isPlain(value))) return value;
  for (const part of Object.values(value)) deepFreeze(part);
  return Object.freeze(value);
}
