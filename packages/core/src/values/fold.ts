const NON_ASCII = /[^\0-\x7f]/;

/**
 * Gives the same text for any two that differ only in case or in Unicode normalisation. Accents still count.
 * The result does not depend on a locale, so the Turkish `İ` and `ı` both fold to `i`.
 *
 * @example
 * foldCase("KÖHLER") === foldCase("köhler");
 */
export function foldCase(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  // Going through upper case joins ß with ss. Lower case picks a sigma by its place in a word, which a search for
  // part of a word must not depend on.
  const lower = text.normalize("NFD").toLowerCase().toUpperCase().toLowerCase();
  return lower.replaceAll("ς", "σ").replaceAll("i\u0307", "i").normalize("NFC");
}
