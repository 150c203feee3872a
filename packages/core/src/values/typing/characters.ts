const NON_ASCII = /[^\0-\x7f]/;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run of ten, from zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/**
 * Irons out what keyboards and formatters vary in: digits of any script, full-width signs, direction marks, and the
 * many spaces, minus signs, commas and apostrophes. NFKC would not do, as it reads `5²` as 52.
 */
export function plainCharacters(text: string): string {
  if (!NON_ASCII.test(text)) return text.trim();
  return text
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/[،⹁]/g, ",")
    .replace(/\s/g, " ")
    .trim();
}
