// Booleans in a column that has no type for them. Microsoft Access writes true as -1.
const WORDS = [
  ["1", "0"],
  ["-1", "0"],
  ["true", "false"],
  ["t", "f"],
  ["yes", "no"],
  ["y", "n"],
  ["on", "off"],
] as const;

/** The ways to write a boolean, in lower case. */
export function wordsFor(value: boolean): string[] {
  return [...new Set(WORDS.map((pair) => pair[value ? 0 : 1]))];
}

export function readBoolean(stored: unknown): boolean | undefined {
  if (stored === 0 || stored === 1) return stored === 1;
  const word = String(stored).toLowerCase();
  const pair = WORDS.find((words) => words.some((known) => known === word));
  return pair && pair[0] === word;
}

/** Spells a value as `samples` spell it, or as they spell its opposite. */
export function spellBoolean(value: boolean, samples: readonly unknown[]): string | number {
  const sample =
    samples.find((each) => readBoolean(each) === value) ?? samples.find((each) => readBoolean(each) === !value);
  if (typeof sample !== "string") return sample === -1 && value ? -1 : Number(value);
  const word = WORDS.find((words) => words.some((known) => known === sample.toLowerCase()))?.[value ? 0 : 1] ?? "";
  if (sample === sample.toLowerCase()) return word;
  return sample === sample.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1);
}
