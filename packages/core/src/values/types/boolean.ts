import { foldCase } from "../fold.ts";
import { type Locale, message, say } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, refuse } from "../parsed.ts";
import { plainCharacters } from "../typing/characters.ts";
import type { ValueType } from "../value-type.ts";

function wordFor(value: boolean, locale: Locale): string {
  return say(value ? message("boolean-yes", "Yes") : message("boolean-no", "No"), locale);
}

function folded(text: string): string {
  return foldCase(plainCharacters(text));
}

export const booleanType: ValueType<boolean> = {
  name: "boolean",
  parse(text, _facets, locale) {
    const word = folded(text);
    const [yes, no] = [wordFor(true, locale), wordFor(false, locale)];
    if (word === folded(yes)) return accept(true);
    if (word === folded(no)) return accept(false);
    if (/^(true|t|yes|y|on|1)$/.test(word)) return accept(true);
    if (/^(false|f|no|n|off|0)$/.test(word)) return accept(false);
    return refuse(message("not-yes-or-no", "Enter {yes} or {no}.", { yes, no }));
  },
  check(value) {
    if (value === true || value === 1 || value === 1n || value === "true") return accept(true);
    if (value === false || value === 0 || value === 0n || value === "false") return accept(false);
    return refuse(message("not-a-boolean", "The value must be true or false."));
  },
  format: (value, _facets, locale) => wordFor(value, locale),
  compare: ascending,
};
