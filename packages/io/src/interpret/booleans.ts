import { foldCase } from "@rowbound/core/driver";

/** What spreadsheets write in their languages. A column of these holds booleans. */
const TRUTHS = "true/false wahr/falsch vrai/faux verdadero/falso vero/falso waar/onwaar verdadeiro/falso sant/falskt";
/** What people answer. A column of `NO` alone may well hold countries. */
const ANSWERS = "yes/no y/n t/f ja/nein ja/nee ja/nej ja/nei oui/non sí/no sì/no si/no sim/não tak/nie да/нет";

const pairs = (words: string): string[][] => words.split(" ").map((pair) => pair.split("/"));

export function booleanOf(text: string): boolean | undefined {
  return MEANINGS.get(foldCase(text));
}

const MEANINGS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ [...pairs(`${TRUTHS} ${ANSWERS}`), ["x"], ["✓"], ["✔"]].flatMap((pair) =>
    pair.map((word, index) => [word, index === 0] as const),
  ),
);

/** Whether the different words of a column, in lower case, leave no doubt that it holds booleans. */
export function areBooleans(words: readonly string[]): boolean {
  const hold = (pair: string[]): boolean => words.every((word) => pair.includes(word));
  return pairs(TRUTHS).some(hold) || (words.length === 2 && pairs(ANSWERS).some(hold)) || words.join() === "yes";
}
