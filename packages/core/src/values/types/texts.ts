import { foldCase } from "../fold.ts";
import { message } from "../message.ts";
import { ascending } from "../order.ts";
import { accept, acceptAmong, refuse } from "../parsed.ts";
import type { Facets, Parsed, ValueType } from "../value-type.ts";

/** PostgreSQL refuses NUL and SQLite cuts text short at it. Half a surrogate pair has no UTF-8 form. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** Text is taken as it is typed, except that a choice may be typed in any case. */
function parseText(text: string, { choices }: Facets): Parsed<string> {
  if (!choices || choices.includes(text)) return accept(text);
  const folded = foldCase(text.trim());
  const matches = choices.filter((choice) => foldCase(String(choice)) === folded);
  return accept(matches.length === 1 ? String(matches[0]) : text);
}

function checkText(value: unknown, facets: Facets): Parsed<string> {
  const text = typeof value === "bigint" || Number.isFinite(value) ? String(value) : value;
  if (typeof text !== "string") return refuse(message("not-text", "Enter text."));
  if (UNSTORABLE.test(text)) {
    return refuse(
      message("unstorable-character", "The text holds a NUL or a broken character, which cannot be stored."),
    );
  }
  const { length: max } = facets;
  if (max !== undefined && text.length > max) {
    // Databases count code points. Each one above U+FFFF takes two units here.
    const length = text.replace(/[\udc00-\udfff]/g, "").length;
    if (length > max)
      return refuse(message("too-long", "Use at most {max} characters, not {length}.", { max, length }));
  }
  return acceptAmong(text, facets);
}

export function textType(name: string): ValueType<string> {
  return { name, parse: parseText, check: checkText, format: (value) => String(value), compare: ascending };
}

function checkUuid(value: unknown): Parsed<string> {
  const bare = typeof value === "string" ? value.toLowerCase().replace(/^\{(.*)\}$|^urn:uuid:/, "$1") : "";
  const groups = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/.exec(bare);
  if (groups) return accept(groups.slice(1).join("-"));
  return refuse(message("not-a-uuid", "Enter a UUID: 32 of the characters 0 to 9 and a to f."));
}

export const uuidType: ValueType<string> = {
  name: "uuid",
  parse: (text) => checkUuid(text.trim()),
  check: checkUuid,
  format: (value) => value,
  compare: ascending,
};
