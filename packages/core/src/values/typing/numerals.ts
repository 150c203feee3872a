import { cached } from "../cached.ts";
import { plainCharacters } from "./characters.ts";

/** How one locale writes numbers. */
export interface Numerals {
  readonly point: string;
  readonly group: string;
  /** With any direction mark that goes before it. */
  readonly minus: string;
  /** Groups of two above the thousands, as in 12,34,567. */
  readonly lakhs: boolean;
  /** The fewest digits that are grouped: Spanish writes 1234 and 12.345. */
  readonly groupsFrom: number;
  readonly numberingSystem: string;
  /** Puts the digits of a text into the locale's script. */
  localise(text: string): string;
}

export const numeralsOf = /* @__PURE__ */ cached((tag: string): Numerals => {
  let format = new Intl.NumberFormat(tag);
  // Chinese numerals are not digits, and could not be read back.
  if (plainCharacters(format.format(1)) !== "1") format = new Intl.NumberFormat(tag, { numberingSystem: "latn" });
  const parts = format.formatToParts(-1234567.5);
  const part = (type: string) => parts.find((candidate) => candidate.type === type)?.value;
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  return {
    point: part("decimal") ?? ".",
    group: part("group") ?? "",
    minus: format.format(-1).split(format.format(1))[0] || "-",
    lakhs: plainCharacters(part("integer") ?? "") === "12",
    groupsFrom: format.formatToParts(1234).length > 1 ? 4 : 5,
    numberingSystem: format.resolvedOptions().numberingSystem,
    localise: digits[0] === "0" ? (text) => text : (text) => text.replace(/\d/g, (digit) => digits[+digit] ?? digit),
  };
});
