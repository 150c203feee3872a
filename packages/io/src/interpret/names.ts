import { foldCase } from "@rowbound/core/driver";

/** A name without what people vary in: `Unit price`, `unit_price` and `UnitPrice` are the same. */
export function bareName(name: string): string {
  return foldCase(name).replace(/[\s\p{Cf}_.*:-]/gu, "");
}
