/**
 * A spreadsheet runs a cell that starts like a formula, from a file or the clipboard, unless an apostrophe comes first.
 * Text that has such apostrophes of its own gets one more, so that taking one off always gives the text back.
 */
const LIKE_A_FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return LIKE_A_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text[0] === "'" && LIKE_A_FORMULA.test(text) ? text.slice(1) : text;
}
