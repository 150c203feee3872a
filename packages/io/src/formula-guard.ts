/**
 * A spreadsheet runs a CSV cell that starts like a formula, quoted or not, unless an apostrophe comes first. Text that
 * has such apostrophes of its own gets one more, so that taking one off always gives the text back.
 */
const LIKE_A_FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** How people keep a spreadsheet from dropping the zero of `01001`. */
const QUOTED_DIGITS = /^="(\d[\d -]*)"$/;

export function guard(text: string): string {
  return LIKE_A_FORMULA.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  if (text[0] === "=") return text.replace(QUOTED_DIGITS, "$1");
  return text[0] === "'" && LIKE_A_FORMULA.test(text) ? text.slice(1) : text;
}
