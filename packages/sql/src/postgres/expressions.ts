// PostgreSQL prints defaults and checks in a regular way: keywords in upper case, and a cast on nearly every constant.
import type { TypeName } from "@rowbound/core";

const QUOTED = /E?'((?:[^']|'')*)'|"(?:[^"]|"")*"/g;
const CAST = /::(?:[a-z_\d.]|\(\d+(?:,-?\d+)?\)| (?=[a-z]))+(?:\[\])?/g;
const CONSTANT = /^(?:#(\d+)|-?[\d.]+(?:e[+-]?\d+)?|true|false)$/;

/** The expression without casts and brackets, with `#n` for each string and `quoted` for each quoted name. */
function simplify(expression: string): { text: string; constant(token: string): string | undefined } {
  const strings: string[] = [];
  const text = expression
    .replace(QUOTED, (_, string?: string) =>
      string === undefined ? "quoted" : `#${strings.push(string.replaceAll("''", "'")) - 1}`,
    )
    .replace(CAST, "")
    .replace(/[()\s]+/g, " ")
    .trim();
  return {
    text,
    constant(token) {
      const match = CONSTANT.exec(token.trim());
      return match?.[1] === undefined ? match?.[0] : strings[Number(match[1])];
    },
  };
}

/** The text of the constant that an expression is, if it is nothing more. */
export function constantOf(expression: string): string | undefined {
  const { text, constant } = simplify(expression);
  return constant(text);
}

/** The values that a check on one column allows, if it says no more than `column IN (constants)`. */
export function choicesOf(check: string, type: TypeName): (string | number)[] | undefined {
  if (!["text", "enum", "uuid", "integer", "float", "decimal"].includes(type)) return undefined;
  const { text, constant } = simplify(check);
  const choices: (string | number)[] = [];
  for (const alternative of text.split(" OR ")) {
    if (/^\S+ IS NULL$/.test(alternative)) continue;
    const [, list, single] = /^\S+ = (?:ANY ARRAY\[(.*)\]|(\S+))$/.exec(alternative) ?? [];
    for (const token of (list ?? single ?? "").split(",")) {
      const choice = constant(token);
      if (choice === undefined || (type === "integer" && !Number.isSafeInteger(Number(choice)))) return undefined;
      choices.push(type === "integer" || type === "float" ? Number(choice) : choice);
    }
  }
  return choices.length > 0 ? choices : undefined;
}

export interface Trigger {
  /** The body of its function. */
  readonly source: string;
  readonly arguments: readonly string[];
}

/** Whether a BEFORE trigger looks as if it sets a column. Only running it could tell for sure. */
export function mayFill({ source, arguments: args }: Trigger, column: string): boolean {
  // The built-in triggers for text search take their target first, and then the columns that they read.
  if (source.startsWith("tsvector_update_trigger")) return args[0] === column;
  if (args.includes(column)) return true;
  const code = source.replace(/--[^\n]*|\/\*.*?\*\/|'(?:[^']|'')*'/gs, " ");
  const literally = (name: string): string =>
    name.replace(/[^\p{L}\d_]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  const field = `new(?:\\s*\\.\\s*(?:${literally(column)}|"${literally(column.replaceAll('"', '""'))}"))?`;
  const assigned = `(?:^|;|\\b(?:begin|then|else|loop)\\b)\\s*${field}\\s*:?=`;
  const selected = `\\binto\\s+(?:strict\\s+)?(?:[\\w."]+\\s*,\\s*)*${field}(?![\\p{L}\\d_.])`;
  return new RegExp(`${assigned}|${selected}`, "iu").test(code);
}
