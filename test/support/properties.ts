import * as fc from "fast-check";

const { ROWBOUND_PROPERTY_TIMES = "1", ROWBOUND_PROPERTY_SEED = "20260131" } = process.env;

/** The parameters of a property test: the same cases each time, unless the environment asks for more or for others. */
export function runs(count: number) {
  return { seed: Number(ROWBOUND_PROPERTY_SEED), numRuns: Math.ceil(count * Number(ROWBOUND_PROPERTY_TIMES)) };
}

const place = fc.noBias(fc.nat(1_000_000));

const keys = fc.constantFrom("__proto__", "constructor", "toString", "length", "$", "v", "$object", "$function", "a");

const junk = fc.oneof(
  fc.constantFrom<unknown>(undefined, null, true, 0, -1, 1.5, 1e308, "", "x", [], {}, [null], [[]], [{}]),
  keys,
  fc.anything({ key: keys, maxDepth: 2, maxKeys: 2, values: [keys, fc.constantFrom(null, 1)] }),
);

function pathsIn(data: unknown): string[][] {
  const entries = typeof data === "object" && data !== null ? Object.entries(data) : [];
  return [[], ...entries.flatMap(([key, part]) => pathsIn(part).map((path) => [key, ...path]))];
}

function replaced(data: unknown, [first, ...rest]: readonly string[], value: unknown): unknown {
  if (first === undefined) return value;
  const entries = Object.entries(Object(data)).flatMap(([key, part]) => {
    const next = key === first ? replaced(part, rest, value) : part;
    return next === undefined ? [] : [[key, next]];
  });
  return Array.isArray(data) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** A JSON text with one part of it left out, or replaced by junk or by another of its parts. */
export function damagedJson(json: string): fc.Arbitrary<string> {
  const data: unknown = JSON.parse(json);
  const paths = pathsIn(data);
  const path = place.map((at) => paths[at % paths.length] ?? []);
  const ownPart = path.map((steps) => steps.reduce((part, key) => Object(part)[key], data));
  return fc
    .tuple(path, fc.oneof({ weight: 3, arbitrary: junk }, ownPart))
    .map(([steps, value]) => JSON.stringify(replaced(data, steps, value) ?? null));
}

/** A text with a few characters of it cut out, and perhaps one of `pieces` in their place. */
export function damagedText(text: string, pieces: readonly string[]): fc.Arbitrary<string> {
  return fc.tuple(place, fc.nat(4), fc.constantFrom("", ...pieces)).map(([anywhere, length, piece]) => {
    const at = anywhere % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + length);
  });
}
