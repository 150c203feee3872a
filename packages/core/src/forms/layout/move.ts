import type { Move } from "../api/layout-views.ts";

/** The index that a move leads to in a list, wrapping round. `from` is -1 when nothing is active. */
export function indexAfter(to: Move, from: number, length: number): number {
  if (length === 0) return -1;
  if (to === "first") return 0;
  if (to === "last" || (to === "previous" && from <= 0)) return length - 1;
  return (from + (to === "next" ? 1 : -1)) % length;
}
