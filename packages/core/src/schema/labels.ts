const WORD = /\p{Lu}{2,}s?(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}|\p{N}+|[^\s_\-.]/gu;

/**
 * Words for a name: `BillingCity` and `billing_city` read "Billing city". Acronyms stay as they are.
 * With `dropId`, as for a foreign key, `CustomerId` reads "Customer".
 */
export function labelOf(name: string, dropId = false): string {
  // A name with spaces was written for people already.
  if (/\s/.test(name.trim())) return capitalise(name.trim());
  const shouted = name === name.toUpperCase() && (name.includes("_") || name.length > 4);
  const words = (shouted ? name.toLowerCase() : name).match(WORD) ?? [];
  if (dropId && words.length > 1 && words.at(-1)?.toLowerCase() === "id") words.pop();
  const text = words.map(inSentence).join(" ");
  return capitalise(text) || name;
}

function inSentence(word: string): string {
  if (word.toLowerCase() === "id") return "ID";
  return /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase();
}

function capitalise(text: string): string {
  return text.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}
