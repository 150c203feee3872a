import { decimal, foldCase } from "@rowbound/core/driver";
import { looseDecoder, type Meaning } from "../stored/loose.ts";
import { decimalOfFloat, isNumeral, narrowInteger } from "../stored/numbers.ts";
import { unpack } from "./cells.ts";

/** What a client must offer for the functions that Rowbound's SQL calls. They take integers as bigints. */
export interface FunctionRegistry {
  scalar(name: string, fn: (...values: unknown[]) => unknown): void;
  aggregate<T>(
    name: string,
    start: () => T,
    step: (state: T, ...values: unknown[]) => T,
    result: (state: T) => unknown,
  ): void;
  /** A short ASCII hash of some bytes. */
  hash(bytes: Uint8Array): string;
}

/** An exact sum. Nearly all terms are whole numbers of units of the scale, which add up fast as a bigint. */
interface Total {
  units: bigint;
  scale: number;
  rest: string;
}

export function defineFunctions(registry: FunctionRegistry): void {
  const decoders = new Map<unknown, (stored: unknown) => unknown>();
  registry.scalar("rowbound_fold", (text) => (typeof text === "string" ? foldCase(text) : text));
  registry.scalar("rowbound_unpack", (packed) => unpack(String(packed)));
  registry.scalar("rowbound_digest", (size, content) =>
    new TextEncoder().encode(`${size}:${content instanceof Uint8Array ? registry.hash(content) : ""}`),
  );
  // The value of a cell, as text. `meaning` is JSON.
  registry.scalar("rowbound_value", (stored, meaning) => {
    if (stored === null || stored instanceof Uint8Array) return null;
    let decode = decoders.get(meaning);
    if (!decode) {
      const parsed: Meaning = JSON.parse(String(meaning));
      decode = looseDecoder(parsed);
      decoders.set(meaning, decode);
    }
    return String(decode(typeof stored === "bigint" ? narrowInteger(stored) : stored));
  });
  registry.aggregate(
    "rowbound_sum",
    (): Total => ({ units: 0n, scale: 0, rest: "0" }),
    addTerm,
    ({ units, scale, rest }) => {
      const whole = scale === 0 ? String(units) : decimal.multiply(units, `1e-${scale}`);
      return isNumeral(rest) ? decimal.add(whole, rest) : rest;
    },
  );
}

function addTerm(total: Total, term: unknown, declaredScale: unknown): Total {
  if (term === null) return total;
  const scale = declaredScale === null ? undefined : Number(declaredScale);
  total.scale = Math.max(scale ?? 0, 0);
  const unit = 10 ** total.scale;
  const number = Number(term);
  const units = Math.round(number * unit);
  if (typeof term !== "string" && Math.abs(units) < 1e15 && units / unit === number) {
    total.units += BigInt(units);
  } else if (Math.abs(number) === Number.POSITIVE_INFINITY || !isNumeral(total.rest)) {
    total.rest = String(Number(total.rest) + number);
  } else if (typeof term === "number") {
    total.rest = decimal.add(total.rest, decimalOfFloat(term, scale));
  } else if (isNumeral(String(term).trim())) {
    total.rest = decimal.add(total.rest, String(term).trim());
  }
  return total;
}
